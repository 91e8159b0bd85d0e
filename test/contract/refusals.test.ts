import * as fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { parseWith } from '../../src-main/contract/basics/schema';
import { heldTodaySchema } from '../../src-main/contract/exhibits/view';
import { clientSchema } from '../../src-main/contract/accounts/client';
import { savedPortfolioSchema } from '../../src-main/contract/portfolios/saved-portfolios';
import { USUAL_SCREEN, fundScreenSchema } from '../../src-main/contract/funds/fund-screen';
import { studySchema } from '../../src-main/contract/strategies/study';
import { ballast } from '../support/cli';
import { problem } from '../support/data';
import { fileOf, monthEnds, simulatedPrices } from '../support/files';
import { scratchFolder } from '../support/places';

const scratch = scratchFolder();
afterAll(scratch.remove);

const MANAGED = {
  name: 'Calm',
  type: 'managed',
  of: 'd/A',
  forecast: { type: 'rolling-months', months: 6 },
  power: 1,
  scale: { type: 'target', volatility: 0.12 },
};
const studyWith = (change) => ({ format: 1, data: { d: { file: 'a.csv' } }, strategies: [{ ...MANAGED, ...change }] });
const portfolioWith = (change) => ({ name: 'P', allocations: [{ holdings: [] }], measurement: {}, ...change });
const holding = (item, weight) => portfolioWith({ allocations: [{ holdings: [{ item, weight }] }] });
const criteria = [{ ...USUAL_SCREEN.scorecard.criteria[0], weight: 0 }];

describe('on a screen', () => {
  test.for([
    [
      'Years must be a whole number from 1 to 60, not 2.5.',
      savedPortfolioSchema,
      portfolioWith({ measurement: { outlook: { years: 2.5 } } }),
    ],
    [
      'Fee must be a number from 0 to 100% (10,000 bps), not 150% (15,000 bps).',
      clientSchema,
      { name: 'C', currency: 'EUR', language: 'en', feeBps: 15_000 },
    ],
    [
      'Weight must be a number above 0, not 0.',
      fundScreenSchema,
      { ...USUAL_SCREEN, scorecard: { type: 'weights', criteria } },
    ],
    ['Value of the portfolio must be given, as a number above 0.', heldTodaySchema, { holdings: '' }],
    [
      'Weight must be a number from -1,000% to 1,000%, not 1,100%.',
      savedPortfolioSchema,
      holding({ portfolio: 1 }, 11),
    ],
    ['Worth must be a number above 0, not 0.', savedPortfolioSchema, portfolioWith({ measurement: { value: 0 } })],
    [
      'Worth must be a number above 0 and up to 1,000,000,000,000,000, not 2,000,000,000,000,000.',
      savedPortfolioSchema,
      portfolioWith({ measurement: { value: 2e15 } }),
    ],
    ['Series must not be empty.', savedPortfolioSchema, holding({ dataset: 1, series: '' }, 1)],
    ['Series must be text, not 2.', savedPortfolioSchema, holding({ dataset: 1, series: 2 }, 1)],
    ['Name must have at most 200 characters.', studySchema, studyWith({ name: 'a'.repeat(201) })],
    ['No-trade band of "Calm" must be a number from 0% to 100%, not 150%.', studySchema, studyWith({ band: 1.5 })],
    ['"Calm": the lowest exposure is above the highest.', studySchema, studyWith({ minExposure: 2, maxExposure: 1 })],
  ])('%s', ([message, schema, value]) => {
    expect(problem(() => parseWith(schema, value, 'Correct it.'))).toMatchObject({ message, remedy: 'Correct it.' });
  });

  test('whatever is put in whichever field, it is taken, or refused in words', async () => {
    const pathsIn = (value) =>
      Object.entries(typeof value === 'object' ? value : {}).flatMap(([key, inner]) => [
        [key],
        ...pathsIn(inner).map((path) => [key, ...path]),
      ]);
    await fc.assert(
      fc.property(fc.constantFrom(...pathsIn(studyWith({}))), fc.jsonValue({ maxDepth: 2 }), (path, value) => {
        const study = structuredClone(studyWith({}));
        path.slice(0, -1).reduce((inner, key) => inner[key], study)[path.at(-1)] = value;
        fc.pre(!studySchema.safeParse(study).success);
        const { message } = problem(() => parseWith(studySchema, study, ''));
        expect(message).toMatch(/^["A-Z].*\.$/s);
        expect(message).not.toMatch(/Invalid|: \?\.|the right kind|undefined|strategies\[/);
      }),
      { numRuns: 500 },
    );
  });
});

function refused(...args) {
  const { status, stdout } = ballast([...args, '--json'], { BALLAST_LIBRARY: scratch.path('library.sqlite') });
  expect(status).toBe(2);
  return JSON.parse(stdout).error.message;
}

test.for([
  [
    'Target volatility (strategies[0].scale.volatility) must be a number above 0 and up to 1, not 12. Write it as a decimal: 0.12 is 12%.',
    { scale: { type: 'target', volatility: 12 } },
  ],
  [
    'Type (strategies[0].scale.type) must be "target", "match-expanding" or "match-in-sample", not "targt".',
    { scale: { type: 'targt' } },
  ],
  [
    '"Calm" (strategies[0]): unknown key "powr" (did you mean "power"?). Power (strategies[0].power) must be given, as 1 or 2.',
    { power: undefined, powr: 1 },
  ],
])('in a study file: %s', ([message, change]) => {
  expect(refused('run', scratch.write('bad.json', studyWith(change)))).toContain(`": ${message}`);
});

const PRICES = scratch.write('a.csv', fileOf('Date,A', monthEnds(40), simulatedPrices(1, 40)));
const STUDY = scratch.write('study.json', studyWith({}));

test.for([
  [
    'Random draws (--draws) must be a whole number from 100 to 100,000.',
    ['analyze', STUDY, 'tails', '--draws', 'many'],
  ],
  ['Column (--role) must be a whole number of at least 1, not 0.', ['inspect', PRICES, '--role', '0=date']],
  ['Last month reported (--as-of): write a month as YYYY-MM.', ['month-end', '--as-of', '2024']],
  ['Title (--title) must not be empty.', ['report', STUDY, '-o', scratch.path('out.pdf'), '--title', '']],
  [
    'Base currency of the rates (--rates-base): write a currency as three capitals, such as EUR.',
    ['funds', PRICES, '--currency', 'EUR', '--rates', PRICES, '--rates-base', 'euro'],
  ],
])('of a flag: %s', ([message, args]) => {
  expect(refused(...args)).toBe(message);
});
