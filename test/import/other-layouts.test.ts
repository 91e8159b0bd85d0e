import { describe, expect, test } from 'vitest';
import { problem, read } from '../support/data';
import {
  SEEDS,
  fileOf,
  growthWith,
  lines,
  monthEnds,
  oneSeries,
  rounded,
  simulatedPrices,
  simulatedReturns,
  tradingDays,
} from '../support/files';

const compounded = (returns) => returns.reduce((growth, value) => growth * (1 + value), 1);
const inPercent = (values) => values.map((value) => (value === null ? null : rounded(value * 100, 4)));

describe.for(SEEDS)('path %i', (seed) => {
  const months = monthEnds(60, '2019-01');
  const returns = simulatedReturns(seed, 61, 0.03, 0.008).slice(1);
  const soFar = returns.map((_, row) => compounded(returns.slice(row - (row % 12), row + 1)) - 1);
  const days = tradingDays(60);
  const navs = simulatedPrices(seed, 60);
  const units = simulatedPrices(seed + 50, 60, { start: 400_000, spread: 0.004 }).map(Math.round);
  const assets = navs.map((nav, row) => rounded(nav * units[row]));

  test.for(['Date,YTD return (%)', 'Datum;Rendite seit Jahresbeginn in %'])(
    '%s is chained over the years',
    (header) => {
      expect(read(fileOf(header, months, inPercent(soFar)))).toMatchObject(oneSeries(compounded(returns), 4));
    },
  );

  test('a running total that restarts each January is never taken for returns', () => {
    const { question } = problem(() => read(fileOf('Date,Fund (%)', months, inPercent(soFar))));
    expect(question.choice).toBe('values');
  });

  test('trailing returns are no series, and no yields', () => {
    const trailing = (span) =>
      returns.map((_, row) => (row < span ? null : compounded(returns.slice(row - span + 1, row + 1)) - 1));
    const file = fileOf('Date,1M,3M,6M,1Y', months, ...[returns, ...[3, 6, 12].map(trailing)].map(inPercent));
    expect(read(file)).toMatchObject(oneSeries(compounded(returns), 4));
  });

  test('units and net assets are known by their product with the price', () => {
    const holders = days.map((_, row) => 5000 + 3 * row);
    const file = fileOf('Tarih;Pay Sayısı;Fiyat;Kişi Sayısı;Toplam Değer', days, units, navs, holders, assets);
    expect(read(file)).toMatchObject(oneSeries(growthWith(navs)));
  });

  test('prices with a charge, beside net assets, are one fund’s', () => {
    const charged = (charge) => navs.map((nav) => rounded(nav * (1 + charge)));
    const file = fileOf(
      'Ημερομηνία;Καθαρή τιμή;Διάθεση;Εξαγορά;Ενεργητικό',
      days,
      navs,
      charged(0.02),
      charged(-0.01),
      assets,
    );
    expect(read(file)).toMatchObject(oneSeries(growthWith(navs)));
  });

  test('a price in two currencies, beside the rate between them, stays three series', () => {
    const rates = simulatedPrices(seed + 9, 60, { start: 150 });
    const file = fileOf(
      'Date,Fund,Yen,Fund in yen',
      days,
      navs,
      rates,
      navs.map((nav, row) => rounded(nav * rates[row])),
    );
    expect(read(file).series).toHaveLength(3);
  });

  test('daily growth that includes the distributions is read, and not the NAV or its running total', () => {
    const paid = days.map((_, row) => (row % 20 === 10 ? 1 : 0));
    const prices = simulatedPrices(seed, 60, { jump: (row) => -paid[row] });
    const totals = prices.map((price, row) => rounded(price + Math.floor((row + 10) / 20)));
    const growth = prices.map((price, row) =>
      row === 0 ? null : `${rounded(100 * ((price + paid[row]) / prices[row - 1] - 1))}%`,
    );
    const file = fileOf('净值日期,单位净值,累计净值,日增长率', days, prices, totals, growth);
    expect(read(file)).toMatchObject(oneSeries(growthWith(prices, paid), 2));
  });

  const yields = simulatedPrices(seed, 60, { start: 3 });

  test('a central bank’s code for percent marks a rate', () => {
    const same = (text) => days.map(() => text);
    const file = fileOf('TIME_PERIOD,OBS_VALUE,TITLE,UNIT', days, yields, same('Euro short-term rate'), same('PC'));
    expect(read(file).series).toMatchObject([{ kind: 'yield' }]);
  });

  test('an unknown name that stays close to a rate is asked about', () => {
    const file = fileOf(
      'Date,WIBOR 3M,XYZ',
      days,
      yields,
      yields.map((value) => rounded(value - 0.3)),
    );
    expect(problem(() => read(file)).question).toMatchObject({ choice: 'values', series: 'XYZ' });
  });
});

