import { expect, test } from 'vitest';
import { USUAL_SCREEN } from '../../../src-main/contract/funds/fund-screen';
import { UNIVERSE_PARTS } from '../../../src-main/contract/funds/universe';
import { monthly, problem } from '../../support/data';
import { near } from '../../support/samples';
import { compared, flat, ladder, pricesFrom, withFacts } from '../../support/universes';

const returns = { ...ladder(10, 96), Young: flat(96, 0.02).fill(NaN, 0, 78), Closed: flat(96).fill(NaN, 70) };
const kinds = [...'ABCDEFGHIJ'].map((name, place) => [name, place % 2 ? 'Even' : 'Odd']);
const datasets = { d: withFacts(monthly(returns), ['Kind'], [...kinds, ['Young', 'Odd']]) };
const kind = (value) => ({ members: [{ dataset: 'd', where: { dataset: 'd', field: 'Kind', values: [value] } }] });
const both = (part, settings = {}) => compared(datasets, [kind('Odd'), kind('Even')], part, { years: 3, ...settings });

test('one table sets every value of a fact side by side', () => {
  const { groups } = compared(datasets, ['d'], 'groups', { years: 3, groupBy: 'Kind' });
  expect(groups.rows.map(({ label, values }) => [label, ...values.slice(0, 3)])).toEqual([
    ['Even', 5, 5, 0],
    ['Odd', 6, 5, 0],
    ['No Kind', 1, 0, 1],
  ]);
  expect(groups.cell('Even', 'Median return')).toBe(both('table').funds.cell('F', '3 years'));
  expect(problem(() => compared(datasets, ['d'], 'groups', { groupBy: 'Kynd' })).text).toContain('Did you mean "Kind"');
});

test('a fund is ranked over each period that it has', () => {
  const { funds } = both('table', { marked: ['Young'] });
  expect(['Place: 1 year', 'Place: 2027', 'Place: 3 years'].map((column) => funds.cell('Young', column))).toEqual([
    '1 of 6, Q1',
    '1 of 6, Q1',
    null,
  ]);
  expect(funds.rows.filter(({ isMarked }) => isMarked).map(({ label }) => label)).toEqual(['Young']);
});

