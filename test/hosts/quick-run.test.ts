// `run` is also built as a script of its own, which must never give another answer than the whole command line.
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ballast } from '../support/cli';
import { fileOf, monthEnds, simulatedPrices } from '../support/files';
import { ROOT, scratchFolder } from '../support/places';

const scratch = scratchFolder();
afterAll(scratch.remove);

scratch.write('prices.csv', fileOf('Date,A,B', monthEnds(40), simulatedPrices(1, 40), simulatedPrices(2, 40)));
const strategies = [{ name: 'Equal', type: 'equal-weight', universe: 'd', costBps: 10 }];
const studyOn = (name, source) => scratch.write(name, { format: 1, data: { d: source }, strategies });
const STUDY = studyOn('study.json', { file: 'prices.csv' });
const LIBRARY = scratch.path('library.sqlite');
const outcomeOf = ({ status, stdout, stderr }) => ({ status, stdout, stderr });
// Any flag but --json leaves the work to the whole command line.
const inFull = (args) => outcomeOf(ballast([...args, '--library', LIBRARY]));

/** The launcher and the script alone, beside a whole command line that only says that it was reached. */
function copyOfTheScript(name) {
  for (const part of ['bin', 'package.json', 'out/quick-run/run.cjs'])
    cpSync(join(ROOT, part), scratch.path(`${name}/${part}`), { recursive: true });
  cpSync(scratch.write('cli.js', 'console.log("in full")'), scratch.path(`${name}/out/main/cli.js`));
  const folder = scratch.path(`${name}/out/quick-run`);
  return {
    run: (...args) =>
      spawnSync(process.execPath, [scratch.path(`${name}/bin/ballast.js`), ...args], { encoding: 'utf8' }),
    compiled: () => readdirSync(folder).flatMap((file) => (file.endsWith('.compiled') ? join(folder, file) : [])),
  };
}

test('the script alone prints what the whole command line prints, for a reader and for a program', () => {
  const { run } = copyOfTheScript('alone');
  for (const args of [
    ['run', STUDY],
    ['run', STUDY, '--json'],
    ['--json', 'run', STUDY],
  ]) {
    expect(outcomeOf(run(...args))).toEqual(inFull(args));
    expect(inFull(args)).toMatchObject({ status: 0, stdout: expect.stringContaining('Equal') });
  }
});

test('a reader is told that there is no cash rate', () => {
  expect(ballast(['run', STUDY]).stdout).toContain('With no cash rate, Sharpe ratios');
});

test('a fault, a dataset of the library or another flag is left to the whole command line', () => {
  const { run } = copyOfTheScript('others');
  const [missing, stored] = [studyOn('missing.json', { file: 'none.csv' }), studyOn('stored.json', { library: 1 })];
  for (const args of [['run', missing], ['run', stored], ['run', STUDY, '--help'], ['run'], ['inspect', 'run']])
    expect(outcomeOf(run(...args))).toEqual({ status: 0, stdout: 'in full\n', stderr: '' });
  expect(ballast(['run', missing])).toMatchObject({ status: 2, stderr: expect.stringContaining('There is no file') });
});

test('its compiled code is kept, and made again if it is cut short', () => {
  const { run, compiled } = copyOfTheScript('kept');
  const { stdout } = run('run', STUDY);
  const [kept] = compiled();
  writeFileSync(kept, readFileSync(kept).subarray(0, 1000));
  expect(run('run', STUDY).stdout).toBe(stdout);
  expect([compiled(), readFileSync(kept).length > 1000]).toEqual([[kept], true]);
});
