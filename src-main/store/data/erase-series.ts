// Takes series out of every version of a dataset. This is the one case in which stored versions are written again.
import { importedName, shownName, type Adjustments } from '../../contract/data/adjustments';
import type { Attributes, Dataset, Table } from '../../contract/data/dataset';
import { applyAdjustments } from '../../core/series/adjustments';
import { factRows } from '../../core/series/attributes';
import { range } from '../../core/stats/basics/range';
import { outlineOf } from '../../core/series/summary';
import type { Database } from '../database/database';
import { DatasetStore } from './datasets';
import { TableStore } from '../tables/tables';
import { NO_OUTLINE, VersionStore, type VersionRow } from '../tables/versions';

interface Contents {
  dataset: Dataset;
  adjustments: Adjustments;
}

export interface ErasedSeries {
  dataset: number;
  /** As they were imported. */
  columns: string[];
  /** Whether a note or a summary that Ballast wrote is about one of them. */
  isAbout: (text: string) => boolean;
}

function adjustmentsWithout(adjustments: Adjustments, columns: readonly string[]): Adjustments {
  const stays = (series: string): boolean => !columns.includes(importedName(adjustments, series));
  const kept = <Entry extends { series: string }>(entries: Entry[]): Entry[] =>
    entries.filter(({ series }) => stays(series));
  const { exclusions, bases, details, rescales, confirmations, monthEnds, totalLosses } = adjustments;
  return {
    ...adjustments,
    exclusions: kept(exclusions),
    bases: kept(bases),
    details: details && kept(details),
    rescales: rescales && kept(rescales),
    confirmations: confirmations && kept(confirmations),
    monthEnds: monthEnds && kept(monthEnds),
    totalLosses: totalLosses?.filter(stays),
  };
}

function factsWithout(
  facts: Attributes,
  table: Table,
  adjustments: Adjustments,
  columns: readonly string[],
): Attributes {
  const series = table.columns.map(({ name, aliases = [] }) => ({
    name,
    aliases: [shownName(adjustments, name), ...aliases],
  }));
  const rows = factRows(facts, series);
  const { gone = [], kept = [] } = Object.groupBy(rows, (_, place) =>
    columns.includes(series[place].name) ? 'gone' : 'kept',
  );
  return { ...facts, rows: facts.rows.filter((row) => !gone.includes(row) || kept.includes(row)) };
}

/** A version without some of its series, which are named as they were imported. Their facts and repairs go too. */
export function withoutSeries({ dataset, adjustments }: Contents, columns: readonly string[]): Contents {
  const without = (table: Table): Table => ({
    ...table,
    columns: table.columns.filter(({ name }) => !columns.includes(name)),
  });
  const { table, monthly, attributes } = dataset;
  return {
    dataset: {
      table: without(table),
      monthly: monthly && without(monthly),
      attributes: attributes && factsWithout(attributes, table, adjustments, columns),
    },
    adjustments: adjustmentsWithout(adjustments, columns),
  };
}

/** The versions keep their numbers and dates, so that what was issued on the other series can still be made. Needs a transaction. */
export function eraseSeries(database: Database, { dataset: id, columns, isAbout }: ErasedSeries): void {
  const [tables, versions] = [new TableStore(database), new VersionStore(database)];
  const datasets = new DatasetStore(database, tables);
  const latest = versions.latest(id);
  const newTables = new Map<number, number>();
  const rewritten = (oldId: number, table: Table, base: number | null): number => {
    const newId = newTables.get(oldId) ?? tables.write(table, base);
    newTables.set(oldId, newId);
    return newId;
  };

  const rows: VersionRow[] = [];
  for (const number of range(1, latest)) {
    const [row, before] = [versions.row(id, number), rows.at(-1)];
    const { dataset, adjustments } = withoutSeries(datasets.read(id, number), columns);
    const { table, monthly, attributes } = dataset;
    rows.push({
      created_at: row.created_at,
      summary: isAbout(row.summary) ? 'Its summary was erased with a series.' : row.summary,
      table_id: rewritten(row.table_id, table, before?.table_id ?? null),
      monthly_table_id:
        monthly && row.monthly_table_id && rewritten(row.monthly_table_id, monthly, before?.monthly_table_id ?? null),
      attributes: JSON.stringify(attributes),
      adjustments: JSON.stringify(adjustments),
      outline: number < latest ? NO_OUTLINE : JSON.stringify(outlineOf(applyAdjustments(dataset, adjustments))),
      notes: JSON.stringify(datasets.notes(id, number).filter((note) => !isAbout(note))),
    });
  }
  database.prepare('DELETE FROM versions WHERE dataset_id = ?').run(id);
  // A table is stored as changes to an earlier one, so the later go first.
  for (const oldId of [...newTables.keys()].sort((a, b) => b - a)) tables.drop(oldId);
  for (const row of rows) versions.add(id, row);
  const forget = database.prepare('DELETE FROM instruments WHERE dataset_id = ? AND series = ?');
  for (const column of columns) forget.run(id, column);
}
