import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ComputeClient, QUIET_MS } from '../../src-main/compute/client';
import { useKeys } from '../../src-main/store/database/keys';

let [client, processes] = [undefined, []];
const running = () => processes.filter(({ isKilled }) => !isKilled).length;

function fork({ onReply, onExit }) {
  const process = {
    send: (request) => (process.request = request),
    answer: (value, bytes) => onReply({ id: process.request.id, outcome: { ok: true, value }, bytes }),
    kill() {
      process.isKilled = true;
      setTimeout(onExit, 5);
    },
  };
  processes.unshift(process);
  return process;
}

function runAJob(value, bytes = 1e8) {
  const job = client.run('any', {});
  processes[0].answer(value, bytes);
  return job;
}

beforeEach(() => {
  vi.useFakeTimers();
  [client, processes] = [new ComputeClient(fork, {}), []];
});
afterEach(() => {
  vi.useRealTimers();
  useKeys([]);
});

test('a process ends after a quiet spell, and the next one is given the keys of a locked library', async () => {
  const key = { secret: 'aa', salt: 'bb' };
  useKeys([key]);
  await runAJob();
  vi.advanceTimersByTime(QUIET_MS - 1);
  await runAJob();
  vi.advanceTimersByTime(QUIET_MS - 1);
  expect([processes.length, running()]).toEqual([1, 1]);
  vi.advanceTimersByTime(1);
  expect(running()).toBe(0);
  expect(await runAJob(7)).toBe(7);
  expect(processes[0].request.secrets.keys).toEqual([key]);
});

test('work that is under way is never ended, however long it takes', async () => {
  await runAJob();
  const job = client.run('any', {});
  vi.advanceTimersByTime(10 * QUIET_MS);
  processes[0].answer(7);
  expect([await job, running()]).toEqual([7, 1]);
  vi.advanceTimersByTime(QUIET_MS);
  expect(running()).toBe(0);
});

test('a process is kept while the user is at work, and is started again when they come back', async () => {
  await runAJob();
  for (let turn = 0; turn < 3; turn++) {
    vi.advanceTimersByTime(QUIET_MS - 1);
    client[turn === 1 ? 'keepAlive' : 'keepReady']();
  }
  expect([processes.length, running()]).toEqual([1, 1]);
  vi.advanceTimersByTime(2 * QUIET_MS);
  client.keepAlive();
  expect(running()).toBe(0);
  client.keepReady();
  expect([processes.length, running()]).toEqual([2, 1]);
  vi.advanceTimersByTime(QUIET_MS);
  expect(running()).toBe(0);
});

test('none is kept ready that was never needed, or that was stopped so that the library can be replaced', async () => {
  client.keepReady();
  await runAJob();
  vi.advanceTimersByTime(2 * QUIET_MS);
  await client.stop();
  client.keepReady();
  expect([processes.length, client.isRunning]).toEqual([1, false]);
});

test('a large process makes way for another, but a small or a busy one does not', async () => {
  await runAJob(0, 2e8);
  client.restIfLarge();
  await runAJob(0, 2e9);
  const job = client.run('any', {});
  client.restIfLarge();
  expect([processes.length, running()]).toEqual([1, 1]);
  processes[0].answer(7, 2e9);
  client.restIfLarge();
  expect([await job, running()]).toEqual([7, 0]);
});
