import type { Problem } from '../basics/errors';
import type { DocumentProblem, RemedyLink } from './document-check';

/** A saved report, checked for a month. */
export interface CheckedReport {
  id: number;
  problems: DocumentProblem[];
  /** Why it cannot be made at all. */
  failure: Problem | null;
}

/** How much of a month a dataset covers. Series that ended long before are left out. */
export interface DatasetProgress {
  id: number;
  name: string;
  /** The latest date that it has, up to the month's end. */
  last: string;
  seriesCount: number;
  /** Those that lack the month, or a part of it. */
  late: string[];
}

/** Something that happened in the month, which the user should look at. */
export interface MonthEvent {
  kind:
    | 'rates'
    | 'late-books'
    | 'break'
    | 'breach'
    | 'orders'
    | 'restated'
    | 'finding'
    | 'drift'
    | 'trade'
    | 'watchlist'
    | 'live'
    | 'stop';
  subject: string;
  text: string;
  link?: RemedyLink;
  /** For a live record: its positions are known, but have not been stored yet. */
  isUnstored?: true;
}

export interface Checklist {
  datasets: DatasetProgress[];
  events: MonthEvent[];
}

/** A figure of an issued report that is different on today's data. Both values are given as they would be printed. */
export interface RestatedFigure {
  table: string;
  row: string;
  column: string;
  sent: string;
  now: string;
}

export interface Restatement {
  id: number;
  /** The first few. */
  figures: RestatedFigure[];
  count: number;
  /** Why it could not be compared. */
  failure?: string;
}
