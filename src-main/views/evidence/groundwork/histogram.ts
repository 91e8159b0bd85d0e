import type { PlotSeries } from '../../../contract/exhibits/exhibit';
import { quantiles } from '../../../core/stats/basics/quantile';
import { range } from '../../../core/stats/basics/range';

const BINS = 32;
// The axis leaves out the farthest values at each end, which the end bars take in.
const TRIMMED_SHARE = 0.005;

export interface Bins {
  start: number;
  width: number;
  count: number;
}

/** Bins that hold nearly all of each set, with room for a marked value. */
export function binsFor(sets: readonly (readonly number[])[], mark: number | undefined): Bins {
  const ends = [
    ...sets.flatMap((values) => quantiles(values, [TRIMMED_SHARE, 1 - TRIMMED_SHARE])),
    ...(mark === undefined ? [] : [mark]),
  ];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const width = (high - low) / BINS;
  return { start: low - width, width, count: BINS + 2 };
}

/** The share of each set's values in each bin. Several sets stand side by side within it. */
export function histogramBars(
  sets: readonly { name: string; colour: number | null; values: readonly number[] }[],
  { start, width, count }: Bins,
): PlotSeries[] {
  return sets.map(({ name, colour, values }, place) => {
    const counts = Map.groupBy(values, (value) =>
      Math.max(0, Math.min(count - 1, Math.floor((value - start) / width))),
    );
    const points = range(0, count - 1).flatMap((bin) => {
      const inBin = counts.get(bin);
      return inBin ? { x: start + width * (bin + (place + 0.5) / sets.length), y: inBin.length / values.length } : [];
    });
    return { name, colour, style: 'bars', breadth: (0.9 * width) / sets.length, points };
  });
}
