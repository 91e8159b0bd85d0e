import { monthOfDay } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { counted } from '../../contract/basics/wording';
import type { BlendStrategy } from '../../contract/study/strategy';
import { splitReference } from '../../contract/study/study';
import { lazy } from '../caching';
import { excessReturns } from '../series/cash';
import type { StudyContext } from '../series/context';
import { compact, type DailySeries } from '../series/daily';
import { presentMonths, valueAt } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import { isPresent } from '../stats/missing';
import { countUpTo, range } from '../stats/range';
import type { Backtest } from './accounting/backtest';
import { followPlan, type Plan } from './accounting/books';
import { blendWeights } from './blend-weights';

/** On the days that all parts have. */
function blendedDays(
  parts: readonly ReturnSeries[],
  weightsIn: (month: number) => Float64Array | undefined,
): DailySeries | null {
  const all = parts.flatMap((part) => part.daily() ?? []);
  if (all.length < parts.length) return null;
  const values = Float64Array.from(all[0].days, (day) => {
    const weights = weightsIn(monthOfDay(day));
    return all.reduce((total, { days, values: returns }, part) => {
      const row = countUpTo(days, day) - 1;
      return weights && days[row] === day ? total + weights[part] * returns[row] : NaN;
    }, 0);
  });
  return compact(all[0].days, values);
}

/** Columns go by their own names, unless two of them share one. */
function partNames(references: readonly string[], parts: readonly ReturnSeries[]): string[] {
  const isShared = (name: string): boolean => parts.filter((part) => part.name === name).length > 1;
  return parts.map(({ name }, index) =>
    isShared(name) && splitReference(references[index]) ? references[index] : name,
  );
}

export function runBlend(strategy: BlendStrategy, context: StudyContext): Backtest {
  const parts = strategy.of.map(context.series);
  const excess = parts.map((part) => excessReturns(part, context.cash));
  const partial = new Set(parts.flatMap((part) => [...part.partial]));
  const shared = presentMonths(excess[0]).filter((month) =>
    excess.every((series) => isPresent(valueAt(series, month))),
  );
  if (shared.length === 0)
    throw new InputError(
      'These series, and the cash rate, have no month in common.',
      'Choose series whose histories overlap.',
    );

  const whole = shared.filter((month) => !partial.has(month));
  const reported = whole.filter((month) => context.isInPeriod(month) && isPresent(context.cash(month)));
  const last = shared[shared.length - 1];
  const targets = range(shared[0], last + 1).map(blendWeights(strategy, excess, whole, reported));
  const skipped = targets.findIndex((weights) => weights !== null);
  if (skipped < 0 || shared[0] + skipped > last) {
    throw new InputError(
      `The history is too short or too flat to set the weights: the series share ${counted(whole.length, 'month')}.`,
      'Shorten the window, or import a longer history.',
    );
  }
  const plan: Plan = {
    start: shared[0] + skipped,
    targets: targets.slice(skipped).map((weights) => weights ?? new Float64Array(parts.length)),
  };
  const isShared = new Set(shared);
  const { backtest, weightsIn } = followPlan(strategy, plan, context, {
    names: partNames(strategy.of, parts),
    partial,
    hasMonth: (month) => isShared.has(month),
    excessAt: (part, month) => valueAt(excess[part], month),
  });
  // Fixed weights need no monthly return, so risk can be measured from the first day that all parts have.
  const isFixed = Array.isArray(strategy.weights) || strategy.weights === 'max-sharpe-in-sample';
  const daily = lazy(() => blendedDays(parts, (month) => weightsIn(month) ?? (isFixed ? plan.targets[0] : undefined)));
  return { ...backtest, series: { ...backtest.series, daily } };
}
