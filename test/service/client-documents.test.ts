import * as XLSX from '@e965/xlsx';
import { expect, test } from 'vitest';
import { ENGLISH } from '../../src-main/display/languages/english';
import { CATALOGUES } from '../../src-main/display/languages/phrasebook';
import { fundFactsheet } from '../../src-main/display/fund-factsheet';
import { inLanguage } from '../../src-main/display/templates';
import { layoutFaults } from '../support/pdf';
import { noise } from '../support/samples';
import { withTemplates } from '../support/templates';
import { monthsCsv } from '../support/updating';

/** The share of a page's height, from the top, that its text reaches, leaving out the footer. */
const fillOf = ({ boxes, size }) =>
  1 - Math.min(...boxes.map(({ bottom }) => bottom).filter((bottom) => bottom > 45)) / size.height;

test.for([
  ['de', 'editorial', 'A4'],
  ['fr', 'grid', 'Letter'],
  ['nb', 'banner', 'Letter'],
])(
  'in %s, as %s on %s, no template has an English phrase, a clash or a half-empty page',
  async ([language, style, paper]) => {
    const { templates, pdfOf } = await withTemplates();
    const english = Object.entries(ENGLISH).flatMap(([key, phrase]) =>
      phrase === CATALOGUES[language][key] ? [] : (phrase.match(/[A-Za-z ,]{18,}/g) ?? []),
    );
    for (const [name, most] of Object.entries({ factsheet: 2, review: 5, proposal: 7, selection: 8 })) {
      const template = templates[name];
      const { pages, text } = await pdfOf({
        ...inLanguage(template, language),
        paper,
        document: { ...template.document, style },
      });
      expect([name, pages.length <= most, pages.flatMap(layoutFaults)]).toEqual([name, true, []]);
      expect([name, english.filter((phrase) => text.includes(phrase) && !/Volatility target/.test(phrase))]).toEqual([
        name,
        [],
      ]);
      expect([
        name,
        pages
          .slice(1, -1)
          .map(fillOf)
          .filter((fill) => fill < 0.55),
      ]).toEqual([name, []]);
    }
  },
);

test("a review's contributions add up to its return, and a value is carried forward from its month", async () => {
  const { templates, fileOf } = await withTemplates();
  const [view] = templates.review.views;
  const report = { ...templates.review, views: [{ ...view, portfolioId: undefined, valuedIn: '2025-09' }] };
  const { Sheets } = XLSX.read(await fileOf(report, 'xlsx'));
  const figuresOf = (sheet) =>
    Object.fromEntries(
      XLSX.utils.sheet_to_json(Sheets[sheet], { header: 1 }).map(([label, ...values]) => [label, values]),
    );
  const {
    Total: [total],
    ...rows
  } = figuresOf('Return by holding');
  const [, quarter] = figuresOf('Returns (%)').Portfolio;
  const parts = Object.values(rows).flatMap(([value]) => (typeof value === 'number' ? value : []));
  expect([total, parts.reduce((sum, value) => sum + value)]).toEqual([
    expect.closeTo(quarter, 12),
    expect.closeTo(quarter, 6),
  ]);
  expect(figuresOf('Sample client').Value).toEqual([
    expect.closeTo(500_000 * (1 + quarter), 6),
    expect.stringMatching(/^Estimated .* Sep.2025/),
  ]);
});

test.for([5, 600])(
  'a fund of %i months has a factsheet of at most two pages, with nothing annualised too soon',
  async (count) => {
    const { add, pdfOf } = await withTemplates();
    const name = 'Global Multi-Asset Defensive Income and Growth Portfolio, hedged institutional share class';
    const id = await add(
      monthsCsv(
        { [name.replace(',', '')]: Array.from(noise(count, 8), (draw) => (0.006 + 0.03 * draw).toFixed(4)) },
        '1975-01',
      ),
      { choices: { values: 'returns' } },
    );
    const { pages, text } = await pdfOf(fundFactsheet({ id, name: 'navs_2024.csv' }, name.replace(',', '')));
    expect([pages.length <= 2, pages.flatMap(layoutFaults), text.includes('navs_2024')]).toEqual([true, [], false]);
    expect(/Volatility \d/.test(text)).toBe(count > 12);
  },
);

test('commentary takes live figures and emphasis, leaves the rest as typed, and an unknown figure holds the document', async () => {
  const { templates, pdfOf, call } = await withTemplates();
  const saying = (text) => ({
    ...templates.review,
    blocks: [{ type: 'commentary', title: 'Commentary', text, writtenFor: '2025-12' }],
  });
  expect((await pdfOf(saying('In **{{month}}** <i>we</i> [held](x)\n\n- on'))).text).toMatch(
    /In December 2025 <i>we<\/i> \[held\]\(x\) • on/,
  );
  expect(await call('reports.export', { report: saying('{{yield}}') })).toMatchObject({ outgoing: null });
});

test('a fund selection names each fund’s weakest criterion, in words that do not read as its place', async () => {
  const { templates, pdfOf } = await withTemplates();
  const { text } = await pdfOf(templates.selection);
  expect(text).toContain('its weakest criterion');
  expect(text).not.toContain('fewest');
});
