import { describe, expect, test } from 'vitest';
import { isoDay } from '../../../src-main/contract/basics/calendar';
import { problem, read } from '../../support/data';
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
} from '../../support/files';
import { near } from '../../support/samples';

/** Three years of month ends, with three deposits and two withdrawals. */
function account(seed, flowOn = (row) => ({ 4: 25_000, 9: -15_000, 15: 40_000, 22: -30_000, 30: 20_000 })[row] ?? 0) {
  const dates = monthEnds(37);
  const flows = dates.map((_, row) => flowOn(row));
  const values = simulatedPrices(seed, 37, { start: 100_000, spread: 0.02, jump: (row) => flows[row] });
  const only = (sign, empty = null) => flows.map((flow) => (flow * sign > 0 ? Math.abs(flow) : empty));
  return {
    dates,
    flows,
    values,
    only,
    growth: growthWith(
      values,
      flows.map((flow) => -flow),
    ),
  };
}

describe.for(SEEDS)('path %i', (seed) => {
  const { dates, flows, values, only, growth } = account(seed);
  let total = 100_000;
  const paidIn = flows.map((flow) => (total += flow));

  test('one signed column, two columns or a running total, by their headings', () => {
    const files = [
      fileOf('Date,Value,Net flow', dates, values, flows),
      fileOf(
        'Date,Cash flow,Market value',
        dates,
        flows.map((flow) => flow || null),
        values,
      ),
      fileOf('Date,Smith family,Deposits/Withdrawals', dates, values, flows),
      fileOf('Date,Balance,Contributions,Withdrawals', dates, values, only(1), only(-1)),
      fileOf(
        'Date,NAV,Deposits,Withdrawals',
        dates,
        values,
        only(1, 0),
        flows.map((flow) => Math.min(flow, 0)),
      ),
      newestFirst(fileOf('Datum;Depotwert;Einzahlungen;Auszahlungen', dates, values, only(1), only(-1))),
      fileOf('Dato;Markedsverdi;Innskudd;Uttak', dates, values, only(1, 0), only(-1, 0)),
      fileOf('Date;Valorisation;Versements;Retraits', dates, values, only(1), only(-1)),
      fileOf('日付,評価額,入金,出金', dates, values, only(1), only(-1)),
      fileOf('Dátum;Érték;Befizetés;Kivét', dates, values, only(1), only(-1)),
      fileOf('Date,Portfolio value,Net invested', dates, values, paidIn),
      fileOf('Date,Portfolio value,Contributions', dates, values, paidIn),
      fileOf('Date,Value,Deposits,Withdrawals,Net flow', dates, values, only(1), only(-1), flows),
      fileOf(
        'Date,Type,Amount,Balance',
        dates,
        flows.map((flow) => (flow > 0 ? 'Deposit' : flow < 0 ? 'Withdrawal' : 'Fee')),
        flows.map((flow) => Math.abs(flow) || 12),
        values,
      ),
    ];
    for (const file of files) {
      const found = read(file);
      expect.soft(found, file.split('\n')[0]).toMatchObject({ frequency: 'monthly', ...oneSeries(growth) });
      expect
        .soft(found.columns[0].account, file.split('\n')[0])
        .toEqual({ values: Float64Array.from(values), flows: Float64Array.from(flows) });
    }
  });

  test('numbers alone never make a file an account: the likeliest role is offered first', () => {
    for (const [column, role] of [
      [flows, 'flow'],
      [paidIn, 'paid-in'],
    ]) {
      const file = fileOf('Tarehe,Thamani,Mtiririko', dates, values, column);
      expect(problem(() => read(file)).question.options[0].value).toBe(`3=${role}`);
      expect(read(file, { roles: [{ column: 3, role }] })).toMatchObject(oneSeries(growth));
    }
  });

  test('flows written from the investor’s side are asked about', () => {
    const file = fileOf(
      'Date,Value,Cash flow',
      dates,
      values,
      flows.map((flow) => -flow),
    );
    expect(problem(() => read(file)).question).toMatchObject({
      choice: 'role',
      options: [{ value: '3=outflow' }, {}, {}],
    });
    expect(read(file, { roles: [{ column: 3, role: 'outflow' }] })).toMatchObject(oneSeries(growth));
  });

  test('a savings plan’s deposits are taken out by their heading, and asked about without one', () => {
    const plan = account(seed, (row) => (row > 0 ? 500 : 0));
    expect(read(fileOf('Date,Value,Deposit', dates, plan.values, plan.flows))).toMatchObject(oneSeries(plan.growth));
    expect(problem(() => read(fileOf('Tarehe;Thamani;Amana', dates, plan.values, plan.flows))).question.choice).toBe(
      'role',
    );
  });

  test('opening values, gains and a benchmark stand beside the flows', () => {
    const [opening, index] = [[null, ...values], simulatedPrices(seed + 50, 37)];
    const gains = values.map((value, row) => rounded(value - opening[row] - flows[row]));
    const columns = [dates, opening, flows, gains, values, index].map((column) => column.slice(1, 37));
    expect(
      growths(read(fileOf('Date,Beginning value,Net flows,Gain,Ending value,Benchmark', ...columns), {}, 'Smith.csv')),
    ).toEqual(near({ Smith: growth, Benchmark: index[36] / index[1] }, 9));
  });

  test('several accounts, side by side or one under another', () => {
    const other = account(seed + 20, (row) => (row % 10 === 5 ? 30_000 : 0));
    const wide = fileOf('Date,Smith,Smith flows,Jones,Jones flows', dates, values, flows, other.values, other.flows);
    const long = fileOf(
      'Account,Date,Value,Flow',
      [...dates.map(() => 'Smith'), ...dates.map(() => 'Jones')],
      [...dates, ...dates],
      [...values, ...other.values],
      [...flows, ...other.flows],
    );
    for (const file of [wide, long])
      expect(growths(read(file))).toEqual(near({ Smith: growth, Jones: other.growth }, 9));
  });

  test('a fund’s subscriptions do not make its NAV an account, nor is an asset class called Deposits a flow', () => {
    const [nav, bonds] = [simulatedPrices(seed, 37), simulatedPrices(seed + 9, 37)];
    expect(read(fileOf('Date,NAV,Subscriptions,Redemptions', dates, nav, only(1), only(-1)))).toMatchObject(
      oneSeries(growthWith(nav)),
    );
    const deposits = dates.map((_, row) => rounded(100 * 1.002 ** row));
    expect(Object.keys(growths(read(fileOf('Date,Equities,Bonds,Deposits', dates, nav, bonds, deposits))))).toEqual([
      'Equities',
      'Bonds',
      'Deposits',
    ]);
  });
});

