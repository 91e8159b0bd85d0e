import { expect, test } from 'vitest';
import { seriesChoices } from '../../src-main/compose/portfolios/choices';
import { studyTitled } from '../support/calls';
import { lines } from '../support/files';
import { bytesOf, openService } from '../support/service';
import { monthsCsv, pricesOf } from '../support/updating';

const ISIN = 'XX0000000017';
const CLOSES = pricesOf(1);

/** One fund twice: a vendor's total returns under its name, and a custodian's closes under its ISIN. */
async function fundInTwoDatasets() {
  const service = await openService();
  const { call, add } = service;
  const vendor = await add(monthsCsv({ 'World TR': pricesOf(1, 900), 'Bonds TR': pricesOf(2) }), { name: 'Vendor' });
  const details = { name: 'World', currency: 'EUR', facts: { ISIN, Ticker: 'WRLD', Region: 'Global' } };
  await call('datasets.describeSeries', { id: vendor, series: 'World TR', details });
  const custodian = await add(monthsCsv({ [ISIN]: CLOSES, XX0000000025: pricesOf(3) }), { name: 'Custodian' });
  await call('datasets.describeSeries', { id: custodian, series: ISIN, details: { currency: 'EUR' } });
  const [main, other] = [
    { dataset: vendor, series: 'World' },
    { dataset: custodian, series: ISIN },
  ];
  return {
    ...service,
    main,
    other,
    describe: (item) => call('instruments.describe', { item }),
    offers: (id) => call('instruments.sameIsins', { id }),
    pasted: async () => (await call('portfolios.read', { text: `${ISIN}\t100` })).lines[0].item,
  };
}

test('the same ISIN in two datasets is offered as one instrument, with the returns of one and the quotes of the other', async () => {
  const { call, main, other, describe, offers, pasted } = await fundInTwoDatasets();
  for (const { dataset } of [main, other]) expect(await offers(dataset)).toMatchObject([{ isin: ISIN, main, other }]);
  const alone = await describe(main);
  expect([alone.lastQuote, await pasted()]).toEqual([null, null]);

  await call('instruments.join', { pairs: [{ main, other }] });
  await call('instruments.join', { pairs: [{ main, other }] });
  expect(await describe(other)).toMatchObject({
    id: alone.id,
    name: 'World',
    codes: { isin: ISIN, ticker: 'WRLD' },
    currency: 'EUR',
    facts: { Region: 'Global' },
    listings: [main, other],
    lastQuote: { price: CLOSES.at(-1), date: '2024-10-31', from: other },
  });
  expect([await offers(main.dataset), await pasted()]).toEqual([[], main]);
  const choices = seriesChoices({ datasets: await call('datasets.list') }, ['prices']);
  expect(choices.filter(({ name, codes }) => [name, ...codes].includes(ISIN))).toMatchObject([{ item: main }]);
  expect(await call('portfolios.prices', { lines: [{ item: main, date: '2022-03-31' }] })).toEqual([CLOSES[2]]);

  await call('instruments.separate', { items: [other] });
  expect(await describe(main)).toEqual(alone);
  expect(await offers(main.dataset)).toHaveLength(1);
});

test('an instrument keeps its id through a rename and an update, and outlasts the loss of one of its series', async () => {
  const { call, add, main, other, describe, pasted } = await fundInTwoDatasets();
  await call('instruments.join', { pairs: [{ main, other }] });
  const { id } = await describe(main);
  await call('datasets.describeSeries', {
    id: main.dataset,
    series: 'World',
    details: { name: 'Globe', facts: { ISIN } },
  });
  await add(monthsCsv({ [ISIN]: [CLOSES.at(-1) + 1], XX0000000025: [pricesOf(3).at(-1)] }, '2024-11'), {
    into: other.dataset,
  });
  expect(await describe(other)).toMatchObject({ id, name: 'Globe', lastQuote: { date: '2024-11-30' } });

  const item = { kind: 'dataset', id: main.dataset };
  await call('bin.put', item);
  expect([(await describe(other)).listings.length, await pasted()]).toEqual([1, other]);
  await call('bin.restore', item);
  expect((await describe(other)).id).toBe(id);
  await call('bin.erase', { item });
  expect(await describe(other)).toMatchObject({ name: ISIN, listings: [other] });
  expect(await call('library.check')).toEqual({ damaged: [], mended: [] });
});

test('a table of facts can give the ISIN, but not a benchmark’s, and a wrong series is refused', async () => {
  const { add, refusal, main, offers } = await fundInTwoDatasets();
  const id = await add(monthsCsv({ Alpha: pricesOf(4), Beta: pricesOf(5) }), {
    name: 'Third',
    choices: { values: 'prices' },
  });
  await add(lines('Name,ISIN,Benchmark ISIN', 'Alpha,XX0000000025,', `Beta,,${ISIN}`), { name: 'Facts' });
  expect((await offers(id)).map(({ isin }) => isin)).toEqual(['XX0000000025']);
  const pairs = [{ main, other: { dataset: id, series: 'Gamma' } }];
  expect((await refusal('instruments.join', { pairs })).message).toContain('no series "Gamma"');
});

test('quotes go with a shared study', async () => {
  const { call, add, upload } = await openService();
  const library = await add(monthsCsv({ Close: CLOSES, 'Adj Close': pricesOf(1, 80) }));
  const file = await call('studies.share', { study: { ...studyTitled('Shared'), data: { d: { library } } } });
  await call('studies.open', { file: (await upload(bytesOf(file), file.name))[0] });
  const { id, outline } = (await call('datasets.list')).find((each) => each.id === library + 1);
  const item = { dataset: id, series: outline.series[0].name };
  expect(await call('portfolios.prices', { lines: [{ item, date: '2022-01' }, { item }] })).toEqual([
    CLOSES[0],
    CLOSES.at(-1),
  ]);
});
