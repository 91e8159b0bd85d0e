import { MONTHS_PER_YEAR } from '../../contract/calendar';
import type { ManagedStrategy } from '../../contract/strategy';
import { lazy } from '../lazy';
import { forecastVariance } from '../risk/forecast';
import { excessReturns } from '../series/cash';
import { scaleByMonth } from '../series/daily';
import { isPresent, lastMonthOf, mapMonths, orZero, tabulate, valueAt, type MonthlySeries } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import { BASIS_POINT, reportedMonths, type Backtest, type StudyContext } from './backtest';
import { managedNotes, requireExposure } from './managed-notes';
import { scalingConstants } from './scaling';

function decideExposure(
  strategy: ManagedStrategy,
  base: ReturnSeries,
  variance: MonthlySeries,
  context: StudyContext,
): MonthlySeries {
  const { power, maxExposure = Infinity } = strategy;
  const excess = excessReturns(base, context.cash);
  let latest = NaN;
  const raw = tabulate(variance.start, lastMonthOf(excess) + 1, (month) => {
    const forecast = valueAt(variance, month);
    return isPresent(forecast) ? (latest = forecast ** (-power / 2)) : latest;
  });
  const sample = reportedMonths(
    mapMonths(raw, (value, month) => value * valueAt(excess, month)),
    base.partial,
    context,
  );
  requireExposure(raw, strategy, base);
  const constants = scalingConstants(strategy.scale, { power, excess, raw, sample });
  let exposure = NaN;
  return mapMonths(raw, (value, month) => {
    const wanted = Math.min(valueAt(constants, month) * value, maxExposure);
    return isPresent(valueAt(variance, month)) && isPresent(wanted) ? (exposure = wanted) : exposure;
  });
}

function tradedAmounts(
  strategy: ManagedStrategy,
  exposure: MonthlySeries,
  excess: MonthlySeries,
  context: StudyContext,
): MonthlySeries {
  let held = NaN;
  return mapMonths(exposure, (weight, month) => {
    const traded = orZero(Math.abs(weight - held));
    const [earned, cash] = [valueAt(excess, month), orZero(context.cash(month))];
    const drifts = strategy.turnover !== 'target' && isPresent(earned) && 1 + weight * earned + cash > 0;
    held = drifts ? (weight * (1 + earned + cash)) / (1 + weight * earned + cash) : weight;
    return traded;
  });
}

/** Scales a base by its forecast risk. */
export function runManaged(strategy: ManagedStrategy, context: StudyContext): Backtest {
  const base = context.series(strategy.of);
  const variance = forecastVariance(base, strategy.forecast, context.daysPerYear);
  const exposure = decideExposure(strategy, base, variance, context);
  requireExposure(exposure, strategy, base);

  const excess = excessReturns(base, context.cash);
  const monthlySpread = ((strategy.borrowSpreadBps ?? 0) * BASIS_POINT) / MONTHS_PER_YEAR;
  const beforeTrading = mapMonths(excess, (earned, month) => {
    const weight = valueAt(exposure, month);
    return weight * earned - Math.max(weight - 1, 0) * monthlySpread;
  });
  const [firstReported] = reportedMonths(beforeTrading, base.partial, context);
  const traded = tradedAmounts(strategy, exposure, excess, context);
  const tradingCosts = mapMonths(traded, (amount, month) =>
    month === firstReported ? 0 : amount * base.grossAt(month) * (strategy.costBps ?? 0) * BASIS_POINT,
  );
  const series: ReturnSeries = {
    name: strategy.name,
    basis: 'excess',
    monthly: mapMonths(beforeTrading, (earned, month) => earned - valueAt(tradingCosts, month)),
    daily: lazy(() => {
      const daily = base.daily();
      return daily && scaleByMonth(daily, (month) => valueAt(exposure, month));
    }),
    partial: base.partial,
    lookAhead: base.lookAhead || strategy.scale.type === 'match-in-sample',
    grossAt: (month) => valueAt(exposure, month) * base.grossAt(month),
  };
  return {
    series,
    exposure,
    traded,
    tradingCosts,
    managed: { base, forecastVariance: variance },
    notes: (reported) => managedNotes({ strategy, base, variance, exposure }, reported, context.daysPerYear),
  };
}
