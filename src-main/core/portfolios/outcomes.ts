import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Outlook } from '../../contract/portfolios/saved-portfolios';
import { isPresent } from '../stats/basics/missing';
import { compoundYearly } from '../stats/returns/performance';
import { quantiles } from '../stats/basics/quantile';
import { seededRandom } from '../stats/basics/random';

export const OUTCOME_PATHS = 2000;
/** A year at a time keeps runs of good and bad months together. */
export const BLOCK_MONTHS = 12;
export const FEWEST_MONTHS = 36;
const SHARES = [0.05, 0.25, 0.5, 0.75, 0.95];

/** The 5th, 25th, 50th, 75th and 95th percentiles of wealth. */
export interface WealthRange {
  /** From the start. */
  months: number;
  poor: number;
  low: number;
  middle: number;
  high: number;
  good: number;
}

export interface Outcomes {
  /** From the start to the end: by quarter, or by year beyond ten years. */
  ranges: WealthRange[];
  /** The starting sum and all flows. */
  paidIn: number;
  /** The chance of ending at or above the goal; NaN without a goal. */
  goalChance: number;
  /** The chance of ending below `paidIn`. */
  lossChance: number;
  /** The chance that the money runs out before the end. */
  depletionChance: number;
  /** The compound yearly return of the history, and of the draws after the cut and inflation. */
  historicalReturn: number;
  assumedReturn: number;
}

/** Draws blocks of months from `history`, which wraps round so that every month is as likely as any other. */
export function simulateOutcomes(
  history: Float64Array,
  start: number,
  outlook: Outlook,
  paths = OUTCOME_PATHS,
  step = outlook.years > 10 ? MONTHS_PER_YEAR : 3,
): Outcomes {
  const { years, monthlyFlow = 0, goal = NaN, inflation = 0, returnCut = 0, seed = 1 } = outlook;
  if (history.length < FEWEST_MONTHS)
    throw new InputError(
      `A range of outcomes needs ${FEWEST_MONTHS} months of history, and there ${history.length === 1 ? 'is' : 'are'} ${history.length}.`,
      'Widen the period, or give the youngest holding a proxy for its early years.',
    );
  const historicalReturn = compoundYearly(history);
  const assumedReturn = Math.max(0, 1 + historicalReturn - returnCut) / (1 + inflation) - 1;
  const shift = historicalReturn > -1 ? ((1 + assumedReturn) / (1 + historicalReturn)) ** (1 / MONTHS_PER_YEAR) : 1;
  const growth = history.map((value) => Math.max(0, 1 + value) * shift);

  const [random, horizon] = [seededRandom(seed), years * MONTHS_PER_YEAR];
  const [wealth, places] = [new Float64Array(paths).fill(start), new Int32Array(paths)];
  const rangeAt = (months: number): WealthRange => {
    const [poor, low, middle, high, good] = quantiles(wealth, SHARES);
    return { months, poor, low, middle, high, good };
  };
  const ranges = [rangeAt(0)];
  for (let month = 0; month < horizon; month++) {
    for (let path = 0; path < paths; path++) {
      places[path] = month % BLOCK_MONTHS === 0 ? random.uniform() * growth.length : (places[path] + 1) % growth.length;
      wealth[path] = Math.max(0, wealth[path] * growth[places[path]] + monthlyFlow);
    }
    if ((month + 1) % step === 0) ranges.push(rangeAt(month + 1));
  }
  const paidIn = start + monthlyFlow * horizon;
  const chanceOf = (isSo: (value: number) => boolean): number => wealth.filter(isSo).length / paths;
  return {
    ranges,
    paidIn,
    goalChance: isPresent(goal) ? chanceOf((value) => value >= goal) : NaN,
    lossChance: chanceOf((value) => value < paidIn),
    depletionChance: chanceOf((value) => value === 0),
    historicalReturn,
    assumedReturn,
  };
}
