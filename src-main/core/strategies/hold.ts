import type { HoldStrategy } from '../../contract/strategy';
import { lastMonthOf, mapMonths, tabulate } from '../series/monthly';
import type { StudyContext } from '../study/context';
import type { Backtest } from './backtest';

export function runHold({ name, of }: HoldStrategy, context: StudyContext): Backtest {
  const series = { ...context.series(of), name };
  const nothing = mapMonths(series.monthly, () => 0);
  return {
    series,
    exposure: tabulate(series.monthly.start, lastMonthOf(series.monthly) + 1, () => 1),
    traded: nothing,
    tradingCosts: nothing,
    notes: () => [],
  };
}
