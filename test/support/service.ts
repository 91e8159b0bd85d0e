import { fork } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startService } from '../../src-main/service/service';
import { callsThrough } from './calls';
import { ROOT, scratchFolder } from './places';

/** The service on a new library, a copy of one or the one in `scratch`, with the built compute entry in real child processes. */
export async function openService({ library, scratch = scratchFolder(), execArgv = [], stdio = 'inherit' } = {}) {
  const environment = { libraryPath: scratch.path('library.sqlite'), resources: join(ROOT, 'out/resources') };
  if (library) copyFileSync(library, environment.libraryPath);
  const children = [];
  const forkChild = ({ onReply, onExit }) => {
    const child = fork(join(ROOT, 'out/main/compute.js'), {
      serialization: 'advanced',
      execArgv,
      // As bin/ballast.js gives its own processes.
      env: { ...process.env, NODE_COMPILE_CACHE: join(ROOT, 'node_modules/.cache/compiled') },
      stdio: ['ignore', stdio, stdio, 'ipc'],
    });
    children.push(
      child
        .on('message', onReply)
        .on('exit', () => onExit())
        .on('error', () => onExit()),
    );
    return { send: (request) => child.send(request), kill: () => child.kill('SIGKILL') };
  };
  let service = await startService(environment, forkChild);
  onTestFinished(() => {
    service.close();
    scratch.remove();
  });

  return {
    ...callsThrough((...values) => service.call(...values)),
    fileMonthEnd: (...values) => service.fileMonthEnd(...values),
    scratch,
    children,
    libraryPath: environment.libraryPath,
    async restart(whileClosed = () => {}) {
      service.close();
      await Promise.all(children.map((child) => (child.exitCode ?? child.signalCode) === null && once(child, 'exit')));
      await whileClosed();
      service = await startService(environment, forkChild);
    },
  };
}

export async function libraryContentsOf(call) {
  const list = (kind) => call('documents.list', { kind });
  return {
    datasets: await call('datasets.list', {}),
    studies: await call('studies.list', {}),
    clients: await list('client'),
    portfolios: await list('portfolio'),
    benchmarks: await list('benchmark'),
  };
}

export const bytesOf = ({ base64 }) => Buffer.from(base64, 'base64');
