import { describe, expect, test } from 'vitest';
import { fileOf, growthWith, lines, monthEnds, rounded, simulatedPrices, tradingDays } from '../../../support/files';
import { near } from '../../../support/samples';
import { libraryWith, monthsCsv, pricesOf, returnsOf } from '../../../support/updating';

const NAVS = {
  'navs.csv': monthsCsv({ 'Alpha Fund': pricesOf(1).with(33, 100), 'Beta Fund': pricesOf(2).with(33, 50) }),
};
const RETURNS = { 'Alpha Fund': returnsOf(1), 'Beta Fund': returnsOf(2), 'Gamma Fund': returnsOf(3) };
const november = (row) => ({ 'new.csv': lines('Date,Alpha Fund,Beta Fund,Gamma Fund', `2024-11-30,${row}`) });

/** A file's header with some of its rows. */
function part(file, from, to = Infinity) {
  const [header, ...rows] = file.trim().split('\n');
  return { 'fund.csv': lines(header, ...rows.slice(from, to)) };
}

describe('a list of one day’s prices', () => {
  test.for([
    ['a column of dates', lines('Fund,Date,NAV', 'Alpha Fund,29/11/2024,102', 'Beta Fund,29/11/2024,49')],
    ['its date first', lines('Datum;Fonds;Kurs', '29.11.2024;Alpha Fund;102,00', '29.11.2024;Beta Fund;49,00')],
    ['its date in a title', lines('Prices as of 29 November 2024', 'Fund,NAV', 'Alpha Fund,102', 'Beta Fund,49')],
    ['its date in a cell above', lines('Date:,2024-11-29', '', 'Fund,NAV', 'Alpha Fund,102', 'Beta Fund,49')],
    ['its date as a heading', lines('Fund,2024-11-29', 'Alpha Fund,102', 'Beta Fund,49')],
    [
      'codes and currencies',
      lines(
        'ISIN,Name,Currency,NAV,NAV date',
        'LU0000000017,Alpha Fund,EUR,102,2024-11-29',
        'LU0000000025,Beta Fund,EUR,49,2024-11-29',
      ),
    ],
  ])('with %s adds prices, and finds its dataset', async ([, list]) => {
    const { updateAll, stored } = await libraryWith(NAVS);
    await updateAll({ 'list.csv': list });
    expect(stored().columns.map(({ values }) => values.at(-1))).toEqual([102, 49]);
  });

  test('with a late fund leaves that one behind', async () => {
    const { update } = await libraryWith(NAVS);
    const list = lines('Fund,Date,NAV', 'Alpha Fund,2024-11-29,102', 'Beta Fund,2024-10-31,50');
    expect((await update({ 'list.csv': list })).series).toMatchObject([
      { name: 'Beta Fund', status: 'not-updated' },
      { name: 'Alpha Fund', status: 'updated' },
    ]);
  });

  test.for([
    ['no date', lines('Fund,NAV', 'Alpha Fund,102', 'Beta Fund,49')],
    ['facts too', lines('Fund,Sector,Date,NAV', 'Alpha Fund,Equity,2024-11-29,102', 'Beta Fund,Bonds,2024-11-29,49')],
  ])('with %s is asked about, and not stored as facts', async ([, list]) => {
    const { refusal, update, stored } = await libraryWith(NAVS);
    expect((await refusal({ 'list.csv': list })).question).toMatchObject({ choice: 'layout' });
    await update({ 'list.csv': list }, { choices: { layout: 'attributes' } });
    expect(stored().attributes.fields).toContain('NAV');
  });

  test('for each month is a history', async () => {
    const listFor = (day, row) => [
      `${day}.csv`,
      lines('Fund,Date,NAV', `Alpha,${day},${100 + row}`, `Beta,${day},${50 - row}`),
    ];
    const { stored } = await libraryWith(Object.fromEntries(monthEnds(6).map(listFor)));
    expect(stored()).toMatchObject({
      table: { frequency: 'monthly' },
      series: [near({ name: 'Alpha', growth: 1.05 }), near({ name: 'Beta', growth: 0.9 })],
    });
  });
});

test.for(['02/12/2024,101\n03/12/2024,102', '12/02/2024,101\n12/03/2024,102'])(
  'dates that could be in either order follow the dataset: %j',
  async (rows) => {
    const { update } = await libraryWith({
      'a.csv': lines('Date,NAV', '2024-11-26,99', '2024-11-27,98', '2024-11-28,99', '2024-11-29,100'),
    });
    expect((await update({ 'a.csv': `Date,NAV\n${rows}` })).series).toMatchObject([{ lastAfter: '2024-12-03' }]);
  },
);

test('dates that follow the dataset in neither order are asked about', async () => {
  const { refusal } = await libraryWith(NAVS);
  const { question } = await refusal({ 'navs.csv': 'Date,Alpha Fund\n03/06/2025,101' });
  expect(question).toMatchObject({ choice: 'dates' });
});

