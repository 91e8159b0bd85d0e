import type { Problem } from '../basics/errors';
import type { DatasetOutline } from '../data/dataset';
import type { ChoiceName, ImportChoices, Role } from '../data/import-choices';
import type { ValueForm } from '../data/value-forms';
import type { ChartExhibit } from '../exhibits/exhibit';

/** A choice that was made for the user, and the reason. */
export interface Detection {
  choice: ChoiceName;
  value: string;
  why: string;
}

/** The top left of a file's table, as it was split into cells. */
export interface CellPreview {
  rows: { number: number; isData: boolean; cells: string[] }[];
  /** One for each column shown; empty where the layout has no roles to choose. */
  roles: Role[];
  columnCount: number;
  isTransposed: boolean;
}

/** What is known about a file, even when it could not be read to the end. */
export interface FileInsight {
  file: string;
  detections: Detection[];
  sheets: string[];
  blocks: string[];
  cells: CellPreview | null;
  /** The same for files with the same headers. */
  layoutKey: string | null;
  forms: { name: string; values: ValueForm }[];
}

export interface ImportPreview {
  /** Of the file that failed, or else of the first. */
  insight: FileInsight;
  fileCount: number;
  choices: ImportChoices;
  isRemembered: boolean;
  problem: Problem | null;
  outline: DatasetOutline | null;
  chart: ChartExhibit | null;
  notes: string[];
}
