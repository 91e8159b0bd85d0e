import {
  MONTHS_PER_YEAR,
  fridayOf,
  lastDayOf,
  monthOfDay,
  weekOf,
  type Day,
  type Month,
} from '../../../contract/basics/calendar';
import { tabulate, valueAt, wholeWindow } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { compound } from '../../stats/returns/compound';
import { fitLine } from '../../stats/basics/line-fit';
import { isPresent } from '../../stats/basics/missing';
import { NO_SPREAD, mean, perUnitOf, standardDeviation, sumOfSquares } from '../../stats/basics/moments';
import { countUpTo, range } from '../../stats/basics/range';
import { managedOf } from '../groundwork/layers';
import { excessOf, type Examined } from '../groundwork/examined';

// Moreira and Muir's equation 6, and the form that Bakken and Horvei give it. Both scale with hindsight, and pay no costs.

const MONTHS_HELD = [1, 2, 3, 6, 12, 18, 24];
const MATCHED_WEEKS = [1, 2];
const MATCHED_MONTHS = [1, 3, 6, 12];
const WEEKS_PER_YEAR = 52;
const FEWEST_BLOCKS = 6;
const FEWEST_DAYS_FOR_A_VARIANCE = 3;

/** A span over which one weight is held. */
interface Block {
  excess: number;
  weight: number;
}

/** Yearly figures, each the mean over all starting dates. NaN where the blocks are too few. */
export interface HoldingPeriod {
  count: number;
  unit: 'week' | 'month';
  alpha: number;
  error: number;
  appraisal: number;
  lowestAlpha: number;
  highestAlpha: number;
  /** The fewest blocks that any starting date gives. */
  blockCount: number;
}

function fitBlocks(blocks: readonly Block[], perYear: number): Pick<HoldingPeriod, 'alpha' | 'error' | 'appraisal'> {
  const plain = Float64Array.from(blocks, ({ excess }) => excess);
  const timed = Float64Array.from(blocks, ({ excess, weight }) => excess * weight);
  const scale = standardDeviation(plain) / standardDeviation(timed);
  const fit =
    blocks.length < FEWEST_BLOCKS
      ? null
      : fitLine(
          plain,
          timed.map((value) => scale * value),
        );
  if (!fit) return { alpha: NaN, error: NaN, appraisal: NaN };
  return {
    alpha: fit.intercept * perYear,
    error: fit.interceptStdError * perYear,
    appraisal: perUnitOf(fit.intercept, fit.residualSd) * Math.sqrt(perYear),
  };
}

/** Cuts the weeks or months from `first` to `last` into blocks that do not overlap, once for each starting date. */
function overEveryStart(
  { count, unit }: Pick<HoldingPeriod, 'count' | 'unit'>,
  [first, last]: [number, number],
  blockFrom: (start: number) => Block,
): HoldingPeriod {
  const cuts = range(0, count - 1).map((shift) =>
    range(0, Math.floor((last - first - shift + 1) / count) - 1)
      .map((place) => blockFrom(first + shift + place * count))
      .filter(({ excess, weight }) => Number.isFinite(excess * weight)),
  );
  const fits = cuts.map((blocks) => fitBlocks(blocks, (unit === 'week' ? WEEKS_PER_YEAR : MONTHS_PER_YEAR) / count));
  const alphas = fits.map(({ alpha }) => alpha);
  return {
    count,
    unit,
    alpha: mean(alphas),
    error: mean(fits.map(({ error }) => error)),
    appraisal: mean(fits.map(({ appraisal }) => appraisal)),
    lowestAlpha: Math.min(...alphas),
    highestAlpha: Math.max(...alphas),
    blockCount: Math.min(...cuts.map(({ length }) => length)),
  };
}

/** The base's compounded total return less compounded cash; NaN unless it has every month. */
function excessOverMonths(examined: Examined, base: ReturnSeries): (first: Month, count: number) => number {
  const excess = excessOf(examined, base);
  return (first, count) => {
    const returns = wholeWindow(excess, first + count - 1, count);
    if (!returns) return NaN;
    const cash = returns.map((_, place) => examined.run.cash(first + place));
    return compound(returns.map((value, place) => value + cash[place])) - compound(cash);
  };
}

function spanOfMonths({ result: { availableMonths } }: Examined): [Month, Month] {
  return [availableMonths[0], availableMonths[availableMonths.length - 1]];
}

/** Each block keeps the weight that the strategy's forecast gave for its first month. */
export function holdForMonths(examined: Examined): HoldingPeriod[] {
  const { strategy, base, forecastVariance } = managedOf(examined);
  const span = spanOfMonths(examined);
  let latest = NaN;
  const weights = tabulate(forecastVariance.start, span[1], (month) => {
    const forecast = valueAt(forecastVariance, month);
    return isPresent(forecast) ? (latest = forecast ** (-strategy.power / 2)) : latest;
  });
  const excessOver = excessOverMonths(examined, base);
  return MONTHS_HELD.map((count) =>
    overEveryStart({ count, unit: 'month' }, span, (start) => ({
      excess: excessOver(start, count),
      weight: valueAt(weights, start),
    })),
  );
}

/** Each block is weighted by the realized variance of the block before it. Empty where returns are not daily. */
export function holdForMatchedSpans(examined: Examined): HoldingPeriod[] {
  const { strategy, base } = managedOf(examined);
  const daily = base.daily();
  if (!daily) return [];
  const returnsBetween = (after: Day, last: Day): Float64Array =>
    daily.values.subarray(countUpTo(daily.days, after), countUpTo(daily.days, last));
  const weightBy = (returns: Float64Array): number =>
    returns.length < FEWEST_DAYS_FOR_A_VARIANCE || !(standardDeviation(returns) > NO_SPREAD)
      ? NaN
      : sumOfSquares(returns, mean(returns)) ** (-strategy.power / 2);

  const [firstMonth, lastMonth] = spanOfMonths(examined);
  const weeks: [number, number] = [weekOf(lastDayOf(firstMonth - 1)) + 1, weekOf(lastDayOf(lastMonth) + 1) - 1];
  const weeklyCash = (week: number): number =>
    base.basis === 'excess' ? 0 : (examined.run.cash(monthOfDay(fridayOf(week))) * MONTHS_PER_YEAR) / WEEKS_PER_YEAR;
  const byWeeks = MATCHED_WEEKS.map((count) =>
    overEveryStart({ count, unit: 'week' }, weeks, (start) => ({
      excess: compound(returnsBetween(fridayOf(start - 1), fridayOf(start + count - 1))) - count * weeklyCash(start),
      weight: weightBy(returnsBetween(fridayOf(start - count - 1), fridayOf(start - 1))),
    })),
  );

  const excessOver = excessOverMonths(examined, base);
  const firstMeasured = monthOfDay(daily.days[0]);
  const byMonths = MATCHED_MONTHS.map((count) =>
    overEveryStart({ count, unit: 'month' }, [firstMonth, lastMonth], (start) => ({
      excess: excessOver(start, count),
      weight:
        start - count < firstMeasured
          ? NaN
          : weightBy(returnsBetween(lastDayOf(start - count - 1), lastDayOf(start - 1))),
    })),
  );
  return [...byWeeks, ...byMonths];
}
