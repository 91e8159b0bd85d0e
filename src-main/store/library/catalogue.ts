import type { ArchiveFilter, ArchiveTally, ReportRecipe } from '../../contract/library/entries';
import { RecentValues, memoised } from '../../core/caching';
import type { Database } from '../database/database';
import { CATALOGUE_TABLES } from '../database/migrations';
import { monthFiled } from '../documents/archive';
import { ItemStore, type StoredItem } from './items';
import { Directory } from '../references/directory';
import { textsIn } from '../references/texts';
import { linksOfBooks, linksOfIssued } from './report-links';

const SUBJECTS_KEPT = 5000;
const TERMS = { link: 0, text: 1 };
const IN_THE_BIN = 'id IN (SELECT id FROM reports WHERE is_deleted > 0)';
const AMONG = 'IN (SELECT value FROM json_each(?))';
const LISTED = `NOT ${IN_THE_BIN} AND (:among IS NULL OR id IN (SELECT value FROM json_each(:among)))`;
const FILTERED = `${LISTED} AND client = coalesce(:client, client) AND month IS coalesce(:month, month)
  AND name = coalesce(:title, name)`;

const listOf = (ids: number[] | undefined): string | null => (ids ? JSON.stringify(ids) : null);

/**
 * Finds issued reports without reading them: by month, by client, by what they show and by what they say. All of it is
 * derived from their recipes, and a report that it lacks is added before any question is answered.
 */
export class Catalogue {
  constructor(private readonly database: Database) {}

  /** The reports that are not in the bin, the newest first. */
  ids({ title, client, month, among, limit = -1 }: ArchiveFilter): number[] {
    const select = `SELECT id FROM catalogue WHERE ${FILTERED} ORDER BY id DESC LIMIT :limit`;
    return this.column(select, {
      title: title ?? null,
      client: client ?? null,
      month: month ?? null,
      among: listOf(among),
      limit,
    });
  }

  tally(filter: ArchiveFilter): ArchiveTally {
    const choices = (key: string): string[] =>
      this.column(`SELECT DISTINCT ${key} FROM catalogue WHERE ${LISTED} AND ${key} != '' ORDER BY 1`, {
        among: listOf(filter.among),
      });
    return { count: this.ids(filter).length, clients: choices('client'), months: choices('month') };
  }

  /** The last time that a saved report was issued with this month stated, or with none. */
  lastIssueOf(savedId: number, asOf: string | undefined): number | undefined {
    const select = `SELECT max(id) FROM catalogue WHERE saved_id = ? AND as_of IS ? AND NOT ${IN_THE_BIN}`;
    return this.column<number | null>(select, savedId, asOf ?? null)[0] ?? undefined;
  }

  /** Without their values, and the oldest first. By default all, with those that are damaged. */
  items(ids?: readonly number[]): StoredItem[] {
    const damaged = this.complete().filter(({ id }) => ids?.includes(id) ?? true);
    const select = `SELECT id, name, detail, ${IN_THE_BIN} FROM catalogue WHERE ${ids ? `id ${AMONG}` : '?'} ORDER BY id`;
    const rows = this.database.prepare<[string], [number, string, string, number]>(select).raw();
    const sound = rows.all(JSON.stringify(ids ?? 1)).map(([id, name, detail, isInBin]): StoredItem => {
      return {
        kind: 'issued',
        id,
        name,
        detail,
        isInBin: isInBin === 1,
        isWithOwner: false,
        value: null,
        versionOf: null,
      };
    });
    return [...sound, ...damaged];
  }

  /** Those that have any of the links of `report-links.ts`. */
  linkedTo(links: readonly string[]): number[] {
    const terms = `SELECT id FROM catalogue_terms WHERE kind = ${TERMS.link} AND term ${AMONG}`;
    return this.column(
      `SELECT DISTINCT report_id FROM catalogue_links WHERE term_id IN (${terms})`,
      JSON.stringify(links),
    );
  }

  /** By link, the latest month of the reports of these genres that have it. */
  latestMonths(genres: readonly string[]): Map<string, string> {
    this.complete();
    const select = `SELECT term, max(month) FROM
      (SELECT id AS report_id, month FROM catalogue WHERE NOT ${IN_THE_BIN}
        AND EXISTS (SELECT 1 FROM json_each(?) WHERE instr(detail, value) = 1))
      JOIN catalogue_links USING (report_id) JOIN catalogue_terms ON id = term_id
      WHERE kind = ${TERMS.link} GROUP BY term`;
    return new Map(this.database.prepare<[string], [string, string]>(select).raw().all(JSON.stringify(genres)));
  }

