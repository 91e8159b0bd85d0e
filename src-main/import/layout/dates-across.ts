import { listed, quoted } from '../../contract/basics/wording';
import { SECTION_FIELD, type Attributes } from '../../contract/data/dataset';
import { hasValues } from '../../core/stats/basics/missing';
import { range } from '../../core/stats/basics/range';
import { cellAt, filledIn, gridOf, rowsOf, transposed, type Grid } from '../cells/grid';
import type { ReadContext } from '../read-context';
import { isBlank, textOf, type Cell } from '../values/cell';
import { isWordCell } from '../values/numbers';
import { namesPeerStatistic, namesSummary } from '../vocabulary/labels';
import { linesAbove } from './chosen-rows';
import { findDatesDown } from './dates-down';
import { isEachItsOwn, type PeriodColumns } from './period-columns';
import { numbered, type RawSeries, type RawTable } from './raw-series';
import { titleIn } from './sections';

const NAME_HEADING = /^((fund|security|investment) )?name$|^group\/|^(fund|fonds)$/i;

interface SeriesRow {
  row: number;
  cells: Cell[];
  name: string;
  /** The title that it stands under. */
  group: string;
}

function rowsUnder(grid: Grid, labelRow: number): SeriesRow[] {
  let group = '';
  return rowsOf(grid, labelRow + 1).flatMap((cells, index) => {
    group = titleIn(cells) ?? group;
    return filledIn(cells).length > 1 ? { row: labelRow + 1 + index, cells, group, name: textOf(cells[0]) } : [];
  });
}

function isStatistic({ name }: SeriesRow): boolean {
  return namesSummary(name) || namesPeerStatistic(name);
}

function noteStatistics(rows: readonly SeriesRow[], context: ReadContext): void {
  const names = [...new Set(rows.filter(isStatistic).map(({ name }) => quoted(name)))];
  if (names.length > 0) context.note(`Left out as statistics of the other rows: ${listed(names, 4)}.`);
}

/** What `columns` say of each row that became a series. The first of them names the rows. */
function factsOf(
  labels: readonly string[],
  [nameColumn, ...columns]: readonly number[],
  all: readonly SeriesRow[],
  series: readonly RawSeries[],
): Attributes | null {
  const names = new Set(series.filter(({ values }) => hasValues(values)).map(({ name }) => name));
  const rows = all.filter(({ name }) => names.has(name));
  const kept = columns.filter((column) => labels[column] && rows.some(({ cells }) => !isBlank(cellAt(cells, column))));
  const hasGroups = rows.some(({ group }) => group !== '');
  if (kept.length === 0 && !hasGroups) return null;
  const headings = [labels[nameColumn] || 'Name', ...kept.map((column) => labels[column])];
  return {
    fields: numbered(hasGroups ? [...headings, SECTION_FIELD] : headings),
    rows: rows.map(({ name, cells, group }) => [
      name,
      ...kept.map((column) => textOf(cellAt(cells, column))),
      ...(hasGroups ? [group] : []),
    ]),
  };
}

/** A way to read the table under `dateRow`, if there is one. It is turned, so the columns before its dates become its header. */
export function findDatesAcross(grid: Grid, dateRow: number, context: ReadContext): (() => RawTable) | null {
  if (dateRow < 0) return null;
  const all = rowsUnder(grid, dateRow);
  const rows = all.filter((each) => !isStatistic(each));
  const read = findDatesDown(transposed(grid, [dateRow, ...rows.map(({ row }) => row)]), context);
  if (!read) return null;
  return () => {
    noteStatistics(all, context);
    const [{ headers, ...table }, preamble] = [read(), linesAbove(grid, dateRow)];
    // Here a name alone on its row may as well be a fund with no figures, so it is no group.
    const named = rows.map((each, place) => ({ ...each, name: headers.columns[place + 1].label, group: '' }));
    const columns = [...new Set([headers.namingRow ?? 0, ...headers.rows])];
    const attributes = factsOf(grid.row(dateRow).map(textOf), columns, named, table.series);
    const why = `Dates run across ${grid.place(dateRow)}, with a series in each row.`;
    return { ...table, title: preamble, preamble, attributes, why };
  };
}

/** The same where the periods have been picked out from among many facts, so that only they and the names are turned. */
export function findPeriodsAcross(grid: Grid, found: PeriodColumns, context: ReadContext): (() => RawTable) | null {
  const { firstHeaderRow, labelRow, periods } = found;
  const [labels, under] = [grid.row(labelRow).map(textOf), rowsUnder(grid, labelRow)];
  const worded = range(0, periods[0].column - 1).filter(
    (column) => under.filter(({ cells }) => isWordCell(cellAt(cells, column))).length > under.length / 2,
  );
  const nameColumn = worded.slice(0, 4).find((column) => NAME_HEADING.test(labels[column])) ?? worded.at(0) ?? 0;
  const all = under.map((each) => ({ ...each, name: textOf(cellAt(each.cells, nameColumn)) }));
  const funds = all.filter((each) => each.name !== '' && !isStatistic(each));
  numbered(funds.map(({ name }) => name)).forEach((name, place) => (funds[place].name = name));
  const turned = [
    ['Date', ...funds.map(({ name }) => name)],
    ...periods.map(({ column, end }) => [end, ...funds.map(({ cells }) => cellAt(cells, column))]),
  ];
  const place: Grid['place'] = (row, column = 0) =>
    grid.place(funds[column - 1]?.row ?? labelRow, periods[row - 1]?.column ?? nameColumn);
  const { isCommaSeparated } = grid;
  const read = findDatesDown({ ...gridOf(turned), place, isCommaSeparated, isTurned: true }, context);
  if (!read) return null;
  return () => {
    noteStatistics(all, context);
    const { series: plain, isByMonth } = read();
    const isForOwnPeriod = periods[0].start !== undefined && isEachItsOwn(periods);
    const measure = periods[0].measure || (isForOwnPeriod ? 'Return' : '');
    const series = plain.map((each) => ({ ...each, isForOwnPeriod, hints: measure || each.hints, description: '' }));
    const ofPeriods = new Set(periods.map(({ column }) => column));
    const facts = [...labels.keys()].filter(
      (column) => !ofPeriods.has(column) && labels[column] !== periods[0].measure,
    );
    const attributes = factsOf(labels, [...new Set([nameColumn, ...facts])], funds, series);
    const why = 'It has a row for each fund, with its facts and then a column for each period.';
    return { series, isByMonth, title: '', preamble: linesAbove(grid, firstHeaderRow), attributes, why };
  };
}
