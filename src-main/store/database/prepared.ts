import type Sqlite from 'better-sqlite3';

const STATEMENTS = new WeakMap<Sqlite.Database, Map<string, unknown>>();

/**
 * For a query that every view and list repeats, and that takes longer to prepare than to run. Values must be bound, and
 * not written into its text.
 */
export function preparedOnce<Values extends unknown[], Row>(
  database: Sqlite.Database,
  query: string,
): Sqlite.Statement<Values, Row> {
  const known = STATEMENTS.get(database) ?? new Map<string, unknown>();
  if (!known.has(query)) STATEMENTS.set(database, known.set(query, database.prepare(query)));
  return known.get(query) as Sqlite.Statement<Values, Row>;
}
