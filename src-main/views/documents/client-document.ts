import { parseIsoDay } from '../../contract/basics/calendar';
import { RECORDS } from '../../contract/data/dataset';
import {
  itemsOf,
  type ClientDocument,
  type DocumentFields,
  type Item,
  type Section,
} from '../../contract/documents/client-document';
import { CLIENT_GENRES } from '../../contract/documents/client-settings';
import type { DocumentProblem } from '../../contract/documents/document-check';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { ReportRecipe } from '../../contract/library/entries';
import { ENGLISH } from '../../display/languages/english';
import { addedItems } from './added-exhibits';
import { figureProblems, richText } from './commentary';
import { text, type Brief, type Draft } from './drafting';
import { closingItems, glossary, sourceFields, sourceProblems, type UsedSource } from './small-print';

export interface WrittenDocument {
  document: ClientDocument;
  fields: DocumentFields;
  problems: DocumentProblem[];
}

/** What goes into a document besides its template's draft. */
export interface Additions {
  sources: UsedSource[];
  /** Exhibits that the author added, with their warnings and small print, and any warning that has no translation. */
  exhibits: Exhibit[];
  untranslated: Exhibit[];
}

/** A heading that the author has left as it came is translated. With no text at all, the first draft is the summary. */
function commentaryItems({ report, words }: Brief, { figures, firstDraft }: Draft): Item[] {
  const written = report.blocks.flatMap((block, place): Item[] => {
    if (block.type !== 'commentary' || block.text.trim() === '') return [];
    const title = block.title === ENGLISH.commentary ? words.say('commentary') : block.title;
    return [
      {
        type: 'text',
        id: `commentary-${place}`,
        title,
        look: 'body',
        isRequired: true,
        paragraphs: richText(block.text, figures),
      },
    ];
  });
  if (written.length > 0 || firstDraft === '') return written;
  return [
    {
      type: 'text',
      id: 'summary',
      title: words.say('summary'),
      look: 'body',
      paragraphs: richText(firstDraft, figures),
    },
  ];
}

/** Without what the author left out, and without whatever that leaves empty. */
function pruned(sections: readonly Section[], omitted: readonly string[]): Section[] {
  const isKept = ({ id, isRequired }: Item): boolean => Boolean(isRequired) || !omitted.includes(id);
  return sections
    .map((section) => ({
      ...section,
      bands: section.bands
        .map((band) =>
          band
            .map((column) => ({ ...column, items: column.items.filter(isKept) }))
            .filter(({ items }) => items.length > 0),
        )
        .filter((band) => band.length > 0),
    }))
    .filter(({ bands }) => bands.length > 0);
}

function labelsOf({ words, basis }: Brief, draft: Draft, isSimulated: boolean): string[] {
  const records = basis.subjects.map(({ record }) => record);
  const weakest = RECORDS.findLast((record) => records.includes(record)) ?? 'actual';
  return [
    words.say(weakest !== 'actual' && records.includes('actual') ? 'record.mixed' : `record.${weakest}`),
    ...(draft.looksAhead ? [words.say('label.looksAhead')] : []),
    ...(isSimulated ? [words.say('label.simulated')] : []),
  ];
}

/** A template's draft, with all that every client's document has: commentary, labels, a glossary and the small print. */
export function finishDocument(
  brief: Brief,
  draft: Draft,
  { branding, preparedOn }: ReportRecipe,
  added: Additions,
): WrittenDocument {
  const { report, settings, words, basis } = brief;
  const { sources, exhibits, untranslated } = added;
  const isSimulated = sources.some((source) => source.isSimulated);
  const itemsFor = (all: readonly Exhibit[]): Item[] => all.flatMap((exhibit) => addedItems(exhibit, words));
  const isSmallPrint = (exhibit: Exhibit): boolean => exhibit.type === 'note' && exhibit.tone === 'small-print';
  const warnings = [
    ...text('simulated', words.say('label.simulated'), 'warning', isSimulated ? [words.say('warning.simulated')] : []),
    ...itemsFor(untranslated),
  ];
  const body: Section[] = [
    ...draft.sections({ commentary: commentaryItems(brief, draft), warnings }),
    {
      id: 'added',
      title: report.hasCover ? words.say('section.added') : '',
      bands: [[{ items: itemsFor(exhibits.filter((each) => !isSmallPrint(each))) }]],
    },
  ];
  const omitted = settings.omitted ?? [];
  const labels = labelsOf(brief, draft, isSimulated);
  const closing = closingItems(brief, branding, draft.method, sources);
  const terms = glossary(brief, pruned(body, omitted), [...labels, draft.riskScale?.label ?? '']);
  const notes: Section = {
    id: 'notes',
    title: report.hasCover ? words.say('section.notes') : '',
    isFlowing: true,
    isSmallPrint: true,
    bands: [
      [
        {
          items: [...terms, ...closing.slice(0, -1), ...itemsFor(exhibits.filter(isSmallPrint)), ...closing.slice(-1)],
        },
      ],
    ],
  };
  const client = report.client ? words.say('preparedFor', { client: report.client }) : '';
  return {
    document: {
      language: words.language,
      locale: words.locale,
      genre: report.genre === CLIENT_GENRES[settings.template] ? words.say(`genre.${settings.template}`) : report.genre,
      title: report.title,
      particulars: [
        client,
        settings.shareClass?.trim() ?? '',
        basis.currency ? words.say('figuresIn', { currency: basis.currency }) : '',
      ].filter(Boolean),
      asOf: words.say('asOf', { date: words.day(parseIsoDay(basis.lastDate)) }),
      issued: words.say('issued', { date: words.day(parseIsoDay(preparedOn)) }),
      labels,
      footer: words.say(
        basis.subjects.every(({ record }) => record === 'actual') ? 'footer.actual' : 'footer.hypothetical',
      ),
      riskScale: draft.riskScale,
      contentsTitle: report.hasCover ? words.say('contents') : null,
      sections: pruned([...body, notes], omitted),
    },
    fields: {
      month: basis.lastDate.slice(0, 7),
      figures: draft.figures,
      firstDraft: draft.firstDraft,
      objective: draft.objective ?? '',
      facts: draft.facts ?? {},
      takesHoldings: draft.takesHoldings ?? false,
      sources: sourceFields(sources),
      optional: itemsOf([...body, notes]).flatMap(({ id, title, isRequired }) =>
        isRequired || !title ? [] : { id, title },
      ),
    },
    problems: [
      ...(draft.problems ?? []),
      ...sourceProblems(brief, sources),
      ...report.blocks.flatMap((block, place) =>
        block.type === 'commentary' ? figureProblems(block.text, draft.figures, place) : [],
      ),
    ],
  };
}
