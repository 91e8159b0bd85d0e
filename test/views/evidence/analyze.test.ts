import { expect, test } from 'vitest';
import { problemOf } from '../../../src-main/contract/basics/errors';
import { ANALYSIS_NAMES, QUESTIONS } from '../../../src-main/contract/evidence/analyses';
import { ballastJson } from '../../support/cli';
import { monthly, problem, simulatedDaily } from '../../support/data';
import { needShared, shared } from '../../support/places';
import { near, noise } from '../../support/samples';
import { show, showAll, studyOf } from '../../support/views';

const datasets = { d: simulatedDaily(5, { assets: 16, first: '1999-01-01', last: '2012-12-31' }) };
const MANAGED = {
  type: 'managed',
  forecast: { type: 'realized-month' },
  power: 1,
  scale: { type: 'target', volatility: 0.08 },
  costBps: 5,
};
const study = studyOf(
  datasets,
  [
    {
      name: 'Sort',
      type: 'sort',
      universe: 'd',
      signal: { type: 'volatility', days: 63 },
      groups: 4,
      long: 1,
      short: 4,
    },
    { ...MANAGED, name: 'Managed', of: 'Sort' },
    { ...MANAGED, name: 'Hindsight', of: 'd/A', scale: { type: 'match-in-sample' } },
    { name: 'Blend', type: 'blend', of: ['d/B', 'd/C'], weights: 'max-sharpe-in-sample' },
    { name: 'Held', type: 'hold', of: 'd/D' },
  ],
  { factors: ['d/A', 'd/B'], benchmark: 'd/P' },
);
const view = (strategy, analysis, options = {}, changes = {}) => ({
  kind: 'analysis',
  study: { ...study, ...changes },
  strategy,
  analysis,
  options: { draws: 100, ...options },
});

test.for(ANALYSIS_NAMES)('%s answers its question in one sentence, the same each time', (analysis) => {
  const exhibits = showAll(datasets, view('Managed', analysis));
  const [answer, first] = exhibits;
  expect(answer.title).toBe(QUESTIONS[analysis]);
  expect(answer.paragraphs[0]).toMatch(/^[^–]*\d[^–]*\.$/);
  expect(first.subtitle).toMatch(analysis === 'equilibrium-models' ? /^100 simulated histories/ : /^Managed\. /);
  expect(JSON.stringify(exhibits)).not.toMatch(/NaN|undefined|Infinity/);
  expect(showAll(datasets, view('Managed', analysis))).toEqual(exhibits);
});

test.for(ANALYSIS_NAMES)('%s gives exhibits or says what it needs, whatever the strategy or the data', (analysis) => {
  const funds = { d: monthly({ A: noise(80, 1).map((value) => 0.03 * value), Flat: new Array(80).fill(0.01) }) };
  const small = studyOf(funds, [
    { ...MANAGED, of: 'd/A', forecast: { type: 'rolling-months', months: 6 } },
    { type: 'hold', of: 'd/Flat' },
  ]);
  const attempts = [
    ...['Sort', 'Blend', 'Held'].map((strategy) => [datasets, view(strategy, analysis, {}, { to: '2005-12' })]),
    [datasets, view('Managed', analysis, {}, { from: '2012-09' })],
    ...['S1', 'S2'].map((strategy) => [funds, { ...view(strategy, analysis), study: small }]),
  ];
  for (const [data, attempt] of attempts) {
    let outcome;
    try {
      outcome = JSON.stringify(showAll(data, attempt));
    } catch (error) {
      expect(problemOf(error).kind, error.stack).toBe('input');
      outcome = error.message;
    }
    expect(outcome).not.toMatch(/NaN|undefined|Infinity/);
  }
});

test('an analysis that does not apply says what it needs', () => {
  expect(problem(() => show(datasets, view('Held', 'quantiles'))).text).toMatch(
    /needs a strategy that ranks a universe.*Choose a sort/,
  );
  expect(problem(() => show(datasets, view('Held', 'spanning', {}, { benchmark: undefined }))).text).toMatch(
    /Set a benchmark/,
  );
});

