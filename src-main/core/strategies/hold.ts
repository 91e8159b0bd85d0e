import type { HoldStrategy } from '../../contract/study/strategy';
import type { StudyContext } from '../series/context';
import { lastMonthOf, mapMonths, tabulate } from '../series/monthly';
import type { Backtest } from './accounting/backtest';

export function runHold({ name, of }: HoldStrategy, context: StudyContext): Backtest {
  const series = { ...context.series(of), name };
  const nothing = mapMonths(series.monthly, () => 0);
  return {
    series,
    exposure: tabulate(series.monthly.start, lastMonthOf(series.monthly) + 1, () => 1),
    traded: nothing,
    tradingCosts: nothing,
    remarks: () => [],
  };
}
