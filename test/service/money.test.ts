import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isoMonth, parseIsoMonth } from '../../src-main/contract/basics/calendar';
import { lastMonthPriced } from '../../src-main/compose/portfolios/priced-until';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { portfolioDocument } from '../../src-main/display/portfolio-report';
import { openForWriting } from '../../src-main/store/database/database';
import { Library } from '../../src-main/store/library/library';
import { FUND_IN_KRONER, PER_EURO, PRICES, RATES, endOf, placeOf } from '../support/money';
import { readPdf } from '../support/pdf';
import { bytesOf, libraryContentsOf, openService } from '../support/service';

const VALUED_IN = '2023-12';
const grown = (to = '2024-10') => (3_000_000 * PRICES[placeOf(to)]) / PRICES[placeOf(VALUED_IN)];
const whole = (amount) => Math.round(amount).toLocaleString('en');

/** A client with no fee, whose one fund was worth NOK 3,000,000 in December 2023. */
async function open() {
  const service = await openService();
  const { call, add } = service;
  const [fund, rates] = [await add(FUND_IN_KRONER), await add(RATES, { name: 'Rates' })];
  const contents = () => libraryContentsOf(call);
  const save = async (kind, value, id) => (await call('documents.save', { kind, value, id })).id;
  const series = (await contents()).datasets.find(({ id }) => id === fund).outline.series[0].name;
  const person = { name: 'Kari Berg', currency: 'NOK', language: 'en', feeBps: 0 };
  const client = await save('client', person);
  const portfolio = {
    name: 'Savings',
    client,
    allocations: [{ holdings: [{ item: { dataset: fund, series }, weight: 1 }] }],
    minimumTrade: 11_000,
    measurement: {
      value: 3_000_000,
      valuedIn: VALUED_IN,
      rates: { dataset: rates, base: 'EUR' },
      outlook: { years: 5, goal: 5_000_000 },
    },
  };
  const id = await save('portfolio', portfolio);
  const subject = async () => portfolioSubject(await contents(), id);
  const show = async (part) => call('views.show', { view: { kind: 'portfolio', part, ...(await subject()) } });
  return {
    ...service,
    ...{ contents, save, portfolio, id, subject, show },
    measure: (changes) =>
      save('portfolio', { ...portfolio, measurement: { ...portfolio.measurement, ...changes } }, id),
    moveTo: (currency) => save('client', { ...person, currency }, client),
    worth: async () => (await show('allocation')).find((each) => each.id === 'holdings').rows[0].values.at(-1),
    paper: async (report) => (await readPdf(bytesOf((await call('reports.preview', { report })).file))).text,
  };
}

test("a change of the client's currency converts its sums, there and back", async () => {
  const { moveTo, worth, show } = await open();
  expect(await worth()).toBeCloseTo(grown(), 4);
  await moveTo('EUR');
  expect(await worth()).toBeCloseTo(grown() / PER_EURO.NOK.at(-1), 4);
  expect(JSON.stringify(await show('trades'))).toContain(`EUR ${whole(grown() / PER_EURO.NOK.at(-1))}`);
  await moveTo('NOK');
  expect(await worth()).toBeCloseTo(grown(), 4);
});

test('sums that an earlier release stored keep their currency, in the bin too', async () => {
  const { call, restart, libraryPath, portfolio, id, moveTo, subject } = await open();
  await restart(() => {
    const library = new Library(openForWriting(libraryPath));
    library.plainItems.save('portfolio', portfolio, id);
    library.close();
  });
  await call('documents.delete', { kind: 'portfolio', id });
  await moveTo('EUR');
  await call('documents.restore', { kind: 'portfolio', id });
  expect(await subject()).toMatchObject({
    valueCurrency: 'NOK',
    minimumTradeCurrency: 'NOK',
    outlook: { goalCurrency: 'NOK' },
  });
});

test("a model's sums keep their currency when a program changes the model's, and a new sum takes the new one", async () => {
  const { save, portfolio, id, subject } = await open();
  const model = { ...portfolio, client: undefined };
  await save('portfolio', model, id);
  await save('portfolio', { ...model, minimumTrade: 500, measurement: { ...model.measurement, currency: 'CHF' } }, id);
  expect(await subject()).toMatchObject({
    study: { currency: 'CHF' },
    valueCurrency: 'NOK',
    minimumTradeCurrency: 'CHF',
  });
});

