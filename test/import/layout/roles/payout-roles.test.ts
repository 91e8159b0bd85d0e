import { describe, expect, test } from 'vitest';
import { problem, read } from '../../../support/data';
import {
  SEEDS,
  fileOf,
  growthWith,
  growths,
  lines,
  monthEnds,
  newestFirst,
  oneSeries,
  rounded,
  simulatedPrices,
  tradingDays,
} from '../../../support/files';
import { near } from '../../../support/samples';

describe.for(SEEDS)('path %i', (seed) => {
  const dates = tradingDays(260);
  const paid = dates.map((_, row) => (row % 63 === 40 ? 0.6 : null));
  const prices = simulatedPrices(seed, 260, { spread: 0.003, jump: (row) => -paid[row] });
  const [cents, zeros] = [paid.map((amount) => amount && 60), paid.map((amount) => amount ?? 0)];
  const total = oneSeries(growthWith(prices, paid));

  test('distributions under any heading, in cents or not', () => {
    for (const [header, amounts] of [
      ['Date,NAV,Income per share', paid],
      ['Date,NAV,Income', zeros],
      ['Date,Alpha Fund,Dividend', paid],
      ['Datum;Rücknahmepreis;Ausschüttung je Anteil', paid],
      ['Päivä;Arvo;Tuotto-osuus', zeros],
      ['Dátum;Árfolyam;Hozamfizetés', paid],
      ['年月日,基準価額(円),分配金（税引前）', paid],
      ['Date,Unit price,Distribution (cpu)', cents],
      ['Date,NAV,Dividend (p)', cents],
      ['Date,NAV,Distribution', cents],
      ['Tarehe,Bei,Gawio', cents],
    ])
      expect.soft(read(fileOf(header, dates, prices, amounts)), header).toMatchObject(total);
    expect(read(newestFirst(fileOf('Date,Xd,NAV', dates, paid, prices)))).toMatchObject(total);
  });

  test('pence beside pence are not divided, and pounds beside pence are multiplied', () => {
    expect(read(fileOf('Date,Price (p),Dividend (p)', dates, prices, paid))).toMatchObject(total);
    expect(
      read(
        fileOf(
          'Date,Price (GBp),Dividend (GBP)',
          dates,
          prices,
          paid.map((amount) => amount && 0.006),
        ),
      ),
    ).toMatchObject(total);
  });

  test('each fund of several gets its own distributions', () => {
    const other = simulatedPrices(seed + 9, 260);
    expect(growths(read(fileOf('Date,Alpha,Alpha dividend,Beta', dates, prices, paid, other)))).toEqual(
      near({ Alpha: growthWith(prices, paid), Beta: growthWith(other) }, 9),
    );
  });

  test('a fund called Income, or one priced at month ends, stays a fund', () => {
    const [index, fund] = [simulatedPrices(seed, 260, { start: 4000 }), simulatedPrices(seed + 9, 260, { start: 10 })];
    const monthly = fund.map((price, row) => (dates[row].slice(5, 7) === dates[row + 1]?.slice(5, 7) ? null : price));
    for (const file of [
      fileOf('Date,Growth,Income', dates, prices, fund),
      fileOf('Date,World,Alpha', dates, index, monthly),
      fileOf('Date,SPY,DIV', dates, index, fund),
    ])
      expect(read(file).columns.map(({ kind }) => kind)).toEqual(['prices', 'prices']);
  });

  test('small amounts under an unknown heading are asked about', () => {
    const file = fileOf(
      'Date,NAV,Xyz',
      dates,
      simulatedPrices(seed, 260),
      paid.map((amount) => amount && 0.05),
    );
    expect(problem(() => read(file)).question.options[0].value).toBe('3=distribution');
  });

  test('a yearly rate on every month is paid by twelfths, and a monthly amount in full', () => {
    const [months, index] = [monthEnds(48), simulatedPrices(seed, 48, { spread: 0.03 })];
    const yearly = months.map((_, row) => rounded(2 + row / 100));
    const twelfths = yearly.map((amount) => amount / 12);
    for (const header of ['Date,Price,Dividend', 'Date,Index,Dividend (annualised)', 'Datum;Kurs;Dividende p.a.'])
      expect
        .soft(read(fileOf(header, months, index, yearly)), header)
        .toMatchObject(oneSeries(growthWith(index, twelfths)));
    const monthly = months.map(() => 0.2);
    expect(read(fileOf('Date,NAV,Distribution', months, index, monthly))).toMatchObject(
      oneSeries(growthWith(index, monthly)),
    );
    expect(
      read(
        fileOf(
          'Date,NAV,Distribution (cents)',
          months,
          index,
          months.map(() => 20),
        ),
      ),
    ).toMatchObject(oneSeries(growthWith(index, monthly)));
  });

  test('a dividend yield is asked about, since the price may include it', () => {
    const [months, index] = [monthEnds(24), simulatedPrices(seed, 24, { spread: 0.03 })];
    const file = fileOf(
      'Date,Price,Dividend yield (%)',
      months,
      index,
      months.map((_, row) => 3 + (row % 2) * 0.6),
    );
    expect(problem(() => read(file)).question.options[0].value).toBe('3=distribution-yield');
    expect(read(file, { roles: [{ column: 3, role: 'distribution-yield' }] })).toMatchObject(
      oneSeries(
        growthWith(
          index,
          index.map((price, row) => (price * (3 + (row % 2) * 0.6)) / 1200),
        ),
      ),
    );
  });

  test('a raw close is adjusted for splits, however they are written', () => {
    const smooth = simulatedPrices(seed, 260, { start: 400 });
    const raw = smooth.map((price, row) => (row < 100 ? price : row < 200 ? price / 4 : price * 2.5));
    const factors = (none, split, reverse) => dates.map((_, row) => ({ 100: split, 200: reverse })[row] ?? none);
    for (const [header, column] of [
      ['date,close,splitFactor', factors(1, 4, 0.1)],
      ['Date,Close,Split', factors(null, '4:1', '1:10')],
      ['Date,Close,Split ratio', factors(0, 0.25, 10)],
      ['Datum;Schlusskurs;Bezugsverhältnis', factors(1, 4, 0.1)],
      ['date,PRC,CFACPR', dates.map((_, row) => (row < 100 ? 0.4 : row < 200 ? 0.1 : 1))],
      ['日期,收盘价,复权因子', dates.map((_, row) => (row < 100 ? 1 : row < 200 ? 4 : 0.4))],
    ]) {
      const found = read(fileOf(header, dates, raw, column));
      expect.soft(found, header).toMatchObject(oneSeries(growthWith(smooth)));
      expect(found.values.at(-1)).toBe(raw.at(-1));
    }
    expect(read(fileOf('Date,Close,Dividends,Stock Splits', dates, smooth, zeros, factors(0, 4, 0.1)))).toMatchObject(
      oneSeries(growthWith(smooth)),
    );
  });

  test('a raw close takes its dividends as well as its splits', () => {
    const after = (values) => values.map((value, row) => (row < 100 ? value : value / 2));
    const file = fileOf(
      'date,close,divCash,splitFactor',
      dates,
      after(prices),
      after(zeros),
      dates.map((_, row) => (row === 100 ? 2 : 1)),
    );
    expect(read(file)).toMatchObject(total);
  });
});

test('a money fund’s steady NAV earns its daily distributions', () => {
  const dates = tradingDays(40);
  expect(
    read(
      fileOf(
        'Date,NAV,Dividend',
        dates,
        dates.map(() => 1),
        dates.map(() => 0.0001),
      ),
    ),
  ).toMatchObject(oneSeries(1.0001 ** 39));
});

test('a table of dividends beside the prices has its own dates', () => {
  const file = lines(
    'Date,Close,Date,Dividend',
    '2023-01-31,10,2023-02-15,0.5',
    '2023-02-28,9.5,,',
    '2023-03-31,10.45,,',
    '2023-04-30,10.45,,',
  );
  expect(read(file)).toMatchObject(oneSeries(1.1));
});
