import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Runner } from '../../compute/jobs';
import type { Environment } from '../../compute/workspace/workspace';
import { InputError } from '../../contract/basics/errors';
import { filesAt } from '../../import/read-paths';
import { BackupFolder } from '../../store/database/backups';
import { openForWriting, requireLibraryAt } from '../../store/database/database';
import { LockedLibrary, explaining } from '../../store/database/faults';
import { knownKeys, saltOf } from '../../store/database/keys';
import { replaceLibrary } from '../../store/library/restore';
import { requireNoDamage } from '../lifecycle/library-checks';
import { placeForOutput } from '../files/protected-files';
import { keyOfBackup, type Passphrases } from './backup-key';
import { bookFromFiles, type BookOptions, type BookResult } from './book-command';
import type { CommandService } from './command-service';
import {
  importFiles,
  updateFromFiles,
  type ImportOptions,
  type UpdateOptions,
  type UpdateResults,
} from './dataset-commands';

/** What only the command line does to the library, with files that it names. */
export class LibraryCommands {
  private readonly environment: Environment;
  private readonly runner: Runner;

  constructor(private readonly service: CommandService) {
    [this.environment, this.runner] = [service.environment, service.runner];
  }

  /** A library is made if there is none. */
  import(paths: string[], options: ImportOptions): Promise<{ id: number; name: string; notes: string[] }> {
    openForWriting(this.environment.libraryPath).close();
    return this.service.writing((library) => importFiles(paths.flatMap(filesAt), options, library, this.runner));
  }

  /** A library is made if there is none. */
  book(paths: string[], options: BookOptions): Promise<BookResult> {
    openForWriting(this.environment.libraryPath).close();
    return this.service.writing((library) => bookFromFiles(paths.flatMap(filesAt), options, library, this.runner));
  }

  /** Without a name, each file goes to the dataset that it continues. */
  update(name: string | null, paths: string[], options: UpdateOptions): Promise<UpdateResults> {
    return this.service.writing((library) =>
      updateFromFiles(name, paths.flatMap(filesAt), options, library, this.runner),
    );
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

  /** From a file, or else from the last backup. `kept` is where the library that was there has gone. */
  async restore(
    file?: string,
    acceptsDamage = false,
    passphrases: Passphrases = {},
  ): Promise<{ from: string; kept: string | null }> {
    const { libraryPath } = this.environment;
    const backups = new BackupFolder(libraryPath);
    const last = backups.list().find(({ reason }) => reason !== 'replaced' && (acceptsDamage || reason !== 'flawed'));
    const from = file ?? (last && backups.pathOf(last.name));
    if (!from || !existsSync(from))
      throw new InputError(
        `There is no backup ${from ? `at "${from}"` : `of "${libraryPath}"`}.`,
        'Name a backup file.',
      );
    const [known, salt] = [knownKeys(), saltOf(from)];
    if (known.length === 0 && saltOf(libraryPath)) throw new LockedLibrary(libraryPath);
    const isStrange = salt && !known.some((each) => each.salt === salt);
    const keys = isStrange ? [...known, await keyOfBackup(from, passphrases)] : known;
    await this.runner.run('prepareRestore', { name: from, path: from, acceptsDamage, keys, key: keys.at(0) ?? null });
    return { from, kept: await explaining(libraryPath, () => replaceLibrary(libraryPath)) };
  }
}
