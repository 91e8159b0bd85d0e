// Work that is too long for one transaction. Each step leaves a sound library, and the next start takes up the rest.
import { errorCode } from '../../contract/basics/errors';
import { emptyLog, type Database } from '../database/database';
import { DamagedItem } from '../database/faults';
import { identifyAll } from './identify';
import { SEALED_TABLES, isWhollyIntact, sealOf } from '../database/seals';
import { TableStore } from '../tables/tables';
import { VersionStore } from '../tables/versions';

/**
 * `convert` shrinks and seals what format 1 stored. `identify` puts ids in place of the names that formats 1 and 2 stored.
 * `rebuild` writes the file anew, with no trace of what was removed.
 */
type Chore = 'convert' | 'identify' | 'rebuild';

export function addChore(database: Database, chore: Chore): void {
  database.prepare('INSERT INTO chores VALUES (?)').run(chore);
}

function shrinkVersions(database: Database): void {
  const [tables, versions] = [new TableStore(database), new VersionStore(database)];
  const shrink = database.transaction((id: number, number: number) => {
    versions.shrink(id, number);
    if (number === 1) return;
    const [before, after] = [number - 1, number].map((each) => versions.row(id, each));
    tables.shrink(after.table_id, before.table_id);
    if (after.monthly_table_id && before.monthly_table_id)
      tables.shrink(after.monthly_table_id, before.monthly_table_id);
  });
  const all = database.prepare<[], [number, number]>('SELECT dataset_id, number FROM versions ORDER BY 1, 2');
  for (const [id, number] of all.raw().all()) {
    try {
      shrink.immediate(id, number);
    } catch (error) {
      // It stays as it is, for a check to report.
      if (!(error instanceof DamagedItem)) throw error;
    }
  }
}

function sealAll(database: Database): void {
  for (const table of SEALED_TABLES) {
    const seals = `seal = ${sealOf(table)}${table === 'reports' ? ', pdf_seal = checksum(pdf)' : ''}`;
    database.exec(`UPDATE ${table} SET ${seals} WHERE seal IS NULL AND ${isWhollyIntact(table)}`);
  }
}

/** False if the disk is full or another program is in the way, so that some must wait for the next start. */
export function finishChores(database: Database): boolean {
  const chores = database.prepare<[], { rowid: number; name: Chore }>('SELECT rowid, name FROM chores').all();
  if (chores.length === 0) return true;
  try {
    if (chores.some(({ name }) => name === 'convert')) {
      shrinkVersions(database);
      sealAll(database);
    }
    database
      .transaction(() => {
        if (database.prepare("DELETE FROM chores WHERE name = 'identify'").run().changes > 0) identifyAll(database);
      })
      .immediate();
    if (chores.every(({ name }) => name === 'identify')) return true;
    database.exec('VACUUM');
    if (!emptyLog(database)) return false;
    // A chore that another process has added meanwhile is kept.
    const last = chores.findLast(({ name }) => name !== 'identify');
    database.prepare('DELETE FROM chores WHERE rowid <= ?').run(last?.rowid);
    return true;
  } catch (error) {
    if (!/^SQLITE_(FULL|BUSY|LOCKED|IOERR)/.test(errorCode(error))) throw error;
    emptyLog(database);
    return false;
  }
}
