import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { readPdf } from '../support/pdf';

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="120" height="40"><rect width="120" height="40" fill="#c81e78"/></svg>';

async function useExhibit(app, title) {
  await app.figure(title).getByRole('button', { name: 'Use this exhibit' }).click();
}

test('every question under Evidence is answered, or says what it needs; tries are counted', async (context) => {
  const app = await launch(context);
  for (const cost of ['11', '12', '13']) {
    await app.type('Trading cost', cost);
    await app.page.waitForTimeout(750);
  }
  await app.go('Strategies', 'Evidence');
  expect(await app.row('Could it be chance?', 'Variants tried')).toEqual(['4']);
  const [unanswered, marked] = [[], []];
  const questions = app.page.getByRole('navigation', { name: 'Questions' }).getByRole('listitem').getByRole('button');
  expect(await questions.count()).toBe(6);
  await app.openFold('Research');
  expect(await questions.count()).toBe(21);
  for (const button of await questions.all()) {
    const [question, need] = (await button.innerText()).split('\n');
    if (need) marked.push(need.replace('Needs', 'This analysis needs'));
    await button.click();
    if (question.includes('models of the economy')) await app.type('Random draws', '100');
    await app.settle();
    if ((await app.page.getByRole('note', { name: question }).count()) === 0)
      unanswered.push(await app.page.getByRole('alert').innerText());
  }
  expect(marked).toHaveLength(5);
  expect(unanswered).toEqual(marked.map((need) => expect.stringContaining(need)));

  await app.click('Does it earn more than its base explains?');
  await app.click('Side by side');
  expect(await app.row('Does it earn more than its base explains?', 'Verdict')).toHaveLength(2);
});

test('a long analysis can be stopped', async (context) => {
  const app = await launch(context);
  await app.go('Strategies', 'Evidence');
  await app.openFold('Research');
  await app.click('What follows a shock to volatility?');
  await app.field('Random draws').fill('100000');
  await app.field('Random draws').blur();
  await app.page.getByRole('progressbar').waitFor();
  await app.click('Stop');
  expect(await app.page.getByRole('alert').innerText()).toContain('Cancelled');
  await app.click('Did it work in every period?');
  expect(await app.figure('By period').count()).toBe(1);
});

test('a report is built from a template and exhibits from other screens, branded, previewed and issued', async (context) => {
  const app = await launch(context);
  await app.go('Reports');
  await app.click('Branding');
  await app.type('Firm', 'Example Capital');
  await app.pick('Choose a logo', app.scratch.write('logo.svg', LOGO));
  await app.page.getByRole('img', { name: 'The logo' }).waitFor();
  await app.click('Save');
  await app.click('New report');
  await app.page.getByRole('radio', { name: /^Strategy comparison/ }).check();
  await app.click('Create');

  await app.go('Funds');
  await useExhibit(app, 'Risk and return');
  await app.click('Add to the report');
  await useExhibit(app, 'Risk and return');
  expect((await app.download('Export as PNG')).bytes.toString('latin1', 1, 4)).toBe('PNG');

  await app.go('Reports');
  await app.click('Add commentary');
  await app.type('Commentary', 'A <quiet> month.');
  await app.click('Move Commentary down');
  await app.click('Remove Drawdown');
  await app.click('Save as template');
  await app.restart();
  await app.go('Reports');
  const firstPage = app.page.getByRole('img', { name: 'Page 1' }).locator('canvas');
  await expect
    .poll(() =>
      firstPage.evaluate((canvas) => [...canvas.getContext('2d').getImageData(4, canvas.height * 0.11, 1, 1).data]),
    )
    .toEqual([0x17, 0x36, 0x5d, 255]);

  const { pages, text } = await readPdf((await app.download('Export PDF')).bytes);
  expect(text).toMatch(/Growth of 1.*A <quiet> month\..*Sharpe ratio.*Risk and return/);
  expect(text).not.toContain('Fall from the last peak');
  expect(pages[0].spanOf('#c81e78')).toBeGreaterThan(0.1);
  await app.click('Other formats');
  expect((await app.download('Slides, for PowerPoint')).name).toMatch(/ - 2025-12\.pptx$/);
  await app.click('New report');
  expect(await app.page.getByRole('radio', { name: /Your template/ }).count()).toBe(1);
});

test('a shared study opens when it is dropped', async (context) => {
  const app = await launch(context);
  await app.click('More for this study');
  await app.click('Share the study, with its data');
  const { name, bytes } = await app.download('Save the file');
  await app.go('Data');
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.button('Import files').click()]);
  await chooser.setFiles(app.scratch.write(name, bytes));
  await expect.poll(() => app.field('Study').locator('option').count()).toBe(2);
});

test('a review is arranged by keyboard, saved as a template, and follows that template', async (context) => {
  const app = await launch(context, {}, 'Portfolios');
  const printed = async () => (await readPdf((await app.download('Export PDF')).bytes)).text;
  await app.click('Write the review');
  await app.button('What the portfolio holds').focus();
  for (let times = 0; times < 2; times++) await app.page.keyboard.press('Alt+ArrowUp');
  await app.page.keyboard.press('Enter');
  await app.type('Heading of the section', 'What you own');
  await app.field('Show What contributed').uncheck();
  await app.click('Add a page');
  await app.type('Text of the page', 'We are patient.');
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.button('Add a picture').click()]);
  await chooser.setFiles(app.scratch.write('office.svg', LOGO));
  await app.type('Caption of picture 1', 'Our office');
  await app.click('Add an exhibit');
  await app.choose('From', 'Risk');
  await app.page.getByRole('group', { name: 'Exhibits' }).getByRole('checkbox').first().check();
  await app.click('Add');
  await app.click('Save as template');
  await app.type('Name', 'Quarterly');
  await app.click('Save');
  expect(await printed()).toMatch(/What you own.*The period in review.*We are patient\..*Our office/);

  await app.click('Edit the template');
  await app.field('Show What contributed').check();
  await app.settle();
  await app.click('What you own');
  expect(await printed()).toContain('What contributed');
  await app.click(/^Undo/);
  await app.restart();
  expect(await printed()).not.toContain('What contributed');
  await app.click('Templates');
  await app.click('Delete Quarterly');
  await app.click('Delete it');
  await app.click('Close');
  expect(await app.page.getByRole('region', { name: 'Before you send it' }).innerText()).toContain('is in the bin');
});
