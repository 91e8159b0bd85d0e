import type { CellValue, Exhibit, Unit } from '../../../contract/exhibits/exhibit';
import type { Examined } from '../../../core/evidence/groundwork/examined';

/** The strategy under examination, with how it is shown. */
export interface ShownExamined extends Examined {
  /** Its name, with a warning if it looks ahead. */
  label: string;
  colour: number;
  period: string;
}

/** Its label means the same for every strategy. */
export type KeyFigure = [label: string, value: CellValue | undefined, unit?: Unit];

export interface Answer {
  /** One sentence, drawn from the numbers. */
  answer: string;
  exhibits: Exhibit[];
  /** The strategy's column in a table of several, and what a paper's figures are set beside. */
  figures: KeyFigure[];
}

export type AnalysisView = (examined: ShownExamined) => Answer;
