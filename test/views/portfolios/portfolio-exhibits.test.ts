import { expect, test } from 'vitest';
import { isoDay } from '../../../src-main/contract/basics/calendar';
import { datasetOf, simulatedDaily } from '../../support/data';
import { show, studyOf } from '../../support/views';

const { dates, columns } = simulatedDaily(11, { assets: 3, first: '2013-01-01', last: '2020-04-09' }).table;
function pricesOf({ values }, at = () => 1) {
  let price = 100;
  return values.map((value, row) => (price *= 1 + value) * at(isoDay(dates[row])));
}
const d = datasetOf(
  'daily',
  dates,
  {
    A: pricesOf(columns[0]),
    B: pricesOf(columns[1]),
    Young: pricesOf(columns[2], (day) => (day < '2016-06-15' ? NaN : 1)),
    Spiked: pricesOf(columns[2], (day) => (day === '2018-12-31' ? 100 : 1)),
  },
  'prices',
);
const SLEEVE = {
  name: 'Sleeve',
  type: 'managed',
  of: 'd/A',
  forecast: { type: 'ewma', lambda: 0.94 },
  power: 1,
  scale: { type: 'target', volatility: 0.05 },
  maxExposure: 1,
  costBps: 100,
};
const mix = (weights, from = '2013-01') => ({ name: 'P', type: 'portfolio', allocations: [{ from, weights }] });
const index = (of) => ({ name: 'Index', type: 'hold', of });

function view(part, strategies, { isDated = false, ...settings } = {}) {
  const study = studyOf({ d }, strategies, settings);
  const own = { strategy: 'P', mix: 'P', isDated };
  return show(
    { d },
    { kind: 'portfolio', part, study, own, proxies: {}, factTables: [], value: 1e6, outlook: { years: 5 } },
  );
}

test('the contributions add up to the return that the performance shows, though a sleeve is older than the mix', () => {
  const strategies = [SLEEVE, mix({ Sleeve: 0.5, 'd/Young': 0.5 }), index('d/B')];
  const [performance, risk] = ['performance', 'risk'].map((part) => view(part, strategies, { benchmark: 'Index' }));
  expect(risk.contribution.cell('Total', 'Contribution')).toBe(performance['key-figures'].cell('Cumulative return'));
});

test('the method gives the month from which the mix is really held', () => {
  expect(view('performance', [mix({ 'd/A': 0.5, 'd/Young': 0.5 })]).method.paragraphs[0]).toContain('From Jun 2016');
});

test('a benchmark is named first where it shortens the figures, and not otherwise', () => {
  const cautions = (strategies) => view('performance', strategies, { benchmark: 'Index' }).cautions?.paragraphs;
  expect(cautions([mix({ 'd/A': 1 }), index('d/Young')])).toEqual([
    expect.stringMatching(/^The benchmark "Index" limits these figures to Jul 2016 to Mar 2020.* Feb 2013 to Mar 2020/),
  ]);
  expect(cautions([mix({ 'd/Young': 1 }, '2016-06'), { ...mix({ 'd/A': 0.5, 'd/Young': 0.5 }), name: 'Index' }])).toBe(
    undefined,
  );
});

test('no update is asked for where the data goes on past a month that ended on a holiday', () => {
  const closed = (last) => {
    const days = dates.filter((day) => isoDay(day) !== '2020-03-31' && isoDay(day) <= last);
    const data = { d: datasetOf('daily', days, { A: Array.from(days, (_, row) => 100 + row) }, 'prices') };
    return show(data, { kind: 'profile', study: studyOf(data, [index('d/A')]), strategy: 'Index' }).basis.advice;
  };
  expect([closed('2020-04-09'), closed('2020-03-31')]).toEqual([[], [expect.stringContaining('update it')]]);
});

test("a dated portfolio's trades include its sleeve's monthly trade, and an undated one says that they do not", () => {
  const strategies = [SLEEVE, mix({ Sleeve: 1 }, '2019-01')];
  const { trades } = view('trades', strategies, { isDated: true });
  const exposure = view('managed', strategies)['sleeve-1-exposure'].series[0].values.at(-1);
  const priceOn = (day) => d.table.columns[0].values[dates.findIndex((each) => isoDay(each) === day)];
  const grown = (exposure * priceOn('2020-03-31')) / priceOn('2020-02-28');
  expect(trades.cell('A', 'Now')).toBeCloseTo((1e6 * grown) / (grown + 1 - exposure), 4);
  expect(Math.abs(trades.cell('A', 'Trade'))).toBeGreaterThan(1000);
  expect(view('trades', strategies)['rules-followed'].paragraphs[0]).toContain('the rules of "Sleeve"');
});

test("the range of outcomes draws on the holdings' whole history, and tells of its suspect prices", () => {
  const outlook = view('outlook', [mix({ 'd/A': 0.5, 'd/Spiked': 0.5 }, '2019-06')], { isDated: true });
  expect(outlook['short-history'].paragraphs[0]).toContain('Feb 2013 to Mar 2020');
  expect(outlook.grave.paragraphs[0]).toContain('"Spiked" rose');
});

test("a sleeve's verdict tells of a suspect price from before the portfolio's start", () => {
  const strategies = [{ ...SLEEVE, of: 'd/Spiked' }, mix({ Sleeve: 1 }, '2019-06')];
  expect(view('managed', strategies).grave.paragraphs[0]).toMatch(/"Spiked" rose .* It was held then/);
});

test('a crisis that a suspect price decides is marked, though it lies before the period', () => {
  const { crises, grave } = view('risk', [mix({ 'd/Spiked': 1 }, '2019-06')], { isDated: true });
  expect([grave, crises.rows.map(({ label }) => label)]).toEqual([
    undefined,
    ['Sell-off of late 2018 (suspect price)', 'Covid-19'],
  ]);
});

test('a target on a whole that holds cash is no more invested than its real positions', () => {
  const study = studyOf({ d }, [
    mix({ 'd/A': 0.4 }),
    { ...SLEEVE, of: 'P', scale: { type: 'target', volatility: 0.9 } },
  ]);
  const own = { strategy: 'Sleeve', mix: 'P', isDated: false };
  const subject = { study, own, proxies: {}, factTables: [], outlook: { years: 5 } };
  const invested = show({ d }, { kind: 'portfolio', part: 'managed', ...subject })['sleeve-1-figures'];
  expect(invested.cell('Invested, on average', 'Sleeve')).toBeLessThan(0.7);
});