const BETWEEN_VALUES = [
  ['2023-12-31', 585.6],
  ['2024-01-05', null, -15.05],
  ['2024-01-09', null, 19.82],
  ['2024-01-15', null, 16.42],
  ['2024-01-24', null, -18.96],
  ['2024-01-31', 602.34],
];
const DIETZ = 1 + (602.34 - 585.6 - 2.23) / (585.6 + (-15.05 * 26 + 19.82 * 22 + 16.42 * 16 - 18.96 * 7) / 31);

test('flows between two values are weighted by their days, which are kept', () => {
  const found = read(lines('Date,Value,Flow', ...BETWEEN_VALUES.map(String)));
  expect(found).toMatchObject({ frequency: 'monthly', ...oneSeries(DIETZ) });
  expect(found.columns[0].account.entries.map(({ day }) => isoDay(day))).toEqual(BETWEEN_VALUES.map(([date]) => date));
  expect(Array.from(found.columns[0].account.flows)).toEqual(near([0, 2.23]));
});

test('values and flows may share a column, beside words that tell them apart', () => {
  const rows = BETWEEN_VALUES.map(([date, value, flow]) => [
    date,
    value ? 'Valuation' : flow > 0 ? 'Deposit' : 'Withdrawal',
    value ?? Math.abs(flow),
  ]);
  expect(read(lines('Date,Type,Amount', ...rows.map(String)))).toMatchObject(oneSeries(DIETZ));
});

test('two deposits on one day both count, with the day’s last value', () => {
  const file = lines(
    'Date,Note,Balance,Deposit',
    '2024-01-31,,1000,',
    '2024-02-29,Salary,1200,100',
    '2024-02-29,Gift,1300,100',
    '2024-03-31,,1430,',
  );
  expect(read(file)).toMatchObject(oneSeries(1.21));
  expect(read(newestFirst(file))).toMatchObject(oneSeries(1.21));
});

test('an account may start from nothing, in the middle of a month', () => {
  const file = lines(
    'Date,Value,Deposit',
    '2024-01-15,,1000',
    '2024-01-31,1010,',
    '2024-02-29,1111,',
    '2024-03-31,2222.1,1000',
  );
  expect(read(file)).toMatchObject({ frequency: 'monthly', ...oneSeries(1.2221) });
});

test('an account that is closed has not lost its money', () => {
  expect(
    read(lines('Date,Value,Withdrawals', '2024-01-31,1000,', '2024-02-29,1100,', '2024-03-31,0,1210')),
  ).toMatchObject(oneSeries(1.21));
});
