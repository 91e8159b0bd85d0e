import type { Day } from '../../../contract/basics/calendar';
import type { Rescale } from '../../../contract/data/adjustments';
import type { SeriesKind } from '../../../contract/data/dataset';
import type { ChangedValue, SeriesUpdate } from '../../../contract/data/update';
import type { Pairing } from '../../series/pairing';
import type { Doubt } from './doubts';

const CHANGES_SHOWN = 200;

export type UpdateEvent =
  | { type: 'new-series' | 'absent' | 'skipped' | 'unchecked-join' | 'lost-partial' | 'not-in-daily'; series: string }
  | { type: 'taken-as'; label: string; series: string; isAnswer: boolean }
  | { type: 'rescaled' | 'rescale-dropped'; rescale: Rescale }
  | { type: 'partial'; day: Day }
  | { type: 'paired'; pairing: Pairing }
  | { type: 'facts'; unmatchedRows: string[] };

export type OpenQuestion =
  | { type: 'name'; label: string; file: string; candidates: string[] }
  | { type: 'doubt'; series: string; kind: SeriesKind; doubt: Doubt; dateAt: (row: number) => string };

/** Collects what an update does, and what it cannot do unasked. */
export class UpdateEffects {
  addedCount = 0;
  changedCount = 0;
  /** The closes as quoted that it adds or corrects, on days that the series had already. */
  quoteCount = 0;
  lastAdded = '';
  readonly events: UpdateEvent[] = [];
  readonly series: SeriesUpdate[] = [];
  readonly questions: OpenQuestion[] = [];
  private changed: ChangedValue[] = [];

  recordChange(change: ChangedValue): void {
    this.changedCount++;
    if (this.changed.push(change) > CHANGES_SHOWN * 10) this.changed = this.largestChanges();
  }

  largestChanges(): ChangedValue[] {
    return this.changed
      .toSorted((a, b) => Math.abs(b.after - b.before) - Math.abs(a.after - a.before))
      .slice(0, CHANGES_SHOWN);
  }
}
