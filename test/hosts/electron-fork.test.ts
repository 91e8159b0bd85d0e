import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ComputeClient } from '../../src-main/compute/client';
import { forkUtilityProcess } from '../../src-main/hosts/electron/fork';

const children = vi.hoisted(() => []);
vi.mock('electron', () => ({
  utilityProcess: {
    fork() {
      const child = Object.assign(new EventEmitter(), {
        postMessage: ({ id }) =>
          (child.answer = (value) => child.emit('message', { id, outcome: { ok: true, value } })),
        kill: () => (child.isKilled = child.hasSpawned === true),
      });
      children.unshift(child.on('spawn', () => (child.hasSpawned = true)));
      return child;
    },
  },
}));

let client;
beforeEach(() => {
  vi.useFakeTimers();
  client = new ComputeClient(forkUtilityProcess, {});
});
afterEach(() => vi.useRealTimers());

test('a fatal error fails the job and not the main process, and its late exit spares the next job', async () => {
  const job = client.run('any', {});
  const [first] = children;
  first.emit('spawn');
  first.emit('error', 'FatalError', 'heap', '{}');
  await expect(job).rejects.toThrow('stopped unexpectedly');
  const next = client.run('any', {});
  first.emit('exit', 0);
  children[0].answer(7);
  expect(await next).toBe(7);
});

test('a process that does not start fails the job, and is killed if it starts after all', async () => {
  const job = client.run('any', {});
  vi.runAllTimers();
  await expect(job).rejects.toThrow('did not start');
  children[0].emit('spawn');
  expect(children[0].isKilled).toBe(true);
});

test('a process that has started may take as long as it needs', async () => {
  const job = client.run('any', {});
  children[0].emit('spawn');
  vi.runAllTimers();
  children[0].answer(7);
  expect(await job).toBe(7);
});
