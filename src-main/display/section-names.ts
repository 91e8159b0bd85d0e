// What the builder calls a document's sections. Many have no heading on the page.
import type { Language } from '../contract/basics/languages';
import { capitalised } from '../contract/basics/wording';
import { ADDED_SECTION, NOTES_SECTION, type DocumentFields } from '../contract/documents/client-document';
import type { Layout, PlacedSection } from '../contract/documents/layout';

type Usual = DocumentFields['sections'];

const UNTITLED: Partial<Record<string, string>> = {
  [ADDED_SECTION]: 'Added from screens',
  [NOTES_SECTION]: 'Small print',
};

export function partsIn(section: PlacedSection, { sections = [] }: Layout, usual: Usual): Usual[number]['parts'] {
  if (section.type === 'page') return [];
  if (section.type === 'exhibit') return [{ id: section.id, title: section.title, isRequired: true }];
  if (section.type === 'part') return usual.flatMap(({ parts }) => parts).filter(({ id }) => id === section.part);
  const { parts = [] } = usual.find(({ id }) => id === section.id) ?? {};
  return parts.filter(({ id }) => !sections.some((each) => each.type === 'part' && each.part === id));
}

export function sectionName(section: PlacedSection, layout: Layout, usual: Usual, language: Language): string {
  const { id } = section;
  const [sectionTitles, partTitles] = [layout.sectionTitles, layout.partTitles].map(
    (titles = {}) => new Map(Object.entries(titles)),
  );
  const own = sectionTitles.get(id) ?? {};
  const names = [
    own[language],
    usual.find((each) => each.id === id)?.title,
    UNTITLED[id],
    section.type === 'page' ? (Object.values(own).at(0) ?? 'A page of your own') : '',
    partsIn(section, layout, usual)
      .map((part) => partTitles.get(part.id)?.[language] ?? part.title)
      .join(', '),
  ];
  return names.find(Boolean) ?? capitalised(section.type === 'part' ? section.part : id);
}
