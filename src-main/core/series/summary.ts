import {
  hasReturns,
  isCashName,
  isoDate,
  type Column,
  type Dataset,
  type DatasetOutline,
  type SeriesSummary,
  type Table,
} from '../../contract/data/dataset';
import { presentSpan } from '../stats/basics/missing';
import { compoundedStretches, countPresent } from '../stats/basics/series-passes';
import { movesLikeCash } from './cash';
import { datedReturns } from './columns';
import { monthlyReturns, rowReturns } from './returns';

/** The extent of its returns, or of its values if it has no returns. `scratch` is overwritten. */
function extentOf(
  column: Column,
  scratch: Float64Array,
): { count: number; firstRow: number; lastRow: number; growth: number } {
  const values = hasReturns(column.kind) ? rowReturns(column, scratch) : column.values;
  const [firstRow, lastRow] = presentSpan(values);
  const [total] = compoundedStretches(values, Int32Array.of(0, values.length));
  return { count: countPresent(values), firstRow, lastRow, growth: 1 + total };
}

function summarise(table: Table, column: Column, scratch: Float64Array): SeriesSummary {
  const { name, kind, basis, currency, record, aliases } = column;
  const identity = {
    name,
    kind,
    basis,
    ...(currency && { currency }),
    ...(record && { record }),
    ...(aliases?.length && { aliases }),
  };
  const { count, firstRow, lastRow, growth } = extentOf(column, scratch);
  if (count === 0) return { ...identity, first: null, last: null, count, growth: null };
  const [first, last] = [firstRow, lastRow].map((row) => isoDate(table.dates[row], table.frequency));
  const summary = { ...identity, first, last, count, growth: hasReturns(kind) ? growth : null };
  if (!isCashName(name)) return summary;
  const isCash = hasReturns(kind) ? movesLikeCash(monthlyReturns(datedReturns(table, column))) : kind === 'yield';
  return { ...summary, isCash };
}

export function summariseTable(table: Table): SeriesSummary[] {
  const scratch = new Float64Array(table.dates.length);
  return table.columns.map((column) => summarise(table, column, scratch));
}

export function outlineOf({ table, monthly, attributes }: Dataset): DatasetOutline {
  return {
    frequency: table.columns.length > 0 ? table.frequency : null,
    series: summariseTable(table),
    hasMonthlyFile: monthly !== null,
    attributes: attributes && { fields: attributes.fields, count: attributes.rows.length },
  };
}
