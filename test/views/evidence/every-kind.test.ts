import { expect, test } from 'vitest';
import { ANALYSIS_NAMES } from '../../../src-main/contract/evidence/analyses';
import { obstaclesFor } from '../../../src-main/core/evidence/obstacles';
import { BLANK } from '../../../src-main/display/format';
import { datasetOf, monthly, problem, studyRun, weekdays } from '../../support/data';
import { MOMENTUM, SIMULATED, managedOver } from '../../support/evidence';
import { noise } from '../../support/samples';
import { show, sourcesFor, studyOf } from '../../support/views';

const days = weekdays('1999-01-01', '2012-12-31');
let rate = 1.1;
const datasets = {
  ...SIMULATED,
  fx: datasetOf('daily', days, { EURUSD: noise(days.length, 4).map((value) => (rate *= 1 + 0.004 * value)) }, 'prices'),
  bills: monthly({ Rate: new Array(120).fill(0.002) }, 'returns', '1999-01'),
};
const STRATEGIES = [
  MOMENTUM,
  managedOver('Sort'),
  { name: 'Wrapped', type: 'hold', of: 'Managed', feeBps: 50 },
  { name: 'Fund', type: 'hold', of: 'd/A' },
  {
    name: 'Funds',
    type: 'portfolio',
    allocations: [
      { from: '2000-01', weights: { 'd/A': 0.6, 'd/B': 0.4 } },
      { from: '2006-01', weights: { 'd/A': 0.5, 'd/C': 0.5 } },
    ],
    rebalanceMonths: 12,
  },
  {
    name: 'Client',
    type: 'portfolio',
    allocations: [{ from: '2000-01', weights: { Managed: 0.3, 'd/B': 0.6 } }],
    band: 0.05,
  },
  { name: 'Joined', type: 'splice', of: [{ series: 'Sort', until: '2004-12' }, { series: 'd/B' }] },
];
const inDollars = { ...sourcesFor(datasets), d: { file: 'd', currency: 'USD' } };
const SETTINGS = {
  'converted to euros': { data: inDollars, currency: 'EUR', rates: { dataset: 'fx', base: 'EUR' } },
  'with a cash rate that ends early': { riskFree: 'bills/Rate' },
};
const ALWAYS_APPLY = [
  'reality-check',
  'spanning',
  'subsamples',
  'regimes',
  'tails',
  'attribution',
  'volatility-buckets',
  'impulse-response',
  'price-of-risk',
  'risk-decomposition',
];

test.for(
  Object.keys(SETTINGS).flatMap((setting) =>
    ['Wrapped', 'Fund', 'Funds', 'Client', 'Joined'].map((name) => [name, setting]),
  ),
)('every analysis of %s, %s, gives figures or says what it needs', ([strategy, setting]) => {
  const study = studyOf(datasets, STRATEGIES, { benchmark: 'd/P', factors: ['d/N', 'd/O'], ...SETTINGS[setting] });
  const run = studyRun(datasets, [], study);
  const obstacles = obstaclesFor({ run, result: run.result(strategy), options: {}, progress: () => {} });
  for (const analysis of ANALYSIS_NAMES) {
    const work = () => show(datasets, { kind: 'analysis', study, strategy, analysis, options: { draws: 100 } });
    let exhibits;
    try {
      exhibits = work();
    } catch {
      const { text } = problem(work);
      expect(text).toMatch(/^This analysis needs/);
      expect(text, `${analysis} is known to refuse it`).toContain(obstacles.get(analysis)?.message);
      if (ALWAYS_APPLY.includes(analysis)) expect(text).toMatch(/ten years|daily returns/);
      continue;
    }
    expect(obstacles.has(analysis), analysis).toBe(false);
    expect(exhibits.answer.paragraphs.join(' '), analysis).not.toContain(BLANK);
    expect(JSON.stringify(exhibits), analysis).not.toMatch(/NaN|undefined|Infinity/);
  }
});

test.for(['reality-check', 'spanning', 'attribution', 'risk-decomposition'])(
  '%s refuses a benchmark in another currency',
  (analysis) => {
    const two = { ...SIMULATED, e: SIMULATED.d };
    const data = { d: { file: 'd', currency: 'USD' }, e: { file: 'e', currency: 'NOK' } };
    const study = studyOf(two, [{ name: 'Fund', type: 'hold', of: 'd/A' }], { data, benchmark: 'e/B' });
    expect(problem(() => show(two, { kind: 'analysis', study, strategy: 'Fund', analysis, options: {} })).text).toMatch(
      /USD.*NOK.*Choose a currency/,
    );
  },
);
