import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { pricesCsv } from '../support/calls';
import { fixture } from '../support/places';

test('a custodian’s files become accounts of clients, and an unknown layout is mapped once', async (context) => {
  const app = await launch(context, {}, 'Data');
  const numbers = Array.from({ length: 40 }, (_, place) => `B${100 + place}`);
  const rows = numbers.map((number) => `2024-01-02,${number},deposit,,,1000,CHF`);
  const transactions = app.scratch.write(
    'all.csv',
    ['Date,Account,Type,Instrument,Units,Amount,Currency', ...rows].join('\n'),
  );
  await app.drop(
    transactions,
    fixture('custodians/vanguard_positions.csv'),
    app.scratch.write('fund.csv', pricesCsv(300)),
  );
  await app.click('USD');
  await app.type('Another day', '2024-06-28');
  await app.type('Client of B100', 'Huber');
  await app.click('Make 40 new clients');
  await app.click('Add to the accounts');
  await app.page.getByText('Imported 41 new accounts, 40 new transactions and 1 list of positions.').waitFor();
  await app.click('Add to the library');
  await app.page.getByRole('heading', { level: 1, name: 'Clients' }).waitFor();

  const bank = (day) =>
    app.scratch.write(
      `bank 2024-${day}.csv`,
      `Tag;Vorgang;Bewegung;Währung\n13.${day}.2024;Einzahlung;500,50;CHF\n14.${day}.2024;DG;-5;CHF`,
    );
  await app.drop(bank('02'));
  await app.choose('The file is', 'Transactions');
  await app.choose('Column Bewegung', 'Amount after costs');
  await app.choose('Type of DG', 'Fee');
  await app.choose('Account of bank 2024-02.csv', 'Huber: B100');
  await app.click('Add to the accounts');

  await app.drop(bank('03'));
  expect(await app.figure('Accounts').innerText()).toMatch(/B100\s+Huber\s+CHF\s+2\s*$/);
  await app.click('Add to the accounts');
  await app.button('Undo').last().click();
  await app.settle();
  await app.drop(bank('02'), bank('03'));
  expect(await app.figure('Accounts').innerText()).toMatch(/B100\s+Huber\s+CHF\s+2\s+2\s*$/);
});
