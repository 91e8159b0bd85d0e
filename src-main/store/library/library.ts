import type { DatasetEntry } from '../../contract/library/entries';
import type { LibraryContents } from '../../contract/portfolios/contents';
import { BookingStore } from '../accounts/bookings';
import { BackupFolder } from '../database/backups';
import { Catalogue } from './catalogue';
import { addChore, finishChores } from './chores';
import { findDamage, mend, type Damage } from './damage';
import { emptyLog, openForWriting, type Database } from '../database/database';
import { preparedOnce } from '../database/prepared';
import { DatasetStore } from '../data/datasets';
import { PlainItemStore } from './plain-items';
import { EditStore } from './edits';
import { eraseSeries, type ErasedSeries } from '../data/erase-series';
import { identifyAll } from './identify';
import { skipIdsOf } from '../database/ids';
import { InstrumentStore } from '../data/instruments';
import { ItemStore } from './items';
import { LayoutStore } from '../data/layouts';
import { Directory } from '../references/directory';
import { forgetUnusedStrategies } from '../references/stored-form';
import { ReportStore } from '../documents/archive';
import { StudyStore } from '../strategies/studies';
import { TableStore } from '../tables/tables';

/** Everything that a user keeps, in one SQLite file. */
export class Library {
  readonly tables: TableStore;
  readonly datasets: DatasetStore;
  readonly studies: StudyStore;
  readonly plainItems: PlainItemStore;
  readonly catalogue: Catalogue;
  readonly reports: ReportStore;
  readonly layouts: LayoutStore;
  readonly items: ItemStore;
  readonly edits: EditStore;
  readonly instruments: InstrumentStore;
  readonly bookings: BookingStore;

  constructor(private readonly database: Database) {
    this.tables = new TableStore(database);
    this.datasets = new DatasetStore(database, this.tables);
    this.studies = new StudyStore(database);
    this.plainItems = new PlainItemStore(database);
    this.catalogue = new Catalogue(database);
    this.reports = new ReportStore(database, this.catalogue);
    this.layouts = new LayoutStore(database);
    this.items = new ItemStore(database);
    this.edits = new EditStore(database);
    this.instruments = new InstrumentStore(database);
    this.bookings = new BookingStore(database);
  }

  /** Migrates it if it is old, and finishes whatever a killed process left undone. */
  static forWriting(path: string): Library {
    const library = new Library(openForWriting(path));
    try {
      library.dropUnfinished();
      skipIdsOf(library.database, new BackupFolder(path).allPaths());
      // Where the disk is too full for the chores, the first use of the archive does this.
      if (library.finishChores()) library.catalogue.complete();
      return library;
    } catch (error) {
      library.close();
      throw error;
    }
  }

  get isReadOnly(): boolean {
    return this.database.readonly;
  }

  /** True until something is stored. Erasing everything does not make it true again. */
  get isNew(): boolean {
    const used = "SELECT 1 FROM sqlite_sequence WHERE name IN ('datasets', 'studies') AND seq > 0";
    return this.database.prepare(used).get() === undefined;
  }

  /** All that a portfolio can be made from. */
  contents(): Omit<LibraryContents, 'datasets'> & { datasets: DatasetEntry[] } {
    return {
      datasets: this.datasets.list(),
      studies: this.studies.list(),
      clients: this.plainItems.list('client'),
      portfolios: this.plainItems.list('portfolio'),
      benchmarks: this.plainItems.list('benchmark'),
      mandates: this.plainItems.list('mandate'),
      expectedReturns: this.plainItems.list('expectedReturns'),
    };
  }

  /** For one piece of work: it does not see later changes. */
  directory(): Directory {
    return new Directory(this.database);
  }

  /** Changes whenever another program, such as the command line, has written to the library. */
  get outsideChanges(): number {
    return this.database.pragma('data_version', { simple: true }) as number;
  }

  /** Differs after anything has been written, by this program or another. */
  get changeMark(): string {
    return `${this.outsideChanges} ${String(preparedOnce(this.database, 'SELECT total_changes()').pluck().get())}`;
  }

  /** All of `work` is stored, or none of it. */
  transaction<Value>(work: () => Value): Value {
    return this.database.transaction(work).immediate();
  }

  /** Runs `work` and returns its result, but rolls back all that it stored. */
  rehearse<Value>(work: () => Value): Value {
    this.database.exec('BEGIN IMMEDIATE');
    try {
      return work();
    } finally {
      if (this.database.inTransaction) this.database.exec('ROLLBACK');
    }
  }

  /**
   * Commits a transaction to the write-ahead log. The function that is returned then copies it into the library's own
   * file.
   */
  storingInTwoSteps(work: () => void): () => void {
    const usual = Number(this.database.pragma('wal_autocheckpoint', { simple: true }));
    this.database.pragma('wal_autocheckpoint = 0');
    try {
      this.transaction(work);
    } finally {
      this.database.pragma(`wal_autocheckpoint = ${usual}`);
    }
    return () => {
      try {
        this.database.pragma('wal_checkpoint(PASSIVE)');
      } catch {
        // A failure here is harmless: the next change, or the next start, tries again.
      }
    };
  }

  /** A transaction that removes things for good. Their traces go with the next `finishChores`. */
  erasing<Value>(work: () => Value): Value {
    // By itself this can leave copies in the unused parts of pages, but it needs no room for a second file.
    this.database.pragma('secure_delete = ON');
    try {
      return this.transaction(() => {
        addChore(this.database, 'rebuild');
        const value = work();
        forgetUnusedStrategies(this.database);
        this.catalogue.forgetRemoved();
        return value;
      });
    } finally {
      this.database.pragma('secure_delete = OFF');
    }
  }

  /** Only within `erasing`. */
  eraseSeries(series: ErasedSeries): void {
    eraseSeries(this.database, series);
  }

  finishChores(): boolean {
    return finishChores(this.database);
  }

  /** The damage that can be found without reading values and PDFs. */
  plainDamage(): Damage[] {
    return findDamage(this.database, true);
  }

  /** Gives what could not be mended. */
  mend(damage: readonly Damage[], backups: BackupFolder): Damage[] {
    return this.transaction(() => {
      const left = mend(this.database, damage, backups);
      // A row from a backup may predate its ids, or come from a format that had none.
      if (left.length < damage.length) identifyAll(this.database, false);
      return left;
    });
  }

  /** Frees the space of one import that did not finish, or of all. If it cannot now, the next start does. */
  dropUnfinished(table?: number): void {
    try {
      // A damaged version may no longer name its table, which would then look unused.
      const unused = this.tables.unused();
      if (table === undefined && unused.length > 0 && this.plainDamage().some((each) => each.table === 'versions'))
        return;
      for (const id of unused) if (id === (table ?? id)) this.transaction(() => this.tables.drop(id));
      // The write-ahead log keeps its size otherwise, and may be what has filled the disk.
      if (table !== undefined) emptyLog(this.database);
    } catch {
      // Nothing that the user can see depends on it.
    }
  }

  /** SQLite empties its log only when the last connection closes, and a compute process may still have one. */
  close(): void {
    if (this.database.open && !this.isReadOnly) emptyLog(this.database);
    this.database.close();
  }
}
