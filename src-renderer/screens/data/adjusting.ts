import { quoted } from '$contract/basics/wording';
import { dateLabel } from '$contract/basics/calendar';
import { importedName, shownName, type Adjustments, type Exclusion } from '$contract/data/adjustments';
import { exclusionLabel, monthEndLabel, rescaleLabel } from '$display/adjustment-labels';
import type { Basis } from '$contract/data/dataset';
import type { DatasetDetail } from '$contract/library/entries';
import { call } from '../../host/service';
import { library } from '../../state/library.svelte';
import { notices } from '../../state/notices.svelte';
import { excludeOrWarn } from '../../state/repairing';

function without<Entry>(entries: Entry[] | undefined, gone: Entry): Entry[] {
  const textOf = (entry: Entry): string => JSON.stringify(entry, ['series', 'date', 'until', 'returnOnly', 'factor']);
  return (entries ?? []).filter((other) => textOf(other) !== textOf(gone));
}

/** Starts from the adjustments that are stored now, which an undo may be well behind. */
async function adjust(id: number, summary: string, change: (now: Adjustments) => Partial<Adjustments>): Promise<void> {
  const { adjustments } = await call('datasets.detail', { id });
  await library.change('datasets.adjust', { id, summary, adjustments: { ...adjustments, ...change(adjustments) } });
}

async function makeExclusion(id: number, exclusion: Exclusion): Promise<void> {
  const text = `Excluded ${exclusionLabel(exclusion)}.`;
  const stored = (now: Adjustments): Exclusion => ({ ...exclusion, series: importedName(now, exclusion.series) });
  await adjust(id, text, (now) => ({ exclusions: [...without(now.exclusions, stored(now)), stored(now)] }));
  const undo = (): Promise<void> =>
    adjust(id, `Put back ${exclusionLabel(exclusion)}.`, (now) => ({
      exclusions: without(now.exclusions, stored(now)),
    }));
  notices.tell({ text, undo });
}

export function exclude({ id }: DatasetDetail, exclusion: Exclusion): Promise<void> {
  const make = (): Promise<void> => makeExclusion(id, exclusion);
  return exclusion.date === undefined ? excludeOrWarn(id, exclusion.series, make) : make();
}

export function setBasis({ id }: DatasetDetail, name: string, basis: Basis): Promise<void> {
  return adjust(id, `Marked ${quoted(name)} as ${basis} return.`, (now) => {
    const series = importedName(now, name);
    return { bases: [...now.bases.filter((other) => other.series !== series), { series, basis }] };
  });
}

export function setCurrency(id: number, currency: string | undefined): Promise<void> {
  return adjust(id, currency ? `Stated the currency as ${currency}.` : 'Took away the currency.', () => ({ currency }));
}

/** Each repair that the user has made, with the way to take it back. */
export function repairsMade({ id, adjustments }: DatasetDetail): { label: string; putBack: () => Promise<void> }[] {
  const shown = <Entry extends { series: string }>(entry: Entry): Entry => ({
    ...entry,
    series: shownName(adjustments, entry.series),
  });
  const made = (
    label: string,
    change: (now: Adjustments) => Partial<Adjustments>,
  ): { label: string; putBack: () => Promise<void> } => ({
    label,
    putBack: () => adjust(id, `Took back: ${label}.`, change),
  });
  const { exclusions, rescales = [], confirmations = [], monthEnds = [], totalLosses = [] } = adjustments;
  return [
    ...exclusions.map((each) =>
      made(`Excluded ${exclusionLabel(shown(each))}`, (now) => ({ exclusions: without(now.exclusions, each) })),
    ),
    ...rescales.map((each) =>
      made(`Rescaled ${rescaleLabel(shown(each))}`, (now) => ({ rescales: without(now.rescales, each) })),
    ),
    ...confirmations.map((each) =>
      made(`Confirmed the move of ${quoted(shown(each).series)} at ${dateLabel(each.date)}`, (now) => ({
        confirmations: without(now.confirmations, each),
      })),
    ),
    ...monthEnds.map((each) =>
      made(`Confirmed ${monthEndLabel(shown(each))}`, (now) => ({ monthEnds: without(now.monthEnds, each) })),
    ),
    ...totalLosses.map((each) =>
      made(`Called the last price of ${quoted(shownName(adjustments, each))} a total loss`, (now) => ({
        totalLosses: without(now.totalLosses, each),
      })),
    ),
  ];
}
