import { MONTHS_PER_YEAR, isoMonth, parseIsoMonth } from '../../contract/basics/calendar';
import { splitReference } from '../../contract/strategies/study';
import { adoptCashRates, append, type StudyDraft } from './add-strategy';
import type { PresetLabel } from './preset';

export const OPTIMISED_PRESET: PresetLabel = {
  name: 'Optimised mix',
  summary:
    'Fully invested and never short. The calmest mix, or another aim, found again each quarter from the past alone.',
  source: 'Markowitz (1952); Rockafellar and Uryasev (2000)',
};

export const SPLICE_PRESET: PresetLabel = {
  name: 'One series, then another',
  summary: 'Joins histories end to end, such as an index and the fund that came later. The join is labelled.',
  source: 'Common practice',
};

/** The month of a series' first return. A strategy's is not known here. */
function firstMonthOf({ study, datasets }: StudyDraft, reference: string): string | undefined {
  const parts = splitReference(reference);
  const dataset = datasets.find(({ id }) => parts && id === study.data[parts.dataset]?.library);
  return dataset?.outline.series.find(({ name }) => name === parts?.column)?.first?.slice(0, 7);
}

export function addOptimised(draft: StudyDraft, of: readonly string[]): string {
  adoptCashRates(draft, of);
  const rule = { objective: 'least-variance', rebalanceMonths: 3, costBps: 10 } as const;
  return append(draft, { name: OPTIMISED_PRESET.name, type: 'optimised', of: [...new Set(of)], ...rule });
}

/** Each series takes over once it has a whole month, and a year after the one before at the earliest. */
export function addSplice(draft: StudyDraft, of: readonly string[]): string {
  const firsts = of.map((reference) => parseIsoMonth(firstMonthOf(draft, reference) ?? '2000-01'));
  let until = firsts[0];
  const parts = of.map((series, place) => {
    until = Math.max(until + MONTHS_PER_YEAR, firsts.at(place + 1) ?? 0);
    return place < of.length - 1 ? { series, until: isoMonth(until) } : { series };
  });
  return append(draft, { name: 'Spliced history', type: 'splice', of: parts });
}
