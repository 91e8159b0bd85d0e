import { expect, test } from 'vitest';
import { linkItem } from '../../src-main/compose/portfolios/links';
import { modelOfStrategy } from '../../src-main/compose/portfolios/model-of-strategy';
import { PORTFOLIO_PARTS } from '../../src-main/contract/portfolios/subject';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { withRenamedStrategy } from '../../src-main/compose/strategies/study-edits';
import { portfolioDocument } from '../../src-main/display/portfolio-report';
import { ballast, ballastJson } from '../support/cli';
import { readPdf } from '../support/pdf';
import { bytesOf, libraryContentsOf, openService } from '../support/service';

/** A new library, with its sample client. */
async function open() {
  const service = await openService();
  const { call } = service;
  const contents = () => libraryContentsOf(call);
  const subject = async (id) => portfolioSubject(await contents(), id);
  const start = await contents();
  const fund = (series) => ({ dataset: start.portfolios[0].value.allocations[0].holdings[0].item.dataset, series });
  return {
    ...service,
    ...start,
    contents,
    subject,
    fund,
    save: async (kind, value, id) => (await call('documents.save', { kind, value, id })).id,
    async show(id, part) {
      const exhibits = await call('views.show', { view: { kind: 'portfolio', part, ...(await subject(id)) } });
      return Object.fromEntries(exhibits.map((each) => [each.id, each]));
    },
  };
}

const holding = (name, items, more = {}) => ({
  name,
  allocations: [{ holdings: items.map((item) => ({ item, weight: 1 / items.length })) }],
  measurement: {},
  ...more,
});
const cells = (table) => Object.fromEntries(table.rows.map(({ label, values }) => [label, values]));

test('a study’s own portfolio, copied to a model, keeps its figures', async () => {
  const { call, save, show, studies } = await open();
  const [{ id: studyId, study: sample }] = studies;
  const key = sample.strategies[0].of.split('/')[0];
  const allocations = [
    { from: '2010-01', weights: { 'C Fund, buy and hold': 0.5, [`${key}/F Fund`]: 0.4 } },
    { from: '2015-07', weights: { [`${key}/I Fund`]: 0.3, [`${key}/F Fund`]: 0.7 } },
  ];
  const mix = { name: 'Mix', type: 'portfolio', allocations, rebalanceMonths: 6, costBps: 20, feeBps: 50 };
  const study = { ...sample, to: '2024-06', strategies: [...sample.strategies, mix] };
  const inStudy = await call('views.show', { view: { kind: 'comparison', study, strategies: ['Mix'] } });
  const before = cells(inStudy.find(({ id }) => id === 'statistics'));
  const id = await save('portfolio', modelOfStrategy(mix, study, studyId));
  const after = cells((await show(id, 'performance'))['key-figures']);
  for (const label of ['Return a year', 'Volatility', 'Sharpe ratio'])
    expect(after[label][0]).toBeCloseTo(before[label][0], 10);

  const changing = { ...mix, allocations: [{ ...allocations[0], rebalancing: { rebalanceMonths: 1 } }] };
  expect(() => modelOfStrategy(changing, study, studyId)).toThrow('changes its rule of rebalancing');
});

test('a follower has its model’s holdings and its own fee, and a saved report follows the model and a held strategy', async () => {
  const { call, save, show, subject, fund, clients, studies } = await open();
  const [{ id: studyId, study }] = studies;
  const model = await save('portfolio', holding('Model', [fund('F Fund')], { feeBps: 500 }));
  const id = await save('portfolio', holding('Follower', [], { follows: model, client: clients[0].id }));
  expect(cells((await show(id, 'allocation')).costs).Fee).toEqual([expect.closeTo(0.0075)]);
  const report = portfolioDocument(await subject(id));

  await save('portfolio', holding('Model', [fund('G Fund'), { study: studyId, strategy: 'Volatility target' }]), model);
  await call('studies.save', { id: studyId, study: withRenamedStrategy(study, 'Volatility target', 'Calm shares') });
  expect(Object.keys(cells((await show(id, 'allocation')).positions))).toEqual(
    expect.arrayContaining(['G Fund', 'C Fund']),
  );
  const { text } = await readPdf(bytesOf((await call('reports.preview', { report })).file));
  expect([text.includes('Calm shares'), text.includes('F Fund')]).toEqual([true, false]);
});

