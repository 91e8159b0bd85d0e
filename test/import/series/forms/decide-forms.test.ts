import { describe, expect, test } from 'vitest';
import { wealthPath } from '../../../../src-main/core/stats/returns/wealth';
import { problem, read } from '../../../support/data';
import {
  SEEDS,
  fileOf,
  lines,
  monthEnds,
  oneSeries,
  rounded,
  simulatedPrices,
  simulatedReturns,
  tradingDays,
} from '../../../support/files';
import { near } from '../../../support/samples';

test("French's files: the first block, percent, −99.99 as missing, and factors over cash", () => {
  const file = lines(
    'This file was created from a database.',
    '',
    ',Mkt-RF,SMB,RF',
    '202301,   6.65,  -99.99,   0.35',
    '202302,  -2.58,   1.21,   0.34',
    '202303,   2.51,  -5.51,   0.36',
    '',
    ' Annual Factors: January-December ',
    ',Mkt-RF,SMB,RF',
    '  2022, -21.60,  -6.95,   1.43',
    '  2023,  21.69,  -3.24,   4.95',
    '',
    'Copyright 2024',
  );
  const { columns } = read(file);
  expect(columns.map(({ name, basis, values }) => [name, basis, values[0]])).toEqual(
    near([
      ['Mkt-RF', 'excess', 0.0665],
      ['SMB', 'excess', NaN],
      ['RF', 'total', 0.0035],
    ]),
  );
  expect(read(file, { block: 2 }).frequency).toBe('yearly');
});

test.for([
  ['yield', lines('DATE,3-month bill yield', '2023-01-03,4.40', '2023-01-04,.', '2023-01-05,4.51', '2023-01-06,4.52')],
  [
    'exchange-rates',
    lines(
      'Date,USD,JPY,GBP',
      '2023-01-03,1.0545,137.93,0.88',
      '2023-01-04,1.0599,138.72,0.879',
      '2023-01-05,1.0601,140.95,0.883',
    ),
  ],
  ['levels', lines('Date,Member', '2023-01-31,0', '2023-02-28,1', '2023-03-31,1', '2023-04-30,0')],
])('a file of %s', ([kind, file]) => {
  expect(read(file).columns[0].kind).toBe(kind);
});

