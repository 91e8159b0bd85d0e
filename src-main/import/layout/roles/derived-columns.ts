import { isPresent } from '../../../core/stats/basics/missing';
import { median } from '../../../core/stats/basics/quantile';
import { namesCashHeld } from '../../vocabulary/accounts';
import { isFlowField } from '../../vocabulary/fields';
import { hintsCumulative, hintsEconomicRate } from '../../vocabulary/hints';
import { rankOf, type Candidate, type ColumnGroup } from './candidates';
import { stepsOf } from './history';

const STEPS_JUDGED = 300;
const FEWEST_STEPS = 5;
const TRAILING_SPANS = [3, 6, 12, 24, 36, 60];

/** What a derived column should hold on a row, and how far the rounding of its source could move that. */
type Formula = (before: number, after: number, tick: number) => [expected: number, slack: number];

const difference: Formula = (before, after, tick) => [after - before, tick];

function relative(scale: number, ofRatio: (ratio: number) => number): Formula {
  return (before, after, tick) => [scale * ofRatio(after / before), (scale * tick * 1.1) / Math.abs(before)];
}

const simple = (ratio: number): number => ratio - 1;
const CHANGES = [
  difference,
  relative(1, simple),
  relative(100, simple),
  relative(1, Math.log),
  relative(100, Math.log),
  relative(10_000, simple),
];
/** The return of each period, from a cumulative return; each as a decimal or in percent. */
const PERIOD_RETURNS = [1, 100].flatMap((base) =>
  [1, 100].map(
    (scale): Formula =>
      (before, after, tick) =>
        relative(scale, simple)(base + before, base + after, tick),
  ),
);

/**
 * For each step that can be judged, how far `derived` exceeds the formula, beyond rounding. Null if it does not follow
 * the formula.
 */
function missesOf(derived: Candidate, source: Candidate, steps: [number, number][], formula: Formula): number[] | null {
  const [misses, sizes]: number[][] = [[], []];
  for (const [before, after] of steps) {
    const [expected, slack] = formula(source.values[before], source.values[after], source.tick);
    const tolerance = slack + derived.tick * 0.51 + Math.abs(expected) * 1e-4;
    const miss = derived.values[after] - expected;
    if (!Number.isFinite(miss)) continue;
    sizes.push(Math.abs(expected) / tolerance);
    if (Math.abs(miss) > tolerance) misses.push(miss);
    if (misses.length > 12 && misses.length > sizes.length * 0.6) return null;
  }
  // Where moves are hardly larger than the rounding, anything would match now and then.
  const clarity = median(sizes);
  const allowed = clarity > 10 ? 0.4 : clarity > 4 ? 0.12 : clarity > 1 ? 0.02 : -1;
  return sizes.length >= FEWEST_STEPS && misses.length <= sizes.length * allowed ? misses : null;
}

/** Holds the other column's value of the row before, as a previous close does. */
function lags(derived: Candidate, source: Candidate, steps: [number, number][]): boolean {
  const moved = steps.filter(([before, after]) => source.values[before] !== source.values[after]);
  return (
    moved.length >= FEWEST_STEPS &&
    moved.filter(([before, after]) => derived.values[after] === source.values[before]).length >= moved.length * 0.9
  );
}

/** Holds the return over the last 3, 6, 12 or more rows, of the other column's returns or prices. */
function trails(derived: Candidate, source: Candidate): boolean {
  const count = Math.min(source.values.length, STEPS_JUDGED);
  const growthOver = (span: number, row: number, per: number): number =>
    source.isPriceLike
      ? source.values[row] / source.values[row - span]
      : source.values.subarray(row - span + 1, row + 1).reduce((growth, value) => growth * (1 + value / per), 1);
  const fits = (span: number, per: number): boolean => {
    const rounding = source.isPriceLike ? (per * source.tick) / source.level : span * source.tick;
    const tolerance = rounding + derived.tick + per * 1e-5;
    let telling = 0;
    for (let row = span; row < count; row++) {
      const expected = (growthOver(span, row, per) - 1) * per;
      if (Math.abs(derived.values[row] - expected) > tolerance) return false;
      if (isPresent(derived.values[row]) && Math.abs(expected) > 5 * tolerance) telling++;
    }
    return telling >= FEWEST_STEPS;
  };
  return TRAILING_SPANS.some((span) => fits(span, 1) || fits(span, 100));
}

