import { parseWith } from '../contract/basics/schema';
import type { Progress } from '../contract/basics/progress';
import { CALL_INPUTS, type CallInput, type CallName, type CallOutputs } from '../contract/calls/calls';
import { booksHandlers } from './accounts/books-handlers';
import { mandateHandlers } from './accounts/mandate-handlers';
import { orderHandlers } from './accounts/order-handlers';
import { pageHandlers } from './accounts/page-handlers';
import { booksImportHandlers } from './accounts/import-handlers';
import { binHandlers } from './library/bin-handlers';
import type { Handlers, ServiceContext } from './context';
import { datasetHandlers } from './data/dataset-handlers';
import { itemHandlers } from './library/item-handlers';
import { fundHandlers } from './funds/fund-handlers';
import { importHandlers } from './data/import-handlers';
import { instrumentHandlers } from './data/instrument-handlers';
import { libraryHandlers } from './library/library-handlers';
import { lockHandlers } from './library/lock-handlers';
import { liveHandlers } from './strategies/live-records';
import { monthEndHandlers } from './documents/month-end-handlers';
import { portfolioHandlers } from './portfolios/portfolio-handlers';
import { releasedHandlers } from './released/handlers';
import { reportHandlers } from './documents/report-handlers';
import { sharingHandlers } from './sharing/sharing-handlers';
import { templateHandlers } from './documents/template-handlers';
import { studyHandlers } from './strategies/study-handlers';
import { meetingHandlers } from './library/meeting-handlers';

const HANDLERS: Handlers = {
  ...importHandlers,
  ...datasetHandlers,
  ...instrumentHandlers,
  ...studyHandlers,
  ...itemHandlers,
  ...fundHandlers,
  ...portfolioHandlers,
  ...booksHandlers,
  ...pageHandlers,
  ...mandateHandlers,
  ...orderHandlers,
  ...booksImportHandlers,
  ...reportHandlers,
  ...templateHandlers,
  ...monthEndHandlers,
  ...liveHandlers,
  ...libraryHandlers,
  ...lockHandlers,
  ...binHandlers,
  ...sharingHandlers,
  ...meetingHandlers,
  ...releasedHandlers,
};

export function isCallName(name: string): name is CallName {
  return Object.hasOwn(CALL_INPUTS, name);
}

/** Checks a call's input, and answers it. Every host comes through here. */
export function dispatch<Name extends CallName>(
  name: Name,
  input: unknown,
  context: ServiceContext,
  progress?: Progress,
): CallOutputs[Name] | Promise<CallOutputs[Name]> {
  const checked = parseWith(CALL_INPUTS[name], input, 'Correct the value. Nothing was changed.') as CallInput<Name>;
  return context.meeting.admit(name, checked, () => HANDLERS[name](checked, context, progress));
}
