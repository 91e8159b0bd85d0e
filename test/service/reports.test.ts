import { readFileSync, readdirSync } from 'node:fs';
import * as XLSX from '@e965/xlsx';
import AdmZip from 'adm-zip';
import { expect, test } from 'vitest';
import { DEFAULT_BRANDING } from '../../src-main/contract/documents/report';
import { STUDY_TEMPLATES, retargeted, universeReport } from '../../src-main/display/templates';
import { ballast, ballastJson } from '../support/cli';
import { layoutFaults, readPdf } from '../support/pdf';
import { noise } from '../support/samples';
import { bytesOf, openService } from '../support/service';

const LONG = 'Global Multi-Asset Defensive Income and Growth Portfolio, hedged share class';
const monthEnd = (index) => new Date(Date.UTC(2015, index + 1, 0)).toISOString().slice(0, 10);

function fundsCsv(names, months = 72) {
  const columns = names.map((_, index) => noise(months, 1000 + 7919 * index));
  const rows = Array.from({ length: months }, (_, month) => [
    monthEnd(month),
    ...columns.map((draws) => (0.005 + 0.03 * draws[month]).toFixed(4)),
  ]);
  return [['Date', ...names.map((name) => `"${name}"`)], ...rows].join('\n');
}

async function withSample() {
  const service = await openService();
  const [{ id: studyId, study }] = await service.call('studies.list');
  const subject = {
    study,
    studyId,
    strategy: 'Volatility target',
    strategies: study.strategies.map(({ name }) => name),
  };
  async function make(template) {
    const { blocks } = await service.call('reports.outline', { report: template });
    const { file, warnings } = await service.call('reports.issue', { report: { ...template, blocks } });
    return { ...(await readPdf(bytesOf(file))), warnings, bytes: bytesOf(file) };
  }
  return { ...service, subject, make };
}

test('a factsheet is two pages, branded, tagged and bookmarked, in the locale and on the paper asked for', async () => {
  const { call, subject, make } = await withSample();
  await call('documents.save', {
    kind: 'branding',
    value: { ...DEFAULT_BRANDING, firm: 'Example Capital', colour: '#7a1f3d', disclosures: 'Our own words.' },
  });
  const { pages, text, pdf } = await make({
    ...STUDY_TEMPLATES.factsheet(subject),
    client: 'Example Fund',
    asOf: '2018-10',
    currency: 'USD',
    paper: 'Letter',
    locale: 'de-DE',
  });
  expect(pages.map(({ size }) => size.width)).toEqual([612, 612]);
  for (const phrase of [
    'Example Capital',
    'Prepared for Example Fund',
    'As of 31. Oktober 2018',
    'Figures in USD',
    '2018*',
    'Risk over three years',
    'Holdings',
    'Our own words.',
    '2 / 2',
  ])
    expect(text).toContain(phrase);
  expect(text).toMatch(/\d,\d %/);
  expect(text).not.toMatch(/\d\.\d+%/);
  expect(pages[0].spanOf('#7a1f3d')).toBeGreaterThan(0.9);
  expect(pages.flatMap(layoutFaults)).toEqual([]);
  expect((await pdf.getMetadata()).info).toMatchObject({ Title: 'Volatility target', Author: 'Example Capital' });
  expect((await pdf.getOutline()).map(({ title }) => title)).toContain('Returns (%)');
  expect(JSON.stringify(await (await pdf.getPage(1)).getStructTree())).toMatch(/"H1".*"Figure".*"Table".*"TH"/);
});

test.for(['review', 'appendix'])(
  'the %s is hypothetical on every page, small, and ends with its assumptions',
  async (name) => {
    const { subject, make } = await withSample();
    const { pages, text, bytes } = await make(STUDY_TEMPLATES[name](subject));
    expect(pages.filter((page) => !page.text.includes('Hypothetical') || page.imageCount > 0)).toEqual([]);
    expect(text).toMatch(/Does it survive real time and costs\? (No|Weak) evidence/);
    expect(pages.at(-1).text).toMatch(/Trading costs 10 bps.*Thrift Investment Board.*Important information/);
    expect(pages.flatMap(layoutFaults)).toEqual([]);
    expect(bytes.length / pages.length).toBeLessThan(100_000);
  },
);

