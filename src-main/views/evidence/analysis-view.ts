import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { Subject } from '../../core/evidence/subject';

/** The strategy under examination, with how it is shown. */
export interface ShownSubject extends Subject {
  /** Its name, with a warning if it looks ahead. */
  label: string;
  colour: number;
  period: string;
}

export interface Answer {
  /** One sentence, drawn from the numbers. */
  answer: string;
  exhibits: Exhibit[];
}

export type AnalysisView = (subject: ShownSubject) => Answer;
