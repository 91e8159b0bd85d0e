import { parseIsoDay } from '../../contract/basics/calendar';
import { RECORDS } from '../../contract/data/dataset';
import {
  ADDED_SECTION,
  NOTES_SECTION,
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
import { arranged, sectionFields } from './arrangement';
import { figureProblems, richText } from './commentary';
import { sentences, text, type Brief, type Draft } from './drafting';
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
  /** Those that the layout adds, by the ids of their sections. */
  placed?: ReadonlyMap<string, Exhibit[]>;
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

function labelsOf({ words, basis }: Brief, draft: Draft, isSimulated: boolean): string[] {
  const records = [...basis.subjects.map(({ record }) => record), ...(draft.hasActualPart ? ['actual'] : [])];
  const weakest = RECORDS.findLast((record) => records.includes(record)) ?? 'actual';
  return [
    words.say(weakest !== 'actual' && records.includes('actual') ? 'record.mixed' : `record.${weakest}`),
    ...(draft.looksAhead ? [words.say('label.looksAhead')] : []),
    ...(isSimulated || draft.isMadeUp ? [words.say('label.simulated')] : []),
  ];
}

/** A template's draft, with all that every client's document has: commentary, labels, a glossary and the small print. */
export function finishDocument(
  brief: Brief,
  drafted: Draft,
  { branding, preparedOn }: ReportRecipe,
  added: Additions,
): WrittenDocument {
  const { report, settings, words, basis } = brief;
  const draft = { ...drafted, figures: drafted.figures.map((each) => ({ ...each, text: words.name(each.text) })) };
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
      id: ADDED_SECTION,
      title: report.hasCover ? words.say('section.added') : '',
      bands: [[{ items: itemsFor(exhibits.filter((each) => !isSmallPrint(each))) }]],
    },
  ];
  const material = {
    placed: new Map(Array.from(added.placed ?? [], ([id, own]) => [id, itemsFor(own)])),
    figures: draft.figures,
  };
  const labels = labelsOf(brief, draft, isSimulated);
  const closing = closingItems(brief, branding, draft.method, sources);
  const terms = glossary(brief, arranged(brief, body, material).sections, [
    ...labels,
    ...(draft.terms ?? []),
    draft.riskScale?.label ?? '',
  ]);
  const notes: Section = {
    id: NOTES_SECTION,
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
  const { sections, problems } = arranged(brief, [...body, notes], material);
  // A household's review has its client's name as its title.
  const isTitled = settings.template === 'account-review' && report.client === report.title;
  const client = report.client && !isTitled ? words.say('preparedFor', { client: report.client }) : '';
  return {
    document: {
      language: words.language,
      locale: words.locale,
      genre: report.genre === CLIENT_GENRES[settings.template] ? words.say(`genre.${settings.template}`) : report.genre,
      title: report.title,
      particulars: [
        client,
        draft.audience ?? '',
        settings.shareClass?.trim() ?? '',
        basis.currency ? words.say('figuresIn', { currency: basis.currency }) : '',
      ].filter(Boolean),
      asOf: words.say('asOf', { date: words.day(parseIsoDay(basis.lastDate)) }),
      issued: words.say('issued', { date: words.day(parseIsoDay(preparedOn)) }),
      labels,
      footer: sentences(
        words.say(basis.subjects.every(({ record }) => record === 'actual') ? 'footer.actual' : 'footer.hypothetical'),
        draft.audience,
      ),
      riskScale: draft.riskScale,
      contentsTitle: report.hasCover ? words.say('contents') : null,
      sections,
    },
    fields: {
      month: basis.lastDate.slice(0, 7),
      figures: draft.figures,
      firstDraft: draft.firstDraft,
      objective: draft.objective ?? '',
      facts: draft.facts ?? {},
      takesHoldings: draft.takesHoldings ?? false,
      sources: sourceFields(sources),
      sections: sectionFields([...body, notes]),
      optional: itemsOf([...body, notes]).flatMap(({ id, title, isRequired }) =>
        isRequired || !title ? [] : { id, title },
      ),
    },
    problems: [
      ...(draft.problems ?? []),
      ...problems,
      ...sourceProblems(brief, sources),
      ...report.blocks.flatMap((block, place) =>
        block.type === 'commentary'
          ? figureProblems(block.text, draft.figures, 'The commentary', { to: 'commentary', block: place })
          : [],
      ),
    ],
  };
}
