import { periodLabel, type Day, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Strategy } from '../../contract/strategies/strategy';
import { lazy } from '../caching';
import { excessReturns, totalReturns } from '../series/cash';
import type { StudyContext } from '../series/context';
import { lastMonthOf, presentMonths, valueAt, valuesAt } from '../series/monthly';
import { distinctRemarks, ifAnyMonth, type Remark } from '../series/remarks';
import type { Holding } from '../series/return-series';
import { isPresent } from '../stats/basics/missing';
import { mean } from '../stats/basics/moments';
import { figure, measurePerformance, type Figure, type Performance } from '../stats/returns/performance';
import { range } from '../stats/basics/range';
import { versusBase, type VersusBase } from '../stats/returns/versus-base';
import { reportedMonths, type Backtest } from '../strategies/accounting/backtest';
import { realTraded } from '../strategies/accounting/look-through';
import { currentPositions, type CurrentPositions } from './current-positions';
import type { ResultCurrency } from './result-currency';

/** A strategy over the reported months. The arrays hold one value for each of `months`. */
export interface StrategyResult extends ResultCurrency {
  strategy: Strategy;
  backtest: Backtest;
  months: Month[];
  /** `months`, and any that would have followed had the strategy not lost everything. */
  availableMonths: Month[];
  isRuined: boolean;
  total: Float64Array;
  /** NaN in a month that has no cash rate. */
  excess: Float64Array;
  exposure: Float64Array;
  /** The day of the prices with which the last month ends. */
  lastDay: Day;
  partialMonths: { month: Month; total: number }[];
  stats: Performance & { turnover: Figure };
  versusBase: VersusBase | null;
  /** With holdings where the strategy, or its base, is a portfolio. */
  next: { month: Month; exposure: number; holdings?: Holding[] };
  current: () => CurrentPositions;
  /** The mean of every layer's buys plus sells, in real positions, over the months after the first. */
  realTurnover: () => Figure;
  remarks: Remark[];
}

/** The months in the period in which a position was held, whether or not they can be reported. */
function monthsHeld({ series, exposure }: Backtest, context: StudyContext): Month[] {
  return presentMonths(exposure).filter((month) => month <= lastMonthOf(series.monthly) && context.isInPeriod(month));
}

function nothingToReport(backtest: Backtest, context: StudyContext): InputError {
  const held = monthsHeld(backtest, context);
  const life = presentMonths(backtest.exposure).slice(0, -1);
  if (held.length === 0 && life.length > 0) {
    const span = periodLabel(life[0], life[life.length - 1]);
    return new InputError(
      `It runs from ${span}, which is outside the period.`,
      'Change the first or the last month of the period.',
    );
  }
  if (held.length > 0 && held.every((month) => !isPresent(context.cash(month)))) {
    return new InputError(
      'The cash rate covers none of its months.',
      'Choose a cash rate for the same period, or none.',
    );
  }
  return new InputError(
    'The history is too short: it has no whole month of returns.',
    'Import a longer history, or widen the period.',
  );
}

function omissions(backtest: Backtest, months: readonly Month[], context: StudyContext): Remark[] {
  const { partial } = backtest.series;
  const totals = totalReturns(backtest.series, context.cash);
  const isLacking = (month: Month): boolean => !isPresent(valueAt(totals, month));
  const held = monthsHeld(backtest, context);
  const hasCash = (month: Month): boolean => isPresent(context.cash(month));
  const leftOut = (reason: 'partial' | 'no-cash' | 'no-return', omitted: Month[]): Remark[] =>
    ifAnyMonth({ type: 'left-out', reason, months: omitted });
  return [
    ...leftOut(
      'partial',
      held.filter((month) => partial.has(month)),
    ),
    ...leftOut(
      'no-cash',
      held.filter((month) => !partial.has(month) && !hasCash(month) && isLacking(month)),
    ),
    ...ifAnyMonth({ type: 'short-cash', months: months.filter((month) => !hasCash(month)) }),
    ...leftOut(
      'no-return',
      range(months[0], months[months.length - 1]).filter(
        (month) => context.isInPeriod(month) && hasCash(month) && isLacking(month),
      ),
    ),
  ];
}

export type Track = Pick<StrategyResult, 'months' | 'availableMonths' | 'isRuined' | 'total' | 'excess'>;

/** The returns alone, for work that tries many variants. */
export function trackOf(backtest: Backtest, context: StudyContext): Track {
  const { series } = backtest;
  const totals = totalReturns(series, context.cash);
  const availableMonths = reportedMonths(totals, series.partial, context);
  if (availableMonths.length === 0) throw nothingToReport(backtest, context);
  const { ruinedIn } = series;
  const months = ruinedIn === undefined ? availableMonths : availableMonths.filter((month) => month <= ruinedIn);
  const excess = valuesAt(excessReturns(series, context.cash), months);
  return { months, availableMonths, isRuined: ruinedIn !== undefined, total: valuesAt(totals, months), excess };
}

export function resultOf(
  strategy: Strategy,
  backtest: Backtest,
  context: StudyContext,
): Omit<StrategyResult, keyof ResultCurrency> {
  const { series, managed } = backtest;
  const track = trackOf(backtest, context);
  const { months, total, excess, isRuined } = track;
  const last = months[months.length - 1];
  const totals = totalReturns(series, context.cash);
  const isOwnRuin = ({ type, layer }: Remark): number => Number(type === 'ruined' && layer === undefined);
  const remarks = distinctRemarks([...omissions(backtest, months, context), ...backtest.remarks(months)]).sort(
    (a, b) => isOwnRuin(b) - isOwnRuin(a),
  );

  const turnover = mean(valuesAt(backtest.traded, months.slice(1)));
  const baseExcess = managed && valuesAt(excessReturns(managed.base, context.cash), months);
  return {
    strategy,
    backtest,
    ...track,
    exposure: valuesAt(backtest.exposure, months),
    partialMonths: presentMonths(totals)
      .filter((month) => series.partial.has(month) && context.isInPeriod(month) && (!isRuined || month <= last))
      .map((month) => ({ month, total: valueAt(totals, month) })),
    lastDay: series.pricedOn(last),
    stats: { ...measurePerformance(months, total, excess, series.stale), turnover: figure(turnover) },
    versusBase: baseExcess
      ? versusBase(
          { excess, baseExcess, cash: Float64Array.from(months, context.cash) },
          valuesAt(backtest.tradingCosts, months),
          mean(valuesAt(backtest.volume, months.slice(1))),
        )
      : null,
    next: {
      month: last + 1,
      exposure: isRuined ? 0 : valueAt(backtest.exposure, last + 1),
      holdings: series.holdingsAt && (isRuined ? [] : series.holdingsAt(last + 1)),
    },
    current: lazy(() => currentPositions(backtest, last + 1, context)),
    realTurnover: lazy(() => figure(mean(months.slice(1).map((month) => realTraded(backtest, month, context.cash))))),
    remarks,
  };
}
