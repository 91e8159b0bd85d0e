import { expect, test } from 'vitest';
import { launch } from '../support/app';

/** What is in a box, and the reason that stands beside it. */
const stateOf = (box) =>
  box.evaluate((input) => [input.value, document.getElementById(input.getAttribute('aria-describedby'))?.textContent]);

function refusing(app) {
  return async (field, typed, words) => {
    await app.type(field, typed);
    expect(await stateOf(app.field(field))).toEqual([typed, expect.stringContaining(words)]);
  };
}

test('a refused value stays in its field, beside its name and range in the units of the screen', async (context) => {
  const app = await launch(context, {}, 'Portfolios');
  const expectRefusal = refusing(app);

  await app.click('Range of outcomes');
  const results = await app.page.getByRole('figure').allInnerTexts();
  await expectRefusal('Years', '2.5', 'Years must be a whole number from 1 to 60, not 2.5.');
  await expectRefusal('Goal', '500.000', 'Is "500.000" 500000, or 500?');
  await expectRefusal('Fee', '150', 'Fee must be a number from 0 to 100% (10,000 bps), not 150%');
  await expectRefusal('Worth', '0', 'Worth must be a number above 0, not 0.');
  await expectRefusal('Weight of C Fund', 'forty', '"forty" is not a number.');
  await expectRefusal('Held since', 'Jan 2007', 'Another allocation starts then.');
  await expectRefusal('From', 'soon', '"soon" is not a month.');
  await expectRefusal('Name', '', 'Name must be given.');
  expect(await app.page.getByRole('figure').allInnerTexts()).toEqual(results);

  await app.click('Write the review');
  await app.page.getByText('What is typed under').waitFor();
  await app.field('Years').press('Escape');
  expect(await stateOf(app.field('Years'))).toEqual(['10', undefined]);
  await app.type('Goal', '900k');
  expect(await stateOf(app.field('Goal'))).toEqual(['900,000', undefined]);

  await app.go('Funds', 'Screen');
  await app.page
    .getByText(/was not taken for/)
    .first()
    .waitFor();
  const weight = app.field('Weight').first();
  await weight.fill('0');
  await weight.blur();
  expect(await stateOf(weight)).toEqual(['0', 'Weight must be a number above 0, not 0.']);

  await app.go('Strategies', 'C Fund, buy and hold');
  await expectRefusal('Name', 'x'.repeat(201), 'at most 200 characters');
  await app.field('Name').press('Escape');
  await app.type('To', 'Dec 2012');
  await expectRefusal('From', 'Jan 2015', 'later than');
  await app.type('To', 'Dec 2020');
  expect(await stateOf(app.field('From'))).toEqual(['Jan 2015', undefined]);
  await app.click('Trade list');
  await expectRefusal('Value of the portfolio', '', 'Value of the portfolio must be given.');
  await expectRefusal('Value of the portfolio', '0', 'Value of the portfolio must be a number above 0, not 0.');
});

test('a dialog stays open, with all that was typed, until it can be saved', async (context) => {
  const app = await launch(context, {}, 'Portfolios');
  const dialog = app.page.getByRole('dialog');
  /** The last box is not left, so it is Enter that must take its text. */
  async function expectOpen(field, typed, words) {
    const box = dialog.getByLabel(field, { exact: true });
    await box.fill(typed);
    await box.press('Enter');
    await app.settle();
    expect(await stateOf(box)).toEqual([typed, expect.stringContaining(words)]);
  }

  await app.click('New client');
  await app.click('Add the client');
  expect(await stateOf(app.field("Client's name"))).toEqual(['', "Client's name must be given."]);
  await expectOpen("Client's name", 'Sample client', 'Another client is named');
  await expectOpen("Client's currency", 'US$', 'Type three letters');
  await expectOpen("Client's fee", '-1', 'Fee must be a number from 0');
  for (const [field, text] of Object.entries({
    "Client's name": 'Ada',
    "Client's currency": 'usd',
    "Client's fee": '0.5',
  }))
    await app.field(field).fill(text);
  await app.button('Add the client').dblclick();
  await dialog.waitFor({ state: 'detached' });
  await app.settle();
  expect(
    (await app.field('Portfolio').locator('option').allInnerTexts()).filter((name) => name.includes('Ada')),
  ).toHaveLength(1);

  await app.click('New benchmark');
  await app.field("Benchmark's name").fill('Mine');
  await app.click('Save the benchmark');
  expect(await dialog.getByRole('alert').innerText()).toContain('Choose a series for Part 1.');
  await expectOpen('Weight of part 1', 'most', 'is not a number');
  expect(await app.field("Benchmark's name").inputValue()).toBe('Mine');
  await app.click('Cancel');

  await app.go('Data');
  const names = await app.page.getByRole('list', { name: 'Datasets' }).locator('strong').allInnerTexts();
  await app.click('Rename, describe or tag');
  await expectOpen('Name', names[1], 'Another dataset is named');
  await app.click('Cancel');
  await app.click('Exclude dates…');
  await expectOpen('Date', '31 March', 'write a date as YYYY-MM-DD');
  await app.host.drop([app.scratch.write('a.csv', 'Date,A\n2024-01-31,1\n')]);
  await dialog.getByText('Nothing was imported.').waitFor();
  expect(await app.field('Date').inputValue()).toBe('31 March');
});
