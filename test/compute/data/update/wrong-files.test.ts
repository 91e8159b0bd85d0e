import { expect, test } from 'vitest';
import { isoMonth, monthOfDay, today, yearOf } from '../../../../src-main/contract/basics/calendar';
import { accountPerformance, entriesOf } from '../../../../src-main/core/series/statements';
import { libraryWith, monthsCsv, pricesOf } from '../../../support/updating';

const statement = (...rows) => ({ 'account.csv': ['Date,Value,Flow', ...rows].join('\n') });
const STATEMENT = statement('2024-01-31,1000,0', '2024-02-29,1020,0', '2024-03-31,1150,100', '2024-04-30,1170,0');

test.for([
  {
    what: 'another value on the shared date',
    rows: ['2024-04-30,1130,0', '2024-05-31,1160,0'],
    words: '1170 at Apr 2024 in the library, and 1130',
  },
  {
    what: "another client's history",
    rows: ['2024-03-31,1265,110', '2024-04-30,1287,0', '2024-05-31,1300,0'],
    words: 'another account',
  },
  { what: "another client's next months", rows: ['2024-05-31,1600,0', '2024-06-30,1610,0'], words: 'another account' },
])('a statement with $what is a question, and once accepted has one return', async ({ rows, words }) => {
  const { preview, update, stored } = await libraryWith(STATEMENT);
  const { questions } = await preview(statement(...rows));
  expect(questions).toMatchObject([{ message: expect.stringContaining(words) }]);
  await update(statement(...rows), { answers: questions[0].options.at(-1).answers, mayChangeHistory: true });
  const {
    table,
    columns: [{ values, account }],
  } = stored();
  expect(values.at(-1) / values[0] - 1).toBeCloseTo(
    accountPerformance(entriesOf(table, account)).timeWeighted.total,
    12,
  );
});

test('a statement that goes on from the last is no question', async () => {
  const { preview } = await libraryWith(STATEMENT);
  for (const rows of [
    ['2024-04-30,1170.2,0', '2024-05-31,1190,0'],
    ['2024-05-31,1690,500', '2024-06-30,1700,0'],
  ])
    expect((await preview(statement(...rows))).questions).toEqual([]);
});

test('a date after today is refused, and one far in the past is pointed out', async () => {
  const prices = pricesOf(1);
  const { preview, refusal, stored } = await libraryWith({ 'fund.csv': monthsCsv({ NAV: prices }) });
  const withMonth = (month) => ({
    'new.csv': `Date,NAV\n2024-10-31,${prices.at(-1)}\n2024-11-30,${prices.at(-1) + 1}\n${month}-31,${prices.at(-1) + 2}`,
  });
  const year = yearOf(monthOfDay(today())) + 6;
  expect((await refusal(withMonth(isoMonth(year * 12 + 11)))).message).toContain(
    `a value for 31 Dec ${year}, and today is`,
  );
  expect(stored().version).toBe(1);
  expect((await preview(withMonth('2014-12'))).series).toMatchObject([{ status: 'gap' }]);
  expect((await preview(withMonth('2024-12'))).series).toMatchObject([{ status: 'updated' }]);
});

const ACCOUNT = [
  'Date,Value,Flow',
  '2024-01-31,100000,0',
  '2024-02-29,101000,0',
  '2024-03-31,107000,5000',
  '2024-04-30,108000,0',
];

test.for([
  ['a flow of 0', 'Date,Value,Flow\n2024-03-31,107000,5000\n2024-04-30,108000,0\n2024-05-31,149000,0'],
  ['no column of flows', 'Date,Value\n2024-03-31,107000\n2024-04-30,108000\n2024-05-31,149000'],
  ['a plain month before it', 'Date,Value,Flow\n2024-04-30,108000,0\n2024-05-31,109000,0\n2024-06-30,150000,0'],
])('a deposit that a statement forgets, with %s, is a question', async ([, text]) => {
  const { preview } = await libraryWith({ 'Account.csv': ACCOUNT.join('\n') });
  expect(JSON.stringify(await preview({ 'Account.csv': text }))).toContain('A deposit or a withdrawal may be missing');
});

test('another flow on the date that a statement shares is a question, and is taken once accepted', async () => {
  const { preview, update, stored } = await libraryWith({ 'Account.csv': ACCOUNT.join('\n') });
  const opening = (flow) => ({ 'Account.csv': `Date,Value,Flow\n2024-04-30,108000,${flow}\n2024-05-31,109000,0` });
  expect(JSON.stringify(await preview(opening(700)))).toContain('flows of 0 at Apr 2024 in the library, and of 700');
  expect(JSON.stringify(await preview(opening(108_000)))).not.toContain('has flows of');
  await update(opening(700), { mayChangeHistory: true });
  const [{ values, account }] = stored().columns;
  expect(account.flows[3]).toBe(700);
  expect(values[3] / values[2]).toBeCloseTo(107_300 / 107_000, 12);
});
