import type { Month } from '../../../contract/basics/calendar';
import { lazy } from '../../caching';
import { totalReturns } from '../../series/cash';
import type { StudyContext } from '../../series/context';
import { scaleByMonth } from '../../series/daily';
import { mapMonths, valueAt, type MonthlySeries } from '../../series/monthly';
import type { Remark } from '../../series/remarks';
import { orZero } from '../../stats/basics/missing';
import { firstReportedMonth, type Backtest } from './backtest';

/**
 * A return at or below −100% within the study's period counts as exactly −100%. From then on the strategy holds only
 * cash.
 */
export function endedAtRuin(backtest: Backtest, context: StudyContext): Backtest {
  const { series } = backtest;
  const totals = totalReturns(series, context.cash);
  const ruinedIn = firstReportedMonth(
    mapMonths(totals, (total) => (total <= -1 ? total : NaN)),
    series.partial,
    context,
  );
  if (ruinedIn === Infinity || series.ruinedIn === ruinedIn) return backtest;

  const until =
    <Value>(before: (month: Month) => Value, after: Value) =>
    (month: Month): Value =>
      month <= ruinedIn ? before(month) : after;
  const ended = (own: MonthlySeries): MonthlySeries =>
    mapMonths(own, (value, month) => (month <= ruinedIn ? value : 0));
  const total = mapMonths(totals, (value, month) =>
    month < ruinedIn ? value : month === ruinedIn ? -1 : orZero(context.cash(month)),
  );
  const excess = mapMonths(series.monthly, (value, month) =>
    month < ruinedIn ? value : valueAt(total, month) - orZero(context.cash(month)),
  );
  return {
    ...backtest,
    series: {
      ...series,
      ruinedIn,
      total,
      monthly: series.basis === 'excess' ? excess : total,
      daily: lazy(() => {
        const daily = series.daily();
        return (
          daily &&
          scaleByMonth(
            daily,
            until(() => 1, 0),
          )
        );
      }),
      positionsAt: until(series.positionsAt, []),
      grossAt: until(series.grossAt, 0),
      holdingsAt: series.holdingsAt && until(series.holdingsAt, []),
    },
    exposure: ended(backtest.exposure),
    traded: ended(backtest.traded),
    volume: ended(backtest.volume),
    tradingCosts: ended(backtest.tradingCosts),
    partsAt: until(backtest.partsAt, []),
    decisionBy: undefined,
    remarks(reported) {
      const alive = reported.filter((month) => month <= ruinedIn);
      const ruin: Remark[] = reported[reported.length - 1] >= ruinedIn ? [{ type: 'ruined', month: ruinedIn }] : [];
      return [...ruin, ...(alive.length > 0 ? backtest.remarks(alive) : [])];
    },
  };
}
