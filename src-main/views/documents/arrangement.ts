// The firm's layout, applied to the sections of any kind of document.
import {
  NOTES_SECTION,
  itemsOf,
  type DocumentFields,
  type Item,
  type Section,
} from '../../contract/documents/client-document';
import type { DocumentProblem } from '../../contract/documents/document-check';
import { inOrder, type ByLanguage, type PlacedSection } from '../../contract/documents/layout';
import type { Brief, LiveFigure } from './drafting';
import { withoutEmptyParts } from './empty-parts';
import { withLongNames } from './long-labels';
import { ownPage } from './own-pages';

/** What a layout may call on, besides the usual sections. */
export interface Material {
  /** The items of each exhibit that the layout adds, by its section's id. */
  placed: ReadonlyMap<string, Item[]>;
  figures: readonly LiveFigure[];
}

const hasLook = (item: Item, look: 'warning' | 'caveat'): boolean => item.type === 'text' && item.look === look;
const showsFigures = ({ type }: Item): boolean => type !== 'text' && type !== 'picture';

/**
 * Warnings, verdicts and the author's commentary stay when their section is hidden. Text that only explains the
 * section's figures is hidden with them.
 */
function outlastsHiding(item: Item): boolean {
  return item.type === 'text' && Boolean(item.isRequired) && item.look !== 'caveat' && !item.explainsSection;
}

/** Without whatever the change leaves empty. */
function withItems(section: Section, change: (items: Item[]) => Item[]): Section {
  const bands = section.bands.map((band) =>
    band.map((column) => ({ ...column, items: change(column.items) })).filter(({ items }) => items.length > 0),
  );
  return { ...section, bands: bands.filter((band) => band.length > 0) };
}

function plain(id: string, items: Item[], title = ''): Section {
  return { id, title, bands: [[{ items }]] };
}

function ownTitle({ words }: Brief, titles: Record<string, ByLanguage> = {}, id: string): string | undefined {
  const title = Object.hasOwn(titles, id) ? titles[id][words.language]?.trim() : undefined;
  return title === '' ? undefined : title;
}

/** The warnings that open the default document stay first, however the sections are ordered. */
function withWarningsFirst(sections: Section[], opening: Section | undefined): Section[] {
  const ids = itemsOf(opening ? [opening] : []).flatMap((item) => (hasLook(item, 'warning') ? item.id : []));
  const [first, ...others] = sections;
  const isLate = (item: Item): boolean => ids.includes(item.id) && hasLook(item, 'warning');
  const late = itemsOf(others).filter(isLate);
  if (late.length === 0) return sections;
  const rest = others.map((section) => withItems(section, (items) => items.filter((item) => !isLate(item))));
  return [{ ...first, bands: [[{ items: late }], ...first.bands] }, ...rest.filter(({ bands }) => bands.length > 0)];
}

/** If every caveat went with a hidden section, one follows the first figures that are left. */
function withCaveat(sections: Section[], usual: readonly Section[]): Section[] {
  const caveatIn = (all: readonly Section[]): Item | undefined => itemsOf(all).find((item) => hasLook(item, 'caveat'));
  const [lost, first] = [
    !caveatIn(sections) && caveatIn(usual),
    sections.find((each) => itemsOf([each]).some(showsFigures)),
  ];
  return sections.map((each) =>
    lost && each === first ? { ...each, bands: [...each.bands, [{ items: [lost] }]] } : each,
  );
}

/** The usual sections as the layout has them: in its order, under its titles, with its additions and without what it hides. */
export function arranged(
  brief: Brief,
  usual: readonly Section[],
  { placed, figures }: Material,
): { sections: Section[]; problems: DocumentProblem[] } {
  const { settings } = brief;
  const order = inOrder(settings, usual);
  const apart = new Set(order.flatMap((each) => (each.type === 'part' ? each.part : [])));
  const problems: DocumentProblem[] = [];
  const shown = (items: Item[]): Item[] =>
    items
      .filter(({ id, isRequired }) => Boolean(isRequired) || !settings.omitted?.includes(id))
      .flatMap((item) => withoutEmptyParts(item, brief.words))
      .map((item) => withLongNames(item, brief.words))
      .map((item) => ({ ...item, title: ownTitle(brief, settings.partTitles, item.id) ?? item.title }));

  function contentOf(section: PlacedSection): Section {
    const { id } = section;
    // An exhibit takes its section's id, since two screens may have an exhibit of the same id.
    if (section.type === 'exhibit')
      return plain(
        id,
        (placed.get(id) ?? []).map((item) => (hasLook(item, 'warning') ? item : { ...item, id })),
      );
    if (section.type === 'part')
      return plain(
        id,
        itemsOf(usual).filter((item) => item.id === section.part),
      );
    if (section.type === 'usual') {
      const whole = usual.find((each) => each.id === id) ?? plain(id, []);
      // The first section does not need to start a page, unless it has been moved.
      const starting = whole === usual[0] ? { ...whole, startsPage: true } : whole;
      return withItems(starting, (items) => items.filter((item) => !apart.has(item.id)));
    }
    if (section.isHidden) return plain(id, []);
    const page = ownPage(brief, section, figures);
    problems.push(...page.problems);
    return { id, title: page.title, bands: page.bands };
  }

  const sections = order.map((section): Section => {
    const { id, isHidden, startsPage } = section;
    const content = contentOf(section);
    if (isHidden && id !== NOTES_SECTION) return withItems(plain(id, itemsOf([content]).filter(outlastsHiding)), shown);
    const title = ownTitle(brief, settings.sectionTitles, id) ?? content.title;
    return { ...withItems(content, shown), title, ...(startsPage && { forcesPage: true }) };
  });
  const filled = sections.filter(({ bands }) => bands.length > 0);
  const opening = usual.find((section) => itemsOf([section]).length > 0);
  return { sections: withCaveat(withWarningsFirst(filled, opening), usual), problems };
}

/** For the builder, which lists them whether or not this subject fills them. */
export function sectionFields(usual: readonly Section[]): DocumentFields['sections'] {
  return usual.map((section) => ({
    id: section.id,
    title: section.title,
    parts: [...new Map(itemsOf([section]).map((item) => [item.id, item])).values()].flatMap((item) =>
      item.title && !hasLook(item, 'warning')
        ? { id: item.id, title: item.title, isRequired: Boolean(item.isRequired) }
        : [],
    ),
    isEmpty: itemsOf([section]).length === 0,
  }));
}
