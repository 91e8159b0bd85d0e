import { rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Lane } from '../../compute/jobs';
import type { Restoring } from '../../compute/library/backup-jobs';
import { InputError, ProblemError, problemOf } from '../../contract/basics/errors';
import type { BackupReason, LibraryCheck, LibraryStatus } from '../../contract/library/backup';
import type { NamedItem } from '../../contract/library/items';
import { BackupFolder } from '../../store/database/backups';
import { damagedItems } from '../../store/library/damage';
import { openForReading, replacementOf } from '../../store/database/database';
import { DamagedLibrary, LockedLibrary } from '../../store/database/faults';
import { saltOf, type Key } from '../../store/database/keys';
import { sweep } from '../../store/database/leftovers';
import { keyOf } from '../../store/library/items';
import { isReadOnly } from '../../store/database/privacy';
import { Library } from '../../store/library/library';
import { replaceLibrary } from '../../store/library/restore';
import { checkLibrary, requireNoDamage } from './library-checks';
import type { Log } from '../files/log';
import { addSample } from './sample';

const DAY_MS = 86_400_000;
const CLOSED = new InputError('The library is closed for a moment.', 'Try again.');

/** The compute processes. Backups have their own, so that they neither wait for other work nor are cancelled with it. */
export type ComputeProcesses = Record<'quick' | 'slow' | 'copying' | 'checking' | 'issuing', Lane>;

/** Opens the app's library, backs it up and restores it. */
export class LibraryLifecycle {
  readonly backups: BackupFolder;
  private state: Library | ProblemError = CLOSED;
  /** What the last backup or check found. */
  private damaged: NamedItem[] = [];
  private isRekeying = false;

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

  /** It is locked, and its passphrase has not been entered. */
  get needsKey(): boolean {
    return this.state instanceof LockedLibrary;
  }

  get status(): LibraryStatus {
    const problem = this.state instanceof Library ? null : this.state.problem;
    const library = this.state instanceof Library ? this.state : null;
    const damaged = [
      ...this.damaged.filter((item) => library?.items.find(item)),
      ...damagedItems(library?.plainDamage() ?? []),
    ];
    return {
      problem,
      path: this.path,
      logPath: this.log.path,
      backups: this.backups.list(),
      isReadOnly: library?.isReadOnly ?? false,
      damaged: [...new Map(damaged.map((item) => [keyOf(item), item])).values()],
    };
  }

  /** A locked or damaged library stays closed and is no error here, so that the app can start and ask, or offer a backup. */
  async open(): Promise<void> {
    try {
      this.damaged = [];
      if (isReadOnly(this.path)) this.state = new Library(openForReading(this.path));
      else await addSample((this.state = Library.forWriting(this.path)), this.processes.quick);
    } catch (error) {
      if (error instanceof LockedLibrary) return this.close(error);
      this.log.problem('Opening the library', problemOf(error));
      this.close(new ProblemError(problemOf(error)));
      if (!(error instanceof DamagedLibrary)) throw error;
    }
  }

  /** For a command, which opens the library itself, and only as far as it needs. */
  hold(library: Library): void {
    this.state = library;
  }

  close(reason: ProblemError = CLOSED): void {
    for (const lane of Object.values(this.processes)) lane.cancel();
    if (this.state instanceof Library) this.state.close();
    this.state = reason;
  }

  /** Settles once they have ended, and what they were writing is gone. */
  async stopProcesses(): Promise<void> {
    const lanes = Object.values(this.processes);
    // A call that comes in during the wait starts a process anew.
    while (lanes.some(({ isRunning }) => isRunning)) await Promise.all(lanes.map((lane) => lane.stop()));
    this.backups.tidy();
  }

  async check(mends = false): Promise<LibraryCheck> {
    const { copying } = this.processes;
    const mending = mends ? { library: this.library, backups: this.backups } : undefined;
    const found = await checkLibrary(copying, mending).finally(() => copying.retire());
    this.damaged = found.damaged;
    return found;
  }

  /** Gives the backup's name. */
  async backUp(reason: BackupReason): Promise<string> {
    const to = this.backups.newPath(reason);
    const damage = await this.processes.copying.run('backUp', { to }).finally(() => this.processes.copying.retire());
    this.damaged = damagedItems(damage);
    this.backups.prune();
    requireNoDamage(damage);
    this.log.write(`Backed up to ${basename(to)}`);
    return basename(to);
  }

  async backUpIfDue(): Promise<void> {
    try {
      const last = this.backups.list().find(({ reason }) => reason === 'daily' || reason === 'flawed');
      const isDue = !last || Math.abs(Date.now() - Date.parse(last.madeAt)) > DAY_MS;
      if (!(this.state instanceof Library) || this.state.isReadOnly) return;
      if (isDue) await this.backUp('daily');
      // So that damage which was known before a restart is known after it.
      else if (last.reason === 'flawed') await this.check();
    } catch (error) {
      if (problemOf(error).kind !== 'cancelled') this.log.problem('The daily backup', problemOf(error));
    }
  }

  /** Without a backup, the library starts afresh. The one that it replaces is kept. */
  async restore(backup: Restoring | null, onReplaced = (): void => {}): Promise<void> {
    if (this.state === CLOSED) throw CLOSED;
    if (backup) await this.processes.copying.run('prepareRestore', backup);
    else rmSync(replacementOf(this.path), { force: true });
    this.close();
    try {
      // Windows does not move a file that a process still has open.
      await this.stopProcesses();
      this.log.write(
        `Restored ${backup ? 'a backup' : 'nothing'}, and kept the old library as ${replaceLibrary(this.path)}`,
      );
      onReplaced();
    } finally {
      await this.open();
    }
  }

  /** Rewrites the library under a key, or in the clear. `onSwapped` runs if the new file has taken its place. */
  async rekey(key: Key | null, onSwapped: () => void): Promise<void> {
    if (this.isRekeying) throw CLOSED;
    const wasOpen = this.isOpen;
    this.close();
    this.isRekeying = true;
    try {
      await this.stopProcesses();
      await this.processes.copying.run('rekeyLibrary', { key });
    } finally {
      await this.stopProcesses();
      sweep(dirname(this.path));
      // The file itself says which key it has, since the work may have been cut short just after the swap.
      if (saltOf(this.path) === (key?.salt ?? null)) onSwapped();
      this.isRekeying = false;
      if (wasOpen) await this.open();
    }
  }

  async lockBackups(key: Key): Promise<void> {
    await this.processes.copying.run('rekeyBackups', { key }).finally(() => this.processes.copying.retire());
  }
}