export interface Derivation {
  /** The column that says nothing new. */
  side: Candidate;
  /** The column to read in its place. */
  main: Candidate;
  /** False if the side column's heading marks it as the fuller measure, so that it is kept. */
  isSpare: boolean;
}

function derivationOf(
  derived: Candidate,
  source: Candidate,
  steps: [number, number][],
): Omit<Derivation, 'isSpare'> | null {
  if (lags(derived, source, steps)) return { side: derived, main: source };
  if (derived.isSparse || source.isStepwise || isFlowField(derived.field) || source.field === 'paid-in') return null;
  const asChange = { side: derived, main: source };
  if (trails(derived, source)) return asChange;
  const asTotal = { side: source, main: derived };
  const first = source.values.findIndex(isPresent);
  const isFirstItsOwnTotal =
    source.values[first] === 0 ||
    [1, 100, 0.01].some((scale) => Math.abs(source.values[first] * scale - derived.values[first]) < 1e-9);
  if (
    (isFirstItsOwnTotal || !source.isPriceLike) &&
    [difference, ...PERIOD_RETURNS].some((formula) => missesOf(derived, source, steps, formula))
  )
    return asTotal;
  // A NAV with its past distributions added moves much as the NAV does, but should not be read as a series.
  if (!source.isPriceLike || source.field === 'companion') return null;
  for (const formula of CHANGES) {
    const misses = missesOf(derived, source, steps, formula);
    if (!misses) continue;
    if (formula === difference) return asChange;
    // Returns that only ever beat the price include its distributions. Those beside a growth index start a period earlier.
    const isFuller = misses.length >= 2 && misses.every((miss) => miss > 0);
    const startsEarlier =
      Math.abs(derived.values[first]) > 0 && (hintsCumulative(source.label) || /growth|vami/i.test(source.label));
    return isFuller || startsEarlier ? asTotal : asChange;
  }
  return null;
}

/**
 * The columns of cash and holdings that add up to a column of totals. Trades move both, so neither is an investment's
 * price.
 */
export function partsOfTotal(candidates: readonly Candidate[]): Derivation[] {
  const cash = candidates.find(({ label, isWanted }) => namesCashHeld(label) && !isWanted);
  if (!cash) return [];
  const others = candidates.filter((each) => each !== cash && each.amounts.length > 1);
  for (const main of others) {
    const makesUp = (held: Candidate): boolean =>
      held !== main &&
      !held.isWanted &&
      main.values.filter((total, row) => isPresent(total + held.values[row] + cash.values[row])).length > 1 &&
      main.values.every(
        (total, row) => !(Math.abs(total - held.values[row] - cash.values[row]) > 2 * Math.max(main.tick, held.tick)),
      );
    const held = cash.level > main.tick * 10 && others.find(makesUp);
    if (held) return [cash, held].map((side) => ({ side, main, isSpare: true }));
  }
  return [];
}

/** The columns that follow from another by arithmetic: its change, its trailing return, its running total, or its value of the row before. */
export function findDerivations({ candidates, history, isFieldTable }: ColumnGroup): Derivation[] {
  const found = partsOfTotal(candidates);
  const isTaken = (candidate: Candidate): boolean => found.some(({ side }) => side === candidate);
  for (const source of candidates) {
    const steps = stepsOf(source.values, history, STEPS_JUDGED);
    for (const derived of candidates) {
      if (derived === source || isTaken(derived) || isTaken(source) || hintsEconomicRate(derived.label)) continue;
      const derivation = derivationOf(derived, source, steps);
      // Two columns that each follow from the other must not both be dropped.
      if (!derivation || derivation.side.isWanted || isTaken(derivation.main)) continue;
      const { side, main } = derivation;
      const isFuller = isFieldTable && rankOf(side) < Math.min(2, rankOf(main));
      found.push({ side, main, isSpare: !isFuller && !(side.field === 'close' && main.field === 'quote') });
    }
  }
  return found;
}