test('the shortlist is measured over the months that its funds share, and named in the scatter', () => {
  const settings = { marked: ['Young', 'J', 'Stranger'], screen: USUAL_SCREEN };
  const exhibits = both('shortlist', settings);
  expect(exhibits['shortlist-table'].subtitle).toContain('18 months');
  expect(exhibits['shortlist-table'].cell('Cumulative return', 'J')).toEqual(
    near(returns.J.slice(78).reduce((wealth, value) => wealth * (1 + value), 1) - 1),
  );
  expect(exhibits['shortlist-growth'].series[0].values.at(-1)).toEqual(near(1e4 * 1.02 ** 18, 6));
  expect([
    exhibits['shortlist-scorecard'].cell('Place in its universe', 'J'),
    exhibits['shortlist-absent'].paragraphs[0],
  ]).toEqual(['1 of 5', expect.stringContaining('"Stranger"')]);
  expect(exhibits['shortlist-reasons'].paragraphs).toEqual([
    expect.stringMatching(/^Young fails the rule "Years of history/),
    expect.stringMatching(/^J is 1 of 5 by score in U2/),
  ]);
  expect(both('overview', settings)['risk-return'].series.at(-1).points[0].caption).toBe('J');
});

test("a fund's page has every exhibit, under ids that documents rely on", () => {
  const page = both('fund', { fund: 'I' });
  expect(Object.keys(page).filter((id) => id.startsWith('fund-'))).toEqual(
    [
      'facts',
      'ranks',
      'growth',
      'rank-history',
      'calendar-quartiles',
      'calendar',
      'risk',
      'capture',
      'style',
      'look-alikes',
    ].map((id) => `fund-${id}`),
  );
  expect([
    page['fund-ranks'].cell('Place', '1 year'),
    page['fund-ranks'].cell('Place', '5 years'),
    page['fund-capture'].cell('Beta'),
  ]).toEqual(['2 of 6', '1 of 5', near(1)]);
});

test("a closed fund's page ends where it did", () => {
  const page = compared(datasets, ['d'], 'fund', { fund: 'Closed', years: 1 });
  expect([page['fund-closed'].paragraphs[0], page['fund-growth'].dates.at(-1), page.basis.basis.lastDate]).toEqual([
    expect.stringContaining('Oct 2025'),
    '2025-10',
    '2025-10-31',
  ]);
});

test('closed funds that lack the fact are warned of beside survival', () => {
  expect(both('skill').unclassified).toMatchObject({
    tone: 'warning',
    paragraphs: [expect.stringMatching(/^1 fund that closed .* no Kind/)],
  });
  expect(compared(datasets, ['d'], 'skill', { years: 3 }).survival.cell('U1, 3 years', 'Closed')).toBe(1);
});

test('a fund that is alone is not its own median, and one month of style is a table', () => {
  const { A, B, C } = ladder(3, 36);
  const datasets = { one: pricesFrom({ A }), two: pricesFrom({ B, C: C.toReversed() }) };
  const page = compared(datasets, ['one'], 'fund', { years: 3, fund: 'A', styles: ['two/B', 'two/C'] });
  expect([page['fund-ranks'].rows.length, page['fund-risk'].columns.length, page['fund-capture']]).toEqual([
    1,
    1,
    undefined,
  ]);
  expect(page['fund-style'].cell('B')).toBeCloseTo(1, 6);
});

test('skill or luck is answered first in words', () => {
  const { paragraphs } = compared({ d: pricesFrom(ladder(8, 36)) }, ['d'], 'skill', { years: 3 })['skill-in-short'];
  expect(paragraphs[0]).toMatch(/Of the 8 funds .* 50% beat .* 100% of the time, against 25% by chance/);
});

test('the watchlist says what changed', () => {
  const fallen = { d: monthly({ ...ladder(6, 48), F: ladder(6, 48).F.with(47, -0.4) }) };
  const { watchlist } = compared(fallen, ['d'], 'watchlist', { years: 3, screen: { ...USUAL_SCREEN, picks: 1 } });
  expect(['F', 'E'].map((name) => watchlist.cell(name))).toEqual([
    'It has left the best 1. It fell from Q1 to Q4 by return.',
    'It has entered the best 1.',
  ]);
});

test('last month’s place says of how many, where fewer funds had a place then', () => {
  const { E, F, ...older } = ladder(6, 37);
  const funds = { d: monthly({ ...older, E: E.with(0, NaN), F: F.with(0, NaN) }) };
  const { watchlist } = compared(funds, ['d'], 'watchlist', { years: 3, marked: ['D'], screen: USUAL_SCREEN });
  expect(watchlist.rows.find(({ label }) => label === 'D').values[3]).toBe('3 of 6 (1 of 4)');
});

test.for(UNIVERSE_PARTS)(
  '%s gives exhibits or a clear refusal on awkward funds, and never prints a non-number',
  (part) => {
    const awkward = [
      { A: flat(3) },
      { A: flat(40, 0), B: flat(40, NaN) },
      { A: flat(40).with(20, -1).fill(NaN, 21), B: flat(40).with(39, 5) },
      { ...ladder(5, 70), A: flat(70).fill(NaN, 30, 33) },
    ];
    for (const own of awkward)
      for (const years of [undefined, 1, 10]) {
        const d = withFacts(monthly(own), ['Kind'], [['A', 'x']]);
        let text;
        try {
          text = JSON.stringify(
            compared({ d }, ['d'], part, {
              years,
              groupBy: 'Kind',
              fund: 'A',
              marked: ['A', 'B'],
              screen: USUAL_SCREEN,
            }),
          );
        } catch (error) {
          text = problem(() => {
            throw error;
          }).text;
        }
        expect(text).not.toMatch(/NaN|undefined|Infinity/);
      }
  },
);
