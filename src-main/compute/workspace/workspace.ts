import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Adjustments } from '../../contract/data/adjustments';
import type { Dataset, Table } from '../../contract/data/dataset';
import type { Finding } from '../../contract/data/findings';
import type { DatasetPin } from '../../contract/library/entries';
import type { DataSource } from '../../contract/strategies/study';
import { RecentValues, lazy } from '../../core/caching';
import { applyAdjustments } from '../../core/series/adjustments';
import { isFromBooks } from '../../core/series/statements';
import { newCache } from '../../core/study/study-data';
import { openForReading } from '../../store/database/database';
import { Library } from '../../store/library/library';
import { findingsOf } from '../../views/data/findings';
import { adjustmentRemarks } from '../../views/data/repair-words';
import { fileLoader, type LoadedData } from './file-data';

export interface Environment {
  libraryPath: string;
  /** Whether --library named it. A missing library is then an error, even for a command that could do without one. */
  isLibraryNamed?: boolean;
  /** The folder with the fonts and the sample. */
  resources: string;
}

interface StoredVersion {
  dataset: Dataset;
  adjustments: Adjustments;
  findings: () => Finding[];
}

const VERSIONS_KEPT = 6;
const CHECKS_KEPT = 2000;

/** What jobs work with. It reads the library and never writes to it. */
export class Workspace {
  readonly library = lazy(() => new Library(openForReading(this.environment.libraryPath)));
  /** Versions never change, so a kept one is never stale. */
  private readonly versions = new RecentValues(VERSIONS_KEPT);
  /** Cached forecasts, signals and weights, which are reused when an unrelated setting changes. */
  readonly results = newCache();
  /** What the month's checklist and the archive have found. Each is small, and there is one for every document. */
  readonly checks = new RecentValues(CHECKS_KEPT);
  /** The closes and rates that accounts are valued at: today's, and those of the documents in hand. */
  readonly priceBooks = new RecentValues(3);
  /** A document asks for its accounts again for its check and for its recipe. */
  readonly shownAccounts = new RecentValues(2);
  /** What the Clients list shows of each account, for as long as prices, models and mandates stay as they are. */
  readonly summaries = new RecentValues(1);
  private readonly loadFile = fileLoader();
  /** An import's table, while it is being stored. */
  staged: { key: string; table: Table } | null = null;
  private lastRead: { key: string; value: unknown } | null = null;

  constructor(readonly environment: Environment) {}

  /** A library dataset with its adjustments made; the latest version by default. */
  stored(id: number, version = this.library().datasets.label(id).version): StoredVersion {
    return this.versions.keep(`${id}:${version}`, () => this.readVersion(id, version));
  }

  /** Keeps the last files read, so that importing what was just previewed does not read them again. */
  keepLast<Value>(key: string, read: () => Value): Value {
    if (this.lastRead?.key !== key) {
      this.lastRead = null;
      this.lastRead = { key, value: read() };
    }
    return this.lastRead.value as Value;
  }

  /** A dataset's pin if it has one; else how it stands now. */
  pinOf(id: number, pins: readonly DatasetPin[] = []): DatasetPin & { isDeleted?: boolean } {
    return pins.find((pin) => pin.id === id) ?? { ...this.library().datasets.label(id), id };
  }

  /** `folder` is where file paths start. Only the command line names files. */
  load(source: DataSource, folder: string, pins?: readonly DatasetPin[]): LoadedData {
    if (source.library === undefined) return this.loadFile(source, folder);
    const { name, description, isSimulated, isDeleted, version: pinned } = this.pinOf(source.library, pins);
    if (isDeleted && source.version === undefined)
      throw new InputError(
        `The dataset ${quoted(name)} has been deleted.`,
        'Restore it under Data, or choose another series.',
      );
    const version = source.version ?? pinned;
    const { dataset, adjustments, findings } = this.stored(source.library, version);
    const remarks = [description, ...adjustmentRemarks(adjustments)].filter(Boolean);
    return {
      id: `${source.library}:${version}`,
      dataset,
      label: `${name}, version ${version}`,
      remarks,
      isSimulated,
      isAdjusted: adjustmentRemarks(adjustments).length > 0,
      findings,
    };
  }

  private readVersion(id: number, version: number): StoredVersion {
    const { dataset: imported, adjustments } = this.library().datasets.read(id, version);
    const dataset = applyAdjustments(imported, adjustments);
    // An account's books have their own checks, and nothing in their series can be repaired.
    const isBooked = isFromBooks(dataset.table.columns.at(0)?.account?.entries);
    return { dataset, adjustments, findings: lazy(() => (isBooked ? [] : findingsOf(dataset.table))) };
  }
}
