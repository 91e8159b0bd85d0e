import { counted, listed, quoted } from '../../contract/basics/wording';
import { isPresent } from '../../core/stats/basics/missing';
import { sum } from '../../core/stats/basics/moments';
import { compound } from '../../core/stats/returns/compound';
import { cellAt, textAt, type Grid } from '../cells/grid';
import type { ReadContext } from '../read-context';
import { textOf, type Cell } from '../values/cell';
import { asThousands, readNumber } from '../values/numbers';
import { hintsYearToDate } from '../vocabulary/hints';
import { namesTotal, namesYear } from '../vocabulary/labels';

/**
 * Twelve returns that are each rounded to a tenth of a percent can differ from the year's return by about this much.
 */
const ROUNDING_OF_A_YEAR = 0.003;

export function isSameAmount(first: number, second: number): boolean {
  return Math.abs(first - second) < 0.011;
}

/** What a cell may be worth, whichever mark is its decimal one. */
function valuesOf(cell: Cell): number[] {
  if (typeof cell === 'object' && 'percent' in cell) return [cell.percent];
  const number = readNumber(textOf(cell));
  if (!number) return [];
  return number.isPercent
    ? [number.value / 100]
    : [number.value, ...(number.doubtful ? [asThousands(number.value)] : [])];
}

/** Sets a row of totals beside the sums of the columns of flows. */
export function checkTotals(
  grid: Grid,
  undated: readonly number[],
  columns: readonly { column: number; heading: string; values: Float64Array }[],
  context: ReadContext,
): void {
  const isTotal = (row: number): boolean => grid.row(row, 3).slice(0, 3).map(textOf).some(namesTotal);
  const totals = columns.length > 0 ? undated.filter(isTotal) : [];
  // Several such rows are subtotals, of parts that are not marked.
  if (totals.length !== 1) return;
  for (const { column, heading, values } of columns) {
    const [stated, added] = [valuesOf(cellAt(grid.row(totals[0]), column)), sum(values.filter(isPresent))];
    if (stated.length === 0) continue;
    const agrees = stated.some((total) => isSameAmount(Math.abs(total), Math.abs(added)));
    const verdict = agrees ? 'agrees with its rows' : `is not the sum of its rows, which is ${added.toFixed(2)}`;
    context.crossChecked(agrees, `The total of ${quoted(heading)} at ${grid.place(totals[0])} ${verdict}.`);
  }
}

/** Sets the column that follows a factsheet's months beside what each year's months compound to. */
export function checkYearTotals(
  grid: Grid,
  headerRow: number,
  column: number,
  years: readonly { row: number; returns: Float64Array; isPercent: boolean }[],
  context: ReadContext,
): void {
  const heading = textAt(grid, headerRow, column);
  if (!hintsYearToDate(heading) && !namesYear(heading) && !namesTotal(heading)) return;
  const judged = years.filter(({ row }) => valuesOf(cellAt(grid.row(row), column)).length > 0);
  const missesIn = (per: number): typeof judged =>
    judged.filter(({ row, returns, isPercent }) => {
      const scale = isPercent ? 1 : per;
      const year = compound(returns.filter(isPresent).map((value) => value / scale));
      return !(Math.abs(valuesOf(cellAt(grid.row(row), column))[0] / scale - year) <= ROUNDING_OF_A_YEAR);
    });
  const [odd] = [missesIn(1), missesIn(100)].sort((a, b) => a.length - b.length);
  if (judged.length === 0) return;
  const places = listed(
    odd.map(({ row }) => grid.place(row)),
    4,
  );
  context.crossChecked(
    odd.length === 0,
    odd.length === 0
      ? `${quoted(heading)} agrees with the months, in ${counted(judged.length, 'year')}.`
      : `${quoted(heading)} is not what the months compound to at ${places}. The months were read.`,
  );
}
