import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LongWork } from '../../src-main/hosts/electron/long-work';

let bars, work;
beforeEach(() => {
  vi.useFakeTimers();
  bars = [];
  work = new LongWork((share) => bars.push(share));
});
afterEach(() => vi.useRealTimers());

function begin(call) {
  const task = Promise.withResolvers();
  task.ended = work.follow(call, (progress) => ((task.progress = progress), task.promise)).catch(() => {});
  return task;
}

test('work shows on the task bar once it has lasted, follows its progress, and leaves it even if it fails', async () => {
  const task = begin('import.commit');
  expect([work.doing, bars]).toEqual(['storing an import', []]);
  vi.advanceTimersByTime(1000);
  task.progress(0.4);
  task.reject(new Error());
  await task.ended;
  expect([work.doing, bars]).toEqual([undefined, [2, 0.4, -1]]);
});

test('a quick calculation or a check in the background neither shows nor holds up a quit', async () => {
  begin('monthEnd.check');
  begin('constructor');
  const task = begin('views.show');
  task.progress(0.5);
  expect(work.doing).toBeUndefined();
  task.resolve();
  await task.ended;
  vi.runAllTimers();
  expect([work.doing, bars]).toEqual([undefined, []]);
});

test('of two at once, the bar follows the older, and the question names the one that would lose more', async () => {
  const [calculation, monthEnd] = [begin('views.show'), begin('monthEnd.file')];
  calculation.progress(0.1);
  monthEnd.progress(0.7);
  vi.runAllTimers();
  expect(work.doing).toBe("issuing the month's documents");
  calculation.resolve();
  await calculation.ended;
  expect(bars).toEqual([0.1, 0.7]);
});
