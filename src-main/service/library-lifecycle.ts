import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import type { ComputeClient } from '../compute/client';
import { InputError, ProblemError, problemOf } from '../contract/basics/errors';
import type { BackupReason, LibraryStatus } from '../contract/library/backup';
import type { NamedPath } from '../import/read-paths';
import { BackupFolder } from '../store/backups';
import { openForWriting, replacementOf } from '../store/database';
import { DamagedLibrary } from '../store/faults';
import { Library } from '../store/library';
import { replaceLibrary } from '../store/restore';
import type { Log } from './log';
import { addSample } from './sample';

const DAY_MS = 86_400_000;
const CLOSED = new InputError('The library is closed for a moment.', 'Try again.');

/** The compute processes. Backups have their own, so that they neither wait for other work nor are cancelled with it. */
export type ComputeProcesses = Record<'quick' | 'slow' | 'copying' | 'checking' | 'issuing', ComputeClient>;

/** Opens the app's library, backs it up and restores it. */
export class LibraryLifecycle {
  readonly backups: BackupFolder;
  private state: Library | ProblemError = CLOSED;

  constructor(
    private readonly path: string,
    private readonly processes: ComputeProcesses,
    private readonly log: Log,
  ) {
    this.backups = new BackupFolder(path);
  }

  /** Throws the reason if it is not open. */
  get library(): Library {
    if (this.state instanceof Library) return this.state;
    throw this.state;
  }

  get isOpen(): boolean {
    return this.state instanceof Library;
  }

  get status(): LibraryStatus {
    const problem = this.state instanceof Library ? null : this.state.problem;
    return { problem, path: this.path, logPath: this.log.path, backups: this.backups.list() };
  }

  /** A damaged library stays closed and is no error here, so that the app can start and offer a backup. */
  async open(): Promise<void> {
    try {
      const library = (this.state = new Library(openForWriting(this.path)));
      library.dropUnfinished();
      await addSample(library, this.processes.quick);
    } catch (error) {
      this.log.problem('Opening the library', problemOf(error));
      this.close(new ProblemError(problemOf(error)));
      if (!(error instanceof DamagedLibrary)) throw error;
    }
  }

  close(reason: ProblemError = CLOSED): void {
    for (const lane of Object.values(this.processes)) lane.cancel();
    if (this.state instanceof Library) this.state.close();
    this.state = reason;
  }

  /** Gives the backup's name. */
  async backUp(reason: BackupReason): Promise<string> {
    const to = this.backups.newPath(reason);
    await this.processes.copying.run('backUp', { to }).finally(() => this.processes.copying.retire());
    this.backups.prune();
    this.log.write(`Backed up to ${basename(to)}`);
    return basename(to);
  }

  async backUpIfDue(): Promise<void> {
    try {
      const last = this.backups.list().find(({ reason }) => reason === 'daily');
      const isDue = !last || Math.abs(Date.now() - Date.parse(last.madeAt)) > DAY_MS;
      if (isDue && this.state instanceof Library) await this.backUp('daily');
    } catch (error) {
      if (problemOf(error).kind !== 'cancelled') this.log.problem('The daily backup', problemOf(error));
    }
  }

  /** Without a backup, the library starts afresh. The one that it replaces is kept. */
  async restore(backup: NamedPath | null): Promise<void> {
    if (backup) await this.processes.copying.run('prepareRestore', backup);
    else rmSync(replacementOf(this.path), { force: true });
    this.close();
    try {
      this.log.write(`Restored ${backup?.name ?? 'nothing'}, and kept the old library as ${replaceLibrary(this.path)}`);
    } finally {
      await this.open();
    }
  }
}