test('a document in another currency converts the value, and without rates nothing is relabelled', async () => {
  const { subject, paper, moveTo, worth, save, portfolio, id, contents } = await open();
  const inYen = (grown() * PER_EURO.JPY.at(-1)) / PER_EURO.NOK.at(-1);
  expect(await paper({ ...portfolioDocument(await subject()), currency: 'JPY' })).toContain(`JPY ${whole(inYen)}`);

  const dollars = (await contents()).portfolios[0].value.allocations;
  await save(
    'portfolio',
    { ...portfolio, allocations: dollars, measurement: { ...portfolio.measurement, rates: undefined } },
    id,
  );
  await moveTo('USD');
  await expect(worth()).rejects.toThrow(
    /is in NOK, and the figures are in USD: There is no exchange rate from NOK to USD/,
  );
});

test('the first month shown never changes the value, and the last gives that of its own end', async () => {
  const { measure, worth } = await open();
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 32 }), async (place) => {
      await measure({ from: isoMonth(parseIsoMonth('2022-01') + place) });
      expect(await worth()).toBeCloseTo(grown(), 4);
    }),
    { numRuns: 8, examples: [[30]] },
  );
  await measure({ from: '2024-03', to: '2024-06' });
  expect(await worth()).toBeCloseTo(grown('2024-06'), 4);
});

test('a value is dated by the holdings, and not by a benchmark with newer data', async () => {
  const { contents, measure, subject } = await open();
  await measure({ benchmark: (await contents()).portfolios[0].value.allocations[0].holdings[0].item });
  expect(lastMonthPriced(await contents(), await subject())).toBe('2024-10');
});

test('a sum is converted at the rate of its own date, and refused where there is none', async () => {
  const { call, refusal, portfolio } = await open();
  const inFrancs = (date) => ({
    sums: [{ amount: 400_000, currency: 'USD', date }],
    currency: 'CHF',
    rates: portfolio.measurement.rates,
  });
  const place = placeOf('2023-06');
  expect(await call('portfolios.convert', inFrancs(endOf('2023-06')))).toEqual([
    expect.closeTo((400_000 * PER_EURO.CHF[place]) / PER_EURO.USD[place], 6),
  ]);
  expect((await refusal('portfolios.convert', inFrancs('2025-06-30'))).message).toBe(
    'There is no exchange rate from USD to CHF for 30 Jun 2025.',
  );
});

test("a strategy's trade list converts amounts that are in another currency", async () => {
  const { call, subject, moveTo, portfolio } = await open();
  await moveTo('EUR');
  const { study, own } = await subject();
  const account = {
    value: 1_100_000,
    holdings: `${portfolio.allocations[0].holdings[0].item.series}; 550000`,
    currency: 'NOK',
  };
  const exhibits = await call('views.show', { view: { kind: 'trades', study, strategy: own.strategy, account } });
  const [, now, target] = exhibits.find(({ id }) => id === 'trades').rows[0].values;
  const bought = Math.floor(550_000 / PRICES.at(-1)) * PRICES.at(-1);
  expect([now, target]).toEqual(
    [550_000, 550_000 + bought].map((amount) => expect.closeTo(amount / PER_EURO.NOK.at(-1), 0)),
  );
});

test('a worth from after the period, or from before the history, is left out and never moved to another date', async () => {
  const { measure, show, paper, subject } = await open();
  for (const changes of [{ to: '2023-06' }, { valuedIn: '1990-12' }]) {
    await measure(changes);
    for (const part of ['allocation', 'trades']) {
      const exhibits = await show(part);
      expect(exhibits.map(({ id }) => id)).toContain('value-unknown');
      expect(JSON.stringify(exhibits)).not.toMatch(/3,?000,?000/);
    }
  }
  await measure({});
  expect(await paper({ ...portfolioDocument(await subject()), asOf: '2023-06' })).not.toContain('3,000,000');
});

test('a renamed exchange rate still converts, and a cash rate of the former currency does not stop the figures', async () => {
  const { call, add, contents, measure, moveTo, worth, portfolio, subject, paper } = await open();
  const details = { name: 'Norwegian krone' };
  await call('datasets.describeSeries', { id: portfolio.measurement.rates.dataset, series: 'EURNOK', details });
  const cash = await add(FUND_IN_KRONER, { name: 'Cash' });
  const [{ name }] = (await contents()).datasets.find(({ id }) => id === cash).outline.series;
  await measure({ riskFree: { dataset: cash, series: name } });
  const inYen = await paper({ ...portfolioDocument(await subject()), currency: 'JPY' });
  expect(inYen).toContain(`JPY ${whole((grown() * PER_EURO.JPY.at(-1)) / PER_EURO.NOK.at(-1))}`);
  await moveTo('EUR');
  expect(await worth()).toBeCloseTo(grown() / PER_EURO.NOK.at(-1), 4);
  await moveTo('NOK');
  expect((await subject()).study.riskFree).toContain(name);
});
