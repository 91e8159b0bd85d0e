import type { Breach, Limits, Reading } from '../../contract/accounts/mandate';
import type { Day } from '../../contract/basics/calendar';
import type { Weights } from '../../core/accounts/limits';

/** A model's target weights on real instruments, by their codes in the books. */
export interface ModelTarget {
  id: number;
  name: string;
  weights: Weights;
  /** Its strategies that are still at an old decision, since their data ends too early. */
  behind: string[];
}

/** An account against its mandate. */
export interface Standing {
  id: number;
  name: string;
  limits: Limits;
  /** The day of the holdings. */
  day: Day;
  readings: Reading[];
  breaches: Breach[];
  /** The holdings that a limit cannot judge, since they do not state its fact. */
  unstated: { fact: string; lacking: string[] }[];
  nameOf: (instrument: string) => string;
}
