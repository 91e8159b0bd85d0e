import { expect, test } from 'vitest';
import { isoMonth, parseIsoMonth } from '../../../src-main/contract/basics/calendar';
import { runAtStage } from '../../../src-main/core/evidence/groundwork/frictions';
import { checkAgainstReality } from '../../../src-main/core/evidence/verdict/reality-check';
import { verdictOn } from '../../../src-main/core/evidence/verdict/verdict';
import { StudyRun } from '../../../src-main/core/study/study-run';
import { monthly, studyRun } from '../../support/data';
import { MOMENTUM, SIMULATED, managedOver, subjectOf } from '../../support/evidence';
import { near, noise } from '../../support/samples';

function verdictOfLast(strategies, settings = {}, datasets = SIMULATED) {
  const { run, result } = subjectOf(strategies, settings, datasets);
  return verdictOn(run, result.strategy.name);
}

const EQUAL = { name: 'Equal', type: 'equal-weight', universe: 'd' };
const HOLDERS = {
  managed: [managedOver('Sort')],
  hold: [{ type: 'hold', of: 'Sort' }],
  blend: [{ type: 'blend', of: ['Sort', 'd/A'], weights: [0.5, 0.5] }],
  'managed hold of a blend': [
    { name: 'Mix', type: 'blend', of: ['Sort', 'd/A'], weights: [1, 0.5] },
    { name: 'Held', type: 'hold', of: 'Mix' },
    managedOver('Held'),
  ],
};

test.for(Object.keys(HOLDERS))('a sort with no costs of its own pays 10 bps beneath a %s', (holder) => {
  const [free, paying, dear] = [0, 10, 25].map((costBps) =>
    checkAgainstReality(subjectOf([{ ...MOMENTUM, costBps }, ...HOLDERS[holder]], { benchmark: 'd/P' })),
  );
  const sharpes = ({ steps }) => steps.map(({ stats }) => stats.sharpe);
  expect([sharpes(free), free.verdict]).toEqual([sharpes(paying), paying.verdict]);
  expect(sharpes(dear).at(-1)).toBeLessThan(sharpes(free).at(-1) - 0.05);
});

test('the step with costs is the study run with those costs on each layer', () => {
  const { steps, months } = checkAgainstReality(subjectOf([MOMENTUM, managedOver('Sort')]));
  const { result } = subjectOf(
    [{ ...MOMENTUM, costBps: 10 }, managedOver('Sort', { costBps: 10, maxExposure: 1.5, borrowSpreadBps: 50 })],
    { from: isoMonth(months[0]) },
  );
  expect(steps.find(({ friction }) => friction.kind === 'costs').stats.sharpe).toEqual(near(result.stats.sharpe));
});

test.for([
  ['sort', [MOMENTUM]],
  ['managed sort', [MOMENTUM, managedOver('Sort', { costBps: 5 })]],
])('a hold, or a blend of weight 1, has the verdict of the %s in it', ([, strategies]) => {
  const { name } = strategies.at(-1);
  const direct = verdictOfLast(strategies);
  for (const wrapper of [
    { type: 'hold', of: name },
    { type: 'blend', of: [name], weights: [1] },
  ]) {
    const { kind, trials, test: wrapped } = verdictOfLast([...strategies, wrapper]);
    expect([kind, trials, wrapped.pValue]).toEqual([direct.kind, direct.trials, near(direct.test.pValue, 6)]);
  }
});

test('the verdict is on the last step of the ladder', () => {
  const { verdict, steps, baseStats, months } = checkAgainstReality(
    subjectOf([managedOver('d/A', { scale: { type: 'match-in-sample' } })]),
  );
  expect(verdict.test).toMatchObject({
    months,
    sharpe: near(steps.at(-1).stats.sharpe),
    baseSharpe: near(baseStats.sharpe),
  });
});

test.for([
  ['weights', { name: 'Inner', type: 'blend', of: ['d/B', 'd/C'], weights: 'max-sharpe-in-sample' }],
  ['scale', managedOver('d/A', { name: 'Inner', scale: { type: 'match-in-sample' } })],
  ['forecast', managedOver('d/A', { name: 'Inner', forecast: { type: 'dispersion-in-sample', universe: 'd' } })],
  [
    'normalization',
    { ...MOMENTUM, name: 'Inner', normalize: { forecast: { type: 'har', fit: 'in-sample' }, volatility: 0.1 } },
  ],
])("an inner layer's %s that look ahead are run in real time", ([, inner]) => {
  const subject = subjectOf([inner, managedOver('Inner')]);
  expect(subject.result.backtest.series.lookAhead).toBe(true);
  expect(runAtStage(subject, 'real-time').backtest('Managed').series.lookAhead).toBe(false);
});

test.for([
  ['equal weights', [EQUAL], {}],
  ['equal weights with costs, traded yearly', [{ ...EQUAL, costBps: 20, rebalanceMonths: 12 }], {}],
  [
    'a hold of equal weights',
    [
      { ...EQUAL, costBps: 20 },
      { type: 'hold', of: 'Equal' },
    ],
    {},
  ],
  ['a sort of one group', [{ ...MOMENTUM, groups: 1, long: 1, short: undefined, costBps: 5, feeBps: 50 }], {}],
  ['the benchmark itself', [{ ...MOMENTUM, costBps: 5 }], { benchmark: 'Sort' }],
  ['a hold of the benchmark', [{ type: 'hold', of: 'd/A' }], { benchmark: 'd/A' }],
  ['an exposure fixed at 1', [managedOver('d/A', { minExposure: 1, maxExposure: 1, feeBps: 30 })], {}],
])('nothing is worse than itself: %s', ([, strategies, settings]) => {
  expect(verdictOfLast(strategies, settings).kind).toBe('own-base');
});

test('equal weights are judged once there is a benchmark', () => {
  expect(verdictOfLast([EQUAL], { benchmark: 'd/A' }).test.baseName).toBe('A');
});

test('a total loss is the verdict, even where the usual cap would have spared it', () => {
  const returns = noise(120, 3).map((value, month) => (month === 40 ? -0.4 : 0.01 + 0.01 * value));
  const strategy = managedOver('d/A', {
    forecast: { type: 'rolling-months', months: 6 },
    scale: { type: 'target', volatility: 0.3 },
  });
  expect(verdictOfLast([strategy], {}, { d: monthly({ A: returns }) })).toMatchObject({
    kind: 'ruined',
    month: parseIsoMonth('2023-05'),
    isAsSet: true,
  });
});

test('a kept verdict follows every setting that it depends on', () => {
  const { run } = subjectOf([MOMENTUM, managedOver('Sort')]);
  const changes = [
    {},
    { to: '2008-12' },
    { variantsTried: 40 },
    { benchmark: 'd/A' },
    { benchmark: 'd/B' },
    { strategies: [{ ...MOMENTUM, costBps: 30 }, managedOver('Sort')] },
  ];
  for (const change of changes)
    for (const name of ['Sort', 'Managed']) {
      const study = { ...run.study, ...change };
      expect(verdictOn(new StudyRun(study, run.data), name)).toEqual(verdictOn(studyRun(SIMULATED, [], study), name));
    }
});
