import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { mapMonths, valueAt, valuesAt } from '../series/monthly';
import { orZero } from '../stats/missing';
import { mean } from '../stats/moments';
import { sharpeRatio } from '../stats/performance';
import { BASIS_POINT } from '../strategies/accounting/backtest';
import { alphaOf, type Alpha } from './alpha';
import { baseOf } from './base';
import { recessionFlags } from './recessions';
import { analysisNeeds, excessOf, lineUp, type Subject } from './subject';

// Moreira and Muir's levels: a cheap trade, a usual one, and a usual one in stress.
const LEVELS_IN_BPS = [0, 1, 10, 14];
const KEPT_AFTER_HAIRCUT = 1 / 3;

export interface CostCase extends Alpha {
  sharpe: number;
}

export interface CostSensitivity {
  baseName: string;
  /** The first has no trading costs. */
  levels: (CostCase & { costBps: number })[];
  asSet: CostCase & { costBps: number };
  /** As set, with two thirds off each gain made in a recession. */
  withHaircut: CostCase;
  /** Buys plus sells in a month, as a share of capital. */
  turnover: number;
  /** NaN where there is no alpha to use up. */
  breakEvenCost: number;
}

export function measureCostSensitivity(subject: Subject): CostSensitivity {
  const { strategy, backtest, months: all } = subject.result;
  if (strategy.type === 'hold')
    throw analysisNeeds('a strategy that trades', 'Choose one that manages risk, or a portfolio.');
  const base = baseOf(subject);
  const { months, own, others } = lineUp(subject, [excessOf(subject, base)]);
  const volume = valuesAt(
    mapMonths(backtest.traded, (traded, month) =>
      month === all[0] ? 0 : traded * (backtest.managed?.base.grossAt(month) ?? 1),
    ),
    months,
  );
  const gross = own.map((value, place) => value + valueAt(backtest.tradingCosts, months[place]));

  const flags = recessionFlags(subject);
  const caseOf = (excess: Float64Array): CostCase => ({ ...alphaOf(excess, others), sharpe: sharpeRatio(excess) });
  const levels = LEVELS_IN_BPS.map((costBps) => ({
    costBps,
    ...caseOf(gross.map((value, place) => value - volume[place] * costBps * BASIS_POINT)),
  }));
  const turnover = mean(volume.subarray(1));
  return {
    baseName: base.name,
    levels,
    asSet: { costBps: ('costBps' in strategy && strategy.costBps) || 0, ...caseOf(own) },
    withHaircut: caseOf(
      own.map((value, place) =>
        value > 0 && orZero(valueAt(flags, months[place])) ? value * KEPT_AFTER_HAIRCUT : value,
      ),
    ),
    turnover,
    breakEvenCost: levels[0].alpha > 0 ? levels[0].alpha / (MONTHS_PER_YEAR * turnover) : NaN,
  };
}
