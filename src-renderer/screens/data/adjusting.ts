import { dateLabel } from '$contract/basics/calendar';
import { quoted } from '$contract/basics/wording';
import type { Adjustments, Exclusion } from '$contract/data/adjustments';
import type { Basis } from '$contract/data/dataset';
import type { DatasetDetail } from '$contract/library/entries';
import { call } from '../../host/service';
import { library } from '../../state/library.svelte';
import { notices } from '../../state/notices.svelte';

export function exclusionLabel({ series, date, until, returnOnly }: Exclusion): string {
  if (date === undefined) return `all of ${quoted(series)}`;
  const when = until && until !== date ? `from ${dateLabel(date)} to ${dateLabel(until)}` : `at ${dateLabel(date)}`;
  return `${returnOnly ? 'the return of ' : ''}${quoted(series)} ${when}`;
}

/** Starts from the adjustments that are stored now, which an undo may be well behind. */
async function adjust(id: number, summary: string, change: (now: Adjustments) => Partial<Adjustments>): Promise<void> {
  const { adjustments } = await call('datasets.detail', { id });
  await library.change('datasets.adjust', { id, summary, adjustments: { ...adjustments, ...change(adjustments) } });
}

function without(exclusions: Exclusion[], gone: Exclusion): Exclusion[] {
  return exclusions.filter((other) => other.series !== gone.series || exclusionLabel(other) !== exclusionLabel(gone));
}

export function putBack({ id }: DatasetDetail, exclusion: Exclusion): Promise<void> {
  return adjust(id, `Put back ${exclusionLabel(exclusion)}.`, (now) => ({
    exclusions: without(now.exclusions, exclusion),
  }));
}

export async function exclude(detail: DatasetDetail, exclusion: Exclusion): Promise<void> {
  const text = `Excluded ${exclusionLabel(exclusion)}.`;
  await adjust(detail.id, text, (now) => ({ exclusions: [...without(now.exclusions, exclusion), exclusion] }));
  notices.tell({ text, undo: () => putBack(detail, exclusion) });
}

export function setBasis({ id }: DatasetDetail, series: string, basis: Basis): Promise<void> {
  return adjust(id, `Marked ${quoted(series)} as ${basis} return.`, ({ bases }) => ({
    bases: [...bases.filter((other) => other.series !== series), { series, basis }],
  }));
}