test('500 funds with long names break across pages under repeated headers, and a missing character is reported', async () => {
  const { add, make } = await withSample();
  const names = [...Array.from({ length: 499 }, (_, index) => `${LONG} ${index}`), '日本 ไท Fund'];
  const data = { d: { library: await add(fundsCsv(names)) } };
  const { pages, text, warnings } = await make(
    universeReport(
      {
        board: { data: {}, marked: [names[3]], universes: [{ name: LONG, data, members: [{ dataset: 'd' }] }] },
      },
      ['overview', 'table'],
    ),
  );
  const listing = pages.filter((page) => page.text.split('hedged').length > 8);
  expect(listing.length).toBeGreaterThan(5);
  expect(listing.filter((page) => !page.text.includes('Place:'))).toEqual([]);
  expect([text.includes('□□ Fund'), text.includes('Hypothetical'), warnings]).toEqual([
    true,
    false,
    expect.arrayContaining([expect.stringContaining('ไ and ท')]),
  ]);
  expect(pages.flatMap(layoutFaults)).toEqual([]);
});

test('a young strategy with a long name has blanks, and nothing annualised; long commentary flows on', async () => {
  const { add, make } = await withSample();
  const study = {
    format: 1,
    data: { d: { library: await add(fundsCsv(['A'], 7)) } },
    strategies: [{ name: LONG, type: 'hold', of: 'd/A' }],
  };
  const review = STUDY_TEMPLATES.review({ study, strategy: LONG });
  const { pages, text } = await make({
    ...review,
    blocks: [
      { type: 'commentary', title: 'Outlook', text: 'Markets were calm, on the whole. '.repeat(500) },
      ...review.blocks,
    ],
  });
  expect(text).toMatch(/Return a year – Cumulative return −?[\d.]+% Volatility – /);
  expect(text.split('on the whole').length).toBeGreaterThan(400);
  expect(pages.flatMap(layoutFaults)).toEqual([]);
});

test("a research report's locale changes the numbers and dates in its sentences, and leaves names alone", async () => {
  const { add, make, call } = await withSample();
  const name = 'Target 7.5% of Mar 2020';
  const study = {
    format: 1,
    data: { d: { library: await add(fundsCsv(['A'], 75)) } },
    strategies: [{ name, type: 'hold', of: 'd/A' }],
  };
  const report = STUDY_TEMPLATES.review({ study, strategy: name });
  const { text } = await make({ ...report, locale: 'de-DE' });
  expect(text).toMatch(/From Jan\. 2015 to März 2021, "Target 7\.5% of Mar 2020" returned −?\d+,\d % a year/);
  expect(text.replaceAll(name, '')).not.toMatch(/\d\.\d+ ?%|Mar 20/);
  expect(JSON.stringify(await call('views.show', { view: report.views[0] }))).toMatch(/Mar 2021.*\d+\.\d% a year/);
});

test('a template can be turned to another strategy', async () => {
  const { subject, make } = await withSample();
  const { text } = await make(
    retargeted(STUDY_TEMPLATES.factsheet(subject), { ...subject, strategy: 'Variance scaling, real time' }, null),
  );
  expect([text.includes('Variance scaling, real time'), text.includes('Volatility target')]).toEqual([true, false]);
});

