import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { kernels } from '../../scripts/kernels';
import { NO_ADJUSTMENTS } from '../../src-main/contract/data/adjustments';
import { outlineOf } from '../../src-main/core/series/summary';
import { seededRandom } from '../../src-main/core/stats/random';
import { openForWriting } from '../../src-main/store/database';
import { Library } from '../../src-main/store/library';
import { priceAt, pricesCsv, studyTitled } from '../support/calls';
import { read } from '../support/data';
import { ROOT, scratchFolder } from '../support/places';
import { KINDS, importShape, updateRows } from './writes';

const LIBRARIES = 10;
const KILLS_OF_EACH = 20;
const BUILT = join(ROOT, 'node_modules/.cache/writer');

function begin(path) {
  const library = new Library(openForWriting(path));
  const { dataset } = read(pricesCsv(updateRows(0), 3), { values: 'prices' });
  library.datasets.create(
    { name: 'Updated', description: '', isSimulated: true },
    { dataset, adjustments: NO_ADJUSTMENTS, outline: outlineOf(dataset), notes: [], summary: '' },
  );
  library.studies.save(studyTitled('0'));
  library.close();
}

/** Gives the steps that were acknowledged, and the last that was begun. */
async function writeUntilKilled(scratch, first, stepsBeforeTheFuse, fuseMs) {
  const command = [join(BUILT, 'writer.mjs'), scratch.path('library.sqlite'), join(ROOT, 'out/resources'), first];
  const child = spawn(process.execPath, command, {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { TMPDIR: scratch.folder },
  });
  const closed = once(child, 'close');
  const steps = { began: [], done: [] };
  for await (const line of createInterface(child.stdout)) {
    const [event, step] = line.split(' ');
    steps[event].push(+step);
    if (line === `began ${first + stepsBeforeTheFuse}`) setTimeout(() => child.kill('SIGKILL'), fuseMs);
  }
  expect((await closed)[0]).toBe(process.platform === 'win32' ? 1 : null);
  return { done: steps.done, last: steps.began.at(-1) };
}

/** The steps whose writes the library holds, each of which must be whole. */
function wholeStepsIn(library) {
  const rowsIn = (id, version, shapeOf) => {
    const { dates, columns } = library.datasets.read(id, version).dataset.table;
    expect([dates.length, columns.length]).toEqual(shapeOf(dates.length));
    expect(columns.every(({ values }, column) => values.every((value, row) => value === priceAt(row, column)))).toBe(
      true,
    );
    return dates.length;
  };
  const imports = library.datasets
    .list()
    .filter(({ id }) => id > 1)
    .map(({ id, name }) => {
      const step = +name.split(' ')[1];
      rowsIn(id, 1, () => importShape(step));
      return step;
    });
  const updates = library.datasets
    .detail(1)
    .versions.map(({ number }) => rowsIn(1, number, (rows) => [rows, 3]) - updateRows(0));
  return { stored: [...imports, ...updates], lastSave: +library.studies.list()[0].study.title };
}

test(
  'killed at 200 random moments, the library opens with every acknowledged write and no half of one',
  { timeout: 600_000 },
  async () => {
    const output = { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' };
    await build({
      configFile: false,
      logLevel: 'warn',
      root: ROOT,
      plugins: [kernels()],
      ssr: { noExternal: ['zod'] },
      build: { ssr: 'test/safety/writer.ts', outDir: BUILT, rollupOptions: { output } },
    });
    const { uniform } = seededRandom(9);
    const interrupted = new Set();
    for (let round = 0; round < LIBRARIES; round++) {
      const scratch = scratchFolder();
      onTestFinished(scratch.remove);
      begin(scratch.path('library.sqlite'));
      const [acknowledged, inDoubt] = [[0], []];
      for (let kill = 0, next = 1; kill < KILLS_OF_EACH; kill++) {
        const { done, last } = await writeUntilKilled(scratch, next, Math.floor(uniform() * 6), uniform() ** 2 * 40);
        acknowledged.push(...done);
        inDoubt.push(last);
        interrupted.add(KINDS[last % KINDS.length]);
        next = last + 1;

        const library = new Library(openForWriting(scratch.path('library.sqlite')));
        const { stored, lastSave } = wholeStepsIn(library);
        library.close();
        const isSave = (step) => KINDS[step % KINDS.length] === 'save';
        expect(stored).toEqual(expect.arrayContaining(acknowledged.filter((step) => !isSave(step))));
        expect([...acknowledged, ...inDoubt]).toEqual(expect.arrayContaining([...stored, lastSave]));
        expect(lastSave).toBeGreaterThanOrEqual(acknowledged.findLast(isSave) ?? 0);
      }
    }
    expect([...interrupted].sort()).toEqual(['import', 'save', 'update']);
  },
);
