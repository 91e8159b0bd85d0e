import { fork } from 'node:child_process';
import type { Fork, JobReply } from '../../compute/messages';
import { COMPUTE_ENTRY } from '../places';

export const forkWithNode: Fork = ({ onReply, onExit }) => {
  const child = fork(COMPUTE_ENTRY, { serialization: 'advanced', stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  child.on('message', (reply) => onReply(reply as JobReply));
  child.on('exit', () => onExit()).on('error', () => onExit());
  return { send: (request) => void child.send(request), kill: () => void child.kill('SIGKILL') };
};