test('returns so far cannot be chained over a missing December', () => {
  const file = lines(
    'Date,YTD return',
    '2023-09-30,2%',
    '2023-10-31,4%',
    '2023-11-30,3%',
    '2024-01-31,1%',
    '2024-02-29,2%',
  );
  expect(problem(() => read(file)).message).toMatch(/no value for the December before 2024-01-31/);
});

test.for([
  ['basis points in each cell', lines('Date,Return', '2024-01-31,100 bp', '2024-02-29,-200bps', '2024-03-31,300 bp')],
  ['triangles for losses', lines('年月,騰落率(%)', '2024年1月,1.00', '2024年2月,▲2.00', '2024年3月,3.00')],
  [
    'periods for dates',
    lines('Period,Return', '01/01/2024 - 31/01/2024,1%', '01/02/2024 - 29/02/2024,-2%', '01/03/2024 - 31/03/2024,3%'),
  ],
  ['years by quarters', lines('Year,Q1,Q2,Q3,Q4,Total', '2023,,,1%,-2%,-1.02%', '2024,3%,,,,3%')],
  [
    'a currency after each month',
    lines(
      ['Name,ISIN', ...[1, 2, 3].map((month) => `Monthly Return 2024-0${month} Base Currency`)].join(),
      'Alpha,LU0000000017,1.0,-2.0,3.0',
    ),
  ],
])('%s', ([, file]) => {
  expect(read(file)).toMatchObject(oneSeries(1.01 * 0.98 * 1.03));
});

test('quintiles by year are not quarters', () => {
  const file = lines('Year,Q1,Q2,Q3,Q4,Q5', '2021,1%,2%,3%,4%,5%', '2022,-1%,-2%,-3%,-4%,-5%', '2023,2%,1%,3%,1%,2%');
  expect(read(file).series).toHaveLength(5);
});

test('a name over several rows may end in "Value"', () => {
  const file = lines(
    'Date,Emerging,US',
    ',Markets,Small',
    ',Debt,Value',
    '2024-01-31,100,50',
    '2024-02-29,101,51',
    '2024-03-31,102,52',
  );
  expect(read(file).series.map(({ name }) => name)).toEqual(['Emerging Markets Debt', 'US Small Value']);
});

test('a running total in percent that starts far from zero is read as one if it says so, and else asked about', () => {
  const totals = monthEnds(48).map((_, row) => 35 + row + (row % 3));
  const file = (heading) => fileOf(`Date,${heading}`, monthEnds(48), totals);
  expect(read(file('Fund ITD %'))).toMatchObject(oneSeries((100 + totals[47]) / 135));
  for (const heading of ['Harbour %', 'Harbour index %'])
    expect(problem(() => read(file(heading))).message).toContain('It is not clear what');
});

test('one amount that recurs beside a price, under an unknown heading, is asked about', () => {
  const paid = monthEnds(48).map((_, row) => (row % 3 ? '' : 18));
  const file = fileOf('Date,Kurs,Qwerty', monthEnds(48), simulatedPrices(3, 48, { start: 20, spread: 0.05 }), paid);
  expect(problem(() => read(file)).message).toContain('paid out');
});
