import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { version } from '../../package.json';
import { ComputeClient } from '../compute/client';
import type { Fork } from '../compute/messages';
import type { Environment } from '../compute/workspace/workspace';
import { InputError, attempt, type Outcome } from '../contract/basics/errors';
import type { Progress } from '../contract/basics/progress';
import { quoted } from '../contract/basics/wording';
import type { CallInput } from '../contract/calls/calls';
import type { BackupEntry } from '../contract/library/backup';
import type { Issued } from '../contract/library/entries';
import { LockedLibrary, explaining } from '../store/database/faults';
import { sweep } from '../store/database/leftovers';
import { seriesKeeper } from './accounts/series-keeper';
import { newContext, type ServiceContext } from './context';
import { dispatch, isCallName } from './handlers';
import { takeFiles } from './data/import-handlers';
import type { Lock } from './lifecycle/lock';
import type { Log } from './files/log';
import { fileMonthEnd } from './documents/month-end-folder';
import type { LocalFile } from './files/uploads';

export interface Service {
  /** Never throws: a failure comes back as a problem. */
  call: (name: string, input: unknown, progress?: Progress) => Promise<Outcome<unknown>>;
  /** For a host that has had the user choose files through the system. It gives their ids as uploads. */
  takeFiles: (files: readonly LocalFile[]) => Promise<number[]>;
  /** For a host that has had the user choose a folder. */
  fileMonthEnd: (input: CallInput<'monthEnd.issue'>, folder: string, progress?: Progress) => Promise<Issued[]>;
  /** Throws unless the name is that of a listed backup. */
  backupPath: (name: string) => string;
  /** The latest sound backup that is under the library's present lock. */
  latestBackup: () => (BackupEntry & { path: string }) | undefined;
  /** Whether a copy opens with no passphrase or an earlier one, though the library is locked. */
  isWeaker: (path: string) => boolean;
  lock: Pick<Lock, 'hide' | 'isLocked' | 'admit'>;
  log: Log;
  close: () => void;
}

const HOUR_MS = 3_600_000;

/**
 * The page makes a call every few seconds while the user is at work, and as soon as the pointer moves again. What the screens
 * have worked out is kept for that long. The process for long work ends a minute after its work in any case.
 */
function keepProcessesUp({ quick, checking, issuing }: ServiceContext): void {
  quick.keepReady();
  checking.keepAlive();
  issuing.keepAlive();
}

interface Start {
  passphrase?: string;
  /** The day's backup waits for this, so as not to slow the launch. */
  launched?: Promise<void>;
}

/** Opens the library, with the sample in it if it is new. A locked one waits for its passphrase, unless that is given. */
export async function startService(
  environment: Environment,
  fork: Fork,
  { passphrase, launched }: Start = {},
): Promise<Service> {
  const context = newContext(environment, () => new ComputeClient(fork, environment));
  const { lifecycle, lock, log, uploads } = context;
  sweep(tmpdir());
  const isFirstStart = !existsSync(environment.libraryPath);
  if (passphrase) await lock.takeKey(passphrase);
  await explaining(environment.libraryPath, () => lifecycle.open());
  log.write(`Ballast ${version} started on ${process.platform} ${process.arch}, Node ${process.versions.node}`);
  const keepSeriesUp = seriesKeeper(context);
  await keepSeriesUp();
  if (!isFirstStart) void (launched?.then(() => lifecycle.backUpIfDue()) ?? lifecycle.backUpIfDue());
  const backingUp = setInterval(() => void lifecycle.backUpIfDue(), HOUR_MS).unref();

  return {
    lock,
    log,
    isWeaker: (path) => lock.isWeaker(path),
    latestBackup: () =>
      lifecycle.backups
        .list()
        .map((entry) => ({ ...entry, path: lifecycle.backups.pathOf(entry.name) }))
        .find(({ reason, path }) => (reason === 'daily' || reason === 'manual') && !lock.isWeaker(path)),
    takeFiles: (files) => takeFiles(files, context),
    fileMonthEnd: (input, folder, progress) =>
      explaining(environment.libraryPath, () => fileMonthEnd(input, folder, context, progress)),
    backupPath(name) {
      if (lock.isShut) throw new LockedLibrary(environment.libraryPath);
      return lifecycle.backups.pathOf(name);
    },
    async call(name, input, progress) {
      keepProcessesUp(context);
      const outcome = await attempt(() =>
        explaining(environment.libraryPath, () => {
          if (isCallName(name)) return lock.admit(name, () => dispatch(name, input, context, progress));
          throw new InputError(`There is no call ${quoted(name)}.`, 'Reload the window.');
        }),
      );
      if (!outcome.ok && outcome.problem.kind === 'bug') log.problem(name, outcome.problem);
      await keepSeriesUp();
      // So that the latest backup is under the present passphrase.
      if (outcome.ok && name === 'lock.set') void attempt(() => lifecycle.backUp('manual'));
      if (outcome.ok && name === 'lock.open') void lifecycle.backUpIfDue();
      return outcome;
    },
    close() {
      clearInterval(backingUp);
      lifecycle.close();
      uploads.discard();
    },
  };
}
