import { expect, test } from 'vitest';
import { firstCashRate } from '../../../src-main/compose/portfolios/first-cash-rate';
import {
  allocationsSetAside,
  withModel,
  withOwnHoldings,
  withoutModel,
} from '../../../src-main/compose/portfolios/following';
import { changeOfModel, withChangeDated } from '../../../src-main/compose/portfolios/model-changes';
import { allocationsFrom, valueDateOf } from '../../../src-main/compose/portfolios/pasted-allocations';
import { portfolioSubject } from '../../../src-main/compose/portfolios/portfolio-subject';
import { portfolioDocument } from '../../../src-main/display/portfolio-report';
import { libraryOf } from '../../support/client-documents';
import { monthly, read } from '../../support/data';
import { noise } from '../../support/samples';

// January 2011 to March 2025. "Young" has the last four years.
const MONTHS = 171;
const returns = (seed, size, drift) => Array.from(noise(MONTHS, seed), (draw, month) => drift(month) + size * draw);
const funds = monthly(
  {
    Shares: returns(1, 0.06, (month) => (month < 123 ? 0 : 0.02)),
    Bonds: returns(2, 0.01, () => 0.002),
    Young: returns(3, 0.02, (month) => (month < 123 ? NaN : 0.005)),
  },
  'returns',
  '2011-01',
);
for (const column of funds.table.columns) column.currency = 'USD';
// Emptied in March 2024, and funded again in July.
const statement = read(
  [
    'Date,Value,Flow',
    '2023-12-31,1000,0',
    '2024-01-31,1100,0',
    '2024-02-29,1200,0',
    '2024-03-31,0,-1200',
    '2024-04-30,0,0',
    '2024-05-31,0,0',
    '2024-06-30,0,0',
    '2024-07-31,500,500',
    '2024-08-31,550,0',
    '2024-09-30,605,0',
  ].join('\n'),
).dataset;
const library = libraryOf([funds, statement]);

const item = (series) => ({ dataset: 1, series });
const mix = (weights, from = undefined) => ({
  from,
  holdings: Object.entries(weights).map(([name, weight]) => ({ item: item(name), weight })),
});
const CLIENT = { name: 'Kari', currency: 'USD', language: 'en', feeBps: 0 };
const contentsWith = (portfolios) => ({
  datasets: library.datasets,
  studies: [],
  benchmarks: [],
  clients: [{ id: 1, value: CLIENT }],
  portfolios: portfolios.map((own, place) => ({
    id: place + 1,
    value: { name: `P${place + 1}`, measurement: { value: 100_000 }, ...own },
  })),
});

/** The last of the portfolios, which are numbered from 1. */
function open(...portfolios) {
  const subject = portfolioSubject(contentsWith(portfolios), portfolios.length);
  return {
    screen: (part) => library.screen({ kind: 'portfolio', part, ...subject }),
    paper: (asOf = undefined) => library.paper({ ...portfolioDocument(subject, CLIENT), asOf }),
  };
}
const labels = ({ rows }) => rows.map(({ label }) => label);
const actions = ({ trades }) =>
  Object.fromEntries(trades.rows.slice(0, -1).map(({ label, values }) => [label, values[0]]));

test('positions pasted for 28 March are those of a review as of March, and not of February', () => {
  const pasted = (date) => allocationsFrom([{ item: item('Bonds'), amount: 5000, date }], false).allocations;
  const clientWith = (date) => open({ client: 1, allocations: [mix({ Shares: 1 }, '2021-01'), ...pasted(date)] });
  const { screen, paper } = clientWith('2025-03-28');
  expect(labels(screen('allocation').holdings)).toEqual(['Bonds']);
  for (const { holdings } of [paper('2025-03').items, paper().items, clientWith('2024-03-28').paper('2024-03').items])
    expect([labels(holdings), holdings.subtitle]).toEqual([['Bonds', 'Total'], expect.stringMatching(/28.March/)]);
  expect(labels(paper('2025-02').items.holdings)).toEqual(['Shares', 'Total']);
  expect(labels(clientWith('2025-04-01').paper('2025-03').items.holdings)).toEqual(['Shares', 'Total']);
  expect(clientWith('2025-04-07').paper().items.holdings.subtitle).toMatch(/7.April/);
});

