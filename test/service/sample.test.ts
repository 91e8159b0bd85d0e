import { copyFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { booksIn, priceBookIn } from '../../src-main/compute/accounts/library-accounts';
import { valueAccounts } from '../../src-main/compute/accounts/valuation';
import { Workspace } from '../../src-main/compute/workspace/workspace';
import { parseIsoDay } from '../../src-main/contract/basics/calendar';
import { accountProblems } from '../../src-main/views/accounts/account-problems';
import { ballastJson } from '../support/cli';
import { scratchFolder, fixture } from '../support/places';
import { bytesOf, openService } from '../support/service';

// From the Thrift Savings Plan's own booklet: percent a year to December 2019, for G, F, C, S and I.
const PUBLISHED = {
  1: [2.24, 8.68, 31.45, 27.97, 22.47],
  3: [2.49, 4.16, 15.25, 11.14, 9.97],
  5: [2.27, 3.25, 11.71, 9.17, 6.2],
  10: [2.23, 3.99, 13.59, 13.08, 5.85],
};

test('a new library holds the sample, once, credited, in dollars and to December 2025', async () => {
  const service = await openService();
  await service.restart();
  const datasets = await service.call('datasets.list');
  expect(datasets.map(({ name, description }) => [name, description])).toEqual([
    ['Thrift Savings Plan funds', expect.stringContaining('Federal Retirement Thrift Investment Board')],
    ['US consumer prices', expect.stringContaining('Bureau of Labor Statistics')],
    ['US Treasury bills', expect.stringContaining('Federal Reserve System')],
  ]);
  const series = datasets.flatMap(({ outline }) => outline.series);
  expect(series).toHaveLength(18);
  for (const each of series) expect(each).toMatchObject({ currency: 'USD', last: expect.stringMatching(/^2025-12/) });
  expect((await service.call('datasets.detail', { id: 1 })).unmatched).toEqual({ series: [], rows: [] });
});

test("the sample's funds have their published returns", async () => {
  const { libraryPath, scratch } = await openService();
  const strategies = [...'GFCSI'].map((name) => ({ name, type: 'hold', of: `tsp/${name} Fund` }));
  const study = scratch.write('study.json', { format: 1, data: { tsp: { library: 1 } }, to: '2019-12', strategies });
  const run = ballastJson(['--library', libraryPath, 'run', study]);
  for (const [years, returns] of Object.entries(PUBLISHED))
    expect(run.strategies.map(({ stats }) => Number((stats.trailing[`${years}y`] * 100).toFixed(2)))).toEqual(returns);
});

test("next month's file adds January 2026, and changes nothing", async () => {
  const { call, upload } = await openService();
  const file = await call('datasets.sampleUpdate');
  const files = await upload(bytesOf(file), file.name);
  expect((await call('import.preview', { files, into: 1 })).changes).toMatchObject({
    addedCount: 320,
    changedCount: 0,
  });
  await call('import.commit', { files, into: 1, choices: {}, name: 'Funds' });
  expect((await call('datasets.detail', { id: 1 })).outline.series[0].last).toBe('2026-01-30');
});

test('an existing library gets no new sample, and what it holds as simulated is still labelled', async () => {
  const scratch = scratchFolder();
  copyFileSync(fixture('format-1/library.sqlite'), scratch.path('library.sqlite'));
  new Sqlite(scratch.path('library.sqlite')).exec('UPDATE datasets SET is_simulated = 1').close();
  const { call } = await openService({ scratch });
  expect((await call('datasets.list')).flatMap(({ tags }) => tags)).not.toContain('Sample');
  const [{ study }] = await call('studies.list');
  const exhibits = await call('views.show', {
    view: { kind: 'comparison', study, strategies: [study.strategies[0].name] },
  });
  expect(exhibits.map(({ title }) => title)).toContain('Simulated data');
});

test("the made-up accounts come once when asked for, agree with their custodian but for one break, and get next month's rows", async () => {
  const { call, upload, libraryPath } = await openService();
  const list = (kind) => call('documents.list', { kind });
  expect([await list('client'), await list('clientAccount')]).toMatchObject([{ length: 1 }, []]);
  expect(await call('accounts.addSample')).toHaveLength(7);
  expect(await call('accounts.addSample')).toEqual([]);
  expect(await list('client')).toHaveLength(6);

  const workspace = new Workspace({ libraryPath, resources: '' });
  onTestFinished(() => workspace.library().close());
  const problemsOn = async (date) => {
    const [prices, to] = [priceBookIn(workspace), parseIsoDay(date)];
    return (await list('clientAccount')).flatMap((account) => {
      const valued = valueAccounts([booksIn(workspace, account, prices)], 'USD', prices, to);
      expect(valued.accounts[0].isMadeUp).toBe(true);
      return accountProblems(valued, { from: valued.daily.start + 1, to }).map(({ message }) => message);
    });
  };
  expect(await problemsOn('2025-12-31')).toEqual([expect.stringContaining('Elm income account')]);
  const file = await call('datasets.sampleUpdate');
  await call('import.commit', { files: await upload(bytesOf(file), file.name), into: 1, choices: {}, name: 'Funds' });
  expect(await problemsOn('2026-01-31')).toEqual([expect.stringContaining('Elm income account')]);
  expect(await call('accounts.batches', {})).toMatchObject([{ repeated: 0, corrected: 0 }, { repeated: 0 }]);
});
