import { utilityProcess } from 'electron';
import type { Fork, JobReply } from '../../compute/messages';
import type { Problem } from '../../contract/basics/errors';
import { COMPUTE_ENTRY } from '../places';

const LONGEST_START_MS = 30_000;
const NOT_STARTED: Problem = {
  kind: 'bug',
  message: 'The process that does the calculations did not start.',
  remedy: 'Nothing was changed. Try again. If it happens again, ask whether security software is blocking Ballast.',
};

export const forkUtilityProcess: Fork = ({ onReply, onExit }) => {
  const child = utilityProcess.fork(COMPUTE_ENTRY, [], { serviceName: 'Ballast compute' });
  function kill(): void {
    // A process that has not started yet cannot be killed.
    if (!child.kill()) child.once('spawn', () => child.kill());
  }
  // A launch that fails may send no event at all.
  const patience = setTimeout(() => {
    onExit(NOT_STARTED);
    kill();
  }, LONGEST_START_MS);
  child.once('spawn', () => clearTimeout(patience));
  child.on('message', (reply: JobReply) => onReply(reply));
  // Running out of memory is such an error. With no listener it would be thrown in the main process.
  child.on('error', () => onExit());
  child.on('exit', () => {
    clearTimeout(patience);
    onExit();
  });
  return { send: (request) => child.postMessage(request), kill };
};