test.for(['2025-04', '2025-06'])("a model's allocation from %s is traded to, and is not yet held", (from) => {
  const model = { allocations: [mix({ Shares: 1 }), mix({ Bonds: 1 }, from)] };
  const follower = { client: 1, follows: 1, followsSince: '2021-01', allocations: [mix({})] };
  for (const { screen, paper } of [open(model), open(model, follower)]) {
    expect(actions(screen('trades'))).toEqual({ Shares: 'Sell', Bonds: 'Buy' });
    expect([labels(screen('allocation').holdings), labels(paper().items.holdings)]).toEqual([
      ['Shares'],
      ['Shares', 'Total'],
    ]);
  }
});

test('a follower has no history before its own, and keeps what it held before the model', () => {
  const model = { allocations: [mix({ Bonds: 1 })], rebalanceMonths: 1 };
  const own = { client: 1, allocations: [mix({ Shares: 0.5, Bonds: 0.5 }, '2021-02')] };
  const figures = ({ screen }) => screen('performance')['key-figures'];
  const managed = { ...model, targets: [{ volatility: 0.02 }] };
  for (const each of [model, managed])
    expect(figures(open(each, { ...own, follows: 1 })).subtitle).toBe('Feb 2021 to Mar 2025');

  const switching = open(
    model,
    withModel(contentsWith([model]), { ...own, measurement: { value: 100_000 } }, 1, '2025-03'),
  );
  expect(figures(switching).rows).toEqual(figures(open(own)).rows);
  expect(switching.paper().items.holdings).toEqual(open(own).paper().items.holdings);
  expect(actions(switching.screen('trades'))).toEqual({ Shares: 'Sell', Bonds: 'Buy' });
});

test('a change of model, or leaving one, changes no past figure', () => {
  const models = [{ Bonds: 1 }, { Shares: 1 }].map((weights) => ({ allocations: [mix(weights)] }));
  const follower = {
    client: 1,
    follows: 1,
    followsSince: '2022-01',
    allocations: [mix({ Shares: 1 }, '2021-02')],
    measurement: {},
  };
  const contents = contentsWith(models);
  const [before, ...after] = [
    follower,
    withoutModel(contents, follower),
    withModel(contents, follower, 2, '2025-03'),
  ].map((each) => open(...models, each));
  for (const { screen } of after)
    expect(screen('performance')['key-figures']).toEqual(before.screen('performance')['key-figures']);
  expect(actions(after[1].screen('trades'))).toEqual({ Bonds: 'Sell', Shares: 'Buy' });
});

const keyFigures = ({ screen }) => screen('performance')['key-figures'];

test('undated holdings stand until a model takes over, and not before a month that is earlier than they are', () => {
  const model = { allocations: [mix({ Bonds: 1 })] };
  const own = { client: 1, allocations: [mix({ Shares: 0.5, Bonds: 0.5 })], measurement: { value: 100_000 } };
  const chosen = withModel(contentsWith([model]), own, 1, '2025-03');
  for (const { screen, paper } of [open(model, chosen), open(model, { ...own, follows: 1, followsSince: '2025-06' })]) {
    expect(actions(screen('trades'))).toEqual({ Shares: 'Sell', Bonds: 'Buy' });
    expect(keyFigures({ screen }).rows).toEqual(keyFigures(open(own)).rows);
    expect(paper().items.holdings).toEqual(open(own).paper().items.holdings);
    expect(paper().text).toMatch(/as recorded from its holdings, are 50%.{1,3}Shares/);
  }
  const later = open(model, withModel(contentsWith([model]), own, 1, '2024-12'));
  expect(labels(later.screen('allocation').holdings)).toEqual(['Bonds']);
  expect(later.screen('performance').hindsight.paragraphs[0]).toContain('held before Jan 2025');
  expect(later.paper().text).toContain('Its target weights are 100%');
  expect(keyFigures(open(model, { ...chosen, followsSince: '2022-01' })).subtitle).toBe('Jan 2022 to Mar 2025');
});

