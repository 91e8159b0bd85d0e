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
import { compound } from '../stats/compound';
import { movesLikeCash } from './cash';
import { datedReturns } from './columns';
import { compact } from './daily';
import { monthlyReturns } from './returns';

function summarise(table: Table, column: Column): SeriesSummary {
  const { name, kind, basis, currency, record, aliases } = column;
  const identity = {
    name,
    kind,
    basis,
    ...(currency && { currency }),
    ...(record && { record }),
    ...(aliases?.length && { aliases }),
  };
  const { days, values } = hasReturns(kind) ? datedReturns(table, column) : compact(table.dates, column.values);
  const count = days.length;
  if (count === 0) return { ...identity, first: null, last: null, count, growth: null };
  const [first, last] = [days[0], days[count - 1]].map((day) => isoDate(day, table.frequency));
  const summary = { ...identity, first, last, count, growth: hasReturns(kind) ? 1 + compound(values) : null };
  if (!isCashName(name)) return summary;
  const isCash = hasReturns(kind) ? movesLikeCash(monthlyReturns({ days, values }, false)) : kind === 'yield';
  return { ...summary, isCash };
}

export function summariseTable(table: Table): SeriesSummary[] {
  return table.columns.map((column) => summarise(table, column));
}

export function outlineOf({ table, monthly, attributes }: Dataset): DatasetOutline {
  return {
    frequency: table.columns.length > 0 ? table.frequency : null,
    series: summariseTable(table),
    hasMonthlyFile: monthly !== null,
    attributes: attributes && { fields: attributes.fields, count: attributes.rows.length },
  };
}
