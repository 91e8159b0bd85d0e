import { fridayOf, lastDayOf, monthOfDay, weekOf, type Day, type Month } from '../../../contract/basics/calendar';
import type { ManagedStrategy } from '../../../contract/strategies/strategy';
import { forecastOnDays, forecastRisk, type RiskForecast } from '../../risk/forecast';
import type { StudyContext } from '../../series/context';
import { lastMonthOf, mapMonths, valueAt, type MonthlySeries } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { isPresent } from '../../stats/basics/missing';
import { range } from '../../stats/basics/range';
import { isRebalanced, reportedMonths, whereCashIsKnown } from '../accounting/backtest';
import { requireExposure } from './managed-remarks';
import { scalingConstants } from './scaling';

/** The exposure wanted at the close of each of some days, in order, and the forecast behind it. */
export interface Decisions {
  days: number[];
  exposures: number[];
  variances: number[];
}

/** The base's forecast variance, and its return over cash. */
interface Known {
  variance: MonthlySeries;
  excess: MonthlySeries;
}

/** Exposure before it is scaled. */
function inverseRisk(variance: number, power: ManagedStrategy['power']): number {
  return 1 / (power === 2 ? variance : Math.sqrt(variance));
}

function constantsFor(
  strategy: ManagedStrategy,
  base: ReturnSeries,
  { variance, excess }: Known,
  context: StudyContext,
): MonthlySeries {
  const { power } = strategy;
  const raw = {
    start: variance.start,
    values: new Float64Array(Math.max(0, lastMonthOf(excess) + 2 - variance.start)),
  };
  for (let index = 0, latest = NaN; index < raw.values.length; index++) {
    const forecast = valueAt(variance, raw.start + index);
    raw.values[index] = latest = isPresent(forecast) ? inverseRisk(forecast, power) : latest;
  }
  requireExposure(raw, strategy, base);
  const sample = (): Month[] =>
    reportedMonths(
      whereCashIsKnown(
        mapMonths(raw, (value, month) => value * valueAt(excess, month)),
        context.cash,
      ),
      base.partial,
      context,
    );
  return scalingConstants(strategy.scale, { power, excess, raw, sample });
}

export function riskOf({ of, forecast }: ManagedStrategy, base: ReturnSeries, context: StudyContext): RiskForecast {
  return context.keep('risk', { of, forecast }, () => forecastRisk(base, forecast, context));
}

export function exposureLimits({
  minExposure = 0,
  maxExposure = Infinity,
  leverage,
}: ManagedStrategy): [number, number] {
  return [minExposure, Math.min(maxExposure, leverage?.beta ?? Infinity)];
}

/** A decision with no new forecast repeats the last. */
export function decide(strategy: ManagedStrategy, base: ReturnSeries, known: Known, context: StudyContext): Decisions {
  const constants = constantsFor(strategy, base, known, context);
  const [floor, cap] = exposureLimits(strategy);
  const { days, exposures, variances }: Decisions = { days: [], exposures: [], variances: [] };
  // `month` is that of the next day. Its constant is known at the end of the month before.
  function add(day: Day, month: Month, forecast: number): void {
    const wanted = valueAt(constants, month) * inverseRisk(forecast, strategy.power);
    if (!isPresent(wanted) && days.length === 0) return;
    exposures.push(isPresent(wanted) ? Math.max(floor, Math.min(wanted, cap)) : exposures[days.length - 1]);
    variances.push(isPresent(wanted) ? forecast : variances[days.length - 1]);
    days.push(day);
  }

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
    fridays.forEach((day, index) => add(day, monthOfDay(day + 1), forecasts[index]));
  } else {
    for (let month = constants.start; month <= lastMonthOf(constants); month++)
      if (days.length === 0 || isRebalanced(month, strategy))
        add(lastDayOf(month - 1), month, valueAt(known.variance, month));
  }
  return { days, exposures, variances };
}
