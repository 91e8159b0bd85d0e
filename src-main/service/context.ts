import type { Lane } from '../compute/jobs';
import type { Environment } from '../compute/workspace/workspace';
import type { Progress } from '../contract/basics/progress';
import type { CallInput, CallName, CallOutputs } from '../contract/calls/calls';
import type { DataSource } from '../contract/strategies/study';
import type { Library } from '../store/library/library';
import { Outbox } from './issuing/outbox';
import { EditGuard } from './edit-guard';
import { LibraryLifecycle } from './lifecycle/library-lifecycle';
import { Lock } from './lifecycle/lock';
import { Log } from './files/log';
import { requireLibraryOnly } from './stored-work/recipe';
import { Uploads } from './files/uploads';
import { Meeting } from './meeting/meeting';

export interface ServiceContext {
  environment: Environment;
  /** Where the paths of a study's files start. Only the command line has one, since a page may name no path. */
  folder?: string;
  lifecycle: LibraryLifecycle;
  lock: Lock;
  log: Log;
  /** Reading this throws while the library is damaged. */
  readonly library: Library;
  uploads: Uploads;
  edits: EditGuard;
  meeting: Meeting;
  /** For results that follow a setting. */
  quick: Lane;
  /** For imports, exports and reports. The user can cancel these without losing the data that `quick` has loaded. */
  slow: Lane;
  /** For the month's checklist and documents, which go on whatever the other screens cancel. */
  checking: Lane;
  /** Makes every second document of a long month end, and otherwise keeps the figures of the Clients list. */
  issuing: Lane;
  outbox: Outbox;
  /** Stops the month end that is under way. */
  monthEnd?: AbortController;
}

/** The library is not yet open. */
export function newContext(environment: Environment, newLane: () => Lane, folder?: string): ServiceContext {
  const log = new Log(environment.libraryPath);
  const lanes = { quick: newLane(), slow: newLane(), checking: newLane(), issuing: newLane() };
  const lifecycle = new LibraryLifecycle(environment.libraryPath, { ...lanes, copying: newLane() }, log);
  const lock = new Lock(environment.libraryPath, lifecycle, log);
  return {
    ...lanes,
    environment,
    folder,
    lifecycle,
    lock,
    log,
    uploads: new Uploads(() => lock.isLocked),
    edits: new EditGuard(),
    meeting: new Meeting(() => lifecycle.library),
    outbox: new Outbox(),
    get library() {
      return lifecycle.library;
    },
  };
}

/** Where the paths of these sources start. It refuses a path that has come from a page. */
export function folderFor(sources: readonly DataSource[], { folder }: ServiceContext): string {
  if (folder === undefined) requireLibraryOnly(sources);
  return folder ?? '';
}

export type ReleasedCall = 'upload.append' | 'reports.issue' | 'reports.issueAll';

export type Handlers<Names extends CallName = CallName> = {
  [Name in Names]: (
    input: CallInput<Name>,
    context: ServiceContext,
    progress?: Progress,
  ) => CallOutputs[Name] | Promise<CallOutputs[Name]>;
};

/** The calls whose names start with one of the given groups, except those that `released/` answers. */
export type HandlersOf<Group extends string> = Handlers<Exclude<Extract<CallName, `${Group}.${string}`>, ReleasedCall>>;
