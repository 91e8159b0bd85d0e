import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitOffLayout, withMoved, withPartApart } from '../../../src-main/compose/documents/layout-edits';
import { itemsOf } from '../../../src-main/contract/documents/client-document';
import { inOrder } from '../../../src-main/contract/documents/layout';
import { Phrasebook } from '../../../src-main/display/languages/phrasebook';
import { clientReport, withExhibit } from '../../../src-main/display/templates';
import { arranged } from '../../../src-main/views/documents/arrangement';
import { text } from '../../../src-main/views/documents/drafting';

const table = (id) => ({
  type: 'table',
  id,
  title: id,
  columns: [{ label: '' }],
  rows: [{ label: '', cells: [{ text: '1' }] }],
});
const section = (id, ...items) => ({ id, title: id.toUpperCase(), bands: [[{ items: items.flat() }]] });
const USUAL = [
  section(
    'a',
    text('warning', 'Read this', 'warning', ['Beware.']),
    table('a1'),
    text('caveat', '', 'caveat', ['Past.']),
  ),
  section('b', table('b1'), table('b2'), {
    ...text('verdict', 'Verdict', 'body', ['No evidence.'])[0],
    isRequired: true,
  }),
  section('c', table('c1')),
  section('notes', text('disclosures', 'Important', 'small-print', ['No advice.'])),
];
const laidOut = (settings, language = 'en') =>
  arranged({ settings, words: new Phrasebook(language, 'en-GB') }, USUAL, { placed: new Map(), figures: [] });
const idsIn = ({ sections }) => itemsOf(sections).map(({ id }) => id);

test('no layout loses a warning, a verdict or the small print, prints a part twice, or leaves figures with no caveat', async () => {
  const edit = fc.tuple(
    fc.constantFrom('move', 'hide', 'apart', 'omit'),
    fc.nat(9),
    fc.constantFrom(...itemsOf(USUAL)),
  );
  const property = fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
    let layout = {};
    for (const [kind, number, item] of edits) {
      const all = inOrder(layout, USUAL);
      const { id } = all[number % all.length];
      const isApart = all.some(({ part }) => part === item.id);
      if (kind === 'move') layout = withMoved(layout, USUAL, id, item.id.length % all.length);
      if (kind === 'omit') layout = { ...layout, omitted: [...(layout.omitted ?? []), item.id] };
      if (kind === 'apart' && !isApart) layout = withPartApart(layout, USUAL, id, item.id);
      if (kind === 'hide')
        layout = { ...layout, sections: all.map((each) => (each.id === id ? { ...each, isHidden: true } : each)) };
    }
    const made = laidOut(layout);
    const ids = idsIn(made);
    expect(ids).toEqual([...new Set(ids)]);
    expect(ids).toEqual(expect.arrayContaining(['warning', 'verdict', 'disclosures']));
    expect(idsIn({ sections: made.sections.slice(0, 1) })).toContain('warning');
    if (ids.some((id) => /\d/.test(id))) expect(ids).toContain('caveat');
  });
  await fc.assert(property, { numRuns: 300 });
});

test('a section that the layout does not know follows the one that it usually follows', () => {
  const sections = ['c', 'gone', 'a'].map((id) => ({ type: 'usual', id }));
  expect(laidOut({ sections }).sections.map(({ id }) => id)).toEqual(['c', 'a', 'b', 'notes']);
});

test('a title is the firm’s only in the language that it was written in; a page in another language holds the document', () => {
  const page = { type: 'page', id: 'own-1', text: { en: 'Hello.' }, pictures: [] };
  const layout = { sections: [page], sectionTitles: { b: { en: 'Ours' } }, partTitles: { c1: { de: 'Unser' } } };
  const [english, german] = [laidOut(layout), laidOut(layout, 'de')];
  const titles = ({ sections }) => [sections[1].title, itemsOf(sections).find(({ id }) => id === 'c1').title];
  expect([titles(english), titles(german)]).toEqual([
    ['Ours', 'c1'],
    ['B', 'Unser'],
  ]);
  expect([english.problems, german.problems]).toMatchObject([[], [{ kind: 'other-language', holds: true }]]);
  expect(idsIn(german)).toContain('own-1');
});

test('a template takes the exhibits of the document’s own subject, and none of another’s', () => {
  const view = (portfolioId, part) => ({ kind: 'portfolio', portfolioId, part });
  const review = clientReport('portfolio-review', 'Review', view(1, 'performance'));
  const both = withExhibit(withExhibit(review, view(1, 'risk'), 'mine', 'Mine'), view(2, 'risk'), 'theirs', 'Theirs');
  const { layout, report } = splitOffLayout(both, {}, []);
  expect(layout.sections).toMatchObject([{ type: 'exhibit', screen: 'risk', exhibit: 'mine' }]);
  expect(report.blocks.map(({ title }) => title)).toEqual(['Commentary', 'Theirs']);
});
