import { expect, test } from 'vitest';
import { verdictOn } from '../../../src-main/core/evidence/verdict/verdict';
import { seededRandom } from '../../../src-main/core/stats/basics/random';
import { percent } from '../../../src-main/display/format';
import { verdictText } from '../../../src-main/views/building/verdict-words';
import { datasetOf, monthly, studyRun, weekdays } from '../../support/data';
import { MOMENTUM, SIMULATED, managedOver, subjectOf } from '../../support/evidence';
import { noise } from '../../support/samples';
import { show, studyOf } from '../../support/views';

const answerOf = (study, strategy, analysis, datasets = SIMULATED) =>
  show(datasets, { kind: 'analysis', study, strategy, analysis, options: { draws: 100 } });
const wordsOf = (note) => note.paragraphs.join(' ');

/** The text of each place that gives a verdict. */
function everywhere(study, strategy, datasets = SIMULATED) {
  const strategies = study.strategies.map(({ name }) => name);
  return [
    ...['reality-check', 'spanning', 'costs', 'tails'].map(
      (analysis) => answerOf(study, strategy, analysis, datasets).answer,
    ),
    show(datasets, { kind: 'comparison', study, strategies }).reading,
    show(datasets, { kind: 'profile', study, strategy }).summary,
  ].map(wordsOf);
}

test('a significant alpha that costs take away has one verdict, in the same words everywhere', () => {
  // Calm months pay and rough ones lose, in turns of five months.
  const [isCalm, random] = [(day) => Math.floor(day / 105) % 2 === 0, seededRandom(2)];
  const days = weekdays('1990-01-01', '2012-12-31');
  const datasets = {
    d: datasetOf('daily', days, {
      A: days.map((_, day) => (isCalm(day) ? 0.0009 + 0.005 * random.normal() : -0.0001 + 0.015 * random.normal())),
    }),
  };
  // The second starts late, so that the comparison has fewer months than the verdict.
  const late = managedOver('d/A', { name: 'Late', forecast: { type: 'rolling-months', months: 120 } });
  const strategies = [late, managedOver('d/A', { scale: { type: 'match-in-sample' }, power: 2 })];
  const study = studyOf(datasets, strategies, { variantsTried: 500 });
  const run = studyRun(datasets, [], study);
  const { alpha, alphaStdError } = run.result('Managed').versusBase;
  const verdict = verdictOn(run, 'Managed');
  expect([alpha / alphaStdError > 2, verdict.kind === 'evidence']).toEqual([true, false]);
  for (const text of everywhere(study, 'Managed', datasets)) {
    expect(text).toContain(verdictText(verdict));
    expect(text).not.toMatch(/than chance/);
  }
});

test('equal weights with no benchmark get no verdict, and a request for one', () => {
  const study = studyOf(SIMULATED, [{ name: 'Equal', type: 'equal-weight', universe: 'd', costBps: 10 }]);
  const texts = everywhere(study, 'Equal');
  for (const text of texts.slice(0, -1)) expect(text).toMatch(/No verdict: .*Set a benchmark/);
  expect(texts.join()).not.toMatch(/Worse/);
  expect(answerOf(study, 'Equal', 'reality-check')['sharpe-test'].cell('p-value')).toBeNull();
});

test('a total loss is told first', () => {
  const datasets = {
    d: monthly({ A: noise(120, 3).map((value, month) => (month === 44 ? -0.8 : 0.01 + 0.01 * value)) }),
  };
  const study = studyOf(datasets, [managedOver('d/A', { forecast: { type: 'rolling-months', months: 6 } })]);
  for (const text of everywhere(study, 'Managed', datasets))
    expect(text).toMatch(/^\D*Lost everything: its wealth went to zero in Sep\w* 2023/);
});

test('where exposure drifts past its cap, the text gives both', () => {
  const strategy = managedOver('d/A', {
    scale: { type: 'target', volatility: 0.4 },
    maxExposure: 1.5,
    rebalanceMonths: 12,
  });
  const study = studyOf(SIMULATED, [strategy]);
  const highest = Math.max(...subjectOf([strategy]).result.exposure);
  expect(highest).toBeGreaterThan(1.55);
  expect(answerOf(study, 'Managed', 'leverage').caps.footnotes.join()).toContain(
    `${percent(highest, 0)} under a cap of 150%`,
  );
  for (const [analysis, id] of [
    ['reality-check', 'ladder'],
    ['horizon', 'horizon'],
  ])
    expect(answerOf(study, 'Managed', analysis)[id].footnotes.join()).toMatch(/drifted to \d+% under a cap of 150%/);
});

test.for([
  'volatility-buckets',
  'risk-decomposition',
  'predictability',
  'impulse-response',
  'price-of-risk',
  'timing-or-smoothing',
  'quantiles',
  'double-sort',
])("%s says that its figure is the base's", (analysis) => {
  const study = studyOf(SIMULATED, [MOMENTUM, managedOver('Sort')]);
  expect(answerOf(study, 'Managed', analysis).answer.paragraphs[0]).toContain('"Sort" (which "Managed" is built on)');
});
