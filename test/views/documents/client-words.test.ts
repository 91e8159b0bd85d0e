// What a client reads, besides the figures: names, languages, and nothing that is empty.
import { expect, test } from 'vitest';
import { portfolioSubject } from '../../../src-main/compose/portfolios/portfolio-subject';
import { confirmed } from '../../../src-main/compose/documents/commentary-state';
import { inStyleOf } from '../../../src-main/display/document-copies';
import { fundFactsheet } from '../../../src-main/display/fund-factsheet';
import { SCREEN_WORDS } from '../../../src-main/display/languages/reader';
import { mixName, spliceName } from '../../../src-main/display/made-up-names';
import { portfolioDocument } from '../../../src-main/display/portfolio-report';
import { inLanguage, selectionDocument, sideBySideDocument } from '../../../src-main/display/templates';
import { libraryOf } from '../../support/client-documents';
import { datasetOf } from '../../support/data';
import { lastDayOf } from '../../../src-main/contract/basics/calendar';
import { readPdf } from '../../support/pdf';

const DAYS = Array.from({ length: 88 }, (_, month) => lastDayOf(2017 * 12 + 11 + month));
const pricesOf = (seed) => DAYS.map((_, month) => 100 * 1.005 ** month * (1 + 0.04 * Math.sin(month * seed)));

function fundsOf(columns, attributes = null) {
  const dataset = { ...datasetOf('monthly', DAYS, columns, 'prices'), attributes };
  for (const column of dataset.table.columns) column.currency = 'USD';
  return dataset;
}

const TICKERS = { QQQ: pricesOf(1), USMV: pricesOf(2), IVV: pricesOf(3), STILL: DAYS.map((_, month) => 100 + month) };
const item = (series) => ({ dataset: 1, series });
const CLIENT = { name: 'Berg', currency: 'USD', language: 'de', feeBps: 0 };

/** A proposal with a proxy, a sleeve and a target on the whole. */
function proposalIn({ datasets }, benchmark) {
  const allocations = [{ holdings: ['QQQ', 'USMV'].map((name) => ({ item: item(name), weight: 0.5 })) }];
  const current = { name: 'Current portfolio', client: 1, allocations, measurement: { benchmark: { benchmark: 4 } } };
  const proposal = {
    ...current,
    name: 'Proposal',
    proposalFor: 2,
    proxies: [{ holding: item('USMV'), proxy: item('IVV'), until: '2019-10' }],
    targets: [{ holding: item('QQQ'), volatility: 0.125 }, { volatility: 0.1 }],
  };
  const contents = {
    datasets,
    studies: [],
    clients: [{ id: 1, value: CLIENT }],
    portfolios: [current, proposal].map((value, place) => ({ id: place + 2, value })),
    benchmarks: [{ id: 4, value: benchmark }],
  };
  // The library has only the data.
  return portfolioDocument({ ...portfolioSubject(contents, 3), portfolioId: undefined }, CLIENT);
}

const plain = (text) => text.replace(/\s/g, ' ');
const MIX = { type: 'blend', parts: [{ item: item('IVV'), weight: 0.6 }], rebalanceMonths: 1 };
const SPLICE = { type: 'splice', parts: [{ item: item('IVV'), until: '2020-01' }, { item: item('QQQ') }] };

test.for([
  [mixName(SCREEN_WORDS, [['IVV', 0.6]]), MIX, '60 % IVV, 40 % Liquidität'],
  [spliceName(SCREEN_WORDS, ['IVV', 'QQQ']), SPLICE, 'IVV, danach QQQ'],
  ['Our own, then cash', MIX, 'Our own, then cash'],
])('names that Ballast makes up are phrases, and the user’s are not: the benchmark %s', ([name, rule, printed]) => {
  const library = libraryOf([fundsOf(TICKERS)]);
  const text = plain(library.paper(proposalIn(library, { name, rule })).text);
  for (const each of ['QQQ, Zielvolatilität 12,5 %', 'Vorschlag, ungesteuert', 'USMV (IVV bis Okt. 2019)', printed])
    expect(text).toContain(each);
  expect(text).not.toMatch(/managed|Proposal|Current portfolio| to Oct/);
});

test('a ticker is printed by its long name, wherever that is known', () => {
  const rows = [
    ['QQQ', 'Large Growth Trust'],
    ['USMV', 'Calm Shares Fund'],
  ];
  const library = libraryOf([fundsOf(TICKERS, { fields: ['Ticker', 'Name'], rows })]);
  const { text, items } = library.paper(proposalIn(library, { name: 'Ours', rule: MIX }));
  expect(text).not.toMatch(/QQQ|USMV/);
  expect(plain(text)).toContain('Calm Shares Fund (IVV bis Okt. 2019)');
  expect(items.trades.rows.map(({ label }) => label)).toContain('Large Growth Trust');
  expect(library.paper(fundFactsheet(library.datasets[0], 'QQQ')).text).toContain('"title":"Large Growth Trust"');
});

test('a factsheet has no chart of falls that never happened, and no column for years that it lacks', () => {
  const library = libraryOf([fundsOf(TICKERS)]);
  const [still, moving] = ['STILL', 'QQQ'].map((name) => library.paper(fundFactsheet(library.datasets[0], name)).items);
  expect(['falls' in still, 'falls' in moving]).toEqual([false, true]);
  const { columns, groups, footnotes } = still.returns;
  expect(columns.map(({ label }) => label).slice(4, -1)).toEqual(['3 years', '5 years']);
  expect([groups.map(({ span }) => span), footnotes.filter(Boolean)]).toEqual([[4, 3], []]);
});

