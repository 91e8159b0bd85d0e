import type { Day } from '../../contract/basics/calendar';
import { filledIn, type Grid } from '../cells/grid';
import { textOf, type Cell } from '../values/cell';
import { isWordCell } from '../values/numbers';
import { fieldOf, isReturnField } from '../vocabulary/fields';
import { axisColumns, type DateAxis } from './date-axis';
import type { Block } from './table-blocks';

/** The text of a row that has nothing but one cell of words. */
export function titleIn(cells: readonly Cell[]): string | undefined {
  const filled = filledIn(cells);
  return filled.length === 1 && isWordCell(filled[0]) ? textOf(filled[0]) : undefined;
}

function shareDates(grid: Grid, blocks: readonly Block[], [axis]: readonly DateAxis[]): boolean {
  const blockOfDate = new Map<string, Block>();
  return blocks.some((block) =>
    block.rows.some((row) => {
      const date = axis.read(grid.row(row, Math.max(...axisColumns([axis])) + 1));
      const key = String(date && ('day' in date ? date.day : date.parts));
      if (!blockOfDate.has(key)) blockOfDate.set(key, block);
      return blockOfDate.get(key) !== block;
    }),
  );
}

/**
 * Tables under one and the same header are sections of one table, if each is titled with a period of its own or the header names
 * one instrument's fields. Otherwise they are different measures of the same series, and stay apart.
 */
export function joinedSections(grid: Grid, blocks: readonly Block[], axes: readonly DateAxis[]): readonly Block[] {
  if (blocks.length < 2) return blocks;
  const headers = blocks.map(({ above }) => {
    const cells = above
      .slice(-4)
      .map((row) => grid.row(row))
      .findLast((each) => each.filter(isWordCell).length > 1);
    return cells?.map(textOf).filter(Boolean) ?? [];
  });
  if (headers[0].length === 0 || new Set(headers.map(String)).size > 1) return blocks;
  const isTitled = blocks.every(({ above }) => above.some((row) => titleIn(grid.row(row))));
  const namesFields = isTitled && headers[0].length < 12 && headers[0].some((label) => isReturnField(fieldOf(label)));
  const arePeriods = blocks
    .slice(1)
    .every(({ above }) =>
      above.some((row) => /\d/.test(grid.row(row).map(textOf).join('')) && filledIn(grid.row(row)).length === 1),
    );
  if (!namesFields && (!arePeriods || shareDates(grid, blocks, axes))) return blocks;
  const stray = blocks.flatMap((block, index) => (index === 0 ? block.stray : [...block.above, ...block.stray]));
  return [{ above: blocks[0].above, rows: blocks.flatMap(({ rows }) => rows), stray }];
}

/** For each of a block's rows, the titles that it stands under; empty if no title stands among the rows or under the header. */
export function sectionTitles(grid: Grid, { above, rows, stray }: Block, lastHeaderRow: number): string[] {
  const titled = (candidates: readonly number[]): { row: number; title: string }[] =>
    candidates.map((row) => ({ row, title: titleIn(grid.row(row)) ?? '' })).filter(({ title }) => title !== '');
  const among = titled(stray.filter((row) => row < rows[rows.length - 1]));
  const underHeader = titled(above.filter((row) => row > lastHeaderRow));
  if (among.length === 0) return [];
  const titles = [...(underHeader.length > 0 ? underHeader : titled(above).slice(-1)), ...among];
  let [path, next]: [string[], number] = [[], 0];
  return rows.map((row) => {
    const run: string[] = [];
    while (next < titles.length && titles[next].row < row) run.push(titles[next++].title);
    // Fewer titles than before replace only the innermost: a new fund house within the same category.
    if (run.length > 0) path = [...path.slice(0, Math.max(0, path.length - run.length)), ...run];
    return path.length === 1 ? path[0] : path.join(' / ');
  });
}

/** Sections that have dates in common cannot be parts of one history. */
export function repeatDates(sections: readonly string[], days: Int32Array): boolean {
  const sectionOfDay = new Map<Day, string>();
  const repeats = sections.filter((section, index) => {
    if (!sectionOfDay.has(days[index])) sectionOfDay.set(days[index], section);
    return sectionOfDay.get(days[index]) !== section;
  });
  return repeats.length > new Set(sections).size && !sections.includes('');
}
