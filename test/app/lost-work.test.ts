import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { pricesCsv } from '../support/calls';
import { readPdf } from '../support/pdf';

/** `writes` moves with each write to the library, even of the same values. */
function watchLibrary(app, { onTestFinished }) {
  const database = new Database(app.scratch.path('library.sqlite'), { readonly: true });
  onTestFinished(() => database.close());
  return {
    writes: () => database.pragma('data_version', { simple: true }),
    count: (kind) => database.prepare('SELECT count(*) FROM documents WHERE kind = ?').pluck().get(kind),
  };
}

const shortlistOf = (app) =>
  app.page
    .getByRole('button', { name: /^Take .* off the shortlist$/ })
    .evaluateAll((all) => all.map((button) => button.getAttribute('aria-label').slice(5, -18)));

async function menu(app, item) {
  await app.click('More for this portfolio');
  await app.click(item);
}

test('what is being typed is kept by a shortcut and by Back, and is in the PDF', async (context) => {
  const app = await launch(context, {}, 'Home');
  const box = (name) => app.page.getByRole('textbox', { name, exact: true });
  await app.search('The fund for a factsheet', 'L 2040');
  for (const [field, leave] of [
    ['Objective', () => app.shortcut('Control+4')],
    ['Commentary', () => app.shortcut('Control+1')],
    ['ISIN', () => app.page.evaluate(() => history.back())],
  ]) {
    await box(field).fill(`Typed as ${field}`);
    await leave();
    await box(field).waitFor({ state: 'detached' });
    await app.go('Reports');
    expect(await box(field).inputValue()).toBe(`Typed as ${field}`);
  }
  await box('Objective').fill('Growth for lighthouse keepers.');
  const { bytes } = await app.host.saved(() => app.host.press('Control+e'));
  expect((await readPdf(bytes)).text).toContain('lighthouse keepers');

  await app.go('Strategies');
  await app.field('Target volatility').fill('9');
  await app.shortcut('Control+1');
  await app.go('Strategies', 'Trade list');
  const holdings = 'C Fund; 600000\nnot a holding';
  await app.field('Current holdings').fill(holdings);
  await app.shortcut('Control+1');
  await app.restart();
  await app.go('Strategies', 'Trade list');
  expect(await app.field('Current holdings').inputValue()).toBe(holdings);
  expect(await app.page.getByRole('alert').innerText()).toContain('Line 2');
  await app.click('Results');
  expect(await app.field('Target volatility').inputValue()).toBe('9');

  await app.type('From', 'Jan 2040');
  await app.go('Home');
  await app.click('Bring them back');
  expect(await app.field('From').inputValue()).toBe('Jan 2040');
  await app.click('Go back to the saved settings');

  const name = 'Variance scaling, real time';
  await app.click(name);
  await app.click('Delete the strategy');
  await app.type('Name', 'Renamed since');
  await app.click('Undo');
  expect([await app.button(name).count(), await app.button('Renamed since').count()]).toEqual([1, 1]);
});

test('looking at any screen or tab stores nothing, and leaves a fund selection as it was', async (context) => {
  const app = await launch(context, {}, 'Funds');
  const selection = async () => {
    await app.go('Funds', 'Side by side');
    await app.click('Write the fund selection');
    return (await readPdf((await app.download('Export PDF')).bytes)).text;
  };
  const before = await selection();
  const library = watchLibrary(app, context);
  const writes = library.writes();
  const seen = [];
  async function lookAt(tabs, lookInside) {
    for (const name of await tabs.allInnerTexts()) {
      await tabs
        .filter({ hasText: name.split('\n')[0] })
        .first()
        .click();
      await app.settle();
      seen.push(name);
      expect(library.writes(), name).toBe(writes);
      await lookInside?.();
    }
  }
  for (const screen of ['Home', 'Data', 'Funds', 'Portfolios', 'Strategies', 'Reports']) {
    await app.go(screen);
    await lookAt(app.page.getByRole('main').getByRole('navigation').getByRole('button'), () =>
      lookAt(app.page.getByRole('navigation', { name: 'Pages' }).getByRole('button')),
    );
  }
  expect(seen).toEqual(
    expect.arrayContaining(['Versions', 'Shortlist', 'Would it have worked?', 'Trades', 'Evidence', 'Issued']),
  );
  expect(await selection()).toBe(before);

  await app.go('Funds', 'Screen');
  await app.type('Picks in each universe', '2');
  await app.restart();
  await app.go('Funds', 'Screen');
  expect(await app.field('Picks in each universe').inputValue()).toBe('2');
});

