import { expect, test } from 'vitest';
import { beforeFee, yearlyCosts } from '../../../src-main/core/portfolios/costs';
import { factsAbout, groupingFact, weightsByGroup } from '../../../src-main/core/portfolios/facts';
import { monthly, studyRun } from '../../support/data';
import { withFacts } from '../../support/universes';

const RETURNS = monthly({ A: [0.01, 0.02], B: [0, 0.01], C: [0.03, 0] });

/** A portfolio of half A, 30% B and 10% C, with these facts in their own dataset. */
function holding(fields, rows, tables = [], feeBps = undefined) {
  const weights = { 'd/A': 0.5, 'd/B': 0.3, 'd/C': 0.1 };
  const strategy = { type: 'portfolio', allocations: [{ from: '2020-01', weights }], feeBps };
  const run = studyRun({ d: withFacts(RETURNS, fields, rows) }, [strategy]);
  const positions = Object.entries(weights).map(([name, weight]) => ({ series: run.data.series(name), weight }));
  const facts = factsAbout(
    positions.map(({ series }) => series),
    tables,
  );
  const { unstated, ...costs } = yearlyCosts(run.result('S1'), positions, facts);
  return { run, positions, facts, costs: { ...costs, unstated: unstated.map(({ series }) => series.name) } };
}

test('a charge is in percent or in basis points, and a fund that states none is named', () => {
  const rows = [
    ['A', '0.01', '0.8', ''],
    ['B', '5', 'n/a', '45'],
    ['C', '2', '', ''],
  ];
  expect(holding(['Quarterly yield', 'TER', 'Ongoing charge (bps)'], rows, [], 75).costs).toEqual({
    funds: expect.closeTo(0.5 * 0.008 + 0.3 * 0.0045, 15),
    fee: expect.closeTo(0.0075, 15),
    unstated: ['C'],
  });
  expect(holding(['Sector'], [['A', 'Banks']]).costs).toEqual({ funds: NaN, fee: 0, unstated: ['A', 'B', 'C'] });
});

test('before its fee, a portfolio earns a twelfth of it more each month', () => {
  const [{ run }, free] = [holding([], [], [], 120), holding([], []).run];
  expect(beforeFee(run, run.result('S1')).total[0]).toBeCloseTo(run.result('S1').total[0] + 0.001, 15);
  expect(beforeFee(free, free.result('S1'))).toBeNull();
});

test("a series' own fact wins over a table's, unless it is blank", () => {
  const table = { fields: ['Name', 'Sector'], rows: ['A', 'B', 'C'].map((name) => [name, ' Energy ']) };
  const own = [
    ['A', ' '],
    ['C', 'Banks'],
  ];
  const { positions, facts } = holding(['Sector'], own, [table]);
  expect(facts.fields).toEqual(['Sector']);
  expect(weightsByGroup(positions.toReversed(), (series) => facts.of(series, 'Sector'))).toEqual([
    { name: 'Energy', weight: 0.8 },
    { name: 'Banks', weight: 0.1 },
  ]);
});

test('holdings are grouped by the fact that is asked for, or else by the one most like an asset class', () => {
  const fields = ['Manager', 'Sector', 'Category', 'Asset class'];
  const grouping = [4, 3, 2, 1].map((count) => groupingFact({ fields: fields.slice(0, count) }));
  expect(grouping).toEqual(['Asset class', 'Category', 'Sector', undefined]);
  expect(groupingFact({ fields }, 'Manager')).toBe('Manager');
});
