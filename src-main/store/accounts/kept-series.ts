import type { KeptSeries } from '../../contract/accounts/kept-series';
import type { Stored } from '../../contract/library/plain-items';
import { fromJson, type Database } from '../database/database';
import { preparedOnce } from '../database/prepared';
import { isIntact } from '../database/seals';

/** Includes those in the bin, whose datasets still belong to their accounts. */
export function keptSeriesIn(database: Database): Stored<'keptSeries'>[] {
  return preparedOnce<[], { id: number; value: string }>(
    database,
    `SELECT id, value FROM documents WHERE kind = 'keptSeries' AND ${isIntact('documents')} ORDER BY id`,
  )
    .all()
    .map(({ id, value }) => ({ id, value: fromJson<KeptSeries>(value) }));
}
