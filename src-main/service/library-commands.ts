import { existsSync, statSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { runnerIn, type Runner } from '../compute/jobs';
import { Workspace, type Environment } from '../compute/workspace';
import { InputError } from '../contract/basics/errors';
import type { Progress } from '../contract/basics/progress';
import type { LibraryCheck } from '../contract/library/backup';
import type { Erasure, ErasureOptions } from '../contract/library/items';
import { filesAt } from '../import/read-paths';
import { BackupFolder } from '../store/backups';
import { openForReading, openForWriting, requireLibraryAt } from '../store/database';
import { explaining } from '../store/faults';
import { sweep } from '../store/leftovers';
import { Library } from '../store/library';
import { replaceLibrary } from '../store/restore';
import {
  contentsOf,
  importFiles,
  updateFromFiles,
  type ImportOptions,
  type LibraryContents,
  type UpdateOptions,
  type UpdateResults,
} from './dataset-commands';
import { erase, itemNamed, previewErasure, withoutBackups, type ItemQuery } from './erasing/erase';
import { checkLibrary, requireNoDamage } from './library-checks';
import { placeForOutput } from './protected-files';
import { onStopSignal } from './stop-signals';

/** What the command line does to the library itself, in this process. */
export class LibraryCommands {
  private readonly runner: Runner;

  constructor(
    private readonly environment: Environment,
    progress?: Progress,
  ) {
    const runner = runnerIn(new Workspace(environment), progress);
    // Ctrl+C is seen only between turns of the event loop, and must be seen before a job's result is stored.
    this.runner = { run: (...job) => runner.run(...job).finally(() => setImmediate().then(() => setImmediate())) };
  }

  /** A library is made if there is none. */
  import(paths: string[], options: ImportOptions): Promise<{ id: number; name: string; notes: string[] }> {
    openForWriting(this.environment.libraryPath).close();
    return this.writing((library) => importFiles(paths.flatMap(filesAt), options, library, this.runner));
  }

  /** Without a name, each file goes to the dataset that it continues. */
  update(name: string | null, paths: string[], options: UpdateOptions): Promise<UpdateResults> {
    return this.writing((library) => updateFromFiles(name, paths.flatMap(filesAt), options, library, this.runner));
  }

  list(): Promise<LibraryContents> {
    return this.reading(contentsOf);
  }

  /** Runs work that only reads the library. */
  async reading<Value>(work: (library: Library, runner: Runner) => Value | Promise<Value>): Promise<Value> {
    const { libraryPath } = this.environment;
    const library = new Library(openForReading(libraryPath));
    return explaining(libraryPath, () => work(library, this.runner)).finally(() => library.close());
  }

  async backUp(to: string): Promise<void> {
    const { libraryPath } = this.environment;
    requireLibraryAt(libraryPath);
    if (!existsSync(dirname(to))) throw new InputError(`There is no folder "${dirname(to)}".`, 'Choose another place.');
    if (existsSync(to) && !statSync(to).isFile()) throw new InputError(`"${to}" is a folder.`, 'Name a file.');
    const damage = await this.runner.run('backUp', { to: placeForOutput(to, true).destination });
    if (damage.length > 0) new BackupFolder(libraryPath).prune();
    requireNoDamage(damage);
  }

  check(mends: boolean): Promise<LibraryCheck> {
    const backups = new BackupFolder(this.environment.libraryPath);
    return mends
      ? this.writing((library) => checkLibrary(this.runner, { library, backups }))
      : checkLibrary(this.runner);
  }

  previewErasure(query: ItemQuery, { keepsIssued }: ErasureOptions): Promise<Erasure> {
    const { libraryPath } = this.environment;
    return this.reading((library) => previewErasure(library, libraryPath, itemNamed(library, query), keepsIssued));
  }

  erase(query: ItemQuery, { keepsIssued, deletesBackups }: ErasureOptions): Promise<Erasure> {
    const { libraryPath } = this.environment;
    sweep(tmpdir());
    return this.writing(async (library) => {
      const erasure = erase(library, libraryPath, itemNamed(library, query), keepsIssued);
      const backUp = (): Promise<void> => this.backUp(new BackupFolder(libraryPath).newPath('manual'));
      return deletesBackups ? withoutBackups(erasure, backUp) : erasure;
    });
  }

  /** From a file, or else from the last backup. `kept` is where the library that was there has gone. */
  async restore(file?: string, acceptsDamage = false): Promise<{ from: string; kept: string | null }> {
    const { libraryPath } = this.environment;
    const backups = new BackupFolder(libraryPath);
    const last = backups.list().find(({ reason }) => reason !== 'replaced' && (acceptsDamage || reason !== 'flawed'));
    const from = file ?? (last && backups.pathOf(last.name));
    if (!from || !existsSync(from))
      throw new InputError(
        `There is no backup ${from ? `at "${from}"` : `of "${libraryPath}"`}.`,
        'Name a backup file.',
      );
    await this.runner.run('prepareRestore', { name: from, path: from, acceptsDamage });
    return { from, kept: await explaining(libraryPath, () => replaceLibrary(libraryPath)) };
  }

  async writing<Value>(work: (library: Library, runner: Runner) => Value | Promise<Value>): Promise<Value> {
    const { libraryPath } = this.environment;
    requireLibraryAt(libraryPath);
    const library = await explaining(libraryPath, () => Library.forWriting(libraryPath));
    const forgetSignals = onStopSignal((signal) => {
      library.close();
      process.exit(128 + constants.signals[signal]);
    });
    return explaining(libraryPath, () => work(library, this.runner)).finally(() => {
      library.close();
      forgetSignals();
    });
  }
}
