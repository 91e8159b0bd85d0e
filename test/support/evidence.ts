import { simulatedDaily, studyRun } from './data';

export const SIMULATED = { d: simulatedDaily(5, { assets: 16, first: '1999-01-01', last: '2012-12-31' }) };

export const MOMENTUM = {
  name: 'Sort',
  type: 'sort',
  universe: 'd',
  signal: { type: 'momentum', months: 1, skip: 0 },
  groups: 4,
  long: 4,
  short: 1,
};

export const managedOver = (of, settings = {}) => ({
  name: 'Managed',
  type: 'managed',
  of,
  forecast: { type: 'realized-month' },
  power: 1,
  scale: { type: 'target', volatility: 0.08 },
  ...settings,
});

/** The last strategy, as an estimator takes it. */
export function subjectOf(strategies, settings = {}, datasets = SIMULATED) {
  const run = studyRun(datasets, strategies, settings);
  return { run, result: run.result(run.study.strategies.at(-1).name), options: {}, progress: () => {} };
}
