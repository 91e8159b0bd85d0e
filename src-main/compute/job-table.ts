import * as archiveJobs from './archive-jobs';
import * as backupJobs from './backup-jobs';
import { checklist } from './checklist-job';
import * as datasetJobs from './dataset-jobs';
import * as fundJobs from './fund-jobs';
import * as holdingJobs from './holding-jobs';
import * as importJobs from './import-jobs';
import { instrument, sameIsins } from './instrument-jobs';
import * as liveJobs from './live-jobs';
import { reproducePaper } from './paper-job';
import { run } from './run-job';
import { sample } from './sample-job';
import * as studyFileJobs from './study-file-jobs';
import * as studyJobs from './study-jobs';
import { findContinuations } from './update/find-continuations';

export const JOBS = {
  ...archiveJobs,
  ...backupJobs,
  ...datasetJobs,
  ...fundJobs,
  ...holdingJobs,
  ...importJobs,
  ...liveJobs,
  ...studyFileJobs,
  ...studyJobs,
  checklist,
  findContinuations,
  instrument,
  reproducePaper,
  run,
  sameIsins,
  sample,
};
