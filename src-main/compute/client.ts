import { CANCELLED, STOPPED, unwrap, type Outcome, type Problem } from '../contract/basics/errors';
import type { Progress } from '../contract/basics/progress';
import { sealingKey } from '../import/sealed-files';
import { knownKeys } from '../store/database/keys';
import type { JobInput, JobName, JobOutput, Lane } from './jobs';
import type { ComputeProcess, Fork, JobReply } from './messages';
import type { Environment } from './workspace/workspace';

interface Pending {
  settle: (outcome: Outcome<unknown>) => void;
  progress?: Progress;
}

/** A process that has had no work for this long is ended, so that its memory goes back to the system. */
export const QUIET_MS = 60_000;
// A process holds this much only with thousands of daily series in it.
const LARGE_BYTES = 700e6;

/**
 * Runs jobs in a compute process, which it starts when there is work and starts again after it has ended. Each job brings
 * the library's keys with it, and a process keeps nothing between jobs that it cannot work out again.
 */
export class ComputeClient implements Lane {
  private process: ComputeProcess | null = null;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;
  /** One for each process that has not yet ended, those that were killed included. */
  private readonly exits = new Set<Promise<void>>();
  private quiet?: NodeJS.Timeout;
  /** Whether its last process was ended only to give its memory back. */
  private isResting = false;
  private bytes = 0;

  constructor(
    private readonly fork: Fork,
    private readonly environment: Environment,
  ) {}

  async run<Name extends JobName>(name: Name, input: JobInput<Name>, progress?: Progress): Promise<JobOutput<Name>> {
    const id = ++this.lastId;
    const outcome = await new Promise<Outcome<unknown>>((settle) => {
      this.pending.set(id, { settle, progress });
      const secrets = { keys: knownKeys(), sealing: sealingKey() };
      (this.process ??= this.start()).send({ id, environment: this.environment, secrets, name, input });
    });
    return unwrap(outcome) as JobOutput<Name>;
  }

  /** Starts the process ahead of work that is sure to come. */
  warmUp(): void {
    this.process ??= this.start();
    this.restLater();
  }

  /** Puts off the end of a quiet process. */
  keepAlive(): void {
    if (this.process) this.restLater();
  }

  /** As `keepAlive`, but it also starts a process in place of one that was ended to give its memory back. */
  keepReady(): void {
    if (this.process || this.isResting) this.warmUp();
  }

  /** A busy process reads no messages, so killing it is the only way to cancel. */
  cancel(): void {
    const running = this.process;
    this.abandon(CANCELLED);
    running?.kill();
  }

  get isRunning(): boolean {
    return this.exits.size > 0;
  }

  /** Cancels, and settles once every process that it has started has ended. */
  async stop(): Promise<void> {
    this.cancel();
    await Promise.all(this.exits);
  }

  /** Ends an idle process, which is the surest way to give its memory back. */
  retire(): void {
    if (this.pending.size === 0) this.cancel();
  }

  /** For when another process is about to load the same data, which would then be in memory twice. */
  restIfLarge(): void {
    if (this.bytes > LARGE_BYTES) this.rest();
  }

  /** A job that is under way is left alone, and its end starts the wait again. */
  private rest(): void {
    if (this.pending.size > 0) return;
    this.cancel();
    this.isResting = true;
  }

  private restLater(): void {
    clearTimeout(this.quiet);
    this.quiet = setTimeout(() => this.rest(), QUIET_MS).unref();
  }

  private start(): ComputeProcess {
    let noteExit = (): void => {};
    const exit = new Promise<void>((settle) => (noteExit = settle));
    const started = this.fork({
      onReply: (reply) => this.receive(reply),
      // A killed process may report its exit after the next has started.
      onExit: (problem = STOPPED) => {
        this.exits.delete(exit);
        noteExit();
        if (this.process === started) this.abandon(problem);
      },
    });
    this.exits.add(exit);
    return started;
  }

  private receive(reply: JobReply): void {
    const pending = this.pending.get(reply.id);
    if ('progress' in reply) return pending?.progress?.(reply.progress);
    if (!pending) return;
    this.pending.delete(reply.id);
    this.bytes = reply.bytes;
    this.restLater();
    pending.settle(reply.outcome);
  }

  private abandon(problem: Problem): void {
    clearTimeout(this.quiet);
    [this.process, this.isResting, this.bytes] = [null, false, 0];
    for (const { settle } of this.pending.values()) settle({ ok: false, problem });
    this.pending.clear();
  }
}