test('a circle is refused by name, through a benchmark or a study too', async () => {
  const { call, save, contents, fund, studies } = await open();
  const a = await save('portfolio', holding('A', [fund('C Fund')]));
  const b = await save('portfolio', holding('B', [{ portfolio: a }]));
  await expect(save('portfolio', holding('A', [{ portfolio: b }]), a)).rejects.toThrow(
    /"A" would be built on itself.*"B".*"A"/,
  );
  const benchmark = await save('benchmark', { name: 'Of B', rule: { type: 'series', item: { portfolio: b } } });
  await expect(save('portfolio', holding('A', [{ benchmark }]), a)).rejects.toThrow('built on itself');

  const [{ id, study }] = studies;
  await save('portfolio', holding('A', [{ study: id, strategy: 'Volatility target' }]), a);
  study.strategies[0].of = linkItem(study, await contents(), { portfolio: b });
  await expect(call('studies.save', { id, study })).rejects.toThrow('built on itself');
});

test('a study follows a saved benchmark, and all follow a renamed series and guard its dataset', async () => {
  const { call, save, show, contents, fund, studies, benchmarks, portfolios } = await open();
  const [[{ id, study }], [benchmark]] = [studies, benchmarks];
  study.benchmark = linkItem(study, await contents(), { benchmark: benchmark.id });
  await call('studies.save', { id, study });
  await save(
    'benchmark',
    { name: 'Bonds + 3%', rule: { type: 'series', item: fund('F Fund'), plusBps: 300 } },
    benchmark.id,
  );
  const { dataset } = fund('');
  for (const [series, name] of [
    ['F Fund', 'Bonds'],
    ['C Fund', 'Shares'],
  ])
    await call('datasets.describeSeries', { id: dataset, series, details: { name } });

  const [{ study: followed }] = await call('studies.list', {});
  expect(followed).toMatchObject({
    benchmark: 'Bonds + 3%',
    linked: { strategies: [{ plusBps: 300, of: expect.stringMatching(/\/Bonds$/) }] },
  });
  const profile = await call('views.show', {
    view: { kind: 'profile', study: followed, strategy: 'Volatility target' },
  });
  expect(JSON.stringify(profile)).toContain('Bonds + 3%');
  expect(Object.keys(cells((await show(portfolios[1].id, 'allocation')).holdings))).toContain('Shares, managed to 12%');
  const { usedBy } = await call('datasets.delete', { id: dataset, evenIfUsed: false });
  expect(usedBy).toEqual(expect.arrayContaining(['Sample client: Current portfolio', 'Bonds + 3%']));
});

test('cash or inflation plus a margin, and a splice, serve as benchmarks', async () => {
  const { save, show, fund, datasets } = await open();
  const only = (name) =>
    datasets
      .filter((each) => name.test(each.name))
      .map(({ id, outline }) => ({ dataset: id, series: outline.series[0].name }))[0];
  const yearly = async (rule) => {
    const benchmark = { benchmark: await save('benchmark', { name: 'Aim', rule }) };
    const id = await save(
      'portfolio',
      holding('P', [fund('C Fund')], { measurement: { benchmark, from: '2010-01', to: '2019-12' } }),
    );
    return cells((await show(id, 'performance'))['key-figures'])['Return a year'];
  };
  expect((await yearly({ type: 'series', item: only(/consumer|CPI/i), plusBps: 300 }))[1]).toBeCloseTo(0.0484, 3);
  expect((await yearly({ type: 'series', item: only(/bill|yield/i), plusBps: 300 }))[1]).toBeCloseTo(0.036, 2);
  const [own, spliced] = await yearly({
    type: 'splice',
    parts: [{ item: fund('F Fund'), until: '2009-12' }, { item: fund('C Fund') }],
  });
  expect(spliced).toBeCloseTo(own, 12);
});

