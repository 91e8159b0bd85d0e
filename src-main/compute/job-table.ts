import { accountFigures } from './accounts/account-job';
import { ordersFromFiles } from './accounts/orders-job';
import { attribute } from './portfolios/attribute-job';
import * as booksJobs from './accounts/books-jobs';
import { portfolioOfAccount } from './accounts/portfolio-job';
import { accountSeries } from './accounts/series-job';
import { sampleBooks } from './accounts/sample-books-job';
import * as clientListJobs from './accounts/client-list-jobs';
import { besideModel } from './accounts/model-job';
import * as orderJobs from './accounts/order-jobs';
import * as pageJobs from './accounts/page-jobs';
import { accountsValuedBy } from './accounts/price-users';
import * as workingJobs from './accounts/working-jobs';
import { breaksHolding } from './accounts/break-jobs';
import * as booksImportJobs from './accounts/import-jobs';
import * as archiveJobs from './documents/archive-jobs';
import * as backupJobs from './library/backup-jobs';
import { checklist } from './documents/checklist-job';
import { mandateEvents } from './documents/mandate-events';
import * as datasetJobs from './data/dataset-jobs';
import * as fundJobs from './funds/fund-jobs';
import * as holdingJobs from './portfolios/holding-jobs';
import * as importJobs from './data/import-jobs';
import { instrument, sameIsins } from './data/instrument-jobs';
import * as liveJobs from './strategies/live-jobs';
import { reproducePaper } from './evidence/paper-job';
import { run } from './strategies/run-job';
import { sample } from './library/sample-job';
import * as studyFileJobs from './library/study-file-jobs';
import * as studyJobs from './documents/exhibit-jobs';
import { findContinuations } from './data/update/find-continuations';

export const JOBS = {
  ...archiveJobs,
  ...backupJobs,
  ...booksImportJobs,
  ...booksJobs,
  ...datasetJobs,
  ...fundJobs,
  ...holdingJobs,
  ...importJobs,
  ...liveJobs,
  ...clientListJobs,
  ...orderJobs,
  ...pageJobs,
  ...studyFileJobs,
  ...studyJobs,
  ...workingJobs,
  accountFigures,
  accountSeries,
  portfolioOfAccount,
  attribute,
  accountsValuedBy,
  besideModel,
  checklist,
  findContinuations,
  instrument,
  mandateEvents,
  ordersFromFiles,
  breaksHolding,
  reproducePaper,
  run,
  sameIsins,
  sample,
  sampleBooks,
};
