import { InputError } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { Column, Table } from '../../contract/data/dataset';
import { compact, type DailySeries } from './daily';
import { rowReturns } from './returns';

export function findColumn(table: Table, name: string): Column {
  const column =
    table.columns.find((each) => each.name === name) ?? table.columns.find(({ aliases }) => aliases?.includes(name));
  if (column) return column;
  const names = table.columns.map((each) => each.name);
  throw new InputError(`There is no column ${quoted(name)}.`, suggestion(name, names));
}

export function datedReturns(table: Table, column: Column, room?: Float64Array): DailySeries {
  return compact(table.dates, rowReturns(column, room));
}
