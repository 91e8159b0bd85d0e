import { readFileSync, readdirSync, renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { outcomeOf, valueOf } from '../support/in-electron';

const PASSPHRASE = 'quiet harbour lantern';
const BOOKS = 'Date,Account,Type,Amount,Currency,Client\n2024-01-15,Q-77,deposit,31415926,USD,Quokka Holdings\n';

test('a locked library imports, is copied to a second folder, survives a kill, and leaves no client in the clear', async (context) => {
  const app = await launch(context, {}, 'Home');
  const { host, scratch } = app;
  const books = scratch.write('books.csv', BOOKS);
  await app.click('Privacy');
  for (const label of ['New passphrase', 'The same again']) await app.field(label).fill(PASSPHRASE);
  await app.click('Set the passphrase');
  await app.click('Close');
  await app.drop(books);
  await app.click('Add to the accounts');

  await app.go('Home');
  await app.click('Folders');
  const second = host.folder('Second');
  await app.page
    .getByRole('region', { name: 'Second folder for backups' })
    .getByRole('button', { name: 'Choose…' })
    .click();
  await host.chooseFolder(second);
  await expect.poll(async () => (await valueOf(app, 'folders.copyBackup'))?.madeAt).toBeTruthy();
  await app.settle();
  expect(readdirSync(`${second}/Ballast backups`).length).toBeGreaterThan(0);
  await app.click('Close');
  renameSync(second, `${second} unplugged`);
  expect(await valueOf(app, 'folders.copyBackup')).toMatchObject({
    madeAt: expect.any(String),
    problem: { kind: 'input' },
  });

  await app.shortcut('Control+l');
  await app.field('Passphrase').waitFor();
  for (const name of ['datasets.list', 'inbox.list']) expect((await outcomeOf(app, name)).ok, name).toBe(false);
  for (const { id } of await host.processes()) process.kill(id, 'SIGKILL');
  await host.exited;
  const holders = readdirSync(scratch.folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .filter(({ parentPath, name }) =>
      ['utf8', 'utf16le'].some((encoding) => readFileSync(`${parentPath}/${name}`).includes('Quokka', 0, encoding)),
    );
  expect(holders.map(({ name }) => name)).toEqual(['books.csv']);

  await app.start();
  await app.field('Passphrase').fill(PASSPHRASE);
  await app.click('Unlock');
  await app.go('Clients');
  expect(await app.page.getByRole('main').innerText()).toContain('Quokka Holdings');
});
