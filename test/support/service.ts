import { fork } from 'node:child_process';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { unwrap } from '../../src-main/contract/errors';
import { startService } from '../../src-main/service/service';
import { ROOT, scratchFolder } from './places';

/** The service on a new library, with the built compute entry in real child processes. */
export async function openService() {
  const scratch = scratchFolder();
  const environment = { libraryPath: scratch.path('library.sqlite'), resources: join(ROOT, 'out/resources') };
  const children = [];
  const forkChild = ({ onReply, onExit }) => {
    const child = fork(join(ROOT, 'out/main/compute.js'), { serialization: 'advanced', execArgv: [] });
    children.push(child.on('message', onReply).on('exit', onExit).on('error', onExit));
    return { send: (request) => child.send(request), kill: () => child.kill('SIGKILL') };
  };
  let service = await startService(environment, forkChild);
  onTestFinished(() => {
    service.close();
    scratch.remove();
  });

  const call = async (name, input = {}, progress = undefined) => unwrap(await service.call(name, input, progress));
  async function upload(content, name = 'fund.csv') {
    const bytes = Buffer.from(content);
    const { id } = await call('upload.begin', { name, size: bytes.length });
    for (let start = 0; start < bytes.length; start += 3 << 20)
      await call('upload.append', { id, base64: bytes.toString('base64', start, start + (3 << 20)) });
    return [id];
  }
  return {
    scratch,
    children,
    call,
    upload,
    refusal: async (name, input) => (await service.call(name, input)).problem,
    add: async (content, options = {}) =>
      (await call('import.commit', { files: await upload(content), choices: {}, name: 'Fund', ...options })).id,
    async restart() {
      service.close();
      service = await startService(environment, forkChild);
    },
  };
}

export const bytesOf = ({ base64 }) => Buffer.from(base64, 'base64');
