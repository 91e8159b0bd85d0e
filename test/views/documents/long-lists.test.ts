import { expect, test } from 'vitest';
import { Phrasebook } from '../../../src-main/display/languages/phrasebook';
import { readBy } from '../../../src-main/display/languages/reader';
import { table } from '../../../src-main/views/building/exhibits';
import { largestWeights, weightRows } from '../../../src-main/views/building/weights';
import { tableItem } from '../../../src-main/views/documents/exhibit-items';
import { contributionChart } from '../../../src-main/views/documents/portfolio/attribution-bars';

const words = new Phrasebook('en', 'en-GB');
const printed = (rows) => rows.map(({ label, cells }) => [label, ...cells.map(({ text }) => text)].join(' '));
const largest = (lists, most) => tableItem(table([], ['', ''], largestWeights(weightRows(lists), most)), words).rows;
const holdings = (weights) => Object.entries(weights).map(([name, weight]) => ({ name, weight }));

test('the smallest holdings, long or short, are added up, and the rows still make a whole', () => {
  const lists = [holdings({ A: 0.2, D: 0.7 }), holdings({ A: 0.1, B: -0.3, C: 0.9 })];
  expect(printed(largest(lists, 3))).toEqual([
    'C 0.0% 90.0%',
    'B 0.0% −30.0%',
    '2 others 90.0% 10.0%',
    'Cash 10.0% 30.0%',
  ]);
  expect(largest(lists, 4).map(({ label }) => label)).toEqual(['C', 'B', 'A', 'D', 'Cash']);
});

test('the smallest contributions either way are added up, and the rows still make the total', () => {
  const points = [9, 8, 7, 6, 5, 4, 3, 0.5, 0.25, -2, -3, -4, -5, -6, -7];
  const parts = points.map((each) => ({ name: `Of ${each}`, contribution: each / 100 }));
  const { rows } = readBy(words, () =>
    contributionChart({ words }, [], { parts, cash: { contribution: 0 }, costs: { contribution: -0.01 } }),
  );
  expect(printed(rows).slice(12)).toEqual([
    'Of -7 −7.00%',
    '2 others +0.75%',
    'Fee and trading costs −1.00%',
    'Total +14.75%',
  ]);
});