describe.for(SEEDS)('path %i', (seed) => {
  const [days, months] = [tradingDays(60), monthEnds(37)];
  function rates(level, offset = 0) {
    let rate = level;
    return simulatedReturns(seed + offset, 60, 0.03, 0).map((step) => rounded((rate += step)));
  }
  const [short, long] = [rates(4.3), rates(3.1, 10)];

  test('yields are known by their tenor, their vendor’s code or their unit', () => {
    for (const header of [
      'Date,3 Mo,10 Yr',
      'Date,O/N,30Y',
      'Datum;6 Monate;10 Jahre',
      'Date;3 mois;10 ans',
      '基準日,1年,10年',
      '日期,3个月,10年',
      'Dato;3 mnd;10 år',
      'DATE,GS1,IRLTLT01DEM156N',
      'Dates,US0003M Index,USGG10YR Index',
      'Date,^IRX,US10YT=RR',
      'Datum;Rendite Bund 2 Jahre;Rendite Bund 10 Jahre',
      'Series,FIRMMCRT,FCMYGBAG\nUnits,Per cent per annum,Per cent per annum',
      'Date,Short,Long\n,% p.a.,% p.a.',
    ])
      expect
        .soft(
          read(fileOf(header, days, short, long)).columns.map(({ kind, values }) => [kind, values[0]]),
          header,
        )
        .toEqual(
          near([
            ['yield', 0.043],
            ['yield', 0.031],
          ]),
        );
  });

  test('yields near zero, in basis points, with percent signs, or named by their file', () => {
    expect(read(fileOf('Date,1Y,10Y', days, rates(-0.02), rates(0.6, 5))).columns.map(({ kind }) => kind)).toEqual([
      'yield',
      'yield',
    ]);
    for (const [file, name] of [
      [
        fileOf(
          'Date,Swap rate (bps)',
          days,
          short.map((rate) => Math.round(rate * 100)),
        ),
      ],
      [
        fileOf(
          'Date,Tagesgeld',
          days,
          short.map((rate) => `${rate}%`),
        ),
      ],
      [fileOf('Date,Close', days, short), '^IRX.csv'],
      [fileOf('Date,Price', days, short), 'United States 10-Year Bond Yield Historical Data.csv'],
      [
        fileOf(
          'TIME_PERIOD,OBS_VALUE,UNIT',
          days,
          short,
          days.map(() => 'PCPA'),
        ),
      ],
    ])
      expect
        .soft(read(file, {}, name).columns[0], file.slice(0, 30))
        .toMatchObject({ kind: 'yield', values: { 0: near(0.043) } });
    expect(
      problem(() => read(fileOf('Date,3M,1Y', days, ...[short, long].map((each) => each.map((rate) => rate / 100)))))
        .question.options,
    ).toContainEqual(expect.objectContaining({ value: 'yield' }));
  });

  test('funds, shares and indices whose names only sound like yields are prices', () => {
    const [cheap, dear] = [simulatedPrices(seed, 60, { start: 9 }), simulatedPrices(seed + 9, 60, { start: 140 })];
    for (const header of ['Date,High Yield Fund,3M', 'Date,Treasury 10Y ETF,7-10 Yr', 'Date,L 2030,5 Yr'])
      expect
        .soft(
          read(fileOf(header, days, cheap, dear)).columns.map(({ kind }) => kind),
          header,
        )
        .toEqual(['prices', 'prices']);
    expect(read(fileOf('Date,NAV', days, cheap), {}, 'Short rate 1Y.csv').columns[0].kind).toBe('prices');
  });

  const returns = simulatedReturns(seed, 37, 0.025, 0.006).map((value) => rounded(value, 4));
  const path = Array.from(wealthPath(Float64Array.from(returns)));
  const cumulative = (scale) => path.map((growth) => rounded((growth - 1) * scale, 8));

  test('cumulative returns', () => {
    for (const file of [
      fileOf('Date,Cumulative return', months, cumulative(1)),
      fileOf('Date,Cumulative return', months, cumulative(100)),
      fileOf('Date,Cum. return (%)', months.slice(1), cumulative(100).slice(1)),
      fileOf('Datum;Wertentwicklung kumuliert in %', months, cumulative(100)),
      fileOf('Fecha;Rentabilidad acumulada', months, cumulative(100)),
      fileOf(
        '日期,累计收益率',
        months,
        cumulative(100).map((value) => `${value}%`),
      ),
      fileOf('Performance since inception (%)\nDate,Alpha', months, cumulative(100)),
      fileOf('Date,Cumulative return', months, path),
    ])
      expect
        .soft(read(file), file.slice(0, 40))
        .toMatchObject({ series: [{ first: '2020-01', count: 36, growth: near(path[36], 6) }] });
  });

  test('a running total under no such heading is read as one or asked about, and never taken for returns or prices', () => {
    for (const column of [cumulative(100), cumulative(100).map((value) => `${value}%`), cumulative(1)]) {
      const file = fileOf('Date,Alpha', months, column);
      const choices = {};
      try {
        read(file);
      } catch {
        expect(problem(() => read(file)).question.options.map(({ value }) => value)).toContain('cumulative-percent');
        choices.values = column[1] === cumulative(1)[1] ? 'cumulative' : 'cumulative-percent';
      }
      expect.soft(read(file, choices), String(column[1])).toMatchObject(oneSeries(path[36], 6));
    }
  });

  test('log returns and basis points', () => {
    const [logs, points] = [returns.map(Math.log1p), returns.map((value) => Math.round(value * 1e4))];
    for (const [header, column] of [
      ['Date,log_return', logs],
      ['Date,ln(Pt/Pt-1)', logs],
      ['Datum;Stetige Rendite', logs],
      ['Date;Rendement logarithmique (%)', logs.map((value) => value * 100)],
      ['Continuously compounded returns\nDate,Alpha', logs],
      ['Date,Return (bps)', points],
      ['Date,Alpha (bp)', points],
      ['Datum;Rendite in Basispunkten', points],
      ['Date,Alpha\n,bps', points],
      ['Monthly returns in basis points\nDate,Alpha', points],
    ])
      expect.soft(read(fileOf(header, months, column)), header).toMatchObject(oneSeries(path[36]));
    expect(problem(() => read(fileOf('Date,Alpha', months, points))).question.options.at(-1).value).toBe('returns-bps');
  });
});

test.for(
  Object.entries({
    prices: 0.5,
    returns: 0.5,
    'returns-percent': 0.005,
    'returns-bps': 0.00005,
    'log-returns': Math.expm1(0.5),
    'log-returns-percent': Math.expm1(0.005),
    cumulative: 1.5,
    'cumulative-percent': 1.005,
    'account-values': 100,
    yield: 0.5,
    'yield-percent': 0.005,
    'yield-bps': 0.00005,
    levels: 0.5,
    'exchange-rates': 0.5,
  }),
)('the form %s, given by name or by heading, wins with no question on a single row', ([values, stored]) => {
  for (const heading of ['Alpha', 'Close', 'Cumulative return (%)', '3 Mo', 'Volume'])
    for (const name of [heading, heading.toUpperCase()]) {
      const series = [
        { name, values },
        { name: 'Absent', values: 'levels', ifPresent: true },
      ];
      expect(read(lines(`Date,${heading}`, '2024-03-31,0.5'), { series }, 'in/March.csv').columns).toMatchObject([
        { values: { 0: near(stored) }, source: { file: 'March.csv', heading, form: values } },
      ]);
    }
});
