import type { Progress } from '../contract/basics/progress';
import { withSolver } from '../core/stats/optimise/solver';
import { explaining } from '../store/database/faults';
import type { JOBS } from './job-table';
import type { Workspace } from './workspace/workspace';

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

type JobTable = {
  [Name in JobName]: (
    input: JobInput<Name>,
    workspace: Workspace,
    progress: Progress,
  ) => JobOutput<Name> | Promise<JobOutput<Name>>;
};

/** Runs jobs: in the compute process for the app, or in place for the command line. */
export interface Runner {
  run<Name extends JobName>(name: Name, input: JobInput<Name>, progress?: Progress): Promise<JobOutput<Name>>;
}

/** A runner whose work can be cancelled. */
export interface Lane extends Runner {
  /** Whether it has a process that has not ended. */
  readonly isRunning: boolean;
  warmUp: () => void;
  keepAlive: () => void;
  keepReady: () => void;
  cancel: () => void;
  stop: () => Promise<void>;
  restIfLarge: () => void;
  retire: () => void;
}

/** `usual` receives the progress of any job whose caller does not ask for it. */
export function runnerIn(workspace: Workspace, usual: Progress = () => {}): Runner {
  return {
    async run<Name extends JobName>(name: Name, input: JobInput<Name>, progress = usual): Promise<JobOutput<Name>> {
      // Loaded only now, so that a command that runs no job does not wait for their code.
      const jobs: JobTable = (await import('./job-table')).JOBS;
      return explaining<JobOutput<Name>>(workspace.environment.libraryPath, () =>
        withSolver(() => jobs[name](input, workspace, progress)),
      );
    },
  };
}
