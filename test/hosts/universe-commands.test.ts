import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { ballast, ballastJson } from '../support/cli';
import { layoutFaults, readPdf } from '../support/pdf';
import { scratchFolder } from '../support/places';
import { near } from '../support/samples';

const scratch = scratchFolder();
afterAll(scratch.remove);
const env = { BALLAST_LIBRARY: scratch.path('none.sqlite') };
const monthly = (heading, cells, count = 37) =>
  [
    `Date,${heading}`,
    ...Array.from(
      { length: count },
      (_, month) => `${new Date(Date.UTC(2020, month, 0)).toISOString().slice(0, 10)},${cells(month)}`,
    ),
  ].join('\n');
const funds = scratch.write(
  'NAV.csv',
  monthly('A,B,C,Closed', (month) => [
    1.01 ** month * 100,
    1.02 ** month * 100,
    1.005 ** month * 100,
    month < 30 ? 100 + month : '',
  ]),
);
const facts = scratch.write('facts.csv', 'Name,Kind,Currency\nA,x,USD\nB,x,USD\nC,y,USD\nClosed,x,USD\n');

test('a question about the cash file names the flag that answers it, and a short rate gives no figure for three years', () => {
  const cash = scratch.write(
    'bills.csv',
    monthly('US 3m TR', (month) => (month > 17 ? 0.004 + month / 1e5 : '')),
  );
  const asked = ballast(['funds', funds, '--cash', cash, '--values', 'prices'], env);
  expect([asked.status, asked.stderr]).toEqual([2, expect.stringContaining('--cash-values: ')]);
  const { funds: ranked, groups } = ballastJson(['funds', funds, '--cash', cash, '--cash-values', 'returns'], env);
  expect([groups[0].periods['3y'].cashMonths, ranked[0].periods['3y'].riskAdjustedReturn]).toEqual([19, null]);
  expect(ballastJson(['funds', funds], env).warnings.join()).toContain('risk-adjusted return is over zero');
});

test('funds ranks each group over each period, over the cash rate that it is given', () => {
  const cash = scratch.write(
    'cash.csv',
    monthly('Bill NAV', (month) => 100 * 1.002 ** month),
  );
  const output = ballastJson(['funds', funds, '--facts', facts, '--group', 'Kind', '--cash', cash], env);
  expect(output).toMatchObject({ to: '2022-12', currency: 'USD' });
  expect(output.funds[0]).toMatchObject({
    name: 'A',
    group: 'x',
    periods: {
      '3y': { return: near(1.01 ** 12 - 1), riskAdjustedReturn: near((1.01 / 1.002) ** 12 - 1), place: 2, of: 2 },
      '5y': { return: null, place: null },
    },
  });
  expect(output.groups[0].periods['1y']).toMatchObject({
    started: 3,
    survived: 2,
    medianReturn: near((1.01 ** 12 + 1.02 ** 12) / 2 - 1),
  });
  expect(ballast(['funds', funds], env).stdout).toMatch(/B +26\.82% +1 of 3/);
});

test('compare picks groups, converts them, and runs a screen', () => {
  const rates = scratch.write(
    'rates.csv',
    monthly('EURUSD', (month) => (1.1 * 1.01 ** month).toFixed(10)),
  );
  const screen = scratch.write('screen.json', {
    name: 'Rising',
    rules: [{ measure: { type: 'statistic', statistic: 'cagr', years: 1 }, test: 'at-least', limit: 0.05 }],
    scorecard: { type: 'passes', tests: [] },
  });
  const { exhibits } = ballastJson(
    [
      'compare',
      funds,
      '--facts',
      facts,
      '--group',
      'Kind',
      '--pick',
      'x',
      '--pick',
      'y',
      '--currency',
      'EUR',
      '--rates',
      rates,
      '--screen',
      screen,
    ],
    env,
  );
  expect(exhibits.find(({ id }) => id === 'screen-funnel').rows.map(({ values }) => values)).toEqual([
    [2, 1],
    [1, 0],
  ]);
});

test('a shortlist of eight long names makes a short document in which nothing overlaps', async () => {
  const names = Array.from(
    { length: 60 },
    (_, index) => `Longbridge Capital Opportunities Fund ${index} - Regular Plan - Growth Option`,
  );
  const many = scratch.write(
    'many NAV.csv',
    monthly(names.join(), (month) =>
      names.map((_, index) => 100 + month * (1 + index / 50) + 3 * Math.sin(month * index)),
    ),
  );
  const described = scratch.write(
    'isin.csv',
    [
      'Name,ISIN,Manager',
      ...names.map((name, index) => `${name},INF879O010${index + 10},Longbridge Asset Management Company`),
    ].join('\n'),
  );
  const args = [
    'compare',
    many,
    '--facts',
    described,
    ...names.slice(0, 8).flatMap((name) => ['--mark', name]),
    '-o',
    scratch.path('short.pdf'),
  ];
  const { pages, text } = await readPdf(readFileSync(ballastJson(args, env).file));
  expect([
    pages.length <= 8,
    text.includes('Fund 59'),
    text.includes('Sharpe ratio, median'),
    pages.flatMap(layoutFaults),
  ]).toEqual([true, false, false, []]);
  expect((await readPdf(readFileSync(ballastJson([...args, '--all-funds'], env).file))).text).toContain('Fund 59');
});

test.for([
  [['funds', funds, '--group', 'Kind'], /no fact "Kind".*table of facts/s],
  [['funds', funds, '--facts', facts, '--group', 'Knd'], /Did you mean "Kind"/],
  [['funds', funds, '--cash', funds], /--cash-series/],
  [['funds', funds, '--to', '2031-01'], /Jan 2031.*Dec 2022/s],
  [['compare', funds, '--facts', facts, '--currency', 'EUR'], /USD.*exchange rates/s],
  [['compare', funds, '--facts', facts, '--group', 'Kind', '--pick', 'z'], /"z".*"x" and "y"/s],
  [['compare', funds, '--screen', facts], /screen .* cannot be read/],
])('bad input exits with 2, and says what to do: %#', ([args, expected]) => {
  const { status, stderr } = ballast(args, env);
  expect([status, stderr]).toEqual([2, expect.stringMatching(expected)]);
});
