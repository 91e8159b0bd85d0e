import { fridayOf, lastDayOf, monthOfDay, weekOf, type Day } from '../../contract/calendar';
import type { ManagedStrategy } from '../../contract/strategy';
import { forecastOnDays } from '../risk/forecast';
import { excessReturns } from '../series/cash';
import { isPresent, lastMonthOf, mapMonths, range, tabulate, valueAt, type MonthlySeries } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import type { StudyContext } from '../study/context';
import { isRebalanced, reportedMonths } from './backtest';
import { requireExposure } from './managed-notes';
import { scalingConstants } from './scaling';

/** The exposure wanted at the close of a day, and the forecast behind it. */
export interface Decision {
  day: Day;
  exposure: number;
  variance: number;
}

function constantsFor(
  strategy: ManagedStrategy,
  base: ReturnSeries,
  variance: MonthlySeries,
  context: StudyContext,
): MonthlySeries {
  const { power } = strategy;
  const excess = excessReturns(base, context.cash);
  let latest = NaN;
  const raw = tabulate(variance.start, lastMonthOf(excess) + 1, (month) => {
    const forecast = valueAt(variance, month);
    return isPresent(forecast) ? (latest = forecast ** (-power / 2)) : latest;
  });
  requireExposure(raw, strategy, base);
  const timed = mapMonths(raw, (value, month) => value * valueAt(excess, month));
  return scalingConstants(strategy.scale, { power, excess, raw, sample: reportedMonths(timed, base.partial, context) });
}

export function exposureLimits({
  minExposure = 0,
  maxExposure = Infinity,
  leverage,
}: ManagedStrategy): [number, number] {
  return [minExposure, Math.min(maxExposure, leverage?.beta ?? Infinity)];
}

/** Every decision, in order. One with no new forecast repeats the last. */
export function decide(
  strategy: ManagedStrategy,
  base: ReturnSeries,
  variance: MonthlySeries,
  context: StudyContext,
): Decision[] {
  const constants = constantsFor(strategy, base, variance, context);
  const [floor, cap] = exposureLimits(strategy);
  const decisions: Decision[] = [];
  const add = (day: Day, forecast: number): void => {
    // The constant for a month is known at the end of the month before.
    const wanted = valueAt(constants, monthOfDay(day + 1)) * forecast ** (-strategy.power / 2);
    const decided = isPresent(wanted)
      ? { exposure: Math.max(floor, Math.min(wanted, cap)), variance: forecast }
      : decisions.at(-1);
    if (decided) decisions.push({ exposure: decided.exposure, variance: decided.variance, day });
  };

  const { rebalanceWeeks } = strategy;
  if (rebalanceWeeks) {
    const weeks = range(weekOf(lastDayOf(constants.start - 1)), weekOf(lastDayOf(lastMonthOf(constants) - 1) + 1) - 1);
    const fridays = weeks.filter((week) => week % rebalanceWeeks === 0).map(fridayOf);
    const settings = {
      of: strategy.of,
      forecast: strategy.forecast,
      days: [fridays[0], fridays.length],
      rebalanceWeeks,
    };
    const forecasts = context.keep('weekly risk', settings, () =>
      forecastOnDays(base, strategy.forecast, context, fridays),
    );
    fridays.forEach((day, index) => add(day, forecasts[index]));
  } else {
    for (const month of range(constants.start, lastMonthOf(constants)))
      if (decisions.length === 0 || isRebalanced(month, strategy)) add(lastDayOf(month - 1), valueAt(variance, month));
  }
  return decisions;
}
