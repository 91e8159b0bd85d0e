import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { SeriesItem } from '../../contract/strategies/library-item';
import type { Database } from '../database/database';
import { Directory } from '../references/directory';
import { isIntact, updateSealed } from '../database/seals';

/** Which series are one instrument. Each starts as an instrument of its own, and one that is joined takes the id of the main one. */
export class InstrumentStore {
  constructor(private readonly database: Database) {}

  /** The series' own id, whatever it is joined to. */
  idOf({ dataset, series }: SeriesItem): number | undefined {
    const directory = new Directory(this.database);
    const column = directory.columnNamed(dataset, series, true);
    return column === undefined ? undefined : directory.seriesId({ dataset, column });
  }

  /** The series of each instrument that has several, the main one first. */
  joined(): SeriesItem[][] {
    const directory = new Directory(this.database);
    const rows = this.database
      .prepare<[], { id: number; dataset: number; main: number }>(
        `SELECT id, dataset_id AS dataset, coalesce(same_as, id) AS main FROM instruments
         WHERE (same_as IS NOT NULL OR id IN (SELECT same_as FROM instruments)) AND ${isIntact('instruments')}
         ORDER BY same_as IS NOT NULL, id`,
      )
      .all();
    return [...Map.groupBy(rows, ({ main }) => main).values()]
      .filter((own) => own.length > 1)
      .map((own) => own.map(({ id, dataset }) => ({ dataset, series: directory.seriesName(id) ?? '' })));
  }

  /** Makes one instrument of the two, and of all that either is joined to. Its returns are those of `main`. */
  join(main: SeriesItem, other: SeriesItem): void {
    const [mainId, otherId] = [main, other].map((item) => this.requireId(item));
    for (const id of new Set([...this.groupOf(mainId), ...this.groupOf(otherId)]))
      this.setMain(id, id === mainId ? null : mainId);
  }

  /** Makes a series an instrument of its own again. Any others stay together. */
  separate(item: SeriesItem): void {
    const own = this.requireId(item);
    const rest = this.groupOf(own).filter((id) => id !== own);
    this.setMain(own, null);
    for (const id of rest) this.setMain(id, id === rest[0] ? null : rest[0]);
  }

  /** The main one comes first. */
  private groupOf(id: number): number[] {
    const group = `SELECT id FROM instruments
      WHERE coalesce(same_as, id) = (SELECT coalesce(same_as, id) FROM instruments WHERE id = ?) ORDER BY same_as IS NOT NULL, id`;
    return this.database.prepare<[number], number>(group).pluck().all(id);
  }

  private setMain(id: number, main: number | null): void {
    updateSealed(this.database, 'instruments', { id }, { same_as: main });
  }

  private requireId(item: SeriesItem): number {
    const id = this.idOf(item);
    if (id !== undefined) return id;
    throw new InputError(`Dataset ${item.dataset} has no series ${quoted(item.series)}.`, 'Choose another series.');
  }
}
