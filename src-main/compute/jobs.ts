import type { Progress } from '../contract/basics/progress';
import { explaining } from '../store/faults';
import type { JOBS } from './job-table';
import { run } from './run-job';
import type { Workspace } from './workspace';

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

/** Scripts start `run` again and again, so it does not wait for the code of all the other jobs. */
async function tableWith(name: JobName): Promise<JobTable> {
  return name === 'run' ? ({ run } as JobTable) : (await import('./job-table')).JOBS;
}

/** `usual` is told the progress of the jobs whose caller does not ask for it. */
export function runnerIn(workspace: Workspace, usual: Progress = () => {}): Runner {
  return {
    async run<Name extends JobName>(name: Name, input: JobInput<Name>, progress = usual): Promise<JobOutput<Name>> {
      const jobs = await tableWith(name);
      return explaining<JobOutput<Name>>(workspace.environment.libraryPath, () =>
        jobs[name](input, workspace, progress),
      );
    },
  };
}
