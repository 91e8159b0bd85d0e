import { dateLabel } from '../contract/basics/calendar';
import { quoted } from '../contract/basics/wording';
import type { Exclusion, Rescale } from '../contract/data/adjustments';
import { formatBrief } from './format';

export function exclusionLabel({ series, date, until, returnOnly }: Exclusion): string {
  if (date === undefined) return `all of ${quoted(series)}`;
  const when = until && until !== date ? `from ${dateLabel(date)} to ${dateLabel(until)}` : `at ${dateLabel(date)}`;
  return `${returnOnly ? 'the return of ' : ''}${quoted(series)} ${when}`;
}

/** Such as "divided by 100". */
export function factorLabel(factor: number): string {
  return factor < 1
    ? `divided by ${formatBrief(1 / factor, 'ratio')}`
    : `multiplied by ${formatBrief(factor, 'ratio')}`;
}

export function rescaleLabel({ series, date, factor }: Rescale): string {
  return `the prices of ${quoted(series)} before ${dateLabel(date)}, ${factorLabel(factor)}`;
}

export function monthEndLabel({ series, date }: { series: string; date: string }): string {
  return `${dateLabel(date)} as the end of its month for ${quoted(series)}`;
}
