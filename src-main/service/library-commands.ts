import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { runnerIn, type Runner } from '../compute/jobs';
import { Workspace, type Environment } from '../compute/workspace';
import { InputError } from '../contract/basics/errors';
import { quoted, suggestion } from '../contract/basics/wording';
import type { ImportChoices } from '../contract/data/import-choices';
import type { UpdateChanges } from '../contract/data/update';
import type { Issued } from '../contract/library/entries';
import { filesAt } from '../import/read-paths';
import { BackupFolder } from '../store/backups';
import { openForWriting, requireLibraryAt } from '../store/database';
import { explaining } from '../store/faults';
import { Library } from '../store/library';
import { replaceLibrary } from '../store/restore';
import { issueAll } from './month-end';

/** What the command line does to the library itself, in this process. */
export class LibraryCommands {
  private readonly runner: Runner;

  constructor(private readonly environment: Environment) {
    this.runner = runnerIn(new Workspace(environment));
  }

  /** History is changed only if `mayChangeHistory`. */
  update(
    name: string,
    paths: string[],
    choices: ImportChoices,
    mayChangeHistory: boolean,
  ): Promise<UpdateChanges | null> {
    return this.writing(async (library) => {
      const datasets = library.datasets.list().filter(({ isDeleted }) => !isDeleted);
      const into = datasets.find((each) => each.name === name)?.id;
      if (into === undefined)
        throw new InputError(
          `The library has no dataset ${quoted(name)}.`,
          suggestion(
            name,
            datasets.map((each) => each.name),
          ),
        );
      const input = {
        files: paths.flatMap(filesAt),
        into,
        choices: Object.values(choices).some((value) => value !== undefined) ? choices : undefined,
      };
      const preview = await this.runner.run('preview', input);
      const version = await this.runner.run('prepareVersion', { ...input, choices: preview.choices });
      const [first] = preview.changes?.changed ?? [];
      if (first && !mayChangeHistory)
        throw new InputError(
          `${preview.changes?.summary} The largest change is to ${quoted(first.series)} on ${first.date}.`,
          'Nothing was changed. Add --change-history to go ahead.',
        );
      if (!preview.changes?.isEmpty) library.datasets.addVersion(into, version);
      return preview.changes;
    });
  }

  monthEnd(deliver: (file: string, pdf: Uint8Array) => Promise<void>): Promise<Issued[]> {
    return this.writing((library) => issueAll(library, this.runner, deliver));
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

  private async writing<Value>(work: (library: Library) => Promise<Value>): Promise<Value> {
    const { libraryPath } = this.environment;
    requireLibraryAt(libraryPath);
    const library = new Library(openForWriting(libraryPath));
    return explaining(libraryPath, () => work(library)).finally(() => library.close());
  }
}
