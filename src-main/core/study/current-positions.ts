import { lastDayOf, type Day, type Month } from '../../contract/basics/calendar';
import type { StudyContext } from '../series/context';
import { valueAt } from '../series/monthly';
import { grossOf, namedPositions } from '../series/positions';
import type { Holding, Position } from '../series/return-series';
import type { Backtest } from '../strategies/accounting/backtest';
import { latestPositions } from '../strategies/accounting/look-through';

/** What a strategy says to hold now. */
export interface CurrentPositions {
  /** The last decision: a month's end, or a Friday where some layer trades weekly. */
  decidedOn: Day;
  isWeekly: boolean;
  positions: (Position & Holding)[];
  /** A managed strategy's multiple of its base. */
  exposure: number;
}

/** The positions for `month`, brought up to any weekly decision in it, unless the study's period ends before. */
export function currentPositions(backtest: Backtest, month: Month, context: StudyContext): CurrentPositions {
  const limit = lastDayOf(context.isInPeriod(month) ? month : month - 1);
  const { day, positions } = latestPositions(backtest, month, limit);
  return {
    decidedOn: day ?? backtest.series.pricedOn(month - 1),
    isWeekly: day !== null,
    positions: namedPositions(backtest.series, positions),
    exposure:
      backtest.decisionBy?.(limit)?.exposure ?? (day === null ? valueAt(backtest.exposure, month) : grossOf(positions)),
  };
}
