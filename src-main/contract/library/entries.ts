import type { KeptFor } from '../accounts/kept-series';
import type { PinnedBooks } from '../accounts/pinned-books';
import type { Problem } from '../basics/errors';
import type { Adjustments } from '../data/adjustments';
import type { Attributes, DatasetOutline } from '../data/dataset';
import type { DocumentCheck, DocumentProblem } from '../documents/document-check';
import type { Branding, Report, ReportFormat } from '../documents/report';
import type { SeriesItem } from '../strategies/library-item';
import type { Study } from '../strategies/study';

export interface DatasetEntry {
  id: number;
  name: string;
  description: string;
  tags: string[];
  isSimulated: boolean;
  isDeleted: boolean;
  version: number;
  outline: DatasetOutline;
  /** Only in a list: the series of each instrument whose main series is here, and which has others. The main one comes first. */
  joined?: SeriesItem[][];
  /** Only in a list: whose returns it holds, where Ballast keeps it up to date from an account's books. */
  keptFor?: KeptFor;
}

export interface VersionEntry {
  number: number;
  createdAt: string;
  summary: string;
}

export interface DatasetDetail extends DatasetEntry {
  /** Newest first. */
  versions: VersionEntry[];
  notes: string[];
  adjustments: Adjustments;
  /** With the facts that were set by hand. */
  attributes: Attributes | null;
  /** For each series of the outline, the place of its row of facts, or −1. */
  factRows: number[];
  /** The series that have no row of facts, and the rows that fit no series. */
  unmatched: { series: string[]; rows: string[] };
}

export interface StudyEntry {
  id: number;
  study: Study;
}

export interface ReportEntry {
  id: number;
  title: string;
  genre: string;
  client: string;
  createdAt: string;
  format: ReportFormat;
  /** The month of its figures, as `YYYY-MM`. Null where version 0.1.0 issued it with none stated. */
  month: string | null;
  /** The saved report whose issue it is. Slides and workbooks have none, so month end still issues the PDF. */
  savedId: number | null;
  /** What held it, and what the user chose to go ahead with. */
  accepted: string[];
  /** The datasets behind it, with their versions. */
  pins: DatasetPin[];
}

export interface ArchiveFilter {
  title?: string;
  client?: string;
  month?: string;
  /** By their ids. The rest of the archive is then as if it were not there. */
  among?: number[];
  /** So many of the newest. */
  limit?: number;
}

export interface ArchiveTally {
  /** Of those that pass the filter. */
  count: number;
  /** Of the whole archive, in order. */
  clients: string[];
  months: string[];
}

export interface ProducedFile {
  name: string;
  mediaType: string;
  base64: string;
}

/** All that it takes to make a report again. */
export interface ReportRecipe {
  report: Report;
  branding: Branding;
  pins: DatasetPin[];
  /** Of a report that shows accounts. */
  books?: PinnedBooks;
  createdAt: string;
  /** The date on the report, which is the author's own calendar day. */
  preparedOn: string;
  /** Added when it is archived. It has no part in the document. */
  issue?: IssueRecord;
}

/** The check that a document passed through. */
export interface IssueRecord extends DocumentCheck {
  savedId?: number;
  /** Of the file that was sent; a PDF by default. */
  format?: ReportFormat;
  /** The client that it was for, whose name may change. */
  clientId?: number;
  /** The messages of the problems that the user chose to go ahead with. */
  accepted: string[];
}

/** A library dataset as it was at one time. */
export type DatasetPin = DatasetLabel & Pick<DatasetEntry, 'id' | 'version'>;

/** How one of several reports turned out. */
export interface Issued {
  /** Of the saved report. */
  id: number;
  file: string;
  asOf: string | null;
  status: 'issued' | 'held' | 'failed';
  warnings: string[];
  problems: DocumentProblem[];
  /** Why it was not issued. */
  problem: Problem | null;
}

export type DatasetLabel = Pick<DatasetEntry, 'name' | 'description' | 'isSimulated'>;

/** How the summary of a dataset's first version starts, where it came with a shared file or with Ballast. */
export const CAME_WITH = 'Came with';
