import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src-main/contract/basics/errors';
import { seededRandom } from '../../src-main/core/stats/basics/random';
import { read } from '../support/data';
import { growthWith, monthEnds, rounded, simulatedPrices, tradingDays } from '../support/files';

const TITLES = [
  ['Quarterly report'],
  ['Erstellt am 15.04.2024'],
  ['Source:', 'Northwind Bank'],
  ['Période', '2019 - 2021'],
  [''],
];
const FOOTERS = [['Past performance is no guide to the future.'], [''], ['Printed 2024-04-15']];

const dressings = fc.record({
  seed: fc.integer({ min: 1, max: 1e6 }),
  length: fc.integer({ min: 14, max: 40 }),
  separator: fc.constantFrom(',', ';', '\t'),
  titles: fc.subarray(TITLES),
  footers: fc.subarray(FOOTERS),
  isNewestFirst: fc.boolean(),
  isShuffled: fc.boolean(),
  dateHeading: fc.constantFrom('Date', 'Datum', 'Fecha', 'Dato', 'Päivä'),
});

/** Each column is a heading followed by its cells. The dates stay first; the other columns may come in any order. */
function write(
  dates,
  columns,
  { seed, separator, titles, footers, isNewestFirst, isShuffled, dateHeading },
  isTurned = false,
) {
  const random = seededRandom(seed);
  const ranked = columns.map((column) => ({ column, rank: isShuffled ? random.uniform() : 0 }));
  const all = [[dateHeading, ...dates], ...ranked.sort((a, b) => a.rank - b.rank).map(({ column }) => column)];
  const [header, ...body] = all[0].map((_, row) => all.map((column) => column[row]));
  const table = isTurned ? all : [header, ...(isNewestFirst ? body.reverse() : body)];
  const text = (cell) =>
    typeof cell === 'number' && separator === ';' ? String(cell).replace('.', ',') : (cell ?? '');
  return [...titles, ...table, ...footers].map((cells) => cells.map(text).join(separator)).join('\n');
}

/** Checks that each file gives just the series with these growths, or a question; and that few give a question. */
async function expectRightOrAsked(tables, mostAsked) {
  const outcomes = [];
  await fc.assert(
    fc.property(tables, ({ file, growths }) => {
      try {
        const found = read(file).series.map(({ growth }) => rounded(growth, 4));
        expect(found.sort()).toEqual(growths.map((growth) => expect.closeTo(growth, 3)));
        outcomes.push('right');
      } catch (error) {
        if (!(error instanceof InputError) || !error.problem.question) throw error;
        outcomes.push('asked');
      }
    }),
    { numRuns: Number(process.env.FUZZ ?? 150) },
  );
  expect(outcomes.filter((each) => each === 'asked').length).toBeLessThanOrEqual(outcomes.length * mostAsked);
}

const oneOf = (...labels) => fc.constantFrom(...labels);
const perhaps = (...labels) => fc.option(oneOf(...labels), { freq: 2, nil: undefined });
const headed = (columns) => columns.filter(([heading]) => heading !== undefined);

test('one fund’s prices, among any side columns, are read right or asked about', async () => {
  const headings = fc.record({
    price: oneOf('NAV', 'Close', 'Kurs', 'Valeur liquidative', 'Valore quota', 'Slotkoers', 'NAV per share'),
    change: perhaps('Change', 'Veränderung', 'Muutos'),
    percent: perhaps('Return %', 'Var. %', 'Breyting %'),
    volume: perhaps('Volume', 'Umsatz', 'Vaihto'),
    size: perhaps('Net assets', 'Fondsvermögen', 'Koko'),
    offer: perhaps('Offer', 'Ausgabepreis', 'Souscription', 'Merkintä'),
    currency: perhaps('Currency', 'Währung', 'Raha'),
    remark: perhaps('Status', 'Bemerkung'),
  });
  const tables = fc.tuple(dressings, headings).map(([dressing, names]) => {
    const [random, prices] = [seededRandom(dressing.seed + 1), simulatedPrices(dressing.seed, dressing.length)];
    const each = (cell) => prices.map((price, row) => cell(price, prices[row - 1], row));
    const columns = headed([
      [names.price, ...prices],
      [names.change, ...each((price, before) => before && rounded(price - before))],
      [names.percent, ...each((price, before) => before && rounded(100 * (price / before - 1)))],
      [names.volume, ...each(() => Math.round(50_000 * Math.exp(random.normal())))],
      [names.size, ...each((price, _, row) => Math.round(price * (4e6 + 900 * row)))],
      [names.offer, ...each((price) => rounded(price * 1.05))],
      [names.currency, ...each(() => 'EUR')],
      [names.remark, ...each((_, __, row) => (row % 9 === 0 ? 'estimated' : 'final'))],
    ]);
    return { file: write(tradingDays(prices.length), columns, dressing), growths: [growthWith(prices)] };
  });
  await expectRightOrAsked(tables, 0.05);
});

