import type { TableExhibit } from '../../../contract/exhibits/exhibit';
import { CLEAR_OF_CHANCE, alphaGaps, type Alpha } from '../../../core/evidence/groundwork/alpha';
import { formatValue, percent } from '../../../display/format';
import { row, table } from '../../building/exhibits';

const MOST_IN_A_TABLE_OF_PAIRS = 16;

/** Welch's test between all pairs. Nothing where they are too many to read. */
export function alphaPairsTable(
  heading: [id: string, title: string],
  labels: readonly string[],
  fits: readonly Pick<Alpha, 'alpha' | 'error'>[],
  note = '',
): TableExhibit[] {
  if (fits.length > MOST_IN_A_TABLE_OF_PAIRS) return [];
  const pairs = table(
    [...heading, "Welch's t of the row's alpha less the column's"],
    labels,
    alphaGaps(fits).map((gaps, place) => row(labels[place], gaps)),
    note,
    'It takes the two to be independent, which they seldom are. Among many pairs, some lie beyond ±2 by chance.',
  );
  return [{ ...pairs, shading: { centre: 0, reach: 2 * CLEAR_OF_CHANCE } }];
}

/** Completes "Its alpha is …". It never calls an alpha real: only the verdict may. */
export function alphaWords({ alpha, t }: Pick<Alpha, 'alpha' | 't'>): string {
  const size = `${percent(alpha, 2)} a year`;
  if (!Number.isFinite(t)) return size;
  return `${size} (t = ${formatValue(t)}${Math.abs(t) > CLEAR_OF_CHANCE ? '' : ', which could be chance'})`;
}
