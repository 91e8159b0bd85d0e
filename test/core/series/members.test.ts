import { expect, test } from 'vitest';
import { parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { withoutUnusedData } from '../../../src-main/compose/strategies/study-edits';
import { includeUniverse } from '../../../src-main/compose/funds/universe-study';
import { selectInEach } from '../../../src-main/core/funds/strategies-for-all';
import { at, datasetOf, monthly, problem, run, simulatedDaily, weekdays } from '../../support/data';
import { near } from '../../support/samples';
import { flat, ranked, runnerOn, withFacts } from '../../support/universes';

const EQUAL = { name: 'Equal', type: 'equal-weight', universe: 'u' };
const onMembers = (datasets, members, strategy = EQUAL, settings = {}) =>
  run(datasets, [strategy], { universes: { u: { members } }, ...settings });
const only = (dataset, names) => ({
  ...dataset,
  table: { ...dataset.table, columns: dataset.table.columns.filter(({ name }) => names.includes(name)) },
});

test('a universe drawn from two datasets runs as one dataset of those funds does', () => {
  const d = simulatedDaily(1, { assets: 8 });
  const sort = { ...EQUAL, type: 'sort', signal: { type: 'volatility', days: 63 }, groups: 3, long: 1, costBps: 10 };
  const drawn = onMembers({ d, e: only(d, [...'EFG']) }, [{ dataset: 'e' }, { dataset: 'd', names: [...'ABC'] }], sort);
  expect([drawn.returns, drawn.lookAhead]).toEqual([run({ u: only(d, [...'ABCEFG']) }, [sort]).returns, false]);
});

test("members picked by today's facts look ahead", () => {
  const d = withFacts(
    monthly({ A: flat(6), B: flat(6, 0.03) }),
    ['Kind'],
    [
      ['A', 'x'],
      ['B', 'y'],
    ],
  );
  const { returns, lookAhead } = onMembers({ d }, [
    { dataset: 'd', where: { dataset: 'd', field: 'Kind', values: ['y'] } },
  ]);
  expect([returns[0], lookAhead]).toEqual([near(0.03), true]);
});

test('members in two currencies are converted, or refused', () => {
  const datasets = {
    a: monthly({ A: flat(3, 0) }),
    b: monthly({ B: flat(3, 0) }),
    fx: monthly({ USD: [1, 1, 1.25, 1.25] }, 'exchange-rates', '2019-12'),
  };
  const members = [
    { dataset: 'a', currency: 'EUR' },
    { dataset: 'b', currency: 'USD' },
  ];
  expect(problem(() => onMembers(datasets, members)).text).toMatch(/EUR.*USD/);
  expect(
    onMembers(datasets, members, EQUAL, { currency: 'EUR', rates: { dataset: 'fx', base: 'EUR' } }).returns[0],
  ).toEqual(near(-0.1));
});

const days = weekdays('2019-12-31', '2020-06-30');
const closing = days.map((day) =>
  day > parseIsoDay('2020-04-15') ? NaN : day === parseIsoDay('2020-04-15') ? 50 : 100,
);

test.for([
  ['daily', { d: datasetOf('daily', days, { Steady: flat(days.length, 100), Closing: closing }, 'prices') }],
  [
    'daily and monthly',
    { d: datasetOf('daily', days, { Closing: closing }, 'prices'), e: monthly({ Steady: flat(6, 0) }) },
  ],
])("a closing fund's last loss is booked from a study and from a universe alike: %s", ([, datasets]) => {
  const members = Object.keys(datasets).map((dataset) => ({ dataset }));
  const inStudy = onMembers(datasets, members);
  const { results } = selectInEach(
    ranked(datasets, [{ members }], { from: '2020-02', to: '2020-06' }),
    EQUAL,
    runnerOn(datasets),
  );
  expect([at(inStudy, 'returns', '2020-04'), results[0].stats.cumulative]).toEqual(near([-0.25, -0.25]));
});

test('shares stay eligible beside an asset that trades every day', () => {
  const shares = simulatedDaily(1, { assets: 2, first: '2019-01-01' });
  const everyDay = Array.from({ length: 365 }, (_, index) => parseIsoDay('2019-01-01') + index);
  const datasets = {
    shares,
    coins: datasetOf('daily', everyDay, { Coin: everyDay.map((day) => 0.06 * Math.sin(day ** 2)) }),
  };
  const sort = { ...EQUAL, type: 'sort', signal: { type: 'volatility', days: 63 }, groups: 3, long: 1 };
  const { results } = selectInEach(
    ranked(datasets, [{ members: [{ dataset: 'shares' }, { dataset: 'coins' }] }]),
    sort,
    runnerOn(datasets),
  );
  expect([results[0].months.length >= 9, results[0].remarks, results[0].next.holdings[0].name]).toEqual([
    true,
    [],
    expect.stringMatching(/^[AB]$/),
  ]);
});

test('a study keeps the universes that it uses, with their data, and drops the rest', () => {
  const study = { format: 1, data: {}, strategies: [] };
  const saved = (name, library) => ({
    name,
    data: { d: { library }, f: { library: 9 } },
    members: [{ dataset: 'd', facts: { dataset: 'f' } }],
  });
  const keys = [saved('Large/Mid', 1), saved('Other', 2), saved('Large/Mid', 1)].map((each) =>
    includeUniverse(study, each),
  );
  expect(keys).toEqual(['Large-Mid', 'Other', 'Large-Mid']);
  expect(
    withoutUnusedData({ ...study, strategies: [{ ...EQUAL, universe: keys[0] }] }, [{ id: 1, name: 'Funds' }]),
  ).toMatchObject({
    data: { Funds: { library: 1 }, f: { library: 9 } },
    universes: { 'Large-Mid': { members: [{ dataset: 'Funds', facts: { dataset: 'f' } }] } },
  });
});
