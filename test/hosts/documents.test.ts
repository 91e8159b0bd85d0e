import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ballast, ballastJson } from '../support/cli';
import { readPdf } from '../support/pdf';
import { ROOT, scratchFolder } from '../support/places';

const scratch = scratchFolder();
afterAll(scratch.remove);
const env = { BALLAST_LIBRARY: scratch.path('none.sqlite') };
const STUDY = scratch.write('study.json', {
  format: 1,
  data: { tsp: { file: join(ROOT, 'resources/sample/tsp_share_prices.csv'), currency: 'USD' } },
  from: '2015-01',
  strategies: [
    { name: 'Shares', type: 'hold', of: 'tsp/C Fund' },
    {
      name: 'Mix',
      type: 'portfolio',
      allocations: [{ from: '2015-01', weights: { 'tsp/C Fund': 0.6, 'tsp/F Fund': 0.4 } }],
      rebalanceMonths: 12,
      costBps: 20,
    },
  ],
});

async function textOf(...flags) {
  ballastJson(['report', STUDY, '-o', scratch.path('out.pdf'), ...flags], env);
  return (await readPdf(readFileSync(scratch.path('out.pdf')))).text;
}

test('a shared template is added to the library, and arranges a document by its name or its file', async () => {
  const sections = [{ type: 'page', id: 'own-1', text: { en: 'We invest with care.' }, pictures: [] }];
  const file = scratch.write('ours.json', { name: 'Ours', basedOn: 'portfolio-review', sections });
  expect(await textOf('--template', file, '--strategy', 'Mix')).toMatch(/Portfolio review.*We invest with care/);

  const library = ['--library', scratch.path('firm.sqlite')];
  ballastJson([...library, 'import', join(ROOT, 'resources/sample/us_3m_yield_monthly.csv')], env);
  const { id } = ballastJson([...library, 'templates', '--add', file], env);
  ballastJson([...library, 'templates', '--add', file, '--replace'], env);
  expect(ballastJson([...library, 'templates'], env).templates).toEqual([
    { id, name: 'Ours', basedOn: 'portfolio-review', documents: 0 },
  ]);
  expect(await textOf(...library, '--template', 'Ours', '--strategy', 'Mix')).toContain('We invest with care');
  const { stderr } = ballast([...library, 'report', STUDY, '-o', scratch.path('out.pdf'), '--template', 'Our'], env);
  expect(stderr).toMatch(/There is no template.*Did you mean .Ours/s);
});

test('--protect takes a password from the environment, and writes nothing without one', async () => {
  const args = ['report', STUDY, '--protect', '-o', scratch.path('kept.pdf')];
  expect(ballast(args, env)).toMatchObject({ status: 2, stderr: expect.stringContaining('BALLAST_PDF_PASSWORD') });
  ballastJson(args, { ...env, BALLAST_PDF_PASSWORD: 'heron quartz' });
  const bytes = readFileSync(scratch.path('kept.pdf'));
  await expect(readPdf(bytes)).rejects.toThrow(/password/i);
  expect((await readPdf(bytes, 'heron quartz')).text).toContain('Mix');
});

test('a research report takes a house style', () => {
  ballastJson(['report', STUDY, '--style', 'editorial', '-o', scratch.path('out.pdf')], env);
  const fonts = readFileSync(scratch.path('out.pdf'), 'latin1')
    .match(/\/BaseFont \S+/g)
    .join();
  expect(fonts).toContain('SourceSerif');
});

test('compare writes the universes side by side, and its first page has all five answers', async () => {
  const [prices, facts] = ['tsp_share_prices.csv', 'tsp_fund_facts.csv'].map((name) =>
    join(ROOT, 'resources/sample', name),
  );
  const groups = ['--facts', facts, '--group', 'Category', '--pick', 'Core', '--pick', 'Lifecycle'];
  ballastJson(
    ['compare', prices, ...groups, '--template', 'side-by-side', '--language', 'de', '-o', scratch.path('out.pdf')],
    env,
  );
  const { pages } = await readPdf(readFileSync(scratch.path('out.pdf')));
  expect(pages).toHaveLength(2);
  expect(pages[0].text).toMatch(/Core und Lifecycle.*Rendite\..*Risiko\..*Kosten\..*Streuung\..*Fortbestand\./s);
});

test('a proposal sets any two strategies side by side, with the trades from one to the other', async () => {
  const text = await textOf('--template', 'proposal', '--strategy', 'Shares', '--strategy', 'Mix', '--value', '200000');
  const [held, proposed] = ballastJson(['run', STUDY]).strategies.map(
    ({ stats }) => `${(stats.cagr * 100).toFixed(1)}%`,
  );
  expect(text).toContain(`Return a year ${held} ${proposed}`);
  // 731 units at 109.51 are the nearest to 80,000. The purchase is what is left after costs of 20 bps each way.
  expect(text).toMatch(/C Fund Sell 200,000 119,9\d\d −80,0\d\d 160 −731 F Fund Buy 0 79,7\d\d \+79,7\d\d/);
  expect(
    ballast(['report', STUDY, '-o', scratch.path('out.pdf'), '--template', 'proposal', '--strategy', 'Mix'], env),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--strategy CURRENT --strategy PROPOSED'),
  });
});

test('a review, a fund selection and a factsheet take a language', async () => {
  expect(await textOf('--template', 'portfolio-review', '--strategy', 'Mix', '--language', 'nb')).toMatch(
    /Porteføljerapport.*31\. desember 2025.*Hva som bidro/,
  );
  expect(
    await textOf('--template', 'fund-selection', '--strategy', 'Shares', '--language', 'de', '--all-funds'),
  ).toMatch(/Fondsauswahl.*1\. C Fund.*Alle Fonds/);
  expect(
    await textOf('--template', 'factsheet', '--strategy', 'Shares', '--language', 'fr', '--fact', 'isin=US123'),
  ).toMatch(/Performances passées.*US123/);
});

test("the output's extension chooses slides or a workbook", () => {
  for (const [name, part] of [
    ['deck.pptx', 'ppt/slides/slide2.xml'],
    ['numbers.XLSX', 'xl/worksheets/sheet2.xml'],
  ]) {
    ballastJson(['report', STUDY, '-o', scratch.path(name)], env);
    expect(readFileSync(scratch.path(name), 'latin1')).toContain(part);
  }
});
