import type { LibraryContents } from '../contract/portfolios/contents';
import type { Database } from './database';
import { DatasetStore } from './datasets';
import { DocumentStore } from './documents';
import { LayoutStore } from './layouts';
import { ReportStore } from './reports';
import { StudyStore } from './studies';
import { TableStore } from './tables';

/** Everything that a user keeps, in one SQLite file. */
export class Library {
  readonly tables: TableStore;
  readonly datasets: DatasetStore;
  readonly studies: StudyStore;
  readonly documents: DocumentStore;
  readonly reports: ReportStore;
  readonly layouts: LayoutStore;

  constructor(private readonly database: Database) {
    this.tables = new TableStore(database);
    this.datasets = new DatasetStore(database, this.tables);
    this.studies = new StudyStore(database);
    this.documents = new DocumentStore(database);
    this.reports = new ReportStore(database);
    this.layouts = new LayoutStore(database);
  }

  /** True until something is stored. Deleted things are only marked, so it does not become true again. */
  get isNew(): boolean {
    return this.database.prepare('SELECT 1 FROM datasets UNION ALL SELECT 1 FROM studies').get() === undefined;
  }

  /** All that a portfolio can be made from. */
  contents(): LibraryContents {
    return {
      datasets: this.datasets.list(),
      studies: this.studies.list(),
      clients: this.documents.list('client'),
      portfolios: this.documents.list('portfolio'),
      benchmarks: this.documents.list('benchmark'),
    };
  }

  /** Changes whenever another program, such as the command line, has written to the library. */
  get outsideChanges(): number {
    return this.database.pragma('data_version', { simple: true }) as number;
  }

  /** All of `work` is stored, or none of it. */
  transaction<Value>(work: () => Value): Value {
    return this.database.transaction(work).immediate();
  }

  /** Frees the space of one import that did not finish, or of all. If it cannot now, the next start does. */
  dropUnfinished(table?: number): void {
    try {
      for (const id of this.tables.unused()) if (id === (table ?? id)) this.transaction(() => this.tables.drop(id));
      // The write-ahead log keeps its size otherwise, and may be what has filled the disk.
      if (table !== undefined) this.database.pragma('wal_checkpoint(TRUNCATE)');
    } catch {
      // Nothing that the user can see depends on it.
    }
  }

  close(): void {
    this.database.close();
  }
}
