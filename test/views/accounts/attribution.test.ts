// The expected values are from test/fixtures/figures/firm.py.
import * as fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { shownAccount } from '../../../src-main/compute/accounts/account-view';
import { isoDay, parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { accountAttribution, accountEffects } from '../../../src-main/views/accounts/attribution';
import { returnsOver } from '../../../src-main/views/accounts/period-returns';
import { FIRM_FIGURES, withMadeUpFirm } from '../../support/made-up-firm';

let firm;
beforeAll(async () => void (firm = await withMadeUpFirm()));
afterAll(() => firm.close());

const THIS_YEAR = { span: 'year', to: '2023-08-31' };
const shown = (subject) => firm.computed((context) => shownAccount(subject, context));
const exhibits = async (name, period = THIS_YEAR) => {
  const view = { kind: 'account', part: 'attribution', of: { account: firm.ids[name] }, period };
  return Object.fromEntries((await firm.call('views.show', { view })).map((each) => [each.id, each]));
};
const near = (value) =>
  typeof value === 'number'
    ? expect.closeTo(value, 9)
    : Array.isArray(value)
      ? value.map(near)
      : Object.fromEntries(Object.entries(value).map(([key, each]) => [key, near(each)]));

function expectEffects(subject, expected) {
  const { effects } = accountEffects(shown(subject));
  const groups = Object.fromEntries(effects.groups.map((each) => [each.name, each]));
  expect({ ...effects, groups }).toMatchObject(near(expected));
  expect(Object.keys(groups).sort()).toEqual(Object.keys(expected.groups).sort());
}

test('an account with idle cash, by day and asset class', () =>
  expectEffects({ of: { account: firm.ids.Cherry }, period: THIS_YEAR }, FIRM_FIGURES.account));

test('a household, in which an account opens and money passes from one to the other', async () => {
  const { id } = await firm.named('client', 'The Ash family');
  expectEffects({ of: { client: id }, period: { ...THIS_YEAR, from: '2022-03-01' } }, FIRM_FIGURES.household);
});

test('by another fact', () =>
  expectEffects(
    { of: { account: firm.ids.Elder }, period: THIS_YEAR, groupBy: 'Currency' },
    FIRM_FIGURES['by currency'],
  ));

test('against a benchmark that is only monthly and has no class, both of which it says', async () => {
  await firm.change('clientAccount', 'Ash joint', { benchmark: firm.itemOf('Market') });
  expectEffects({ of: { account: firm.ids['Ash joint'] }, period: THIS_YEAR }, FIRM_FIGURES['by month']);
  expect((await exhibits('Ash joint'))['effects-by-group'].footnotes.join(' ')).toMatch(
    /Not stated.*compared as a whole/,
  );
});

test('the gap to a model is split into cash, drift, fees and the rest, and the model is called hypothetical', async () => {
  const { rows } = (await exhibits('Cherry'))['model-gap'];
  expect(rows.map(({ values }) => values[0])).toEqual(near(FIRM_FIGURES['model gap']));
  expect(rows[1].label).toBe('Model (hypothetical)');
});

test('over any days the effects add up to the difference between the two returns of the overview', async () => {
  await firm.change('clientAccount', 'Ash joint', { benchmark: firm.itemOf('Market') });
  await firm.change('clientAccount', 'Ash pension', { benchmark: { portfolio: firm.core } });
  await firm.change('clientAccount', 'Elder', { benchmark: firm.itemOf('US Equity') });
  const [first, last] = ['2022-06-08', '2023-08-31'].map(parseIsoDay);
  const cases = [
    fc.constantFrom(...Object.values(firm.ids)),
    fc.integer({ min: first, max: last }),
    fc.nat(600),
    fc.constantFrom('EUR', 'USD'),
  ];
  await firm.computed((context) =>
    fc.assert(
      fc.property(...cases, (account, to, length, currency) => {
        const period = { span: 'all', from: isoDay(to - length), to: isoDay(to) };
        const own = shownAccount({ of: { account }, period, currency }, context);
        const [{ timeWeighted, benchmark }, explained] = [returnsOver(own, own.period), accountEffects(own)];
        if (Number.isNaN(timeWeighted.total)) return void expect(explained).toBeNull();
        const { allocation, selection, costs, ...returns } = explained.effects;
        expect(returns).toMatchObject(near({ portfolio: timeWeighted.total, benchmark: benchmark.total }));
        expect(allocation + selection + costs).toBeCloseTo(timeWeighted.total - benchmark.total, 10);
        const gap = accountAttribution(own).find(({ id }) => id === 'model-gap');
        const [actual, model, difference, ...parts] = gap.rows.map(({ values }) => values[0]);
        expect([actual, actual - model, parts.reduce((a, b) => a + b)]).toEqual(
          near([timeWeighted.total, difference, difference]),
        );
      }),
      {
        numRuns: 60,
        examples: [
          [firm.ids.Beech, last, 600, 'EUR'],
          [firm.ids.Damson, last, 600, 'EUR'],
          [firm.ids.Damson, last, 30, 'EUR'],
        ],
      },
    ),
  );
});

test('with no benchmark it says so, and a model that has been left counts only while it was followed', async () => {
  const models = [
    { from: '2023-02-10', model: firm.core },
    { from: '2023-06-21', model: null },
  ];
  await firm.change('clientAccount', 'Cherry', { benchmark: undefined, models });
  const own = await exhibits('Cherry');
  expect(own['no-effects'].paragraphs).toEqual([expect.stringContaining('no benchmark')]);
  expect(own['model-gap'].subtitle).toBe('Against "Core", 10 Feb 2023 to 20 Jun 2023');
});
