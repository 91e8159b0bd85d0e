import { expect, test } from 'vitest';
import { linkItem } from '../../src-main/compose/portfolios/links';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { includeUniverse } from '../../src-main/compose/funds/universe-study';
import { libraryContentsOf, openService } from '../support/service';

test('a fund is found in the first universe that has it, and the watchlist reports what changed', async () => {
  const { call } = await openService();
  const universes = (await call('documents.list', { kind: 'universe' })).map(({ value }) => value);
  const dataset = Object.values(universes[1].data)[0].library;
  const find = (series) => call('funds.find', { universes, item: { dataset, series } });
  expect([await find('L 2040'), await find('No such fund')]).toEqual([
    expect.objectContaining({ place: 1, name: 'L 2040' }),
    null,
  ]);
  expect(await call('funds.currency', { universes })).toBe('USD');

  // "L 2065" had its first price in July 2020, and so is 65 months old at the end of December 2025.
  const scorecard = { type: 'passes', tests: [] };
  const saveScreen = (name, measure, limit) =>
    call('documents.save', {
      kind: 'screen',
      value: { name, rules: [{ measure, test: 'at-least', limit }], scorecard },
    });
  await saveScreen('For other funds', { type: 'fact', field: 'Stars' }, 4);
  await saveScreen('Seasoned', { type: 'age' }, 65 / 12);
  expect(await call('funds.changes', {})).toContainEqual({
    fund: 'L 2065',
    universe: 'Lifecycle funds',
    screen: 'Seasoned',
    month: '2025-12',
    text: expect.stringContaining('It now meets the rules.'),
    isShortlisted: false,
  });
});

test('a selection from a saved universe can be held in a portfolio, and be the benchmark of a universe', async () => {
  const { call } = await openService();
  const [core, lifecycle] = (await call('documents.list', { kind: 'universe' })).map(({ value }) => value);
  const study = { format: 1, data: {}, strategies: [] };
  study.strategies.push({ name: 'All core', type: 'equal-weight', universe: includeUniverse(study, core) });
  const item = { study: (await call('studies.save', { study })).id, strategy: 'All core' };
  const value = { name: 'Holder', allocations: [{ holdings: [{ item, weight: 1 }] }], measurement: {} };
  const { id } = await call('documents.save', { kind: 'portfolio', value });
  const contents = await libraryContentsOf(call);
  const show = async (view, wanted) => (await call('views.show', { view })).find((each) => each.id === wanted);

  const held = await show({ kind: 'portfolio', part: 'allocation', ...portfolioSubject(contents, id) }, 'positions');
  expect(held.rows.map(({ label }) => label)).toEqual(expect.arrayContaining(['C Fund', 'G Fund']));
  lifecycle.benchmark = linkItem(lifecycle, contents, item);
  const board = { data: {}, years: 3, fund: 'L 2040', universes: [lifecycle] };
  const ranks = await show({ kind: 'universes', part: 'fund', board }, 'fund-ranks');
  expect([ranks.rows[1].label, ranks.rows[1].values[1]]).toEqual(['All core', expect.any(Number)]);
});
