import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isoMonth, parseIsoMonth } from '../../../src-main/contract/basics/calendar';
import { USUAL_SCREEN } from '../../../src-main/contract/funds/fund-screen';
import { seededRandom } from '../../../src-main/core/stats/basics/random';
import { testScreen } from '../../../src-main/core/funds/screen-test';
import { fundsLeft, requireScreenFacts, screenFunds } from '../../../src-main/core/funds/screening';
import { watchlistOf } from '../../../src-main/core/funds/watchlist';
import { monthly, problem } from '../../support/data';
import { near } from '../../support/samples';
import { flat, ladder, namesOf, peers, ranked, runnerOn, spanTo, withFacts } from '../../support/universes';

const RETURN = { type: 'statistic', statistic: 'cagr', years: 1 };
const FEE = { type: 'fact', field: 'Fee' };
const weighing = (...criteria) => ({ type: 'weights', criteria });
const screenOf = (settings) => ({
  ...USUAL_SCREEN,
  rules: [],
  scorecard: weighing({ measure: RETURN, prefer: 'high', weight: 1 }),
  picks: 2,
  costBps: 0,
  ...settings,
});
const FACTS = [
  ['A', '0.1', 'x'],
  ['B', '0,2%', 'x'],
  ['C', '0.3', 'y'],
  ['D', '', 'y'],
  ['E', '0.5', ''],
  ['F', '0.6', 'z'],
];
const priced = (returns) => withFacts(monthly(returns), ['Fee', 'House'], FACTS);
const group = peers(priced(ladder(6, 24)));
const screened = (settings) => screenFunds(group, screenOf(settings), parseIsoMonth('2021-12'));
const picksOf = (all) => namesOf(all.filter(({ isPicked }) => isPicked));

test('each rule leaves fewer, and a fund that lacks the figure fails', () => {
  const all = screened({
    rules: [
      { measure: FEE, test: 'at-most', limit: 0.5 },
      { measure: { type: 'fact', field: 'House' }, test: 'none-of', values: ['x'] },
      { measure: { ...RETURN, type: 'rank' }, test: 'at-most', limit: 25 },
    ],
  });
  expect([fundsLeft(all, 3), picksOf(all), namesOf(all.filter(({ lacksValue }) => lacksValue))]).toEqual([
    [4, 2, 1],
    ['E'],
    ['D'],
  ]);
});

test('a score is the weighted mean of points, and needs them all', () => {
  const all = screened({
    scorecard: weighing({ measure: RETURN, prefer: 'high', weight: 3 }, { measure: FEE, prefer: 'low', weight: 1 }),
  });
  // By return A to F have 0, 20 … 100 points; by fee A, B, C, E and F have 100, 75, 50, 25 and 0.
  expect(all.map(({ score }) => score || null)).toEqual([
    near(25),
    near(33.75),
    near(42.5),
    null,
    near(66.25),
    near(75),
  ]);
  expect(picksOf(all)).toEqual(['E', 'F']);
});

test('counting passes picks all that tie', () => {
  const tests = [
    { measure: { type: 'years-in-top-half', years: 1 }, test: 'at-least', limit: 1 },
    { measure: { type: 'age' }, test: 'at-least', limit: 2 },
  ];
  const all = screened({ scorecard: { type: 'passes', tests } });
  expect([all.map(({ score }) => score), picksOf(all)]).toEqual([
    [1, 1, 1, 2, 2, 2],
    ['D', 'E', 'F'],
  ]);
});

test('a fact that is absent, or is words, is refused by name', () => {
  const refusal = (field) =>
    problem(() =>
      requireScreenFacts([group], screenOf({ rules: [{ measure: { type: 'fact', field }, test: 'at-most' }] })),
    ).text;
  expect([refusal('Fees'), refusal('House')]).toEqual([
    expect.stringContaining('Did you mean "Fee"'),
    expect.stringContaining('not a plain number'),
  ]);
});

test('the watchlist has the picks of both months, the shortlist, and what closed', () => {
  const returns = ladder(8, 24);
  returns.A[23] = 0.5;
  returns.B[23] = NaN;
  const watched = watchlistOf(peers(monthly(returns)), screenOf({}), spanTo('2021-12', 12), ['C']);
  expect(watched.map(({ fund, before, now }) => [fund.name, before.standing.place, now.standing?.place])).toEqual([
    ['A', 8, 1],
    ['B', 7, undefined],
    ['C', 6, 7],
    ['G', 2, 3],
    ['H', 1, 2],
  ]);
});

describe('on the past', () => {
  function tested(d, settings = {}) {
    const universes = ranked({ d }, ['d'], { years: 1 });
    return testScreen(universes, universes.groups[0], screenOf(settings), runnerOn({ d }), () => {});
  }
  const noise = (seed, edge = 0) => {
    const random = seededRandom(seed);
    const market = flat(180).map(() => 0.03 * random.normal());
    return Object.fromEntries(
      [...'ABCDEF'].map((name, k) => [name, market.map((move) => move + edge * k + 0.005 * random.normal())]),
    );
  };

  test("it earns its picks' next year, and a closing pick's last loss", () => {
    const returns = {
      ...Object.fromEntries([...'ABCDE'].map((name, k) => [name, flat(24, 0.001 * k)])),
      F: [...flat(12, 0.05), -0.4, ...flat(11, NaN)],
    };
    const { choices, picked } = tested(monthly(returns));
    expect([isoMonth(choices[0].month), namesOf(choices[0].funds)]).toEqual(['2021-01', ['E', 'F']]);
    expect(picked.stats.cumulative).toEqual(near(0.5 * 1.004 ** 12 + 0.5 * 0.6 - 1));
  });

  test('later returns change no earlier choice or return', async () => {
    await fc.assert(
      fc.property(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 30, max: 170 }), (seed, cut) => {
        const [returns, other] = [noise(seed), noise(seed + 1)];
        const changed = Object.fromEntries(
          Object.entries(returns).map(([name, own]) => [name, [...own.slice(0, cut), ...other[name].slice(cut)]]),
        );
        const [a, b] = [returns, changed].map((each) => tested(monthly(each), { rebalanceMonths: 3 }));
        const known = ({ choices }) =>
          choices.filter(({ month }) => month <= parseIsoMonth('2020-01') + cut).map(({ funds }) => namesOf(funds));
        expect([known(a), a.picked.total.slice(0, cut - 12)]).toEqual([known(b), b.picked.total.slice(0, cut - 12)]);
      }),
      { seed: 1, numRuns: 4 },
    );
  });

  test('skill is evidence, noise is not, and a fact looks ahead', () => {
    const kinds = [
      tested(priced(noise(1, 0.002))),
      tested(priced(noise(1))),
      tested(priced(noise(1, 0.002)), { rules: [{ measure: FEE, test: 'at-least', limit: 0.2 }] }),
    ].map(({ verdict }) => verdict.kind);
    expect(kinds).toEqual(['evidence', 'no-evidence', 'looks-ahead']);
  });

  test('there is no verdict on returns that hold a grave move', () => {
    const returns = noise(1, 0.002);
    returns.A[100] = 9;
    const { verdict, doubtful } = tested(monthly(returns));
    expect([verdict, namesOf(doubtful)]).toEqual([null, ['A']]);
  });
});
