import type { Progress } from '../contract/basics/progress';
import { explaining } from '../store/faults';
import { reproducePaper } from './paper-job';
import { sample } from './sample-job';
import { findContinuations } from './update/find-continuations';
import type { Workspace } from './workspace';
import * as archiveJobs from './archive-jobs';
import { checklist } from './checklist-job';
import * as liveJobs from './live-jobs';
import * as backupJobs from './backup-jobs';
import * as datasetJobs from './dataset-jobs';
import * as fundJobs from './fund-jobs';
import * as holdingJobs from './holding-jobs';
import * as importJobs from './import-jobs';
import * as studyFileJobs from './study-file-jobs';
import * as studyJobs from './study-jobs';

const JOBS = {
  ...archiveJobs,
  ...liveJobs,
  checklist,
  ...backupJobs,
  ...datasetJobs,
  ...fundJobs,
  ...holdingJobs,
  ...importJobs,
  ...studyJobs,
  ...studyFileJobs,
  findContinuations,
  reproducePaper,
  sample,
};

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

/** `usual` is told the progress of the jobs whose caller does not ask for it. */
export function runnerIn(workspace: Workspace, usual: Progress = () => {}): Runner {
  const jobs: JobTable = JOBS;
  return {
    run: <Name extends JobName>(name: Name, input: JobInput<Name>, progress = usual) =>
      explaining<JobOutput<Name>>(workspace.environment.libraryPath, () => jobs[name](input, workspace, progress)),
  };
}
