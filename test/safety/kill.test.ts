// `KILLS=1000 npm run test:slow -- test/safety/kill` makes a long run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { seededRandom } from '../../src-main/core/stats/basics/random';
import { callsTo } from '../support/calls';
import { LAUNCHER } from '../support/cli';
import { scratchFolder } from '../support/places';
import { INTERRUPTIONS, PASSPHRASE, checkAfter, startingLibraries } from './interruptions';

const KILLS = Number(process.env.KILLS ?? Object.keys(INTERRUPTIONS).length);

function isThere(processId) {
  try {
    return process.kill(processId, 0);
  } catch {
    return false;
  }
}

/**
 * Starts the app with its real compute processes, and kills it `fuseMs` after the work begins or else at its end. With
 * `isAlone` its compute processes outlive it.
 */
async function runAndKill({ steps }, { path }, fuseMs, isAlone) {
  const command = [LAUNCHER, 'serve', '--json', '--library', path('library/library.sqlite')];
  const env = { ...process.env, TMPDIR: path('tmp'), BALLAST_PASSPHRASE: PASSPHRASE };
  const child = spawn(process.execPath, command, { env, detached: true });
  // The compute processes hold this pipe too, so it closes once all of them have ended.
  const closed = once(child, 'close');
  child.stderr.resume();
  let [acknowledged, isDone, isKilled] = [0, false, false];
  const started = Promise.race([once(createInterface(child.stdout), 'line'), closed]);
  // A migration is a part of the start, and begins with its backup.
  if (steps.length > 0) await started;
  else while (!existsSync(path('library/library backups')) && child.exitCode === null) await sleep(1);
  const begin = performance.now();
  const work = started.then(async ([line]) => {
    const calls = callsTo(JSON.parse(line).url);
    for (const step of steps) await step(calls).then(() => acknowledged++);
    isDone = true;
  });
  const ended = work.catch((error) => expect(isKilled, error.message).toBe(true));
  const waiting = Promise.race([ended, sleep(fuseMs, null, { ref: false })]);
  await waiting.finally(() => {
    isKilled = true;
    process.kill(isAlone || process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
  });
  const [tookMs, wasCutShort] = [performance.now() - begin, !isDone];
  await Promise.all([closed, ended]);
  // Until the system has collected a dead process, its files look as if they were in use.
  if (process.platform !== 'win32') await expect.poll(() => isThere(-child.pid), { interval: 20 }).toBe(false);
  return { acknowledged, wasCutShort, tookMs };
}

test(
  `killed ${KILLS} times in mid-work, the library opens with every acknowledged write and no half of one`,
  { timeout: 180_000 + KILLS * 120_000 },
  async () => {
    const [libraries, scratch, { uniform }] = [await startingLibraries(), scratchFolder(), seededRandom(9)];
    onTestFinished(scratch.remove);
    const [names, path] = [Object.keys(INTERRUPTIONS), scratch.path('library/library.sqlite')];
    // Each fuse is a share of how long the work lasts, which is learnt as the kills come too early or too late.
    const lengthsMs = { migration: 100, erasing: 50, 'month end': 1500, books: 1000, 'imports and saves': 1500 };
    const found = {};
    mkdirSync(scratch.path('tmp'));
    for (let kills = 0; kills < KILLS;) {
      const name = names[kills % names.length];
      const interruption = INTERRUPTIONS[name];
      rmSync(scratch.path('library'), { recursive: true, force: true });
      mkdirSync(scratch.path('library'));
      copyFileSync(libraries[interruption.library], path);
      lengthsMs[name] ??= 800;
      const fuseMs = Math.sqrt(uniform()) * lengthsMs[name];
      const { acknowledged, wasCutShort, tookMs } = await runAndKill(interruption, scratch, fuseMs, uniform() < 0.3);
      const state = `${name}: ${await checkAfter(interruption, path, acknowledged)}`;
      lengthsMs[name] = wasCutShort ? lengthsMs[name] * 1.05 : tookMs;
      // A kill after the work had ended is checked, but does not count.
      if (!wasCutShort) continue;
      found[state] = (found[state] ?? 0) + 1;
      if (++kills % 20 === 0)
        process.stdout.write(`${kills} kills: ${JSON.stringify(found, Object.keys(found).sort())}\n`);
    }
  },
);