test('commentary that is copied to a client of another language is drafted again, or else holds the document', () => {
  const library = libraryOf([fundsOf(TICKERS)]);
  const german = proposalIn(library, { name: 'Ours', rule: MIX });
  const english = inLanguage(german, 'en');
  const { firstDraft, month } = library.paper(english).fields;
  const copyWith = (text) => {
    const blocks = [{ type: 'commentary', title: 'Commentary', text, writtenFor: month }];
    return inStyleOf({ ...english, blocks }, german, true, firstDraft);
  };
  const heldFor = (report) =>
    library.paper(report).problems.filter(({ kind, holds }) => holds && kind === 'other-language');

  expect(JSON.stringify(library.paper(copyWith(firstDraft)).items.summary)).toContain('vorgeschlagene Mischung');
  expect(heldFor(copyWith(firstDraft))).toEqual([]);
  const edited = copyWith(`${firstDraft} We are pleased.`);
  expect(heldFor(edited)).toMatchObject([{ message: expect.stringMatching(/English.*German/) }]);
  const after = (kind) => ({ ...edited, blocks: [confirmed(edited.blocks[0], kind, { month, language: 'de' })] });
  expect([heldFor(after('old-commentary')).length, heldFor(after('other-language')).length]).toEqual([1, 0]);
});

test('a fund selection’s places by calendar year stand apart, however long the names beside them', async () => {
  const nameOf = (number) => `Northgate Global Sustainable Smaller Companies Fund ${number} A Acc`;
  const columns = Array.from({ length: 120 }, (_, number) => [nameOf(number), pricesOf(1 + number / 77)]);
  const library = libraryOf([fundsOf(Object.fromEntries(columns))]);
  const universe = { name: 'Shares', data: { d: { library: 1 } }, members: [{ dataset: 'd' }] };
  const board = { data: {}, years: 3, universes: [universe], marked: [nameOf(1), nameOf(60)] };
  const { pages } = await readPdf(await library.pdf(inLanguage(selectionDocument({ board }), 'de')));
  const places = pages.flatMap(({ boxes }, page) =>
    boxes.flatMap((box) => (/von 120, Q/.test(box.text) ? { ...box, line: `${page} ${box.bottom}` } : [])),
  );
  const lines = [...Map.groupBy(places, ({ line }) => line).values()];
  expect(lines.map(({ length }) => length)).toEqual([3, 3, 5, 5]);
  const gaps = lines.flatMap((line) => line.slice(1).map(({ left }, place) => left - line[place].right));
  expect(Math.min(...gaps)).toBeGreaterThan(12);
});

test('a shortlist’s fees have the reader’s decimal mark, and long names spread over their columns', async () => {
  const names = [1, 2].map((number) => `Northgate Global Smaller Companies Fund ${number} Acc`);
  const facts = {
    fields: ['Fund', 'Fee (%)'],
    rows: [
      [names[0], '1.60'],
      [names[1], '0.745%'],
    ],
  };
  const library = libraryOf([fundsOf({ [names[0]]: pricesOf(1), [names[1]]: pricesOf(2) }, facts)]);
  const universe = { name: 'Shares', data: { d: { library: 1 } }, members: [{ dataset: 'd' }] };
  const board = { data: {}, years: 3, universes: [universe], marked: names };
  const { pages } = await readPdf(await library.pdf(inLanguage(selectionDocument({ board }), 'de')));
  const boxes = pages.flatMap(({ boxes }) => boxes);
  const [first, second] = [/^1,60$/, /^0,745\s%$/].map((fee) => boxes.find(({ text }) => fee.test(text)));
  expect(Math.abs(second.right - first.right)).toBeGreaterThan(120);
});

test('universes side by side own up to closed funds that have no category, and take a plain fee as the charge', () => {
  const closed = pricesOf(5).map((price, month) => (month > 70 ? NaN : price));
  const rows = [
    ['QQQ', 'Growth', '0.2', '20'],
    ['IVV', 'Growth', '0.4', '20'],
    ['USMV', 'Calm', '1.5', '20'],
    ['GONE', '', '', ''],
  ];
  const answersWith = (columns, fields) => {
    const library = libraryOf([fundsOf(columns, { fields: ['Fund', 'Category', ...fields], rows })]);
    const universes = ['Growth', 'Calm'].map((name) => ({
      name,
      data: { d: { library: 1 } },
      members: [{ dataset: 'd', where: { dataset: 'd', field: 'Category', values: [name] } }],
    }));
    return JSON.stringify(
      library.paper(sideBySideDocument({ board: { data: {}, years: 3, universes } })).items.differences,
    );
  };
  const told = answersWith({ ...TICKERS, GONE: closed }, ['Fee (%)', 'Performance fee (%)']);
  expect(told).toMatch(/charge is 1.50% in “Calm”, against 0.30%.*One fund closed in the period/);
  expect(told).not.toContain('No fund in the data closed');
  expect(answersWith(TICKERS, ['Entry fee (%)', 'Performance fee (%)'])).toMatch(
    /no ongoing charges.*No fund in the data closed/,
  );
});
