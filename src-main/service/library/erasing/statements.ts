// A client's statements are series of datasets, which may hold other clients' too.
import { shownName } from '../../../contract/data/adjustments';
import type { Portfolio } from '../../../contract/portfolios/saved-portfolios';
import type { StoredItem } from '../../../store/library/items';
import type { Library } from '../../../store/library/library';
import type { Directory } from '../../../store/references/directory';
import type { ImportedColumn } from '../../../store/references/series-ids';
import { uses } from '../../../store/references/uses';

export interface Statement extends ImportedColumn {
  /** Its name comes first, and then all others that it answers to. */
  names: string[];
  /** It is another client's statement too, or plain prices that other work uses. */
  isShared: boolean;
  /** Its dataset holds nothing else that stays, and nothing that stays uses that dataset. */
  takesDataset: boolean;
}

function statementsOf(items: readonly StoredItem[], directory: Directory): ImportedColumn[] {
  return items.flatMap(({ kind, value }) => {
    const statement = kind === 'portfolio' && value ? (value as Portfolio).measurement.statement : undefined;
    const column = statement && directory.columnNamed(statement.dataset, statement.series, true);
    return statement && column !== undefined ? { dataset: statement.dataset, column } : [];
  });
}

/**
 * The statements of the portfolios among `erased`. An issued report has its own PDF, so it does not stop a statement
 * from being erased.
 */
export function statementsBehind(
  erased: readonly StoredItem[],
  working: readonly StoredItem[],
  library: Library,
): Statement[] {
  const directory = library.directory();
  const ofOthers = statementsOf(working, directory);
  // An account's series is erased only with its account.
  const kept = new Set(library.datasets.kept().map(({ value }) => value.dataset));
  const imported = statementsOf(erased, directory).filter(({ dataset }) => !kept.has(dataset));
  return [...Map.groupBy(imported, ({ dataset }) => dataset)].flatMap(([dataset, own]) => {
    const { dataset: stored, adjustments } = library.datasets.read(dataset, library.datasets.label(dataset).version);
    const isTakenWhole = working.some((item) => uses(item, { kind: 'all series', dataset }, directory));
    const statements = [...new Set(own.map(({ column }) => column))].map((column) => {
      const { account, aliases = [] } = stored.table.columns.find(({ name }) => name === column) ?? {};
      const formerNames = adjustments.details?.find(({ series }) => series === column)?.formerNames ?? [];
      const isShared = account
        ? ofOthers.some((other) => other.dataset === dataset && other.column === column)
        : isTakenWhole || working.some((item) => uses(item, { kind: 'series', dataset, column }, directory));
      return { dataset, column, names: [shownName(adjustments, column), column, ...formerNames, ...aliases], isShared };
    });
    const takesDataset =
      stored.table.columns.every(({ name }) =>
        statements.some(({ column, isShared }) => column === name && !isShared),
      ) && !working.some((item) => uses(item, { kind: 'dataset', id: dataset }, directory));
    return statements.map((statement) => ({ ...statement, takesDataset }));
  });
}
