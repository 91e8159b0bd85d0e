import type { Language } from '../../contract/basics/languages';
import { ADDED_SECTION, NOTES_SECTION } from '../../contract/documents/client-document';
import { inOrder, layoutOf, type ByLanguage, type Layout, type PlacedSection } from '../../contract/documents/layout';
import type { Report } from '../../contract/documents/report';
import { screenShowing } from './subject-screens';

type Usual = readonly { id: string }[];
type WithoutId<Each> = Each extends PlacedSection ? Omit<Each, 'id'> : never;

/** An empty text removes that language's entry. */
export function withText(texts: ByLanguage | undefined, language: Language, text: string): ByLanguage {
  return Object.fromEntries(Object.entries({ ...texts, [language]: text }).filter(([, own]) => own.trim() !== ''));
}

/** Inserts a section just before `before`, which is the small print by default. */
export function withSection(
  layout: Layout,
  usual: Usual,
  section: WithoutId<PlacedSection>,
  before = NOTES_SECTION,
): Layout & { sections: PlacedSection[] } {
  const all = inOrder(layout, usual);
  let number = 1;
  while (all.some(({ id }) => id === `own-${number}`)) number++;
  const place = all.findIndex(({ id }) => id === before);
  return { ...layout, sections: all.toSpliced(place < 0 ? all.length : place, 0, { ...section, id: `own-${number}` }) };
}

/** A part becomes a section of its own, just after the one that it came from. */
export function withPartApart(layout: Layout, usual: Usual, from: string, part: string): Layout {
  const all = inOrder(layout, usual);
  const next = all.at(all.findIndex(({ id }) => id === from) + 1);
  return withSection(layout, usual, { type: 'part', part }, next?.id ?? '');
}

export function withChanged(layout: Layout, usual: Usual, section: PlacedSection): Layout {
  return { ...layout, sections: inOrder(layout, usual).map((each) => (each.id === section.id ? section : each)) };
}

export function withoutSection(layout: Layout, id: string): Layout {
  const without = (titles: Layout['partTitles'] = {}): Layout['partTitles'] =>
    Object.fromEntries(Object.entries(titles).filter(([key]) => key !== id));
  return {
    ...layout,
    sections: layout.sections?.filter((each) => each.id !== id),
    sectionTitles: without(layout.sectionTitles),
    partTitles: without(layout.partTitles),
  };
}

export function withMoved(layout: Layout, usual: Usual, id: string, place: number): Layout {
  const all = inOrder(layout, usual);
  const others = all.filter((each) => each.id !== id);
  return { ...layout, sections: others.toSpliced(Math.max(0, place), 0, ...all.filter((each) => each.id === id)) };
}

/** The report with a layout of its own, or with a template's by its id. It never has both. */
export function arrangedBy(report: Report, source: Layout | number): Report {
  if (!report.document) return report;
  const [templateId, layout] = typeof source === 'number' ? [source] : [undefined, source];
  return { ...report, document: { ...report.document, ...layoutOf(layout), templateId } };
}

/**
 * Splits a document into the part that can become a template, and the rest. Exhibits that were added from the subject's
 * own screens go into the layout. Commentary and all other exhibits stay with the document.
 */
export function splitOffLayout(report: Report, own: Layout, usual: Usual): { layout: Layout; report: Report } {
  let layout = layoutOf(own);
  const blocks = report.blocks.filter((block) => {
    if (block.type !== 'exhibit' || block.id === undefined) return true;
    const screen = screenShowing(report.views[0], report.views[block.view]);
    const section = screen && { type: 'exhibit' as const, screen: screen.key, exhibit: block.id, title: block.title };
    if (section) layout = withSection(layout, usual, section, ADDED_SECTION);
    return !section;
  });
  return { layout, report: { ...report, blocks } };
}
