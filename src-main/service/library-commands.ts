import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { runnerIn, type Runner } from '../compute/jobs';
import { Workspace, type Environment } from '../compute/workspace';
import { InputError } from '../contract/basics/errors';
import type { Progress } from '../contract/basics/progress';
import { filesAt } from '../import/read-paths';
import { BackupFolder } from '../store/backups';
import { openForReading, openForWriting, requireLibraryAt } from '../store/database';
import { explaining } from '../store/faults';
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

/** What the command line does to the library itself, in this process. */
export class LibraryCommands {
  private readonly runner: Runner;

  constructor(
    private readonly environment: Environment,
    progress?: Progress,
  ) {
    this.runner = runnerIn(new Workspace(environment), progress);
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
    if (existsSync(to) && (statSync(to).isDirectory() || realpathSync(to) === realpathSync(libraryPath)))
      throw new InputError(`"${to}" is a folder, or the library itself.`, 'Name another file.');
    await this.runner.run('backUp', { to });
  }

  /** From a file, or else from the last backup. `kept` is where the library that was there has gone. */
  async restore(file?: string): Promise<{ from: string; kept: string | null }> {
    const { libraryPath } = this.environment;
    const backups = new BackupFolder(libraryPath);
    const last = backups.list().find(({ reason }) => reason !== 'replaced');
    const from = file ?? (last && backups.pathOf(last.name));
    if (!from || !existsSync(from))
      throw new InputError(
        `There is no backup ${from ? `at "${from}"` : `of "${libraryPath}"`}.`,
        'Name a backup file.',
      );
    await this.runner.run('prepareRestore', { name: from, path: from });
    return { from, kept: await explaining(libraryPath, () => replaceLibrary(libraryPath)) };
  }

  async writing<Value>(work: (library: Library, runner: Runner) => Value | Promise<Value>): Promise<Value> {
    const { libraryPath } = this.environment;
    requireLibraryAt(libraryPath);
    const library = new Library(openForWriting(libraryPath));
    return explaining(libraryPath, () => work(library, this.runner)).finally(() => library.close());
  }
}
