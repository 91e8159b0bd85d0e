import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { runnerIn, type Lane, type Runner } from '../../compute/jobs';
import { Workspace, type Environment } from '../../compute/workspace/workspace';
import type { Progress } from '../../contract/basics/progress';
import type { CallInput, CallName, CallOutputs } from '../../contract/calls/calls';
import { openForReading, requireLibraryAt } from '../../store/database/database';
import { explaining } from '../../store/database/faults';
import { saltOf } from '../../store/database/keys';
import { keyFor, useLibraryKey } from '../../store/library/locking';
import { Library } from '../../store/library/library';
import { newContext, type ServiceContext } from '../context';
import { onStopSignal } from './stop-signals';

type Work<Value> = (library: Library) => Value | Promise<Value>;

/** A command does one thing at a time, in its own process, so there is nothing to start or to cancel. */
function inThisProcess(runner: Runner): Lane {
  const nothing = (): void => {};
  return {
    // Ctrl+C is seen only between turns of the event loop, and must be seen before a job's result is stored.
    run: (...job) => runner.run(...job).finally(() => setImmediate().then(() => setImmediate())),
    isRunning: false,
    warmUp: nothing,
    keepAlive: nothing,
    keepReady: nothing,
    cancel: nothing,
    restIfLarge: nothing,
    retire: nothing,
    stop: () => Promise.resolve(),
  };
}

/** The app's service, for one command. The library is open only within `reading` or `writing`. */
export class CommandService {
  readonly runner: Runner;
  private readonly workspace: Workspace;
  private readonly context: ServiceContext;

  /** `folder` is where the paths of a study's files start. */
  constructor(
    readonly environment: Environment,
    progress?: Progress,
    folder = '',
  ) {
    this.workspace = new Workspace(environment);
    const lane = (this.runner = inThisProcess(runnerIn(this.workspace, progress)));
    this.context = newContext(environment, () => lane, folder);
    this.context.lock.takeKnownKey();
  }

  async call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<CallOutputs[Name]> {
    // Loaded only now, so that a command that makes no call does not wait for their code.
    const { dispatch } = await import('../handlers');
    return explaining<CallOutputs[Name]>(this.environment.libraryPath, () => dispatch(name, input, this.context));
  }

  /** A library of an older format is left in that format. */
  async reading<Value>(work: Work<Value>): Promise<Value> {
    return this.holding(new Library(openForReading(this.environment.libraryPath)), work);
  }

  /** For work that can do without a library, unless the user has named one. */
  async readingIfAny<Value>(work: () => Promise<Value>): Promise<Value> {
    const { libraryPath, isLibraryNamed } = this.environment;
    return isLibraryNamed || existsSync(libraryPath) ? this.reading(work) : work();
  }

  async writing<Value>(work: Work<Value>): Promise<Value> {
    const { libraryPath } = this.environment;
    requireLibraryAt(libraryPath);
    const library = await explaining(libraryPath, () => Library.forWriting(libraryPath));
    const forgetSignals = onStopSignal((signal) => {
      library.close();
      process.exit(128 + constants.signals[signal]);
    });
    const keepSeriesUp = async (): Promise<void> => {
      if (library.datasets.kept().length > 0)
        await (await import('../accounts/kept-series')).keepSeriesUp(library, this.runner);
    };
    return this.holding(library, async () => {
      // Also run before the work, in case the last program to write was killed before it could.
      await keepSeriesUp();
      const value = await work(library);
      await keepSeriesUp();
      return value;
    }).finally(forgetSignals);
  }

  /** Gives this process the key of the library, if it is locked. `ask` is called only then. */
  static async enterPassphrase(
    libraryPath: string,
    ask: () => Promise<string | undefined>,
  ): Promise<string | undefined> {
    const typed = saltOf(libraryPath) ? await ask() : undefined;
    if (typed) useLibraryKey(libraryPath, await keyFor(libraryPath, typed));
    return typed;
  }

  /** Lets go of the library that its jobs have read, so that the file can be deleted. */
  close(): void {
    this.workspace.library().close();
  }

  private holding<Value>(library: Library, work: Work<Value>): Promise<Value> {
    const { lifecycle } = this.context;
    lifecycle.hold(library);
    return explaining(this.environment.libraryPath, () => work(library)).finally(() => lifecycle.close());
  }
}
