// Every figure that a client's document prints or draws, against test/fixtures/figures/expected.py.
import { describe, expect, test } from 'vitest';
import { DOCUMENTS, fixture } from './documents';
import { differencesOf, firstDifference, printedIn } from './printed';

const EXPECTED = JSON.parse(fixture('expected.json'));

test.for(Object.keys({ ...DOCUMENTS, ...EXPECTED }))('%s', (name) => {
  const differences = differencesOf(DOCUMENTS[name](), EXPECTED[name]);
  expect(differences, 'Mend the figure, or work it out in test/fixtures/figures/expected.py').toEqual([]);
});

describe('the comparison', () => {
  const cell = (text, value) => ({ text, value, measure: 'percent' });
  const ITEM = {
    id: 'a',
    title: 'It rose 2.1% in May 2020',
    rows: [{ label: 'Fund', cells: [cell('−5.0', -0.0504)] }],
  };
  const differenceIn = (item) => {
    const sections = [{ id: 's', title: '', bands: [[{ items: [{ ...ITEM, ...item }] }]] }];
    const { a } = printedIn({ document: { sections }, fields: { figures: [] } });
    return firstDifference(a, ['rose', 0.0214, 'May 2020', 'Fund', -0.0504]);
  };
  const rowOf = (...cells) => ({ rows: [{ label: 'Fund', cells }] });

  test('allows for rounding in print', () => expect(differenceIn({})).toBeNull());

  test.for([
    ['a wrong digit', { title: 'It rose 2.2% in May 2020' }],
    ['a wrong word', { title: 'It fell 2.1% in May 2020' }],
    ['a new figure in a sentence', { title: 'It rose 2.1% in 3 days of May 2020' }],
    ['a new cell', rowOf(cell('−5.0', -0.0504), cell('1.0', 0.01))],
    ['a lost cell', rowOf()],
    ['a value that is wrong beneath its rounding', rowOf(cell('−5.0', -0.0503))],
    ['a cell that does not print its value', rowOf(cell('5.0', -0.0504))],
    ['a figure in a field that it has never seen', { dial: { needle: 0.3 } }],
  ])('finds %s', ([, item]) => expect(differenceIn(item)).not.toBeNull());
});
