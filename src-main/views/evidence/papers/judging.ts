// How far Ballast's figures bear out the published ones.
import type { Unit } from '../../../contract/exhibits/exhibit';
import { formatValue } from '../../../display/format';
import type { Claim } from './plan';

const CLOSE_SHARE = 0.1;
const CLOSE_GAPS: Partial<Record<Unit, number>> = { percent: 0.0025, ratio: 0.02 };
/** A gap counts as faded once less than this share of it is left. */
const LEAST_LEFT = 0.25;

export const CLOSENESS =
  'Close is within a tenth of the published figure, or a quarter of a percentage point, or 0.02 of a ratio.';

export interface ComparedRow {
  label: string;
  unit: Unit;
  cells: { heading: string; theirs: number; ours: number }[];
}

export function isClose(found: number, published: number, unit: Unit): boolean {
  return Math.abs(found - published) <= Math.max(CLOSE_GAPS[unit] ?? 0, CLOSE_SHARE * Math.abs(published));
}

export interface TestedColumn {
  heading: string;
  /** What has become of the paper's gap. */
  gap: 'kept' | 'faded' | 'reversed';
  /** Ballast's figures in the rows that the claim names. */
  figures: string;
}

/** The columns in which the paper shows a clear gap, and Ballast has a figure. */
export function testClaim({ higher, lower }: Claim, rows: readonly ComparedRow[]): TestedColumn[] {
  const [above, below] = [higher, lower].map((wanted) => rows.find(({ label }) => label === wanted));
  const named = [above ?? [], below ?? []].flat();
  if (named.length === 0) return [];
  const [{ cells, unit }] = named;
  return cells.flatMap(({ heading }, place) => {
    const [theirs, ours] = (['theirs', 'ours'] as const).map(
      (whose) => (above?.cells[place][whose] ?? 0) - (below?.cells[place][whose] ?? 0),
    );
    if (!(theirs > (CLOSE_GAPS[unit] ?? 0)) || Number.isNaN(ours)) return [];
    const figures = named.map((row) => formatValue(row.cells[place].ours, unit, 2)).join(' against ');
    return { heading, figures, gap: ours <= 0 ? 'reversed' : ours < LEAST_LEFT * theirs ? 'faded' : 'kept' };
  });
}