test('at month end every saved report follows the new data, and one failure does not stop the rest', async () => {
  const { add, call, scratch } = await withSample();
  const [kept, lost] = [await add(fundsCsv(['A'], 40), { name: 'Kept' }), await add(fundsCsv(['A']), { name: 'Lost' })];
  for (const library of [lost, kept, kept]) {
    const study = {
      format: 1,
      title: 'Fund',
      data: { d: { library } },
      strategies: [{ name: 'A', type: 'hold', of: 'd/A' }],
    };
    await call('documents.save', { kind: 'report', value: STUDY_TEMPLATES.comparison({ study, strategies: ['A'] }) });
  }
  await call('datasets.delete', { id: lost, evenIfUsed: true });
  const { results, file } = await call('reports.issueAll');
  expect(results.map(({ problem }) => problem?.message)).toEqual([
    expect.stringContaining('"Lost" has been deleted'),
    undefined,
    undefined,
  ]);
  expect(new AdmZip(bytesOf(file)).getEntries()).toHaveLength(2);

  const library = ['--library', scratch.path('library.sqlite')];
  const restated = scratch.write('restated.csv', fundsCsv(['A'], 41).replace(/(2016-01-31,).*/, '$10.1234'));
  expect(ballast(['update', 'Kept', restated, ...library])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--change-history'),
  });
  expect(ballastJson(['update', 'Kept', scratch.write('new.csv', fundsCsv(['A'], 41)), ...library]).addedCount).toBe(1);
  expect(ballast(['month-end', '-o', scratch.path('out'), ...library])).toMatchObject({
    status: 2,
    stdout: '2 of 3 reports were issued: 1 failed.\n',
  });
  const [name] = readdirSync(scratch.path('out'));
  expect((await readPdf(readFileSync(scratch.path(`out/${name}`)))).text).toContain('Jan 2015 to May 2018');
  const issued = await call('reports.list');
  expect(issued.map(({ pins }) => pins[0].version)).toEqual([2, 2, 1, 1]);
  for (const { id } of [issued[0], issued[3]]) expect((await call('reports.remake', { id })).isIdentical).toBe(true);
});

test('exports hold real numbers and dates, and names stay text', async () => {
  const { add, call } = await withSample();
  const data = { d: { library: await add(fundsCsv(['=1+1', '<b>&'])) } };
  const board = {
    data: {},
    marked: ['<b>&'],
    columns: ['First month', 'Volatility'],
    universes: [{ name: 'U', data, members: [{ dataset: 'd' }] }],
  };
  const exported = async (part, id, format, rows) =>
    bytesOf(await call('views.export', { view: { kind: 'universes', board, part }, id, format, rows }));
  const sheet = XLSX.read(await exported('table', 'funds', 'xlsx'), { cellNF: true }).Sheets.Ballast;
  expect([sheet.A4, sheet.B4, sheet.C4]).toMatchObject([
    { t: 's', v: '=1+1' },
    { t: 'n', w: 'Jan 2015' },
    { t: 'n', z: '0.00%' },
  ]);
  expect(sheet.A4.f).toBeUndefined();
  expect((await exported('table', 'funds', 'csv', [0])).toString()).toMatch(
    /Volatility\r\n"'=1\+1",2015-01,0\.\d+\r\n$/,
  );
  const svg = (await exported('overview', 'median-growth', 'svg')).toString();
  expect([svg.includes('&#60;b&#62;&#38;'), svg.split('<g ').length]).toEqual([true, svg.split('</g>').length]);
});

test('a shared study opens in another library with the same results, and a damaged one is refused', async () => {
  const [sender, colleague] = [await withSample(), await openService()];
  const bytes = bytesOf(await sender.call('studies.share', { study: sender.subject.study }));
  const open = async () => colleague.call('studies.open', { file: (await colleague.upload(bytes))[0] });
  const { id } = await open();
  const datasets = await colleague.call('datasets.list');
  await colleague.call('studies.delete', await open());
  expect(await colleague.call('datasets.list')).toEqual(datasets);
  const { study } = (await colleague.call('studies.list')).find((entry) => entry.id === id);
  const statistics = async ({ call }, of) =>
    (await call('views.show', { view: { kind: 'comparison', study: of, strategies: sender.subject.strategies } })).find(
      (each) => each.id === 'statistics',
    );
  expect(await statistics(colleague, study)).toEqual(await statistics(sender, sender.subject.study));
  expect(
    (await colleague.refusal('studies.open', { file: (await colleague.upload(bytes.subarray(0, 900)))[0] })).message,
  ).toContain('damaged');
});
