// Vitest starts a thread for each run, and loading Ballast into it takes ten times as long as the tests of one mutant.
// This pool keeps one thread for all runs. Stryker switches mutants inside the code that is already loaded.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';

let thread;
let isSetUp = false;

class WarmWorker {
  name = 'warm';

  constructor({ distPath, env, execArgv }) {
    thread ??= new Worker(join(distPath, 'workers/threads.js'), { env, execArgv });
  }

  send(message) {
    const answer = (type) => setImmediate(() => thread.emit('message', { type, __vitest_worker_response__: true }));
    if (message.type === 'stop') return answer('stopped');
    if (message.type === 'start') {
      // It names the tests to run, so each run needs its own.
      this.config = message.context.config;
      if (isSetUp) return answer('started');
      isSetUp = true;
    }
    const isRun = message.type === 'run';
    thread.postMessage(isRun ? { ...message, context: { ...message.context, config: this.config } } : message);
  }

  on = (event, listener) => thread.on(event, listener);
  off = (event, listener) => thread.off(event, listener);
  start = async () => thread.ref();
  stop = async () => thread.unref();
  deserialize = (message) => message;
}

/** A plugin, since Stryker overrides any pool that the settings name. */
export function warmPool() {
  const poolRunner = { name: 'warm', createPoolWorker: (options) => new WarmWorker(options) };
  return {
    name: 'warm-pool',
    configureVitest({ project }) {
      Object.assign(project.config, { pool: poolRunner.name, poolRunner });
    },
  };
}
