import { expect, test } from 'vitest';
import { ANALYSIS_NAMES, MAIN_QUESTIONS, RESEARCH_QUESTIONS } from '../../../src-main/contract/evidence/analyses';
import { problem, simulatedDaily } from '../../support/data';
import { MOMENTUM, managedOver } from '../../support/evidence';
import { show, studyOf } from '../../support/views';

const datasets = {
  d: simulatedDaily(5, { assets: 12, first: '2001-01-01', last: '2012-12-31' }),
  late: simulatedDaily(6, { first: '2006-01-01', last: '2012-12-31' }),
};
const study = studyOf(
  datasets,
  [
    MOMENTUM,
    managedOver('Sort'),
    { ...managedOver('late/A'), name: 'Late' },
    { name: 'Held', type: 'hold', of: 'd/B' },
  ],
  { benchmark: 'd/L', factors: ['d/A', 'd/C'] },
);
const view = (analysis, strategies) => ({
  kind: 'analysis',
  study,
  strategy: strategies[0],
  strategies,
  analysis,
  options: { draws: 100 },
});
const tableOf = (analysis, strategies) => show(datasets, view(analysis, strategies))['side-by-side'];

test('every question is under one heading', () => {
  expect([MAIN_QUESTIONS, ...Object.values(RESEARCH_QUESTIONS)].flat().sort()).toEqual(ANALYSIS_NAMES.toSorted());
});

test.for(ANALYSIS_NAMES)('%s gives a column to each strategy, with its verdict', (analysis) => {
  const table = tableOf(analysis, ['Managed', 'Held']);
  expect(table.columns.map(({ label }) => label)).toEqual(['Managed', 'Held']);
  expect(table.rows.filter(({ values }) => typeof values[0] === 'number').length).toBeGreaterThan(3);
  expect(new Set(table.rows.map(({ label }) => label)).size).toBe(table.rows.length);
  expect(table.cell('Verdict', 'Managed')).toMatch(/vidence|Worse/);
});

test("a column has the figures of the strategy's own analysis, over its own months", () => {
  const table = tableOf('spanning', ['Managed', 'Late']);
  for (const name of ['Managed', 'Late'])
    expect(table.cell('Alpha a year', name)).toBe(
      show(datasets, view('spanning', [name])).spanning.cell('Alpha a year'),
    );
  expect(table.footnotes.join()).toMatch(/Feb 2006 to Dec 2012: "Late"/);
});

test('periods are the same in every column', () => {
  const table = tableOf('subsamples', ['Late', 'Managed']);
  expect(table.rows[0]).toMatchObject({ label: 'Period 1', values: [null, '2001–2005'] });
  expect(table.cell('Period 3', 'Late')).toBe(table.cell('Period 3', 'Managed'));
});

test('a strategy that is refused leaves a blank column and the reason, unless all are', () => {
  const table = tableOf('leverage', ['Managed', 'Held']);
  expect(table.cell('Months with borrowing', 'Held')).toBeNull();
  expect(table.footnotes[0]).toBe('"Held": This analysis needs a strategy that manages risk.');
  expect(problem(() => tableOf('leverage', ['Sort', 'Held'])).text).toMatch(/manages risk/);
});
