import type { Month } from '../../contract/calendar';
import type { Cash } from '../series/cash';
import { isPresent, presentMonths, type MonthlySeries } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';

export const BASIS_POINT = 1e-4;

/** What a strategy may ask of the study around it. */
export interface StudyContext {
  cash: Cash;
  daysPerYear: number;
  isInPeriod: (month: Month) => boolean;
  series: (reference: string) => ReturnSeries;
}

/** A strategy over its whole life, before the study's period selects from it. */
export interface Backtest {
  /** Net of costs. */
  series: ReturnSeries;
  /** Runs one month past the returns: that is the position to take next. */
  exposure: MonthlySeries;
  traded: MonthlySeries;
  tradingCosts: MonthlySeries;
  /** Where the strategy scales another series by its risk. */
  managed?: { base: ReturnSeries; forecastVariance: MonthlySeries };
  /** Warnings that concern the reported months. */
  notes: (reported: readonly Month[]) => string[];
}

/** The whole months within the study's period that have a return and a cash rate. */
export function reportedMonths(returns: MonthlySeries, partial: ReadonlySet<Month>, context: StudyContext): Month[] {
  return presentMonths(returns).filter(
    (month) => context.isInPeriod(month) && !partial.has(month) && isPresent(context.cash(month)),
  );
}
