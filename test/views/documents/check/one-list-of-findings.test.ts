import { expect, test } from 'vitest';
import { STUDY_TEMPLATES } from '../../../../src-main/display/templates';
import { range } from '../../../../src-main/core/stats/basics/range';
import { libraryOf } from '../../../support/client-documents';
import { monthly } from '../../../support/data';
import { noise } from '../../../support/samples';

/** Forty funds from January 2015 to December 2024, with `move` for the first in `month`, counted from 0. A spike is a price that comes back. */
function openWith([month, move, isSpike = false], strategies, settings = {}) {
  const d = monthly(
    Object.fromEntries(
      range(0, 39).map((fund) => [`F${fund}`, Array.from(noise(120, fund + 1), (draw) => 0.005 + 0.02 * draw)]),
    ),
    'returns',
    '2015-01',
  );
  const [first] = d.table.columns;
  first.values[month] = move;
  if (isSpike) Object.assign(first, { kind: 'prices', values: first.values.map((each) => 100 * (1 + each)) });
  const { screen, paper } = libraryOf([d], '2025-01-10');
  const study = { format: 1, data: { d: { library: 1 } }, strategies, ...settings };
  return {
    view: (kind) => screen({ kind, study, strategies: strategies.map(({ name }) => name) }),
    factsheet: (asOf = undefined) => paper({ ...STUDY_TEMPLATES.factsheet({ study, strategy: 'S' }), asOf }),
  };
}

const SORT = {
  name: 'S',
  type: 'sort',
  universe: 'd',
  signal: { type: 'momentum', months: 6, skip: 0 },
  groups: 4,
  long: 4,
  screens: [{ type: 'exclude', assets: ['F0'] }],
};
const hold = (of) => ({ name: 'S', type: 'hold', of });
const from2020 = (name) => ({ name, type: 'portfolio', allocations: [{ from: '2020-01', weights: { 'd/F1': 1 } }] });

test.for([
  { what: 'a move that hardly shifts the universe', move: [30, -0.6], strategies: [SORT], named: [] },
  { what: 'one that shifts it', move: [30, 20], strategies: [SORT], named: ['F0'] },
  {
    what: 'one in the benchmark',
    move: [30, -0.6],
    strategies: [hold('d/F1')],
    settings: { benchmark: 'd/F0' },
    named: ['F0'],
  },
  {
    what: "one in the benchmark before the strategy's time",
    move: [30, -0.6],
    strategies: [from2020('S')],
    settings: { benchmark: 'd/F0' },
    named: [],
  },
  {
    what: 'one before the months compared',
    move: [30, -0.6],
    strategies: [hold('d/F0'), from2020('Young')],
    named: ['F0'],
  },
])('Results and the factsheet agree on $what', ({ move, strategies, settings, named }) => {
  const { view, factsheet } = openWith(move, strategies, settings);
  const namesIn = (all) => all.flatMap((each) => each?.repairable ?? []).map(({ series }) => series);
  const { problems, text } = factsheet();
  expect([namesIn([view('comparison').grave]), namesIn(problems.filter(({ holds }) => holds))]).toEqual([named, named]);
  expect(text.includes('may be errors')).toBe(named.length > 0);
});

test('a ruin by bad prices gives each return its own period, and is named as the reason that the figures end', () => {
  const short = {
    name: 'S',
    type: 'portfolio',
    allocations: [{ from: '2015-01', weights: { 'd/F0': -0.5, 'd/F1': 1.5 } }],
    rebalanceMonths: 1,
  };
  const { view, factsheet } = openWith([30, 20, true], [short]);
  expect(view('comparison').grave.paragraphs[1]).toMatch(
    /^Over Feb 2015 to Jul 2017, "S" loses everything .* a year over Feb 2015 to Dec 2024 without/,
  );
  expect(view('positions').stale).toBeUndefined();
  for (const { problems, text } of [factsheet(), factsheet('2024-12')]) {
    expect(text).toMatch(/Without them, “S” returns [^"]* a year, Feb[^"]*2015 to Dec[^"]*2024/);
    expect(problems.filter(({ remedy }) => /update/i.test(remedy))).toEqual([]);
  }
  expect(factsheet('2024-12').problems.find(({ kind }) => kind === 'stale').message).toContain(
    '"S" lost everything then',
  );
});