test("a client with nothing, who is to follow from next month, sees the model's history under a warning", () => {
  const follower = { client: 1, follows: 1, followsSince: '2025-04', allocations: [mix({})] };
  for (const targets of [undefined, [{ volatility: 0.02 }]]) {
    const { screen } = open({ allocations: [mix({ Bonds: 1 })], targets }, follower);
    expect(JSON.stringify(screen('performance')['model-history'])).toContain('once there are prices for Apr 2025');
  }
});

test('own allocations that a model stood in for are named, and can be kept', () => {
  const allocations = [mix({ Shares: 1 }, '2021-01'), mix({ Young: 1 }, '2024-01')];
  const follower = { client: 1, follows: 1, followsSince: '2022-01', allocations, measurement: {} };
  const contents = contentsWith([{ allocations: [mix({ Bonds: 1 })] }]);
  expect(allocationsSetAside(contents, follower)).toEqual([allocations[1]]);
  expect(withOwnHoldings(contents, follower).allocations).toEqual([
    allocations[0],
    mix({ Bonds: 1 }, '2022-01'),
    allocations[1],
  ]);
});

test("an edit that reaches a follower's past is asked about, and once dated changes no past figure", () => {
  const before = { allocations: [mix({ Shares: 1 })] };
  const follower = { client: 1, follows: 1, followsSince: '2022-01', allocations: [mix({})] };
  const changeTo = (after, own = follower) => changeOfModel(contentsWith([after, own]), 1, before, after);
  const { datable, followers } = changeTo({ allocations: [mix({ Bonds: 1 })] });
  expect([followers, datable.from]).toEqual([['Kari: P2'], '2025-04']);
  const dated = withChangeDated(before, datable.weights, datable.from);
  expect(keyFigures(open(dated, follower))).toEqual(keyFigures(open(before, follower)));
  expect(actions(open(dated, follower).screen('trades'))).toEqual({ Shares: 'Sell', Bonds: 'Buy' });
  expect(Object.keys(changeTo({ ...before, costBps: 50 }))).not.toContain('datable');
  for (const harmless of [dated, { ...before, name: 'Other' }, { allocations: [mix({ Shares: 1, Bonds: 0 })] }])
    expect(changeTo(harmless)).toBeUndefined();
  expect(changeTo({ ...before, costBps: 50 }, { ...follower, followsSince: '2025-04' })).toBeUndefined();
});

test('an edit is also asked about when only accounts follow the model, or once did', () => {
  const [before, after] = [{ Shares: 1 }, { Bonds: 1 }].map((weights) => ({ allocations: [mix(weights)] }));
  const followersWith = (...models) => {
    const accounts = [{ id: 1, value: { name: 'Pension', client: 1, models } }];
    return changeOfModel({ ...contentsWith([after]), accounts }, 1, before, after)?.followers;
  };
  const since2022 = { from: '2022-01-10', model: 1 };
  expect(followersWith(since2022)).toEqual(['Kari (Pension)']);
  expect(followersWith(since2022, { from: '2023-01-01', model: null })).toEqual(['Kari (Pension)']);
  expect(followersWith({ from: '2025-04-01', model: 1 })).toBeUndefined();
});

test('a review leaves out a worth that it cannot carry to its month, and says so', () => {
  const valuedOn = (date) =>
    open({ client: 1, allocations: [mix({ Shares: 1 })], measurement: { value: 777_000, ...valueDateOf(date) } });
  const said = (date) =>
    valuedOn(date)
      .paper()
      .problems.map(({ message }) => message)
      .join();
  expect(said('2025-02-14')).toContain('is of 14 Feb 2025');
  expect(said('2025-04-07')).toContain('of a later month');
  expect(said('2025-01-31') + said('2025-04-01')).not.toContain('The value that is set');
  expect(valuedOn('2025-04-07').screen('trades').trades.subtitle).toContain('777,000');
});

test("a follower with no first month says that the history is the model's", () => {
  const { screen, paper } = open(
    { allocations: [mix({ Bonds: 1 })] },
    { client: 1, follows: 1, allocations: [mix({})] },
  );
  expect(screen('performance')['model-history'].paragraphs[0]).toContain('from Jan 2011');
  expect(paper().text).toContain('may include time before you held it');
  expect(paper().problems.map(({ remedy }) => remedy)).toContain('Enter the month under "Following since".');
});

