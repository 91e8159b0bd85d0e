import { expect, test } from 'vitest';
import { parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { at, datasetOf, hold, monthly, problem, read, run, weekdays } from '../../support/data';

const repeat = (values, times) => Array.from({ length: times }, () => values).flat();
const statsOf = (returns) => hold(monthly({ A: returns })).stats;

test('24 months that compound to 21% are 10% a year', () => {
  expect(statsOf(repeat([1.21 ** (1 / 24) - 1], 24)).cagr).toBeCloseTo(0.1, 12);
});

test('monthly data is not annualised as daily', () => {
  expect(statsOf(repeat([0.02, 0], 6)).volatility).toBeCloseTo(0.03618, 5);
});

test('a trailing year has twelve months', () => {
  expect(statsOf([0.5, ...repeat([0.01], 12)]).trailing['1y']).toBeCloseTo(1.01 ** 12 - 1, 12);
});

test('a short life gives no long figures', () => {
  const stats = statsOf([0.02, -0.01, 0.03]);
  expect(stats.cumulative).toBeCloseTo(0.040094, 12);
  expect(stats).toMatchObject({ cagr: null, trailing: { '1y': null, '3y': null, '5y': null, '10y': null } });
});

test('an opening loss is a drawdown', () => {
  expect(statsOf([-0.2, 0.1, 0.05]).maxDrawdown).toBeCloseTo(-0.2, 12);
});

test.for([
  [[40, 44, 42], 42 / 44 - 1],
  [[200, NaN, 190, 210], -0.05],
])('prices %j have no made-up start and no zero', ([prices, drawdown]) => {
  expect(hold(monthly({ A: prices }, 'prices')).stats.maxDrawdown).toBeCloseTo(drawdown, 12);
});

test('missing returns are not zero', () => {
  const { meanExcess, volatility } = statsOf([NaN, NaN, 0.02, 0.04]);
  expect(meanExcess / 12).toBeCloseTo(0.03, 12);
  expect(volatility / Math.sqrt(12)).toBeCloseTo(0.01414, 5);
});

test('a NAV below one is a price', () => {
  const { dataset } = read('Date,NAV\n2020-01-31,0.80\n2020-02-29,0.84\n2020-03-31,0.82\n');
  const { returns } = run({ d: dataset }, [{ type: 'hold', of: 'd/NAV' }]);
  expect(returns).toEqual([expect.closeTo(0.05, 12), expect.closeTo(-0.02381, 5)]);
});

test('percent is not read as decimal', () => {
  expect(read('Date,Return (%)\n2020-01-31,1.5\n2020-02-29,-0.5\n').series[0].growth).toBeCloseTo(1.009925, 12);
});

test('downside deviation is over all months', () => {
  expect(statsOf([-0.02, 0.04, -0.02, 0.04]).sortino / Math.sqrt(12)).toBeCloseTo(0.7071, 4);
});

test('a yearly cash rate is compounded down to a month', () => {
  const datasets = { d: monthly({ A: [0.02, 0, 0.01] }), cash: monthly({ Y: [0.06, 0.06, 0.06] }, 'yield', '2019-12') };
  const { stats } = run(datasets, [{ type: 'hold', of: 'd/A' }], { riskFree: 'cash/Y' });
  expect(0.01 - stats.meanExcess / 12).toBeCloseTo(0.0048676, 7);
  expect(stats.sharpe).toBeCloseTo(1.7779, 4);
});

test("a new fund's first month is partial, and out of its statistics", () => {
  const days = weekdays('2024-03-05', '2024-05-31');
  const prices = days.map((day) => (day < parseIsoDay('2024-03-28') ? 100 : 103));
  const output = hold(datasetOf('daily', days, { A: prices }, 'prices'));
  expect(output.partialMonths).toEqual([{ month: '2024-03', return: expect.closeTo(0.03, 12) }]);
  expect(output.months).toEqual(['2024-04', '2024-05']);
  expect(output.stats.trailing.ytd).toBeNull();
});

const TARGET = {
  type: 'managed',
  of: 'd/A',
  forecast: { type: 'realized-month' },
  power: 2,
  scale: { type: 'target', volatility: 0.1 },
};

test('zero risk gives a message, not infinite leverage', () => {
  const days = weekdays('2020-01-01', '2020-12-31');
  const flat = datasetOf('daily', days, { A: days.map(() => 50) }, 'prices');
  expect(problem(() => run({ d: flat }, [TARGET])).message).toContain('"A" never varies');
});

test('a month of zero risk keeps the last exposure, and says so', () => {
  const days = weekdays('2020-01-01', '2020-04-30');
  const isFebruary = (day) => day > parseIsoDay('2020-01') && day <= parseIsoDay('2020-02');
  const output = run(
    { d: datasetOf('daily', days, { A: days.map((day) => (isFebruary(day) ? 0 : 0.01 * Math.sin(day))) }) },
    [TARGET],
  );
  expect(at(output, 'exposure', '2020-03')).toBe(at(output, 'exposure', '2020-02'));
  expect(output.notes.join()).toContain('no new risk forecast for 1 month (Mar 2020)');
});

test("a month is sized with the month before's risk", () => {
  const [january, february] = [weekdays('2020-01-02', '2020-01-31'), weekdays('2020-02-01', '2020-02-29')];
  const swing = (days, variance) => days.map((_, index) => (-1) ** index * Math.sqrt(variance / days.length));
  const dataset = datasetOf('daily', [...january, ...february], {
    A: [...swing(january, 0.0004), ...swing(february, 0.0016)],
  });
  dataset.monthly = monthly({ A: [0, -0.08] }).table;
  const output = run({ d: dataset }, [{ ...TARGET, scale: { type: 'target', volatility: Math.sqrt(12 * 0.0004) } }]);
  expect(output).toMatchObject({ exposure: [expect.closeTo(1, 12)], returns: [expect.closeTo(-0.08, 12)] });
  expect(output.next.exposure).toBeCloseTo(0.25, 12);
});

test.for(['2 345,60', "2'345.60", '2.345,60'])('%s is 2345.6', (text) => {
  expect(read(`Date;Price\n2020-01-31;${text}\n2020-02-29;${text}\n2020-03-31;${text}\n`).values).toEqual([
    2345.6, 2345.6, 2345.6,
  ]);
});

test('a column of nothing but forms like 2,345 is asked about', () => {
  const file = 'Date;Price\n2020-01-31;2,345\n2020-02-29;2,401\n2020-03-31;2,388\n';
  expect(problem(() => read(file)).question.choice).toBe('decimal');
  expect(read(file, { decimal: 'point' }).values[0]).toBe(2345);
  expect(read(file, { decimal: 'comma' }).values[0]).toBe(2.345);
});
