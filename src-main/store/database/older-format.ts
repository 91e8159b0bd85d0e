import Sqlite from 'better-sqlite3';
import { MIGRATIONS } from './migrations';

type Columns = { name: string; dflt_value: string | null }[];

/**
 * Lets today's queries read a library of an older format without changing it. Each table is hidden behind a view of the
 * same name, which lasts as long as the connection and gives the newer columns their defaults.
 */
export function showAsCurrent(database: Sqlite.Database): void {
  const current = new Sqlite(':memory:').exec(MIGRATIONS.join(''));
  const tables = current.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  database.pragma('temp_store = MEMORY');
  for (const table of tables.filter((name) => !name.startsWith('sqlite_'))) {
    const [wanted, stored] = [current, database].map((each) => each.pragma(`main.table_info(${table})`) as Columns);
    const columns = wanted.map(({ name, dflt_value }) =>
      stored.some((column) => column.name === name) ? name : `${dflt_value ?? 'NULL'} AS ${name}`,
    );
    const source = stored.length > 0 ? `FROM main.${table}` : 'WHERE 0';
    database.exec(`CREATE TEMP VIEW ${table} AS SELECT ${columns.join()} ${source}`);
  }
  current.close();
  // The views would be wrong if another process migrated the library, so this one keeps seeing it as it is now.
  database.exec('BEGIN; SELECT count(*) FROM main.sqlite_schema');
}
