import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseIsoDay } from '../../../src-main/contract/basics/calendar';
import { asImported } from '../../../src-main/core/series/adjustments';
import { graveEffectOn } from '../../../src-main/core/study/grave-effect';
import { readDataset } from '../../../src-main/import/read-dataset';
import { datasetOf, run, studyRun, weekdays } from '../../support/data';
import { needShared, shared } from '../../support/places';
import { show, studyOf } from '../../support/views';

const DAYS = weekdays('2017-12-29', '2020-12-31');
const effectOn = (d, strategy, settings = {}) => {
  const whole = studyRun({ d }, [strategy], settings);
  return graveEffectOn(whole, whole.result('S1'));
};

/** Four assets that grow steadily, D the fastest. One of them changes its unit. */
function market(faulty, factor = 100) {
  const from = DAYS.indexOf(parseIsoDay('2020-06-15'));
  const series = ['A', 'B', 'C', 'D'].map((name, asset) => [
    name,
    DAYS.map(
      (_, row) =>
        1.0001 ** (row * (asset + 1)) * (1 + 0.0001 * (row % 2)) * (name === faulty && row >= from ? factor : 1),
    ),
  ]);
  return datasetOf('daily', DAYS, Object.fromEntries(series), 'prices');
}

const MOMENTUM = { type: 'sort', universe: 'd', signal: { type: 'momentum', months: 3 }, groups: 4, long: 4 };

test('a bad price that a selection held is named, with the headline that the clean data gives', () => {
  const { findings, withFirstRepaired } = effectOn(market('D'), MOMENTUM);
  expect(findings).toMatchObject([{ series: { name: 'D' }, held: [{ weight: 1 }] }]);
  expect(withFirstRepaired.cagr).toBeCloseTo(run({ d: market() }, [MOMENTUM]).stats.cagr, 9);
});

test('one that only moved the ranks is told as not held', () => {
  const d = market('A');
  const { grave } = show({ d }, { kind: 'comparison', study: studyOf({ d }, [MOMENTUM]), strategies: ['S1'] });
  expect(grave.tone).toBe('warning');
  expect(grave.paragraphs).toEqual([
    expect.stringMatching(/^"A" rose 9,9\d\d% on 15 Jun 2020. It was not held then.$/),
    expect.stringMatching(
      /^Over Apr 2018 to Dec 2020, "S1" returns [\d.]+% a year as the data stands and [\d.]+% without the suspect prices of "A".$/,
    ),
    expect.stringContaining('The verdict is in doubt'),
  ]);
});

test('nothing is asked where a move touches no result, lies outside the period, or is confirmed', () => {
  expect(effectOn(market('A', 0.01), MOMENTUM)).toBeNull();
  expect(effectOn(market('A'), { type: 'hold', of: 'd/A' }, { to: '2020-05' })).toBeNull();
  expect(effectOn(market('A'), { type: 'hold', of: 'd/A' }, { from: '2020-07' })).toBeNull();
  const confirmed = market('A');
  confirmed.table.columns[0].confirmed = [parseIsoDay('2020-06-15')];
  expect(effectOn(confirmed, { type: 'hold', of: 'd/A' })).toBeNull();
});

test("one that a selection never held is named where it changes the verdict's base", () => {
  const d = market('A');
  const laggard = { ...MOMENTUM, screens: [{ type: 'exclude', assets: ['A'] }], groups: 3, long: 3 };
  const banner = (settings) =>
    show({ d }, { kind: 'comparison', study: studyOf({ d }, [laggard], settings), strategies: ['S1'] }).grave;
  expect(banner().paragraphs).toEqual([
    expect.stringMatching(/^The verdict is in doubt. Its base, "d, equally weighted", returns .* prices of "A".$/),
  ]);
  expect(banner({ benchmark: 'd/A' }).paragraphs[0]).toContain('Its base, "A",');
  expect([banner({ benchmark: 'd/B' }), banner({ to: '2020-05' })]).toEqual([undefined, undefined]);
});

test('a spike that reverses is told by the volatility that it adds', () => {
  const d = market();
  d.table.columns[0].values[DAYS.indexOf(parseIsoDay('2020-06-30'))] *= 100;
  expect(run({ d }, [{ type: 'hold', of: 'd/A' }]).notes.at(-1)).toMatch(/volatility is [\d,.]+% with them, and 0.\d%/);
});

test('momentum on the real panel names TT, and its return both ways', (context) => {
  needShared(context);
  const name = 'sp500_adjclose_wide.csv.gz';
  const { dataset } = readDataset([{ name, bytes: readFileSync(shared(`data/panels/${name}`)) }], {});
  const signal = { type: 'momentum', months: 12, skip: 1 };
  const { notes } = run({ d: asImported(dataset) }, [
    { type: 'sort', universe: 'd', signal, groups: 5, long: 5, holdMonths: 3, costBps: 10 },
  ]);
  expect(notes.join(' ')).toMatch(/"TT" rose .* It was held then.* 27.4% a year .* 14.8% without .* of "TT"/);
});

test('it passes up through nesting, into the notes of a run', () => {
  const { notes } = run({ d: market('B') }, [
    { type: 'hold', of: 'd/B' },
    { type: 'blend', of: ['S1', 'd/A'], weights: [0.1, 0.9] },
  ]);
  expect(notes.join(' ')).toMatch(/"B" rose .* It was held then, at 10.0% of capital/);
});
