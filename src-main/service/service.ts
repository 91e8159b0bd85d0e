import { ComputeClient } from '../compute/client';
import type { Fork } from '../compute/messages';
import type { Environment } from '../compute/workspace';
import { CALL_INPUTS, type CallInput, type CallName, type Progress } from '../contract/calls';
import { InputError, attempt, type Outcome } from '../contract/errors';
import { parseWith } from '../contract/schema';
import { quoted } from '../contract/wording';
import { openForWriting } from '../store/database';
import { Library } from '../store/library';
import type { Handlers, ServiceContext } from './context';
import { datasetHandlers } from './dataset-handlers';
import { documentHandlers } from './document-handlers';
import { importHandlers } from './import-handlers';
import { reportHandlers } from './report-handlers';
import { addSample } from './sample';
import { studyHandlers } from './study-handlers';
import { Uploads } from './uploads';

export interface Service {
  /** Never throws: a failure comes back as a problem. */
  call: (name: string, input: unknown, progress?: Progress) => Promise<Outcome<unknown>>;
  close: () => void;
}

const HANDLERS: Handlers = {
  ...importHandlers,
  ...datasetHandlers,
  ...studyHandlers,
  ...documentHandlers,
  ...reportHandlers,
};

function isCallName(name: string): name is CallName {
  return Object.hasOwn(CALL_INPUTS, name);
}

function dispatch<Name extends CallName>(
  name: Name,
  input: unknown,
  context: ServiceContext,
  progress?: Progress,
): unknown {
  const checked = parseWith(CALL_INPUTS[name], input, 'Correct the value. Nothing was changed.') as CallInput<Name>;
  return HANDLERS[name](checked, context, progress);
}

/** Opens the library, with the sample in it if it is new. */
export async function startService(environment: Environment, fork: Fork): Promise<Service> {
  const library = new Library(openForWriting(environment.libraryPath));
  const context = {
    library,
    uploads: new Uploads(),
    quick: new ComputeClient(fork, environment),
    slow: new ComputeClient(fork, environment),
  };
  const close = (): void => {
    context.quick.cancel();
    context.slow.cancel();
    context.uploads.discard();
    library.close();
  };
  try {
    library.dropUnfinished();
    await addSample(library, context.quick);
  } catch (error) {
    close();
    throw error;
  }
  const call: Service['call'] = (name, input, progress) =>
    attempt(() => {
      if (isCallName(name)) return dispatch(name, input, context, progress);
      throw new InputError(`There is no call ${quoted(name)}.`, 'Reload the window.');
    });
  return { call, close };
}
