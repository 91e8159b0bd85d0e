import { dateLabel } from '../../contract/basics/calendar';
import { counted, listed, quoted } from '../../contract/basics/wording';
import type { Adjustments } from '../../contract/data/adjustments';
import type { RepairMade } from '../../core/data/checks/repairs';
import { exclusionLabel, monthEndLabel, rescaleLabel } from '../../display/adjustment-labels';

const MOST_SPELT_OUT = 2;

function sentenceOf({ type, entry }: RepairMade): string {
  if (type === 'exclusion') return `Excluded ${exclusionLabel(entry)}.`;
  if (type === 'rescale') return `Rescaled ${rescaleLabel(entry)}.`;
  if (type === 'month-end') return `Confirmed ${monthEndLabel(entry)}.`;
  return type === 'total-loss'
    ? `Called the last price of ${quoted(entry.series)} a total loss.`
    : `Confirmed the move of ${quoted(entry.series)} at ${dateLabel(entry.date)}.`;
}

/** A sentence for each repair, and a line for them all. */
export function repairWords(made: readonly RepairMade[]): { done: string[]; summary: string } {
  const done = made.map(sentenceOf);
  if (done.length <= MOST_SPELT_OUT) return { done, summary: done.join(' ') };
  const names = listed([...new Set(made.map(({ entry }) => quoted(entry.series)))], 3);
  const deed = made.every(({ type }) => type === 'confirmation')
    ? `Confirmed ${counted(made.length, 'move')}`
    : made.every(({ type }) => type === 'month-end')
      ? `Confirmed ${counted(made.length, 'month end')}`
      : `Made ${counted(made.length, 'repair')}`;
  return { done, summary: `${deed} in ${names}.` };
}

/** What a reader is told of the author's changes to the data. */
export function adjustmentRemarks({ exclusions, rescales = [] }: Adjustments): string[] {
  return [
    exclusions.length > 0 && `The author made ${counted(exclusions.length, 'exclusion')} from this data.`,
    rescales.length > 0 &&
      `The author adjusted prices for ${counted(rescales.length, 'split or change of unit', 'splits or changes of unit')}.`,
  ].filter((remark) => remark !== false);
}
