import { BASES, type Attributes } from './dataset';
import type { Problem } from './errors';
import { exclusionSchema, type Exclusion } from './import-choices';
import type { DatasetOutline } from './import-preview';
import type { Branding, Report } from './report';
import { z } from './schema';
import type { Study } from './study';

/** What the user has changed on top of the imported values, which are never altered. */
export const adjustmentsSchema = z.strictObject({
  exclusions: z.array(exclusionSchema),
  bases: z.array(z.strictObject({ series: z.string(), basis: z.enum(BASES) })),
});
export type Adjustments = z.infer<typeof adjustmentsSchema>;

export const NO_ADJUSTMENTS: Adjustments = { exclusions: [], bases: [] };

export interface DatasetEntry {
  id: number;
  name: string;
  description: string;
  tags: string[];
  isSimulated: boolean;
  isDeleted: boolean;
  version: number;
  outline: DatasetOutline;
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
  attributes: Attributes | null;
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
  /** The datasets behind it, with their versions. */
  pins: DatasetPin[];
}

export type CheckName = 'spike' | 'split' | 'jump' | 'stale' | 'gap' | 'duplicate' | 'dividends' | 'survivorship';

/** Something suspect in the data. It is shown; only the user acts on it. */
export interface Finding {
  check: CheckName;
  /** Empty where it concerns the dataset as a whole. */
  series: string[];
  message: string;
  /** What would take the suspect values out. */
  exclusion: Exclusion | null;
}

export interface ChangedValue {
  series: string;
  date: string;
  before: number;
  after: number;
  /** Prices are compared by their returns, since adjusted prices change level with every dividend. */
  unit: 'percent' | 'number';
}

/** What an update would do, shown before it is made. */
export interface UpdateChanges {
  summary: string;
  addedCount: number;
  changedCount: number;
  /** The largest changes to history. */
  changed: ChangedValue[];
  notes: string[];
  isEmpty: boolean;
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
  createdAt: string;
  /** The date on the report, which is the author's own calendar day. */
  preparedOn: string;
}

/** A library dataset as it was at one time. */
export type DatasetPin = DatasetLabel & Pick<DatasetEntry, 'id' | 'version'>;

/** How one of several reports turned out. */
export interface Issued {
  file: string;
  warnings: string[];
  problem: Problem | null;
}

export type DatasetLabel = Pick<DatasetEntry, 'name' | 'description' | 'isSimulated'>;
