import { expect, test } from 'vitest';
import { parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { varEquivalentVolatility } from '../../../src-main/core/risk/risk-class';
import { datasetOf, hold, monthly, weekdays } from '../../support/data';

test("the European supervisors' example gives its VEV", () => {
  expect(
    varEquivalentVolatility({ count: 256, sd: 0.01224357, skewness: -0.351143, excessKurtosis: 3.528489 }, 1),
  ).toBeCloseTo(0.1969, 3);
});

test('daily data gives both classes from its last five years', () => {
  const days = weekdays('2014-01-01', '2019-12-31');
  const d = datasetOf('daily', days, { A: days.map((_, row) => 0.01 * Math.sin(row * row)) });
  // With s = pandas.Series(0.01 * sin(arange(n) ** 2), bdate_range('2014-01-01', '2019-12-31')):
  // ((1 + s[:'2019-12-27']).resample('W-FRI').prod() - 1)[-260:].std() * sqrt(52), and the VEV from
  // x = log1p(s['2015':]) with x.std(ddof=0), scipy.stats.skew(x) and scipy.stats.kurtosis(x).
  expect(hold(d).stats.riskClass).toEqual({
    volatility: expect.closeTo(0.1068876525, 9),
    srri: 5,
    vev: expect.closeTo(0.1147967206, 9),
    mrm: 3,
  });
});

test('monthly data gives the volatility class alone, and under five years there is none', () => {
  const returns = (count) => monthly({ A: Array.from({ length: count }, (_, month) => (month % 2) * 0.02) });
  expect(hold(returns(60)).stats.riskClass).toEqual({
    volatility: expect.closeTo(0.01 * Math.sqrt((12 * 60) / 59), 12),
    srri: 3,
    vev: null,
    mrm: null,
  });
  expect(hold(returns(59)).stats.riskClass).toEqual({ volatility: null, srri: null, vev: null, mrm: null });
});

test('a fund that is priced every second Friday is measured by its months, in a daily file too', () => {
  const days = weekdays('2014-01-03', '2020-01-31');
  const fridays = days.filter((_, row) => row % 5 === 0);
  const priced = (dates, step) => dates.map((_, row) => (row % step === 0 ? 100 + 3 * Math.sin(row * row) : NaN));
  for (const d of [
    datasetOf('daily', days, { A: priced(days, 10) }, 'prices'),
    datasetOf('weekly', fridays, { A: priced(fridays, 2) }, 'prices'),
  ]) {
    const { stats } = hold(d, { from: '2015-01', to: '2019-12' });
    expect(stats.months).toBe(60);
    expect(stats.riskClass).toMatchObject({ volatility: expect.closeTo(stats.volatility, 12), mrm: null });
  }
});

test('weekly prices give the same class in a weekly file as in a daily one', () => {
  const days = weekdays('2014-01-03', '2020-01-31');
  const prices = days.map((_, row) => (row % 5 === 0 ? 100 + 3 * Math.sin(row * row) : NaN));
  const onFridays = (all) => all.filter((_, row) => row % 5 === 0);
  const [inDaily, inWeekly] = [
    datasetOf('daily', days, { A: prices }, 'prices'),
    datasetOf('weekly', onFridays(days), { A: onFridays(prices) }, 'prices'),
  ].map((d) => hold(d, { to: '2019-12' }).stats);
  expect(inWeekly.riskClass.volatility).toBe(inDaily.riskClass.volatility);
  expect(inWeekly.riskClass.volatility).toBeGreaterThan(1.5 * inWeekly.volatility);
});

/** The classes just under and just over each start, and those that are wanted there. */
function classesAround(starts, classAt) {
  const found = starts.map((start) => [classAt(0.999 * start), classAt(1.001 * start)]);
  return [found, starts.map((_, place) => [place + 1, place + 2])];
}

test('each UCITS class starts where the scale says', () => {
  const classAt = (volatility) => {
    const move = volatility / Math.sqrt((12 * 60) / 59);
    return hold(monthly({ A: Array.from({ length: 60 }, (_, month) => (month % 2 ? move : -move)) })).stats.riskClass
      .srri;
  };
  const [found, wanted] = classesAround([0.005, 0.02, 0.05, 0.1, 0.15, 0.25], classAt);
  expect(found).toEqual(wanted);
});

test('each PRIIPs class starts where the scale says', () => {
  const days = weekdays('2015-01-01', '2019-12-31');
  // With no skew, and so many days that the tails hardly count, the VEV is the yearly volatility of the log returns.
  const classAt = (vev) => {
    const move = (vev - 0.000046) / Math.sqrt(days.length / 5);
    return hold(datasetOf('daily', days, { A: days.map((_, row) => Math.expm1(row % 2 ? move : -move)) })).stats
      .riskClass.mrm;
  };
  const [found, wanted] = classesAround([0.005, 0.05, 0.12, 0.2, 0.3, 0.8], classAt);
  expect(found).toEqual(wanted);
});

test('a price that never moves is in the lowest classes, and five years less a fortnight of days give none', () => {
  const classFrom = (first) => {
    const days = weekdays(first, '2019-12-31');
    return hold(datasetOf('daily', days, { A: days.map(() => 0) })).stats.riskClass;
  };
  expect(classFrom('2015-01-01')).toMatchObject({ volatility: 0, srri: 1, mrm: 1 });
  expect(classFrom('2015-01-15')).toEqual({ volatility: null, srri: null, vev: null, mrm: null });
});

test('the last week is the last whose Friday is not after the month, a last day that is a Friday included', () => {
  const days = weekdays('2014-01-01', '2020-02-28');
  const jump = days.indexOf(parseIsoDay('2020-01-30'));
  const volatilityTo = (to) => {
    const d = datasetOf('daily', days, { A: days.map((_, row) => (row === jump || row === jump - 22 ? 0.1 : 0)) });
    return hold(d, { to }).stats.riskClass.volatility;
  };
  // The other jump is on Tuesday 31 December, and so in January's first week.
  expect(volatilityTo('2019-12')).toBe(0);
  expect(volatilityTo('2020-01')).toBeCloseTo(0.1 * Math.sqrt((52 * 2 * 258) / 260 / 259), 12);
});
