import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { readPdf } from '../support/pdf';
import { monthsCsv, pricesOf } from '../support/updating';

const endingAt = (seed, last) => pricesOf(seed).map((price, _, all) => ((price * last) / all.at(-1)).toFixed(4));
const documentsOf = (app) => app.page.getByRole('region', { name: 'Documents' });
const statuses = async (app) =>
  Object.fromEntries(
    await documentsOf(app)
      .locator('li[aria-label]')
      .evaluateAll((all) =>
        all.map((each) => [each.ariaLabel.split(': ')[1], each.querySelector('.status').textContent]),
      ),
  );

/** Three funds' factsheets to October 2024, from one template with commentary. */
async function threeFactsheets(app) {
  await app.importFiles(
    app.scratch.write('Equity.csv', monthsCsv({ 'Alpha NAV': endingAt(1, 100), 'Beta NAV': endingAt(2, 50) })),
  );
  await app.importFiles(app.scratch.write('Bonds.csv', monthsCsv({ 'Gamma NAV': endingAt(3, 80) })));
  await app.go('Home');
  await app.search('The fund for a factsheet', 'Gamma NAV');
  await app.go('Home');
  await app.search('The fund for a factsheet', 'Alpha NAV');
  await app.type('Commentary', 'The fund {{move 1m}} in {{month}}.');
  await app.click('Make it for others');
  await app.click('All');
  await app.click('Make 1 document');
}

test('one file is late and one has a renamed column, and every document that can be is issued within 10 clicks', async (context) => {
  const app = await launch(context, {}, 'Home');
  await threeFactsheets(app);
  const clicks = await app.countClicks();
  await app.drop(app.scratch.write('November.csv', 'Date,Alpha NAV,Beta NAV Acc\n2024-11-30,102.1,49'));
  await app.click('It continues "Beta NAV"');
  await app.click('Update the dataset');
  expect(await app.page.getByRole('region', { name: 'Data that is late' }).innerText()).toMatch(/Bonds.*Oct 2024/);
  expect(await app.page.getByRole('region', { name: 'Data that is in' }).innerText()).toContain('Equity');
  expect(await statuses(app)).toEqual({ 'Alpha NAV': 'Held', 'Beta NAV': 'Ready', 'Gamma NAV': 'Held' });
  // The late file has been named above, so the list gives only the commentary's reason in full.
  expect(await documentsOf(app).innerText()).toMatch(/Late data.*written for Oct 2024, and this is for Nov 2024/s);
  expect(await documentsOf(app).innerText()).not.toContain('ends in Oct 2024');
  await documentsOf(app).getByText('remarks on several documents').click();
  expect((await documentsOf(app).innerText()).match(/.*No cash rate is set/g)).toEqual([
    expect.stringContaining('On 3 documents'),
  ]);
  await app.click('It still stands');
  await app.drop(app.scratch.write('Bonds again.csv', 'Date,Gamma NAV\n2024-11-30,80.4'));
  await app.click('Update the dataset');
  const files = await app.issue('Issue 3 ready documents');
  await app.expectClicks(clicks, 10);

  expect(files[0].name).toBe('Factsheet - Alpha NAV - 2024-11.pdf');
  const texts = await Promise.all(files.map(async (file) => (await readPdf(file.bytes)).text));
  expect(texts.map((text) => text.match(/Fund (\S+\.\d\d) /)[1])).toEqual(['2.10', '−2.00', '0.50']);
  expect(texts[0]).toContain('The fund rose 2.1% in November 2024.');
  await documentsOf(app).getByRole('button', { name: 'Issue it again' }).first().click();
  await app.issue('Issue 1 ready document');
  expect(Object.values(await statuses(app))).toEqual(['Issued', 'Issued', 'Issued']);
  await app.restart();
  expect(Object.values(await statuses(app))).toEqual(['Issued', 'Issued', 'Issued']);
});

test('going ahead is archived with the document, and so is a later restatement of what it said', async (context) => {
  const app = await launch(context, {}, 'Home');
  await threeFactsheets(app);
  await app.drop(app.scratch.write('November.csv', 'Date,Alpha NAV,Beta NAV\n2024-11-30,102.1,49'));
  await app.click('Update the dataset');
  const gamma = documentsOf(app).getByRole('listitem', { name: /Gamma/ });
  expect(await gamma.getByLabel('Go ahead anyway').count()).toBe(0);
  await gamma.getByRole('button', { name: /^Late data/ }).click();
  expect(await gamma.innerText()).toMatch(/Go ahead anyway.*"Gamma NAV" ends in Oct 2024/s);
  await documentsOf(app).getByRole('listitem', { name: /Alpha/ }).getByLabel('Go ahead anyway').check();
  await app.issue('Issue 2 ready documents');
  expect(await statuses(app)).toEqual({ 'Alpha NAV': 'Issued', 'Beta NAV': 'Issued', 'Gamma NAV': 'Held' });

  await app.drop(
    app.scratch.write('Corrected.csv', 'Date,Alpha NAV,Beta NAV\n2024-10-31,100,50\n2024-11-30,102.1,49.5'),
  );
  await app.click('Update the dataset');
  expect(await app.page.getByRole('region', { name: /^Restated/ }).innerText()).toMatch(/Beta NAV, Nov 2024/);
  await app.go('Reports', 'Issued');
  await app.choose('Month', 'Nov 2024');
  const rows = await app.page.getByRole('table', { name: 'Issued reports' }).getByRole('rowheader').allInnerTexts();
  expect(rows.sort()).toEqual([
    expect.stringMatching(/^Alpha NAV.*Sent anyway.*written for Oct 2024[^]*\.$/s),
    expect.stringMatching(/^Beta NAV.*Restated.*1 month: −2\.00 then, −1\.00 now/s),
  ]);
});
