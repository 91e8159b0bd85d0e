import { utilityProcess } from 'electron';
import type { Fork, JobReply } from '../../compute/messages';
import { COMPUTE_ENTRY } from '../places';

export const forkUtilityProcess: Fork = ({ onReply, onExit }) => {
  const child = utilityProcess.fork(COMPUTE_ENTRY, [], { serviceName: 'Ballast compute' });
  child.on('message', (reply: JobReply) => onReply(reply));
  child.on('exit', onExit);
  return {
    send: (request) => child.postMessage(request),
    kill() {
      // A process that has not started yet cannot be killed.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