test("a young fund in a proposal is named, with the current portfolio's chance on its own history", () => {
  const measurement = { value: 100_000, outlook: { years: 10, goal: 200_000 } };
  const current = { client: 1, allocations: [mix({ Shares: 1 })], measurement };
  const proposing = (weights) => open(current, { client: 1, proposalFor: 1, allocations: [mix(weights)] });
  const chanceIn = ({ screen }) => screen('outlook')['outcome-table'].rows[0].values[0].toLowerCase();
  const young = proposing({ Shares: 0.8, Young: 0.2 });
  const [alone, shortened] = [chanceIn(open(current)), chanceIn(young)];
  expect(alone).not.toBe(shortened);
  expect(young.screen('outlook').shortened.paragraphs).toEqual([
    expect.stringMatching(`history of "Young".*goal ${alone} in place of ${shortened}`),
  ]);
  expect(young.paper().text).toMatch(new RegExp(`shorter history of “Young”.*chance of the goal ${alone}`));
  expect(proposing({ Shares: 0.8, Bonds: 0.2 }).screen('outlook').shortened).toBeUndefined();
});

const managedWhole = () =>
  open({
    client: 1,
    allocations: [mix({ Shares: 0.7, Bonds: 0.25 }, '2015-01')],
    rebalanceMonths: 1,
    targets: [{ volatility: 0.05 }],
  });

test('a managed whole with cash of its own has one share invested, and one table of holdings', () => {
  const { screen, paper } = managedWhole();
  const investedIn = (text) => Number(/target is now to be (\d+)% invested/.exec(text)[1]);
  const { holdings, positions } = screen('allocation');
  const [weight, target] = holdings.rows.at(-1).values;
  expect([investedIn(paper().text), investedIn(screen('managed')['sleeve-1'].paragraphs[0])]).toEqual(
    Array(2).fill(Math.round(100 * (1 - target))),
  );
  expect(weight).toBeCloseTo(positions.rows.at(-1).values[0], 10);
  expect(
    paper()
      .items.holdings.rows.slice(0, -1)
      .map(({ cells }) => cells[0].text),
  ).toEqual(holdings.rows.map(({ values }) => `${(values[0] * 100).toFixed(1)}%`));
});

test('with no cash rate, a Sharpe ratio is marked on screen and on paper', () => {
  const { screen, paper } = managedWhole();
  expect(screen('managed')['sleeve-1'].paragraphs.join()).toMatch(/its Sharpe ratio is .*measured over zero/);
  expect(JSON.stringify(paper().items['sleeve-1'])).toMatch(/its Sharpe ratio is .*measured over zero/);
});

test("a new model takes the default cash rate of its first holdings' currency, and only then", () => {
  const [empty, held] = [{}, { Shares: 1 }].map((weights) => ({ allocations: [mix(weights)], measurement: {} }));
  const rateFor = (edit, currency = 'USD') => firstCashRate(contentsWith([]), edit, [{ currency, ...item('Bonds') }]);
  expect([rateFor([empty, held]), rateFor([held, held]), rateFor([empty, held], 'EUR')]).toEqual([
    item('Bonds'),
    undefined,
    undefined,
  ]);
});

test("no return spans a statement's stretch that has none", () => {
  const series = statement.table.columns[0].name;
  const { screen, paper } = open({
    client: 1,
    allocations: [mix({ Shares: 1 })],
    measurement: { statement: { dataset: 2, series } },
  });
  const shown = screen('performance').statement;
  expect([shown.subtitle, shown.rows[5].values[0]]).toEqual([
    expect.stringContaining('31 Jul 2024 to 30 Sep 2024'),
    expect.closeTo(0.21, 12),
  ]);
  expect(JSON.stringify(paper().items.account)).toMatch(/21\.0%.*No figure spans that time/);
  const own = library.screen({ kind: 'series', dataset: 2, series });
  expect(own['account-flows'].rows.at(-1).values.at(-1)).toBeNull();
  const study = {
    format: 1,
    data: { d: { library: 2 } },
    strategies: [{ name: 'Held', type: 'hold', of: `d/${series}` }],
  };
  expect(library.screen({ kind: 'profile', study, strategy: 'Held' }).summary.paragraphs[0]).toMatch(
    /^From Aug 2024 to Sep 2024.* 21\.0%/,
  );
});
