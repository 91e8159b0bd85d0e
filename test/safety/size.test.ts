import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BackupFolder } from '../../src-main/store/database/backups';
import { openForReading } from '../../src-main/store/database/database';
import { Library } from '../../src-main/store/library/library';
import { pricesCsv } from '../support/calls';
import { scratchFolder } from '../support/places';
import { noise } from '../support/samples';
import { bytesOf, openService } from '../support/service';
import { libraryWith, monthsCsv } from '../support/updating';
import { shapesOf, writeFirstFormat } from './first-format';

test('two years of updates, with a new scale each quarter, stay under 1.5 times the first size', async () => {
  const draws = noise(144 * 600, 7);
  const priceOf = (fund, month) => 100 + month + draws[fund * 144 + month];
  const file = (from, count, scale) => {
    const prices = (fund) => Array.from({ length: count }, (_, at) => (priceOf(fund, from + at) * scale).toFixed(6));
    const columns = Object.fromEntries(Array.from({ length: 600 }, (_, fund) => [`Fund ${fund} NAV`, prices(fund)]));
    return { 'navs.csv': monthsCsv(columns, new Date(Date.UTC(2010, from)).toISOString().slice(0, 7)) };
  };
  const { libraryPath, update, stored } = await libraryWith(file(0, 120, 1));
  const first = statSync(libraryPath).size;
  for (let month = 120; month < 144; month++) await update(file(month - 2, 3, 0.99 ** Math.floor((month - 117) / 3)));
  expect(stored().version).toBe(25);
  expect(stored().columns[3].values[0]).toBeCloseTo(priceOf(3, 0) * 0.99 ** 8, 3);
  expect(statSync(libraryPath).size / first).toBeLessThan(1.5);
});

test('an old library is backed up and shrunk, and every version of it opens and can be gone back to', async () => {
  const scratch = scratchFolder();
  const [path, rowCounts] = [scratch.path('library.sqlite'), Array.from({ length: 25 }, (_, at) => 2000 + 21 * at)];
  writeFirstFormat(scratch.path('first.sqlite'), [2000], 20);
  writeFirstFormat(path, rowCounts, 20);
  const before = statSync(path).size;
  const { call, add } = await openService({ scratch });
  expect(statSync(path).size / statSync(scratch.path('first.sqlite')).size).toBeLessThan(1.5);
  expect(new BackupFolder(path).list().find(({ reason }) => reason === 'upgrade').bytes / before).toBeCloseTo(1, 1);

  await add(pricesCsv(2600, 20), { into: 1 });
  await call('datasets.revert', { id: 1, version: 3 });
  expect((await call('datasets.detail', { id: 1 })).outline.series[0].count).toBe(2041);
  expect(
    bytesOf(await call('datasets.export', { id: 1, part: 'table' }))
      .toString()
      .trim()
      .split('\n'),
  ).toHaveLength(2043);
  const library = new Library(openForReading(path));
  expect(shapesOf(library, 1)).toEqual([...rowCounts, 2600, 2042].map((rows) => [rows, 20]));
  library.close();
});