  /**
   * For each report, the first match that `find` returns among its texts. A text that many reports share is searched
   * once.
   */
  search(find: (text: string) => string | undefined): Map<number, string> {
    this.complete();
    const found = new Map<number, string>();
    const texts = `SELECT id, term FROM catalogue_terms WHERE +kind = ${TERMS.text}`;
    for (const [id, text] of this.database.prepare<[], [number, string]>(texts).raw().iterate()) {
      const result = find(text);
      if (result) found.set(id, result);
    }
    const firsts = `SELECT report_id, min(term_id) FROM catalogue_links WHERE term_id ${AMONG} GROUP BY report_id`;
    const rows = this.database.prepare<[string], [number, number]>(firsts).raw();
    return new Map(rows.all(JSON.stringify([...found.keys()])).map(([id, term]) => [id, found.get(term) ?? '']));
  }

  /** Drops the entries that only removed reports used. Needs a transaction. */
  forgetRemoved(): void {
    if (this.database.prepare('DELETE FROM catalogue WHERE id NOT IN (SELECT +id FROM reports)').run().changes === 0)
      return;
    this.database.exec(`
      DELETE FROM catalogue_links WHERE report_id NOT IN (SELECT id FROM catalogue);
      DELETE FROM catalogue_terms WHERE NOT EXISTS (SELECT 1 FROM catalogue_links WHERE term_id = id)`);
  }

  /** Adds the reports that it lacks, and gives those that are too damaged for that. */
  complete(): StoredItem[] {
    const [{ database }, lacking] = [this, this.lacking()];
    if (lacking.every((id) => !this.read(id)?.value)) return lacking.flatMap((id) => this.read(id) ?? []);
    if (database.readonly) this.keepInMemory();
    // Asked again under the lock, in case another process has just added them.
    const addAll = database.transaction(() => this.add(this.lacking()));
    if (database.readonly) addAll();
    else addAll.immediate();
    return this.complete();
  }

  /** Needs a transaction. */
  add(ids: readonly number[]): void {
    const { database } = this;
    const directory = new Directory(database);
    const addEntry = database.prepare('INSERT INTO catalogue VALUES (?, ?, ?, ?, ?, ?, ?)');
    const addLink = database.prepare('INSERT OR IGNORE INTO catalogue_links VALUES (?, ?)');
    const addTerm = database.prepare('INSERT INTO catalogue_terms (kind, term) VALUES (?, ?)');
    const findTerm = database.prepare('SELECT id FROM catalogue_terms WHERE kind = ? AND term = ?').pluck();
    const [idOfLink, idOfText] = [TERMS.link, TERMS.text].map((kind) =>
      memoised((term: string) => findTerm.get(kind, term) ?? addTerm.run(kind, term).lastInsertRowid),
    );
    // Each month's issue of a report shows the same things.
    const links = new RecentValues(SUBJECTS_KEPT);
    for (const id of ids) {
      const { name, detail, value } = this.read(id) ?? {};
      if (!value) continue;
      const recipe = value as ReportRecipe;
      const { report, issue } = recipe;
      addEntry.run(
        id,
        name,
        detail,
        report.client ?? '',
        monthFiled(recipe),
        report.asOf ?? null,
        issue?.savedId ?? null,
      );
      const subject = JSON.stringify([report.views, report.client, issue?.clientId]);
      for (const link of links.keep(subject, () => new Set(linksOfIssued(report, issue?.clientId, directory))))
        addLink.run(idOfLink(link), id);
      for (const link of linksOfBooks(recipe, directory)) addLink.run(idOfLink(link), id);
      for (const text of new Set(textsIn({ ...recipe, createdAt: null }))) addLink.run(idOfText(text), id);
    }
  }

  private lacking(): number[] {
    // Counting is far quicker than comparing, and nearly always shows that no report is missing.
    const surplus = 'SELECT (SELECT count(*) FROM reports) - (SELECT count(*) FROM catalogue)';
    if (this.database.prepare(surplus).pluck().get() === 0) return [];
    const select = 'SELECT id FROM reports WHERE +id NOT IN (SELECT id FROM catalogue)';
    return this.database.prepare<[], number>(select).pluck().all();
  }

  private read(id: number): StoredItem | undefined {
    return new ItemStore(this.database).find({ kind: 'issued', id });
  }

  /**
   * For a read-only library. Temporary tables take the place of the catalogue's own for as long as the connection
   * lasts.
   */
  private keepInMemory(): void {
    const standIns = this.database.prepare<[], { name: string; type: string }>(
      "SELECT name, type FROM temp.sqlite_schema WHERE name LIKE 'catalogue%'",
    );
    if (!this.database.inTransaction) this.database.pragma('temp_store = MEMORY');
    for (const { name, type } of standIns.all()) this.database.exec(`DROP ${type} temp.${name}`);
    this.database.exec(CATALOGUE_TABLES.replaceAll('CREATE TABLE', 'CREATE TEMP TABLE'));
  }

  private column<Value>(select: string, ...values: unknown[]): Value[] {
    this.complete();
    return this.database
      .prepare<unknown[], Value>(select)
      .pluck()
      .all(...values);
  }
}