test('what looks ahead says so beside its figures, and the ladder takes the hindsight away', () => {
  expect(show(datasets, view('Hindsight', 'spanning'))).toMatchObject({
    'look-ahead': { tone: 'warning' },
    spanning: { subtitle: expect.stringContaining('(looks ahead)') },
  });
  const { ladder, 'sharpe-test': verdict } = show(
    datasets,
    view('Hindsight', 'reality-check', {}, { variantsTried: 17 }),
  );
  expect(ladder.rows.map(({ label }) => label)).toEqual([
    'Ideal (looks ahead)',
    'Scaled in real time',
    'Capped at 150%',
    'With costs of 5 bps',
    'Traded a day late',
    'The base',
  ]);
  expect([verdict.cell('Variants tried'), verdict.cell('Verdict')]).toEqual([17, 'No evidence']);
  const onHindsight = { strategies: [...study.strategies, { ...MANAGED, name: 'Top', of: 'Blend' }] };
  expect(show(datasets, view('Top', 'reality-check', {}, onHindsight)).answer.paragraphs[0]).toMatch(/: in real time/);
});

test('the break-even cost leaves about no alpha', () => {
  const strategy = ['Managed', 'Sort'].find((name) =>
    show(datasets, view(name, 'costs'))['break-even'].cell('Break-even cost'),
  );
  const { costs, 'break-even': breakEven } = show(datasets, view(strategy, 'costs'));
  const perBasisPoint = (costs.cell('0 bps') - costs.cell('10 bps')) / 10;
  expect(breakEven.cell('Break-even cost') * 1e4 * perBasisPoint).toEqual(near(costs.cell('0 bps'), 2));
});

test("the user's own recessions are used", () => {
  const flags = monthly({ F: Array.from({ length: 168 }, (_, month) => Number(month % 24 < 6)) }, 'levels', '1999-01');
  const own = { data: { ...study.data, flags: { file: 'flags' } }, recessions: 'flags/F', from: '2001-01' };
  expect(
    show({ ...datasets, flags }, view('Managed', 'regimes', {}, own)).recessions.cell('Months', 'In recessions'),
  ).toBe(36);
});

test.for([
  ['subsamples', 'periods', [0, 1, 2].map((row) => [row, 0]), [0.0811, 0.0206, 0.0422], 0.002],
  [
    'regimes',
    'recessions',
    [
      [0, 0],
      [0, 2],
    ],
    [0.83, -0.51],
    0.02,
  ],
  // The 99th percentile rests on ten months, and is set beside the paper's in docs/published-figures.md.
  ['leverage', 'exposure-percentiles', [0, 1, 2].map((column) => [1, column]), [0.93, 1.59, 2.64], 0.08],
  [
    'tails',
    'moments',
    [
      [5, 1],
      [5, 0],
    ],
    [0.0248, 0.0433],
    0.0005,
  ],
  ['costs', 'break-even', [[1, 0]], [0.0056], 0.0003],
])('%s is close to the published figures', ([analysis, id, cells, published, tolerance], context) => {
  needShared(context);
  const { exhibits } = ballastJson([
    'analyze',
    shared('cases/managed-factors.study.json'),
    analysis,
    '--strategy',
    'Managed market',
  ]);
  const { rows } = exhibits.find((exhibit) => exhibit.id === id);
  cells.forEach(([row, column], place) =>
    expect(Math.abs(rows[row].values[column] - published[place])).toBeLessThan(tolerance),
  );
});

test("the sweep's answer gives the period of its range, and the shorter one of its choices", () => {
  const exhibits = show(datasets, view('Managed', 'sweep'));
  const [whole, later] = ['sweep', 'walk-forward'].map((id) => /\w+ \d{4} to \w+ \d{4}/.exec(exhibits[id].subtitle)[0]);
  expect(later).not.toBe(whole);
  expect(exhibits.answer.paragraphs[0]).toMatch(
    new RegExp(`runs from .*, over ${whole}\\..* ${later}, .* best in hindsight`),
  );
});
