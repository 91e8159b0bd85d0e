import type { Progress } from '../../contract/basics/progress';
import type { DesktopCallName, DesktopInput, DesktopOutputs } from '../../contract/calls/desktop';
import type { Service } from '../../service/service';
import type { LocalFile } from '../../service/files/uploads';
import type { Closing } from './closing';
import type { Handles } from './handles';
import type { Inbox } from './inbox';
import type { LongWork } from './long-work';
import type { Preferences } from './preferences';
import type { SecondCopies } from './second-copies';
import type { AppWindow } from './window';

export interface DesktopContext {
  service: Service;
  window: AppWindow;
  preferences: Preferences;
  secondCopies: SecondCopies;
  inbox: Inbox;
  work: LongWork;
  closing: Closing;
  /** Files that the user has given to Ballast, which it may read. */
  chosen: Handles<LocalFile>;
  /** What Ballast has written, which it may hand to another program. */
  written: Handles<{ path: string }>;
}

export type DesktopHandlers<Group extends string = string> = {
  [Name in Extract<DesktopCallName, `${Group}.${string}`>]: (
    input: DesktopInput<Name>,
    context: DesktopContext,
    progress: Progress,
  ) => DesktopOutputs[Name] | Promise<DesktopOutputs[Name]>;
};
