import { CLIENT_LANGUAGES, type Language } from '../../contract/basics/languages';
import { quoted } from '../../contract/basics/wording';
import type { Band, Item } from '../../contract/documents/client-document';
import type { DocumentProblem } from '../../contract/documents/document-check';
import type { ByLanguage, PlacedOf } from '../../contract/documents/layout';
import { figureProblems, richText } from './commentary';
import { sideBySide, type Brief, type LiveFigure } from './drafting';

const PICTURES_IN_A_ROW = 2;

export interface OwnPage {
  title: string;
  bands: Band[];
  problems: DocumentProblem[];
}

function writtenIn(texts: ByLanguage = {}): Language[] {
  return (Object.keys(CLIENT_LANGUAGES) as Language[]).filter((language) => texts[language]?.trim());
}

/** Text that is not written in the document's language is printed in another, and holds the document back. */
export function ownPage(
  { words: { language }, settings }: Brief,
  { id, text, pictures }: PlacedOf<'page'>,
  figures: readonly LiveFigure[],
): OwnPage {
  const borrowed = new Set<Language>();
  function printed(texts: ByLanguage = {}): string {
    const known = writtenIn(texts);
    const used = known.includes(language) ? language : known.at(0);
    if (used && used !== language) borrowed.add(used);
    return (used && texts[used]) ?? '';
  }
  const [title, source] = [printed(settings.sectionTitles?.[id]), printed(text)];
  const words: Item[] = source
    ? [{ type: 'text', id, title: '', look: 'body', paragraphs: richText(source, figures) }]
    : [];
  const shown = pictures.map(({ caption, ...picture }, place): Item[] => {
    const own = printed(caption);
    return [{ type: 'picture', id: `${id}-${place + 1}`, title: '', subtitle: own, alt: own || title, picture }];
  });
  const rows = Map.groupBy(shown, (_, place) => Math.floor(place / PICTURES_IN_A_ROW)).values();
  const name = title ? `The page ${quoted(title)}` : 'A page of your own';
  const wanted = CLIENT_LANGUAGES[language].label;
  return {
    title,
    bands: [[{ items: words }], ...Array.from(rows, (row) => sideBySide(...row))],
    problems: [
      ...figureProblems(source, figures, name, { to: 'report' }),
      ...[...borrowed].map((used): DocumentProblem => ({
        kind: 'other-language',
        message: `${name} has words in ${CLIENT_LANGUAGES[used].label} that have not been written in ${wanted}.`,
        remedy: `Write its title, text and captions in ${wanted}, under Sections.`,
        link: { to: 'report' },
        holds: true,
      })),
    ],
  };
}
