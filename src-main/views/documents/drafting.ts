import type {
  Band,
  DocumentFields,
  Item,
  RiskScale,
  Section,
  TextItem,
} from '../../contract/documents/client-document';
import type { ClientSettings } from '../../contract/documents/client-settings';
import type { DocumentProblem } from '../../contract/documents/document-check';
import type { FigureBasis } from '../../contract/exhibits/exhibit';
import type { Report } from '../../contract/documents/report';
import type { Phrasebook } from '../../display/languages/phrasebook';

export { sentences } from '../building/exhibits';

/** What every template starts from. */
export interface Brief {
  report: Report;
  settings: ClientSettings;
  words: Phrasebook;
  /** From the subject's basis note. All labels follow it. */
  basis: FigureBasis;
}

export type LiveFigure = DocumentFields['figures'][number];

/** What a template makes of its subject. */
export interface Draft {
  /** `added` are the author's commentary, and the warnings that do not come from the template. */
  sections: (added: { commentary: Item[]; warnings: Item[] }) => Section[];
  /** Who alone may read it, which every page then says. */
  audience?: string;
  /** The paragraphs of the small print that say how the figures were made. */
  method: string[];
  figures: LiveFigure[];
  firstDraft: string;
  looksAhead?: boolean;
  /** It has an actual record beside its subject's. */
  hasActualPart?: boolean;
  /** For the glossary: terms that it prints only in short. */
  terms?: string[];
  /** Its subject is made up, even if its data is real. */
  isMadeUp?: boolean;
  riskScale?: RiskScale;
  /** Used if the author has given no objective or facts. */
  objective?: string;
  facts?: Record<string, string>;
  takesHoldings?: boolean;
  problems?: DocumentProblem[];
}

/** Nothing, if there is nothing to say. */
export function text(id: string, title: string, look: TextItem['look'], paragraphs: readonly string[]): TextItem[] {
  const said = [...new Set(paragraphs.filter(Boolean))];
  if (said.length === 0) return [];
  const isRequired = look !== 'lead' && look !== 'body';
  return [{ type: 'text', id, title, look, isRequired, paragraphs: said.map((each) => ({ runs: [{ text: each }] })) }];
}

export function required<Own extends Item>(items: readonly Own[]): Own[] {
  return items.map((item) => ({ ...item, isRequired: true }));
}

/** Equal columns. One that is empty gives up its room. */
export function sideBySide(...columns: Item[][]): Band {
  return columns.map((items) => ({ items }));
}
