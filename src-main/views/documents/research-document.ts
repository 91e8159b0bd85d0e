import { parseIsoDay } from '../../contract/basics/calendar';
import { quoted } from '../../contract/basics/wording';
import type { PerformanceRecord } from '../../contract/data/dataset';
import type { ClientDocument, Item } from '../../contract/documents/client-document';
import type { Branding } from '../../contract/documents/report';
import type { Exhibit, FigureBasis } from '../../contract/exhibits/exhibit';
import type { ReportRecipe } from '../../contract/library/entries';
import { Phrasebook } from '../../display/languages/phrasebook';
import { hypotheticalNames, recordLabel } from '../../display/record-labels';
import { addedItems } from './added-exhibits';
import { text } from './drafting';
import { researchSections } from './research-sections';

export interface ReportContent {
  body: Exhibit[];
  /** The same, by the block that shows them. */
  shownBy: Exhibit[][];
  /** Assumptions, costs, sources and data warnings. */
  smallPrint: Exhibit[];
  /** Null for a document with no figures. */
  basis: FigureBasis | null;
}

const PAST = 'Past performance does not predict future returns.';
const HYPOTHETICAL =
  'Hypothetical results come from applying rules to past data. The rules were chosen by someone who already knew that history, ' +
  'which tends to make them look better than they will do. Trades are taken to be made at closing values. Only the costs ' +
  'named under Method are deducted: taxes, custody and the effect of trading on prices are not.';

const MODEL =
  'Model results apply set weights to the past returns of real holdings. Weights chosen with that history in view tend to look better than they will do. Only the costs named under Method are deducted.';

function hasRecord(basis: FigureBasis | null, wanted: PerformanceRecord): boolean {
  return basis?.subjects.some(({ record }) => record === wanted) ?? false;
}

function footerOf(basis: FigureBasis | null): string {
  const names = basis ? hypotheticalNames(basis) : [];
  if (names.length === 0) return PAST;
  const kind = hasRecord(basis, 'backtest') ? 'a backtest' : 'a model';
  return hasRecord(basis, 'actual')
    ? `The results of ${names.length > 1 ? `${names.length} strategies, named under Basis,` : quoted(names[0])} are hypothetical, from ${kind}. ${PAST}`
    : `No money was invested in this way. ${PAST}`;
}

function disclosuresOf(basis: FigureBasis | null, { disclosures }: Branding): string[] {
  return [
    hasRecord(basis, 'backtest') ? HYPOTHETICAL : '',
    hasRecord(basis, 'model') ? MODEL : '',
    ...disclosures.split(/\s*\n\s*/),
  ];
}

/** A report that is a run of exhibits, as a document like any other. */
export function researchDocument(
  { report, branding, preparedOn }: ReportRecipe,
  { body, shownBy, smallPrint, basis }: ReportContent,
  words: Phrasebook,
): ClientDocument {
  const { locale, genre, title, client, hasCover } = report;
  const date = (iso: string): string => new Phrasebook('en', locale).day(parseIsoDay(iso));
  const issued = words.say('issued', { date: date(preparedOn) });
  const warnings = body.flatMap((exhibit) =>
    exhibit.type === 'note' && ['look-ahead', 'simulated'].includes(exhibit.id) ? exhibit.title : [],
  );
  const notes: Item[] = [
    ...smallPrint.flatMap((exhibit) => addedItems(exhibit, words)),
    ...text('disclosures', words.say('disclosures.title'), 'small-print', disclosuresOf(basis, branding)),
  ];
  const closing = { id: 'notes', title: hasCover ? words.say('section.notes') : '', bands: [[{ items: notes }]] };
  return {
    language: 'en',
    locale,
    genre,
    title,
    particulars: [
      client ? words.say('preparedFor', { client }) : '',
      basis?.currency ? words.say('figuresIn', { currency: basis.currency }) : '',
      // A cover shows the date in a place of its own.
      hasCover ? '' : issued,
    ].filter(Boolean),
    asOf: basis ? `Figures to ${date(basis.lastDate)}` : '',
    issued: hasCover ? issued : '',
    labels: [...new Set([...(basis ? [recordLabel(basis)] : []), ...warnings])],
    footer: footerOf(basis),
    contentsTitle: hasCover ? words.say('contents') : null,
    sections: [
      ...researchSections(report, shownBy, words),
      ...(notes.length > 0 ? [{ ...closing, isFlowing: true, isSmallPrint: true }] : []),
    ],
  };
}
