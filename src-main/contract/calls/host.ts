import type { Outcome } from '../basics/errors';
import type { Progress } from '../basics/progress';
import type { CommandName } from './commands';
import type { KnownFile } from './desktop';

export type SendCall = (name: string, input: unknown, onProgress?: Progress) => Promise<Outcome<unknown>>;

/** What the desktop app asks of the page. */
export type HostRequest =
  | { command: CommandName }
  | { studyId: number }
  | { file: KnownFile }
  | { warning: string }
  | { finishEdits: true }
  | { isShut: true };

/** All that the desktop app's preload gives the page. */
export interface DesktopHost {
  call: SendCall;
  /** Gives the outcome as JSON. A large object takes ten times as long to pass from the preload to the page. */
  callForText: (...call: Parameters<SendCall>) => Promise<string>;
  /** For files that the user has chosen or dropped. One that the page made itself has no handle. */
  handlesOf: (files: { name: string; content: Blob }[]) => Promise<Outcome<(number | null)[]>>;
  listen: (listener: (request: HostRequest) => void) => void;
}
