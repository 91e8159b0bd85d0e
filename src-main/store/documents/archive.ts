import { InputError } from '../../contract/basics/errors';
import type { ArchiveFilter, ReportEntry, ReportRecipe } from '../../contract/library/entries';
import { fromJson, type Database } from '../database/database';
import { DamagedItem } from '../database/faults';
import { insertItem } from '../database/ids';
import { checksum, isIntact, isWhollyIntact } from '../database/seals';

/** What the archive needs of the library's catalogue. */
interface Finder {
  ids: (filter: ArchiveFilter) => number[];
  add: (ids: readonly number[]) => void;
}

export function monthFiled({ issue, report }: ReportRecipe): string | null {
  return issue?.month ?? report.asOf ?? null;
}

function entryOf(id: number, recipe: ReportRecipe): ReportEntry {
  const { report, pins, createdAt, issue } = recipe;
  const { title, genre, client = '' } = report;
  const { savedId = null, accepted = [], format = 'pdf' } = issue ?? {};
  return { id, title, genre, client, createdAt, pins, month: monthFiled(recipe), savedId, accepted, format };
}

/** The reports that were issued. The column `pdf` holds the file that was sent, in whichever format. */
export class ReportStore {
  constructor(
    private readonly database: Database,
    private readonly catalogue: Finder,
  ) {}

  /** The newest comes first. A damaged one is left out. */
  list(filter: ArchiveFilter = {}): ReportEntry[] {
    const select = this.database.prepare<[number], string>(
      `SELECT recipe FROM reports WHERE id = ? AND ${isIntact('reports')}`,
    );
    return this.catalogue.ids(filter).flatMap((id) => {
      const recipe = select.pluck().get(id);
      return recipe ? entryOf(id, fromJson(recipe)) : [];
    });
  }

  add(recipe: ReportRecipe, file: Uint8Array): void {
    const row = { recipe: JSON.stringify(recipe), pdf: file, pdf_seal: checksum(file) };
    this.database.transaction(() => this.catalogue.add([insertItem(this.database, 'reports', row)])).immediate();
  }

  /** Each as its id and its birthmark, which tell it from a report of that id in another library. */
  birthmarksOf(ids: readonly number[]): string[] {
    const select = `SELECT id || ' ' || coalesce(birthmark, '') FROM reports WHERE +id IN (SELECT value FROM json_each(?))`;
    return this.database.prepare<[string], string>(select).pluck().all(JSON.stringify(ids));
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
