import { expect, test } from 'vitest';
import { isoDay, parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { stressOf } from '../../../src-main/core/portfolios/stress';
import { datasetOf, monthly, studyRun, weekdays } from '../../support/data';

const days = weekdays('2019-12-02', '2020-06-10');
/** Each weekday adds 1 to the price, so a return can be read off the calendar. */
const priceOn = (day) => 100 + days.findLastIndex((each) => isoDay(each) <= day);
const moveOver = (from, to) => priceOn(to) / priceOn(from) - 1;
const priced = (factorOn) => days.map((day, row) => (100 + row) * factorOn(isoDay(day)));
const without = (first, last) => priced((day) => (day >= first && day <= last ? NaN : 1));
const COLUMNS = {
  Whole: priced(() => 1),
  Young: without('2019-12-02', '2020-02-11'),
  Suspended: without('2020-03-01', '2020-03-31'),
  Split: priced((day) => (day >= '2020-03-16' ? 0.25 : 1)),
};
const run = studyRun({ d: datasetOf('daily', days, COLUMNS, 'prices'), m: monthly({ Monthly: [0.1, 0.2, 0.3] }) }, []);
const seriesOf = (name) => run.data.series(`${name === 'Monthly' ? 'm' : 'd'}/${name}`);

function stress(weights, from, to, { cash = () => NaN, proxy = undefined } = {}) {
  const positions = Object.entries(weights).map(([name, weight]) => ({ series: seriesOf(name), weight }));
  const span = { from: parseIsoDay(from), to: parseIsoDay(to) };
  const { total, ...named } = stressOf(positions, span, cash, () => proxy && seriesOf(proxy));
  return {
    total,
    ...Object.fromEntries(Object.entries(named).map(([key, all]) => [key, all.map(({ name }) => name)])),
  };
}

const plainly = (total) => ({ total: expect.closeTo(total, 12), lacking: [], filledIn: [], suspect: [] });

test.for([
  ['Whole', '2020-01-31', '2020-03-31'],
  ['Whole', '2020-01-31', '2020-03-12'],
  ['Whole', '2020-02-12', '2020-03-31'],
  ['Whole', '2020-03-07', '2020-03-08'],
  ['Whole', '2020-05-15', '2020-06-14'],
  ['Young', '2020-02-29', '2020-04-30'],
  ['Suspended', '2020-02-29', '2020-04-30'],
])('%s, from %s to %s, makes the move between its prices', ([name, from, to]) => {
  expect(stress({ [name]: 1 }, from, to)).toEqual(plainly(moveOver(from, to)));
});

test.for([
  ['opens within its first month', 'Young', '2020-01-31', '2020-03-31'],
  ['opens after its first day', 'Young', '2020-02-05', '2020-03-12'],
  ['stops within its last month', 'Whole', '2020-04-30', '2020-06-30'],
  ['stops five days before its last day', 'Whole', '2020-05-15', '2020-06-15'],
  ['has no price in its last month', 'Suspended', '2020-01-31', '2020-03-31'],
  ['has no price in the month before it', 'Suspended', '2020-03-31', '2020-05-31'],
  ['has no price on its first day', 'Suspended', '2020-03-12', '2020-04-15'],
  ['has no daily prices', 'Monthly', '2020-01-31', '2020-03-12'],
])('a span has no figure where a holding %s', ([, name, from, to]) => {
  expect(stress({ [name]: 0.5 }, from, to)).toEqual({ total: NaN, lacking: [name], filledIn: [], suspect: [] });
});

test('cash earns its rate for the calendar days of the span, and borrowing pays it', () => {
  const cash = () => 0.01;
  const interest = 1.01 ** (9 / 29 + 1 + 10 / 30) - 1;
  const [from, to] = ['2020-02-20', '2020-04-10'];
  expect(stress({ Whole: 0.6 }, from, to, { cash })).toEqual(plainly(0.6 * moveOver(from, to) + 0.4 * interest));
  expect(stress({ Whole: 1.5 }, from, to, { cash })).toEqual(plainly(1.5 * moveOver(from, to) - 0.5 * interest));
  expect(stress({ Monthly: 0.5 }, '2020-01-31', '2020-03-31', { cash })).toEqual(plainly(0.5 * 0.56 + 0.5 * 0.0201));
});

test('a proxy stands in only for a holding that has no figure of its own', () => {
  expect(stress({ Young: 0.5, Whole: 0.5 }, '2019-12-31', '2020-01-31', { proxy: 'Monthly' })).toEqual({
    ...plainly(0.5 * 0.1 + 0.5 * moveOver('2019-12-31', '2020-01-31')),
    filledIn: ['Young'],
  });
});

test.for([
  ['2020-03-13', '2020-03-16', ['Split']],
  ['2020-03-16', '2020-03-20', []],
  ['2020-03-10', '2020-03-13', []],
])('from %s to %s, a grave move on 16 March marks %j', ([from, to, suspect]) => {
  expect(stress({ Split: 1 }, from, to).suspect).toEqual(suspect);
});
