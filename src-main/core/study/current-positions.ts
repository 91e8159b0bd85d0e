import { lastDayOf, type Day } from '../../contract/basics/calendar';
import type { Cash } from '../series/cash';
import type { StudyContext } from '../series/context';
import { grossOf, namedPositions } from '../series/positions';
import type { Holding, Position } from '../series/return-series';
import { mean } from '../stats/moments';
import { figure, type Figure } from '../stats/performance';
import { latestPositions, realTraded } from '../strategies/accounting/look-through';
import type { StrategyResult } from './strategy-result';

/** What a strategy says to hold now. */
export interface CurrentPositions {
  /** The last decision: a month's end, or a Friday where some layer trades weekly. */
  decidedOn: Day;
  isWeekly: boolean;
  positions: (Position & Holding)[];
  /** A managed strategy's multiple of its base. */
  exposure: number;
}

/** The positions for the month after the last one reported, brought up to any weekly decision within the study's period. */
export function currentPositions({ backtest, next, lastDay }: StrategyResult, context: StudyContext): CurrentPositions {
  const limit = lastDayOf(context.isInPeriod(next.month) ? next.month : next.month - 1);
  const { day, positions } = latestPositions(backtest, next.month, limit);
  return {
    decidedOn: day ?? lastDay,
    isWeekly: day !== null,
    positions: namedPositions(backtest.series, positions),
    exposure: backtest.decisionBy?.(limit)?.exposure ?? (day === null ? next.exposure : grossOf(positions)),
  };
}

/** The mean of every layer's buys plus sells, over the reported months after the first. */
export function realTurnover({ backtest, months }: StrategyResult, cash: Cash): Figure {
  return figure(mean(months.slice(1).map((month) => realTraded(backtest, month, cash))));
}
