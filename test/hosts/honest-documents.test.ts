// What a document and its check say when the data is not quite what it seems.
import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { ballastJson } from '../support/cli';
import { fileOf, monthEnds, simulatedPrices } from '../support/files';
import { readPdf } from '../support/pdf';
import { scratchFolder } from '../support/places';

const scratch = scratchFolder();
afterAll(scratch.remove);
const env = { BALLAST_LIBRARY: scratch.path('none.sqlite') };
const months = monthEnds(48);
const funds = scratch.write(
  'funds.csv',
  fileOf('Date,Alpha NAV,Beta NAV', months, simulatedPrices(1, 48), simulatedPrices(2, 48)),
);
const held = { name: 'Alpha', type: 'hold', of: 'funds/Alpha NAV' };

async function factsheet(study, ...flags) {
  const path = scratch.write('study.json', { format: 1, strategies: [held], ...study });
  const { warnings } = ballastJson(
    ['report', path, '--template', 'factsheet', '-o', scratch.path('out.pdf'), ...flags],
    env,
  );
  return { text: (await readPdf(readFileSync(scratch.path('out.pdf')))).text, warnings: warnings.join(' ') };
}

test('a currency that the data does not state is not taken in silence', async () => {
  const warningsOn = async (source) => (await factsheet({ data: { funds: source } }, '--currency', 'CHF')).warnings;
  expect(await warningsOn({ file: funds })).toContain('taken to be in CHF and not converted');
  expect(await warningsOn({ file: funds, currency: 'CHF' })).not.toContain('taken to be');
});

test('converted returns are not called published, and one named source does not stand for all', async () => {
  const rates = scratch.write(
    'rates.csv',
    fileOf(
      'Date,EURUSD',
      months,
      months.map((_, row) => 1.1 + row / 500),
    ),
  );
  const data = { funds: { file: funds, currency: 'USD' }, fx: { file: rates } };
  const { text } = await factsheet(
    { data, currency: 'EUR', rates: { dataset: 'fx', base: 'EUR' } },
    '--source',
    'fx=The bank',
  );
  expect(text).toMatch(/converted from USD.*The sources include: The bank/s);
  expect(text).toContain('Figures converted to EUR');
  expect(text).not.toContain('as published');
});

test('a strategy that can borrow says so, and what that is taken to cost', async () => {
  const forecast = { type: 'rolling-months', months: 6 };
  const managed = {
    name: 'Geared',
    type: 'managed',
    of: 'Alpha',
    forecast,
    power: 1,
    scale: { type: 'target', volatility: 0.1 },
    maxExposure: 1.3,
  };
  const { text } = await factsheet(
    { data: { funds: { file: funds } }, strategies: [held, managed] },
    '--strategy',
    'Geared',
  );
  expect(text).toMatch(/Anything over 100% is borrowed.*any borrowing to bear no market interest/s);
});

test("averages that a vendor lists below its funds are warned of, until the file's sections are grouped", () => {
  const row = (name, seed) =>
    [name, `XS000000000${seed}`, ...monthEnds(15).map((_, month) => ((seed * 7 + month * 13) % 11) / 2 - 2.2)].join();
  const header = ['Name', 'ISIN', ...monthEnds(15).map((day) => `Return % ${day.slice(0, 7)}`)].join();
  const lines = [
    header,
    'Local funds',
    row('Alpha', 1),
    row('Beta', 2),
    'Category averages',
    row('Equity', 3),
    row('Bonds', 4),
  ];
  const file = scratch.write('sections.csv', lines.join('\n'));
  const warnings = (...flags) => ballastJson(['funds', file, ...flags], env).warnings.join(' ');
  expect(warnings()).toContain('"Local funds" and "Category averages" together');
  expect(warnings('--group', 'Group')).not.toContain('together');
});
