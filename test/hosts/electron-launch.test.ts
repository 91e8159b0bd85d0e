import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Launch } from '../../src-main/hosts/electron/launch';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function isOverAfter(launch, ms) {
  await vi.advanceTimersByTimeAsync(ms);
  return Promise.race([launch.finished, Promise.resolve('not yet')]).then((said) => said === undefined);
}

test('a launch is over once the page has had all its answers, and asks for no more', async () => {
  const launch = new Launch();
  expect(await isOverAfter(launch, 2000)).toBe(false);
  launch.noteCall();
  launch.noteAnswer();
  launch.noteCall();
  launch.noteCall();
  launch.noteAnswer();
  expect(await isOverAfter(launch, 2000)).toBe(false);
  launch.noteAnswer();
  expect(await isOverAfter(launch, 500)).toBe(true);
});

test('a page that never stops asking does not put off the backup for good', async () => {
  const launch = new Launch();
  launch.noteCall();
  expect(await isOverAfter(launch, 20_000)).toBe(true);
});
