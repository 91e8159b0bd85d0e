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
  /**
   * Set only in lists. For each joined instrument whose main series is in this dataset: all its series, the main one
   * first.
   */
  joined?: SeriesItem[][];
  /** Set only in lists. For a dataset that Ballast keeps up to date from books: whose returns it holds. */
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
  /** The saved report that was issued. Slides and workbooks have none, so that month end still issues the PDF. */
  savedId: number | null;
  /** The problems that held it back, and that the user accepted. */
  accepted: string[];
  /** The datasets behind it, with their versions. */
  pins: DatasetPin[];
}

export interface ArchiveFilter {
  title?: string;
  client?: string;
  month?: string;
  /** Consider only the reports with these ids. */
  among?: number[];
  /** Return at most this many, the newest first. */
  limit?: number;
}

export interface ArchiveTally {
  /** How many pass the filter. */
  count: number;
  /** The clients of the whole archive, in order. */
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
  /** Only for a report that shows accounts. */
  books?: PinnedBooks;
  createdAt: string;
  /** The date on the report, which is the author's own calendar day. */
  preparedOn: string;
  /** Added when it is archived. It does not affect the document. */
  issue?: IssueRecord;
}

/** The check that a document passed through. */
export interface IssueRecord extends DocumentCheck {
  savedId?: number;
  /** Of the file that was sent; a PDF by default. */
  format?: ReportFormat;
  /** The client that it was for, whose name may change. */
  clientId?: number;
  /** The messages of the problems that the user accepted. */
  accepted: string[];
}

/** A library dataset as it was at one time. */
export type DatasetPin = DatasetLabel & Pick<DatasetEntry, 'id' | 'version'>;

/** How one of several reports turned out. */
export interface Issued {
  /** The id of the saved report. */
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
