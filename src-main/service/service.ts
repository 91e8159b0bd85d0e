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
import type { Issued } from '../contract/library/entries';
import { explaining } from '../store/database/faults';
import { sweep } from '../store/database/leftovers';
import { seriesKeeper } from './accounts/series-keeper';
import { newContext } from './context';
import { dispatch, isCallName } from './handlers';
import { takeFiles } from './data/import-handlers';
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
  log: Log;
  close: () => void;
}

const HOUR_MS = 3_600_000;

/** Opens the library, with the sample in it if it is new. */
export async function startService(environment: Environment, fork: Fork): Promise<Service> {
  const context = newContext(environment, () => new ComputeClient(fork, environment));
  const { lifecycle, log, uploads } = context;
  sweep(tmpdir());
  const isFirstStart = !existsSync(environment.libraryPath);
  await explaining(environment.libraryPath, () => lifecycle.open());
  log.write(`Ballast ${version} started on ${process.platform} ${process.arch}, Node ${process.versions.node}`);
  const keepSeriesUp = seriesKeeper(context);
  await keepSeriesUp();
  if (!isFirstStart) void lifecycle.backUpIfDue();
  const backingUp = setInterval(() => void lifecycle.backUpIfDue(), HOUR_MS).unref();

  return {
    log,
    takeFiles: (files) => takeFiles(files, context),
    fileMonthEnd: (input, folder, progress) =>
      explaining(environment.libraryPath, () => fileMonthEnd(input, folder, context, progress)),
    backupPath: (name) => lifecycle.backups.pathOf(name),
    async call(name, input, progress) {
      const outcome = await attempt(() =>
        explaining(environment.libraryPath, () => {
          if (isCallName(name)) return dispatch(name, input, context, progress);
          throw new InputError(`There is no call ${quoted(name)}.`, 'Reload the window.');
        }),
      );
      if (!outcome.ok && outcome.problem.kind === 'bug') log.problem(name, outcome.problem);
      await keepSeriesUp();
      return outcome;
    },
    close() {
      clearInterval(backingUp);
      lifecycle.close();
      uploads.discard();
    },
  };
}