test('several funds, wide, long or turned, are read right or asked about', async () => {
  const tables = fc
    .tuple(dressings, oneOf('wide', 'long', 'turned'), fc.integer({ min: 2, max: 4 }))
    .map(([dressing, shape, count]) => {
      const dates = monthEnds(dressing.length);
      const funds = ['Alder Income', 'Birch Transfer Fund', 'Rowan Value', 'Elm Deposit Plus'].slice(0, count);
      const prices = funds.map((_, place) => simulatedPrices(dressing.seed + place, dates.length, { spread: 0.03 }));
      const long = [
        ['Fund', ...funds.flatMap((name) => dates.map(() => name))],
        ['Price', ...prices.flat()],
      ];
      const file =
        shape === 'long'
          ? write(
              funds.flatMap(() => dates),
              long,
              dressing,
            )
          : write(
              dates,
              funds.map((name, place) => [name, ...prices[place]]),
              dressing,
              shape === 'turned',
            );
      return { file, growths: prices.map((own) => growthWith(own)).sort() };
    });
  await expectRightOrAsked(tables, 0.05);
});

test('a statement, whatever its columns and labels, is read right or asked about', async () => {
  const headings = fc.record({
    shape: oneOf('signed', 'two columns', 'running total', 'typed'),
    value: oneOf('Market value', 'Depotwert', 'Valorisation', 'Saldo', 'Markedsverdi', 'Value'),
    flow: oneOf('Net flow', 'Mittelfluss', 'Flux', 'Flujo neto', 'Transfers', 'Kasstroom', 'Liike'),
    deposit: oneOf('Deposit', 'Einzahlung', 'Versement', 'Innskudd', 'Aportación', 'Versamento', 'Storting', 'Lahja'),
    withdrawal: oneOf('Withdrawal', 'Entnahme', 'Retrait', 'Uttag', 'Retirada', 'Prelievo', 'Opname', 'Maksu'),
    total: oneOf('Net invested', 'Total investment', 'Capital investi', 'Totale inleg', 'Panos'),
    fee: perhaps('Fees', 'Gebühren', 'Frais'),
    gain: perhaps('Gain', 'Ergebnis', 'Tulos'),
    account: perhaps('Account', 'Konto'),
  });
  const tables = fc.tuple(dressings, headings).map(([dressing, names]) => {
    const [random, dates] = [seededRandom(dressing.seed + 1), monthEnds(dressing.length)];
    const size = () => 1000 * Math.ceil(10 * random.uniform());
    const flows = dates.map((_, row) => (row % 4 === 2 ? size() : row % 6 === 5 ? -size() : 0));
    const values = simulatedPrices(dressing.seed, dates.length, {
      start: 100_000,
      spread: 0.02,
      jump: (row) => flows[row],
    });
    const only = (sign) => flows.map((flow) => (flow * sign > 0 ? Math.abs(flow) : null));
    let total = values[0];
    const ofFlows = {
      signed: [[names.flow, ...flows]],
      'two columns': [
        [names.deposit, ...only(1)],
        [names.withdrawal, ...only(-1)],
      ],
      'running total': [[names.total, ...flows.map((flow) => (total += flow))]],
      typed: [
        ['Type', ...flows.map((flow) => (flow > 0 ? names.deposit : flow < 0 ? names.withdrawal : 'Valuation'))],
        ['Amount', ...flows.map((flow) => Math.abs(flow) || null)],
      ],
    };
    const columns = headed([
      [names.value, ...values],
      ...ofFlows[names.shape],
      [names.fee, ...values.map((value, row) => (row % 3 === 0 ? rounded(value / 400) : null))],
      [names.gain, ...values.map((value, row) => (row === 0 ? null : rounded(value - values[row - 1] - flows[row])))],
      [names.account, ...dates.map(() => 'Berg')],
    ]);
    return {
      file: write(dates, columns, dressing),
      growths: [
        growthWith(
          values,
          flows.map((flow) => -flow),
        ),
      ],
    };
  });
  // About one file in five has a word that no vocabulary knows.
  await expectRightOrAsked(tables, 0.3);
});
