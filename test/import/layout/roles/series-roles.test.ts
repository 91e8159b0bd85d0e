import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../../src-main/core/stats/basics/random';
import { problem, read } from '../../../support/data';
import {
  SEEDS,
  fileOf,
  growthWith,
  monthEnds,
  newestFirst,
  oneSeries,
  rounded,
  simulatedPrices,
  simulatedReturns,
  tradingDays,
} from '../../../support/files';

describe.for(SEEDS)('path %i', (seed) => {
  const random = seededRandom(seed + 100);
  const dates = tradingDays(60);
  const close = simulatedPrices(seed, 60);
  const before = [close[0], ...close];
  const open = close.map((_, row) => rounded(before[row] * (1 + 0.002 * random.normal())));
  const high = close.map((price, row) => rounded(Math.max(price, open[row]) + 0.3 * random.uniform()));
  const low = close.map((price, row) => rounded(Math.min(price, open[row]) - 0.3 * random.uniform()));
  const change = close.map((price, row) => rounded(price - before[row]));
  const percent = close.map((price, row) => rounded(100 * (price / before[row] - 1)));
  const volume = close.map(() => Math.round(50_000 * Math.exp(0.6 * random.normal())));
  const assets = close.map((price, row) => Math.round(price * (4e6 + 900 * row)));
  const constant = (value) => dates.map(() => value);

  test('side columns are no assets, in any language', () => {
    for (const [header, ...columns] of [
      [
        'Time,Open,High,Low,Latest,Change,%Change,Volume',
        open,
        high,
        low,
        close,
        change,
        percent.map((value) => `${value}%`),
        volume,
      ],
      ['Date,Open,High,Low,Final', open, high, low, close],
      ['Dátum;Nyitó;Maximum;Minimum;Záró;Forgalom', open, high, low, close, volume],
      ['Päivä;Päätös;Ylin;Alin;Avaus', close, high, low, open],
      ['Tarehe,Juu,Chini,Funga,Jana', high, low, close, before],
      ['Dagsetning;Gengi;Breyting;Breyting %', close, change, percent],
      ['Date,Alpha Fund,Alpha Fund return', close, close.map((price, row) => rounded(price / before[row] - 1, 6))],
      ['Datum;Anteilswert;Fondsvolumen (Mio. EUR)', close, assets.map((size) => rounded(size / 1e6))],
      ['Dátum;Árfolyam;Eszközérték', close, assets],
      ['Tarehe,Bei,Kiasi', close, volume],
      ['年月日,基準価額(円),前日比,純資産総額（百万円）', close, change, assets.map((size) => Math.round(size / 1e6))],
      ['Date,Bid,Offer', close, close.map((price) => rounded(price * 1.05))],
      ['TIME_PERIOD,OBS_VALUE,OBS_STATUS,UNIT_MULT,DECIMALS', close, constant('A'), constant(0), constant(4)],
      [
        'REF_DATE,GEO,UOM_ID,SCALAR_ID,COORDINATE,VALUE,DECIMALS',
        constant('Canada'),
        constant(17),
        constant(0),
        constant(2.2),
        close,
        constant(1),
      ],
      ['Periodo;Indice generale;Base;Cifre', close, constant(2015), constant(2)],
      ['date,open,close,adjustedClose,volume', open, close, constant(0), volume],
      ['Date,Close,Adj Close', close, constant(null)],
      ['Date,NAV,Total Return Index', close, close.map((price, row) => (row < 50 ? 0 : price * 2))],
    ])
      for (const file of [fileOf(header, dates, ...columns), newestFirst(fileOf(header, dates, ...columns))])
        expect.soft(read(file), header).toMatchObject(oneSeries(growthWith(close)));
  });

  test('share classes, a tracker, a benchmark and a money fund are all kept', () => {
    const classes = [0, 1, 2, 3].map((place) =>
      close.map((price, row) => rounded(price * (1 + place / 50 + (place * row) / 1e5))),
    );
    const other = simulatedPrices(seed + 9, 60);
    const tracker = percent.map((value) => rounded(value + 0.1 * random.normal()));
    for (const [header, ...columns] of [
      ['Date,A,B,C,D', ...classes],
      ['Date,World index,Tracker return (%)', close, tracker],
      ['Date,Equity,Money market', close, constant(1)],
      ['Date,LOW,OPEN,HD', close, other, simulatedPrices(seed + 19, 60)],
      ['Date,NAV,Benchmark', close, other],
    ])
      expect.soft(read(fileOf(header, dates, ...columns)).series, header).toHaveLength(columns.length);
    expect(read(fileOf('Date,NAV,Change,Benchmark', dates, close, change, other)).series).toHaveLength(2);
  });

  test('returns are read, and not their running totals', () => {
    const returns = simulatedReturns(seed, 37, 0.03)
      .slice(1)
      .map((value) => rounded(value * 100));
    const months = monthEnds(36, '2020-01');
    const path = (restarts) => {
      let growth = 1;
      return returns.map((value, row) => (growth = (restarts && row % 12 === 0 ? 1 : growth) * (1 + value / 100)));
    };
    for (const [header, column] of [
      ['Date,Alpha,Alpha since launch', path(false).map((growth) => rounded(100 * growth - 100))],
      ['Datum;Alpha;Lfd. Jahr', path(true).map((growth) => rounded(100 * growth - 100))],
      ['Date,Return,Growth of 1000', path(false).map((growth) => rounded(1000 * growth))],
    ])
      expect.soft(read(fileOf(header, months, returns, column)), header).toMatchObject(oneSeries(path(false)[35]));
  });

  test('returns that include what the NAV pays out are preferred to it', () => {
    const paid = dates.map((_, row) => (row % 20 === 10 ? 0.5 : 0));
    const nav = simulatedPrices(seed, 60, { jump: (row) => -paid[row] });
    const returns = nav.map((price, row) =>
      row === 0 ? null : rounded(100 * ((price + paid[row]) / nav[row - 1] - 1), 6),
    );
    expect(read(fileOf('净值日期,单位净值,日增长率', dates, nav, returns))).toMatchObject(
      oneSeries(growthWith(nav, paid), 5),
    );
  });

  test('a side column that the user names is read', () => {
    const choices = { series: [{ name: 'Volume', values: 'levels' }] };
    expect(read(fileOf('Date,Close,Volume', dates, close, volume), choices).columns.map(({ kind }) => kind)).toEqual([
      'prices',
      'levels',
    ]);
  });
});

test('a file of nothing but zeros is refused', () => {
  expect(problem(() => read(fileOf('Date,Adj Close', tradingDays(5), [0, 0, 0, 0, 0]))).text).toMatch(
    /nothing but zeros.*another column/,
  );
});
