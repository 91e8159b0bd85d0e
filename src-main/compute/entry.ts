import { attempt } from '../contract/basics/errors';
import { useSealingKey } from '../import/sealed-files';
import { useKeys } from '../store/database/keys';
import { runnerIn, type Runner } from './jobs';
import type { JobReply, JobRequest } from './messages';
import { Workspace } from './workspace/workspace';

/** The port of an Electron utility process. A process forked by Node has `process.send` in its place. */
interface ParentPort {
  on: (event: 'message', listener: (event: { data: JobRequest }) => void) => void;
  postMessage: (reply: JobReply) => void;
}

const SMALLEST_PROGRESS_STEP = 0.01;
const { parentPort } = process as { parentPort?: ParentPort };
let runner: Runner | undefined;

function reply(message: JobReply): void {
  if (parentPort) parentPort.postMessage(message);
  else process.send?.(message);
}

async function handle({ id, environment, secrets, name, input }: JobRequest): Promise<void> {
  useKeys(secrets.keys);
  useSealingKey(secrets.sealing);
  const jobs = (runner ??= runnerIn(new Workspace(environment)));
  let reported = 0;
  const progress = (share: number): void => {
    if (Math.abs(share - reported) >= SMALLEST_PROGRESS_STEP) reply({ id, progress: (reported = share) });
  };
  const outcome = await attempt(() => jobs.run(name, input, progress));
  reply({ id, outcome, bytes: process.memoryUsage.rss() });
}

// The jobs' code is loaded before it is asked for.
void import('./job-table');
if (parentPort) parentPort.on('message', ({ data }) => void handle(data));
else process.on('message', (request: JobRequest) => void handle(request));