test('grouping and comparing keep the shortlist, a double tick saves one universe, and a second file asks', async (context) => {
  const app = await launch(context, {}, 'Data');
  const prices = app.scratch.write('prices.csv', pricesCsv(1500, 4));
  const facts = app.scratch.write(
    'facts.csv',
    `Name,Category\n${[0, 1, 2, 3].map((fund) => `Fund ${fund} NAV,${fund < 2 ? 'Oak' : 'Elm'}`).join('\n')}`,
  );
  await app.drop(prices);
  await app.host.drop([facts]);
  const question = app.page.getByRole('dialog', { name: 'An import is under way' });
  await question.waitFor();
  await question.getByRole('button', { name: 'Cancel' }).click();
  await app.click('Add to the library');
  await app.drop(prices);
  await app.host.drop([facts]);
  await app.click('Discard it');
  await app.click('Add to the library');
  await app.page.getByText('Facts on 4 instruments').first().waitFor();

  await app.go('Funds');
  await app.click('Group by a fact');
  const library = watchLibrary(app, context);
  const universes = library.count('universe');
  await app.page.getByRole('checkbox', { name: 'Oak', exact: true }).evaluate((box) => (box.click(), box.click()));
  await app.settle();
  expect(library.count('universe')).toBe(universes + 1);
  await app.click('Compare the ticked');
  expect(await shortlistOf(app)).toEqual(['L 2040']);
  await app.shortcut('Control+k');
  await app.search('Search for', 'Fund 3 NAV');
  await app.click('Compare them all');
  expect(await shortlistOf(app)).toEqual(['L 2040', 'Fund 3 NAV']);
});

test('a client keeps pasted lines, a model’s weights and its own place, and Ctrl+K finds what is put away', async (context) => {
  const app = await launch(context, {}, 'Portfolios');
  await menu(app, 'New model portfolio');
  await app.click('Paste or import');
  const box = app.page.getByLabel(/^A line for each/);
  await box.fill('Fund,Value\nC Fund,$300,000.00\nS Fund,ask Ada\nBonds,1,00,000');
  await app.settle();
  await app.search('Match for Bonds', 'F Fund');
  expect(await app.page.getByRole('alert').innerText()).toContain('Line 3 has no amount');
  expect(await app.button('Use these holdings').isDisabled()).toBe(true);
  await box.fill('Fund,Value\nC Fund,300,000\nS Fund,100,000\nBonds,1,00,000');
  await app.settle();
  await app.click('Use these holdings');

  await app.click('New client');
  await app.type("Client's name", 'Åse Sørensen');
  await app.click('Add the client');
  await app.choose('Follows the model', 'Model portfolio');
  const followed = await app.row('Return and risk', 'Return a year');
  await app.click('Stop following it');
  expect(await app.field('Weight of C Fund').inputValue()).toBe('60');
  expect(await app.row('Return and risk', 'Return a year')).toEqual(followed);

  await app.click('Write the review');
  await app.download('Export PDF');
  const notices = app.page.locator('.notice');
  const [strip, screen] = [await notices.first().boundingBox(), await app.page.getByRole('main').boundingBox()];
  expect(strip.y).toBeGreaterThanOrEqual(screen.y + screen.height - 1);
  await app.go('Strategies');
  await app.download('Export PDF');
  expect(await app.page.locator('.notice.problem').count()).toBe(0);

  await app.go('Portfolios');
  await menu(app, 'Delete this portfolio');
  const find = async (typed) => {
    await app.shortcut('Control+k');
    await app.field('Search for').fill(typed);
    return (await app.page.getByRole('listbox').getByRole('option').allInnerTexts()).join(' | ').replaceAll('\n', ': ');
  };
  const choose = async (hasText) => {
    await app.page.getByRole('listbox').getByRole('option').filter({ hasText }).first().click();
    await app.settle();
  };
  expect(await find('sorensen')).toMatch(/Client with no portfolio.*Issued/);
  await choose('Issued');
  expect(await app.page.getByRole('table', { name: 'Issued reports' }).getByRole('rowheader').count()).toBe(1);
  await find('current portfolio');
  await choose('Portfolio in the bin');
  await app.page.getByRole('dialog', { name: 'Bin' }).getByRole('button', { name: 'Restore' }).waitFor();
  await app.click('Close');
  await app.go('Funds');
  await app.page.getByRole('checkbox', { name: 'Core funds' }).uncheck();
  await find('core funds');
  await choose('Universe');
  expect(await app.page.getByRole('checkbox', { name: 'Core funds' }).isChecked()).toBe(true);
  await find('Hochberg');
  await choose('Manual');
  expect(await app.page.getByRole('article').innerText()).toContain('Hochberg');
});