describe('one new row of returns', () => {
  test.for(['0.31,0.45,-0.22', '-15.2,1.0,2.0'])('in percent, for decimals, is asked about: %s', async (row) => {
    const { refusal, update, lastOf } = await libraryWith({ 'r.csv': monthsCsv(RETURNS) });
    expect((await refusal(november(row))).question).toMatchObject({ choice: 'values' });
    await update(november(row), { choices: { values: 'returns-percent' } });
    expect(lastOf()).toEqual(near(parseFloat(row) / 100));
  });

  test('of a crash is not', async () => {
    const { update, lastOf } = await libraryWith({ 'r.csv': monthsCsv(RETURNS) });
    await update(november('-0.1520,-0.34,-0.28'));
    expect(lastOf()).toBe(-0.152);
  });

  test('in decimals, for percent, is asked about, but a quiet month is not', async () => {
    const inPercent = Object.entries(RETURNS).map(([name, own]) => [name, own.map((value) => rounded(value * 100))]);
    const { refusal, update, lastOf } = await libraryWith({ 'r.csv': monthsCsv(Object.fromEntries(inPercent)) });
    expect((await refusal(november('-0.0152,0.0113,0.0207'))).question).toMatchObject({ choice: 'values' });
    await update(november('-0.02,0.01,0.02'));
    expect(lastOf()).toEqual(near(-0.0002));
  });
});

test('prices go to the dataset of prices, and returns to that of returns, of the same funds', async () => {
  const { add, updateAll } = await libraryWith(NAVS);
  await add('Returns', { 'r.csv': monthsCsv(RETURNS) });
  const datasetFor = async (row) =>
    (await updateAll({ 'x.csv': `Date,Alpha Fund,Beta Fund\n2024-11-30,${row}` }, { isDryRun: true })).updates[0]
      .dataset;
  expect([await datasetFor('102,49'), await datasetFor('-0.02,0.01')]).toEqual(['Funds', 'Returns']);
});

describe('a history that arrives in parts, with no date shared, is the history read whole', () => {
  const days = tradingDays(60);
  const paid = days.map((_, row) => (row % 20 === 10 ? 1.5 : null));
  const navs = simulatedPrices(3, 60, { spread: 0.003, jump: (row) => -(paid[row] ?? 0) });
  const units = days.map((_, row) => 400_000 + 700 * row);
  const closes = (factor) => simulatedPrices(4, 60).map((price, row) => (row < 45 ? rounded(price * factor) : price));
  const splitFile = (factor) =>
    fileOf(
      'Date,Close,Split factor',
      days,
      closes(factor),
      days.map((_, row) => (row === 45 ? factor : 1)),
    );
  const account = lines(
    'Date,Market value,Deposits,Withdrawals',
    ...['2024-01-31,100000,,', '2024-02-29,101000,,', '2024-03-31,112010,10000,', '2024-04-30,111000,,'],
    ...['2024-05-10,,,5000', '2024-05-31,108000,,', '2024-06-30,129000,20000,', '2024-07-31,130000,,'],
  );
  const soFar = fileOf(
    'Month,YTD return (%)',
    monthEnds(16, '2023-01'),
    [1, 3, 2, 4, 6, 5, 7, 6, 8, 9, 7, 10, -2, 1, 3, 5],
  );

  test.for([
    ['distributions', fileOf('Date,NAV,Dividend', days, navs, paid), [30, 40, 45], growthWith(navs, paid)],
    ['a first distribution', fileOf('Date,NAV,Dividend', days, navs, paid), [10], growthWith(navs, paid)],
    [
      'distributions in cents, known only by the numbers',
      fileOf(
        'Dag,Koers,Bedrag',
        days,
        navs,
        paid.map((amount) => amount && amount * 100),
      ),
      [50, 51],
      growthWith(navs, paid),
    ],
    [
      'a fund’s size, known only by the numbers',
      fileOf(
        'Tarih,Fiyat,Pay,Toplam',
        days,
        navs,
        units,
        navs.map((nav, row) => rounded(nav * units[row])),
      ),
      [59],
      growthWith(navs),
    ],
    ['a split of four for one', splitFile(4), [40, 50], (4 * closes(4)[59]) / closes(4)[0]],
    ['a split of three for two on the first new day', splitFile(1.5), [45], (1.5 * closes(1.5)[59]) / closes(1.5)[0]],
    // Modified Dietz for May: the 5,000 was out for 21 of 31 days.
    [
      'an account',
      account,
      [4, 6, 7],
      1.01 * 1.01 * (111_000 / 112_010) * (1 + 2000 / (111_000 - (5000 * 21) / 31)) * (109 / 108) * (130 / 129),
    ],
    ['returns so far each year', soFar, [11, 12, 13, 14], 1.1 * 1.05],
  ])('%s', async ([, file, cuts, growth]) => {
    const { update, stored } = await libraryWith(part(file, 0, cuts[0]));
    for (const [place, cut] of cuts.entries()) await update(part(file, cut, cuts[place + 1]));
    expect(stored().series).toMatchObject([{ growth: expect.closeTo(growth, 9) }]);
  });

  test('a split in a file that shares one date', async () => {
    const { update, stored } = await libraryWith(part(splitFile(4), 0, 40));
    await update(part(splitFile(4), 39));
    expect(stored().series[0].growth).toBeCloseTo((4 * closes(4)[59]) / closes(4)[0], 9);
  });

  test('but not after a gap, or without the column of payments', async () => {
    const { refusal } = await libraryWith(part(account, 0, 4));
    expect((await refusal(part(account, 6))).message).toMatch(/shares no date/);
    expect((await refusal({ 'fund.csv': 'Date,Market value\n2024-05-31,108000' })).message).toMatch(/shares no date/);
  });
});
