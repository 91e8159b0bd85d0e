import type { Problem } from '../basics/errors';
import type { DatasetOutline } from '../data/dataset';
import type { ChoiceName, ImportChoices, Role, RowType } from '../data/import-choices';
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

/** What became of a column, and why. */
export interface ColumnUse {
  /** From 1. */
  column: number;
  heading: string;
  role: Role;
  why: string;
}

/** What became of a label in a column of types. Its type is null while that is not known. */
export interface LabelUse {
  label: string;
  type: RowType | null;
  count: number;
}

/** The file's own returns, totals or balances, set beside those worked out from the reading. */
export interface CrossCheck {
  agrees: boolean;
  text: string;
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
  /** For a wide table, only the first columns and those that are not series. */
  columns: ColumnUse[];
  labels: LabelUse[];
  crossChecks: CrossCheck[];
  /** The row of headings, where there is one; `row` counts from 1. */
  header: { row: number; headings: string[] } | null;
  /** The first rows as text, by which a mapping recognises its files. */
  top: string[][];
  /** The choices after they were moved to follow their headings to other rows or columns. Null if none moved. */
  fitted: ImportChoices | null;
}

export function emptyInsight(file: string): FileInsight {
  const lists = {
    detections: [],
    sheets: [],
    blocks: [],
    forms: [],
    columns: [],
    labels: [],
    crossChecks: [],
    top: [],
  };
  return { file, ...lists, cells: null, layoutKey: null, header: null, fitted: null };
}

export interface ImportPreview {
  /** About the file that failed, or else about the first file. */
  insight: FileInsight;
  fileCount: number;
  choices: ImportChoices;
  isRemembered: boolean;
  /** The name of the saved mapping that the choices come from. */
  mapping: string | null;
  problem: Problem | null;
  outline: DatasetOutline | null;
  chart: ChartExhibit | null;
  notes: string[];
}
