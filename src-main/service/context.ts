import type { ComputeClient } from '../compute/client';
import type { Environment } from '../compute/workspace';
import type { Progress } from '../contract/basics/progress';
import type { CallInput, CallName, CallOutputs } from '../contract/calls/calls';
import type { Library } from '../store/library';
import type { Outbox } from './outbox';
import type { EditGuard } from './edit-guard';
import type { LibraryLifecycle } from './library-lifecycle';
import type { Log } from './log';
import type { Uploads } from './uploads';

export interface ServiceContext {
  environment: Environment;
  lifecycle: LibraryLifecycle;
  log: Log;
  /** Reading this throws while the library is damaged. */
  readonly library: Library;
  uploads: Uploads;
  edits: EditGuard;
  /** For results that follow a setting. */
  quick: ComputeClient;
  /** For imports, exports and reports, which the user can cancel without losing the other's loaded data. */
  slow: ComputeClient;
  /** For the month's checklist and documents, which go on whatever the other screens cancel. */
  checking: ComputeClient;
  /** Makes every other document of a long month end. */
  issuing: ComputeClient;
  outbox: Outbox;
  /** Stops the month end that is under way. */
  monthEnd?: AbortController;
}

export type Handlers<Names extends CallName = CallName> = {
  [Name in Names]: (
    input: CallInput<Name>,
    context: ServiceContext,
    progress?: Progress,
  ) => CallOutputs[Name] | Promise<CallOutputs[Name]>;
};

/** The calls whose names start with one of the given groups. */
export type HandlersOf<Group extends string> = Handlers<Extract<CallName, `${Group}.${string}`>>;
