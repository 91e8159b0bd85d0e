import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import * as XLSX from '@e965/xlsx';
import AdmZip from 'adm-zip';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_BRANDING } from '../../src-main/contract/documents/report';
import { STUDY_TEMPLATES } from '../../src-main/display/templates';
import { planSlides } from '../../src-main/report/office/slide-plan';
import { BODY } from '../../src-main/report/office/slide-room';
import { slidesOf } from '../../src-main/report/office/slides';
import { shared } from '../support/places';
import { withTemplates } from '../support/templates';

const ODD_NAME = '=1+1 <b>&"Fund" 日本';

const xmlOf = (entries, names = /\.xml$/) =>
  entries
    .filter(({ entryName }) => names.test(entryName))
    .map((entry) => entry.getData().toString())
    .join();

test("slides have PowerPoint's own charts and tables, a user's text stays text, and the files pass the schemas", async ({
  skip,
}) => {
  const { templates, fileOf, study, scratch } = await withTemplates();
  const research = STUDY_TEMPLATES.review({ study, strategy: 'Volatility target' });
  const paths = [];
  for (const [name, template] of Object.entries({ ...templates, research })) {
    const report = { ...template, title: ODD_NAME };
    const files = { pptx: await fileOf(report, 'pptx'), xlsx: await fileOf(report, 'xlsx') };
    const entries = new AdmZip(files.pptx).getEntries();
    const xml = xmlOf(entries);
    expect([
      /<c:lineChart>/.test(xml),
      /<a:tbl>/.test(xml),
      entries.some((entry) => entry.name.endsWith('.xlsx')),
    ]).toEqual([true, true, true]);
    expect(xml.match(/<b>|&(?!\w+;)|>(NaN|undefined)<|<c:v>null/g)).toBeNull();
    expect(xml).toMatch(/=1\+1 &lt;b&gt;&amp;("|&quot;)Fund\1 日本/);
    const { Sheets, SheetNames } = XLSX.read(files.xlsx);
    const { v, f } = Sheets[SheetNames[0]].A1;
    expect([v, f, SheetNames.length > 5]).toEqual([ODD_NAME, undefined, true]);
    for (const [ending, bytes] of Object.entries(files)) {
      paths.push(scratch.path(`${name}.${ending}`));
      writeFileSync(paths.at(-1), bytes);
    }
  }
  skip(!existsSync(shared('check-office.py')), 'The Open XML schemas are not in ../shared.');
  skip(!process.env.CI && Boolean(spawnSync('xmllint').error), 'The check of the schemas needs xmllint.');
  const { stdout, stderr } = spawnSync('python3', [shared('check-office.py'), ...paths], { encoding: 'utf8' });
  expect(stdout + stderr).toBe('0 faults\n');
});

const sectionOf = (items) => ({ id: 'section', title: 'Section', bands: [[{ items }]] });

test("a chart's zero stays a zero, and its gap a gap, on the slide and in the workbook behind it", async () => {
  const series = [{ name: 'Fall', shade: 0, values: [0, null, -0.1] }];
  const months = ['2025-01', '2025-02', '2025-03'];
  const sections = [sectionOf([{ type: 'lines', id: 'falls', title: 'Falls', months, measure: 'percent', series }])];
  const document = { locale: 'en-GB', genre: '', title: 'Title', particulars: [], labels: [], footer: '', sections };
  const entries = new AdmZip(await slidesOf(document, { report: {}, branding: DEFAULT_BRANDING })).getEntries();
  const numbers = /<c:numCache>.*<\/c:numCache>/s.exec(xmlOf(entries, /charts\/chart\d+\.xml$/))[0];
  expect(Array.from(numbers.matchAll(/idx="(\d)"><c:v>([^<]*)/g), (found) => found.slice(1))).toEqual([
    ['0', '0'],
    ['2', '-0.1'],
  ]);
  const { Sheet1 } = XLSX.read(entries.find(({ name }) => name.endsWith('.xlsx')).getData()).Sheets;
  expect([Sheet1.B2?.v, Sheet1.B3?.v, Sheet1.B4?.v]).toEqual([0, undefined, -0.1]);
});

test('every row and word is on a slide, in order, and nothing overlaps or leaves the slide', async () => {
  const times = (count, make) => Array.from({ length: count }, (_, place) => make(place));
  const text = fc.array(fc.integer({ min: 1, max: 900 }), { minLength: 1, maxLength: 4 }).map((lengths) => ({
    type: 'text',
    look: 'body',
    paragraphs: lengths.map((length) => ({ runs: [{ text: times(length, (place) => `w${place}`).join(' ') }] })),
  }));
  const table = fc.tuple(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 13 })).map(([rows, columns]) => ({
    type: 'table',
    footnotes: ['A footnote.'],
    columns: times(columns, () => ({ label: 'Heading' })),
    rows: times(rows, (place) => ({ label: `Row${place}`, cells: times(columns, () => ({ text: '12.3%' })) })),
  }));
  const items = fc.array(fc.oneof(text, table, fc.constant({ type: 'lines' })), { minLength: 1, maxLength: 7 });
  const contentOf = (item) =>
    item.rows?.map(({ label }) => label) ??
    item.paragraphs?.flatMap(({ runs }) => runs[0].text.trim().split(' ')) ?? ['chart'];
  const isApart = (a, b) => a.x + a.w <= b.x || a.y + a.h <= b.y;
  await fc.assert(
    fc.property(items, (untitled) => {
      const all = untitled.map((item) => ({ ...item, id: 'item', title: 'Title' }));
      const slides = planSlides([sectionOf(all)], 'Document');
      expect(slides.flatMap(({ panels }) => panels.flatMap(({ item }) => contentOf(item))).join()).toBe(
        all.flatMap(contentOf).join(),
      );
      for (const areas of slides.map(({ panels }) => panels.map(({ area }) => area)))
        areas.forEach((area, place) => {
          expect(Math.max(area.x + area.w - BODY.x - BODY.w, area.y + area.h - BODY.y - BODY.h)).toBeLessThan(1e-9);
          expect(areas.slice(0, place).every((earlier) => isApart(earlier, area))).toBe(true);
        });
    }),
  );
});
