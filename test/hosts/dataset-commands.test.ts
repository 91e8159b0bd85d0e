import { expect, onTestFinished, test } from 'vitest';
import { ballast, ballastJson } from '../support/cli';
import { scratchFolder } from '../support/places';
import { openService } from '../support/service';
import { monthsCsv, pricesOf } from '../support/updating';

test('import, list and update, with each question an exit of 2 that stores nothing', () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const env = { BALLAST_LIBRARY: scratch.path('library.sqlite') };
  const prices = { 'Alpha NAV': pricesOf(1).with(33, 100), 'Beta NAV': pricesOf(2).with(33, 100) };
  const importing = ['import', scratch.write('funds.csv', monthsCsv(prices)), '--name', 'Funds', '--currency', 'EUR'];
  expect(ballastJson(importing, env)).toMatchObject({ id: 1 });
  expect(ballast(importing, env)).toMatchObject({ status: 2, stderr: expect.stringContaining('ballast update') });

  const update = ['update', 'Funds', scratch.write('next.csv', 'Date,Alpha NAV,Beta Acc NAV\n2024-11-30,230,101')];
  const rename = ['--rename', 'Beta NAV=Beta Acc NAV'];
  const listed = (last) => ({
    datasets: [{ id: 1, name: 'Funds', series: Object.keys(prices).map((name) => ({ name, last, currency: 'EUR' })) }],
  });
  expect(ballast(update, env)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/from 100 .* to 230.*--accept.*--rename "Beta NAV=Beta Acc NAV"/s),
  });
  expect(ballast([...update, ...rename, '--dry-run'], env)).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('Held back'),
  });
  expect(ballastJson([...update, ...rename, '--accept', '--dry-run'], env)).toMatchObject({ addedCount: 2 });
  expect(ballastJson(['list'], env)).toMatchObject(listed('2024-10'));
  expect(ballastJson([...update, ...rename, '--accept'], env).series).toMatchObject([
    { status: 'grave' },
    { status: 'renamed' },
  ]);
  expect(ballastJson(['list'], env)).toMatchObject(listed('2024-11'));
});

test('the answers for one file are saved as a mapping, which reads the next', () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const file = scratch.write('bank.csv', 'Date,Type,Amount,Value\n2024-01-31,,,100\n2024-02-29,Gift aid,10,120\n');
  expect(ballast(['inspect', file])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--type "Gift aid=deposit"'),
  });
  const mapping = scratch.path('Bank.json');
  ballastJson(['inspect', file, '--type', 'Gift aid=deposit', '--save-mapping', mapping]);
  expect(ballastJson(['inspect', file, '--mapping', mapping])).toMatchObject({
    series: [{ growth: expect.closeTo(1.1) }],
    reading: { kind: 'statement', labels: [{ label: 'Gift aid', type: 'deposit' }] },
  });
});

test('--mapping takes the name of a mapping in the library', async () => {
  const { call, scratch, libraryPath, restart } = await openService();
  const value = { format: 1, name: 'Bank', choices: { types: [{ label: 'Gift', type: 'deposit' }] } };
  await call('documents.save', { kind: 'mapping', value });
  const file = scratch.write('bank.csv', 'Date,Type,Amount,Value\n2024-01-31,,,100\n2024-02-29,Gift,10,120\n');
  const importing = (name) => ballast(['import', file, '--mapping', name], { BALLAST_LIBRARY: libraryPath });
  await restart(() => {
    expect(importing('Bnak')).toMatchObject({ status: 2, stderr: expect.stringContaining('"Bank"') });
    expect(importing('Bank')).toMatchObject({ status: 0, stdout: expect.stringContaining('Gift') });
  });
});