test('every view of a managed whole says what its figures are', async () => {
  const { save, show, portfolios } = await open();
  const [, { id, value }] = portfolios;
  await save('portfolio', { ...value, targets: [...value.targets, { volatility: 0.06 }] }, id);
  for (const part of PORTFOLIO_PARTS) {
    const { currency, subjects } = (await show(id, part)).basis.basis;
    const records = subjects.map(({ record }) => record);
    expect(currency).toBe('USD');
    if (part.startsWith('design')) expect(records[0]).toBe('backtest');
    else expect(records).toEqual(['model', 'backtest']);
  }
});

test('an account’s own returns stand apart from the model’s', async () => {
  const {
    add,
    save,
    show,
    call,
    portfolios: [{ id, value }],
  } = await open();
  const dataset = await add('Date,Value,Flow\n2022-12-31,1000,\n2023-06-30,1600,500\n2023-12-31,1440,');
  const [{ name: series }] = (await call('datasets.detail', { id: dataset })).outline.series;
  await save('portfolio', { ...value, measurement: { statement: { dataset, series } } }, id);
  const { statement } = await show(id, 'performance');
  expect(cells(statement)).toMatchObject({ Gain: [-60], 'Time-weighted return': [expect.closeTo(1.1 * 0.9 - 1, 10)] });
  expect(cells(statement)['Money-weighted return'][0]).toBeLessThan(-0.04);
});

test("a review cuts the statement at its own month, where the holdings' prices end sooner", async () => {
  const { call, add, save, portfolios, contents } = await open();
  const [{ id, value }] = portfolios;
  const dataset = await add(
    'Date,Value,Flow\n2025-06-30,1000,\n2025-09-30,1600,500\n2025-12-31,1234,\n2026-03-31,9876,',
  );
  const [{ name: series }] = (await call('datasets.detail', { id: dataset })).outline.series;
  await save('portfolio', { ...value, measurement: { ...value.measurement, statement: { dataset, series } } }, id);
  const library = await contents();
  const report = portfolioDocument(portfolioSubject(library, id), library.clients[0].value);
  const { text } = await readPdf(bytesOf((await call('reports.preview', { report })).file));
  expect([text.includes('1,234'), text.includes('9,876')]).toEqual([true, false]);
});

test('pasted names are matched, and units are priced on their date', async () => {
  const { call, fund } = await open();
  const { lines } = await call('portfolios.read', { text: 'g  fund\t10\nCash\t5\nUnknown\t1' });
  expect(lines).toMatchObject([{ item: fund('G Fund') }, { item: null, isCash: true }, { item: null, isCash: false }]);
  const priced = (date, currency) => call('portfolios.prices', { lines: [{ item: fund('G Fund'), date }], currency });
  expect(await priced('2003-05-31', 'USD')).toEqual([10]);
  await expect(priced('1999-01-31', 'USD')).rejects.toThrow('no price');
  await expect(priced(undefined, 'EUR')).rejects.toThrow('no exchange rate');
});

test('a shared portfolio arrives with its client, benchmark, proposal and data, and the command line reads it', async () => {
  const { call, show, upload, portfolios, contents, libraryPath, scratch } = await open();
  const file = await call('portfolios.share', { id: portfolios[0].id });
  const { id, isPortfolio } = await call('studies.open', { file: (await upload(bytesOf(file), file.name))[0] });
  const proposal = (await contents()).portfolios.find(({ value }) => value.proposalFor === id);
  const original = (await show(portfolios[1].id, 'proposal'))['side-by-side'];
  expect([isPortfolio, (await show(proposal.id, 'proposal'))['side-by-side']]).toEqual([true, original]);

  const library = ['--library', libraryPath];
  expect(ballastJson(['portfolios', ...library]).portfolios).toHaveLength(4);
  expect(ballast(['portfolio', 'Proposal', ...library])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`#${proposal.id}`),
  });
  expect(ballastJson(['portfolio', `#${proposal.id}`, ...library]).exhibits).toContainEqual(original);
  const study = scratch.write(
    'p.json',
    ballastJson(['portfolio', `#${proposal.id}`, '--study', '--from', '2007-01', ...library]),
  );
  const { stats } = ballastJson(['run', study, ...library]).strategies.find(({ name }) => name === 'Proposal');
  expect(stats.cagr).toBeCloseTo(cells(original)['Return a year'][1], 12);
});
