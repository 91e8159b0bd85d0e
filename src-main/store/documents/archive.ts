import { InputError } from '../../contract/basics/errors';
import type { ReportEntry, ReportRecipe } from '../../contract/library/entries';
import { fromJson, type Database } from '../database/database';
import { DamagedItem } from '../database/faults';
import { insertItem } from '../database/ids';
import { checksum, isIntact, isWhollyIntact } from '../database/seals';

export class ReportStore {
  constructor(private readonly database: Database) {}

  list(): ReportEntry[] {
    const rows = this.database
      .prepare<[], { id: number; recipe: string }>(
        `SELECT id, recipe FROM reports WHERE NOT is_deleted AND ${isIntact('reports')} ORDER BY id DESC`,
      )
      .all();
    return rows.map(({ id, recipe }) => {
      const { report, pins, createdAt, issue } = fromJson<ReportRecipe>(recipe);
      const { title, genre, client = '' } = report;
      const checked = { savedId: issue?.savedId ?? null, accepted: issue?.accepted ?? [] };
      return { id, title, genre, client, createdAt, pins, month: issue?.month ?? report.asOf ?? null, ...checked };
    });
  }

  add(recipe: ReportRecipe, pdf: Uint8Array): void {
    insertItem(this.database, 'reports', { recipe: JSON.stringify(recipe), pdf, pdf_seal: checksum(pdf) });
  }

  read(id: number): { recipe: ReportRecipe; pdf: Buffer } {
    const row = this.database
      .prepare<[number], { recipe: string; pdf: Buffer; is_intact: number }>(
        `SELECT recipe, pdf, ${isWhollyIntact('reports')} AS is_intact FROM reports WHERE id = ?`,
      )
      .get(id);
    if (!row) throw new InputError(`The library has no report ${id}.`, 'Choose another report.');
    if (!row.is_intact) throw new DamagedItem(`Issued report ${id}`);
    return { recipe: fromJson(row.recipe), pdf: row.pdf };
  }
}
