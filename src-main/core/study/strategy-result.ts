import { periodLabel, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Strategy } from '../../contract/study/strategy';
import { excessReturns, totalReturns } from '../series/cash';
import type { StudyContext } from '../series/context';
import { lastMonthOf, presentMonths, valueAt, valuesAt } from '../series/monthly';
import { ifAnyMonth, type Remark } from '../series/remarks';
import type { Holding } from '../series/return-series';
import { isPresent } from '../stats/missing';
import { mean } from '../stats/moments';
import { figure, measurePerformance, type Figure, type Performance } from '../stats/performance';
import { range } from '../stats/range';
import { versusBase, type VersusBase } from '../stats/versus-base';
import { reportedMonths, type Backtest } from '../strategies/accounting/backtest';

/** A strategy over the reported months. The arrays hold one value for each of `months`. */
export interface StrategyResult {
  strategy: Strategy;
  backtest: Backtest;
  months: Month[];
  /** `months`, and any that would have followed had the strategy not lost everything. */
  availableMonths: Month[];
  isRuined: boolean;
  total: Float64Array;
  excess: Float64Array;
  exposure: Float64Array;
  partialMonths: { month: Month; total: number }[];
  stats: Performance & { turnover: Figure };
  versusBase: VersusBase | null;
  /** With holdings where the strategy, or its base, is a portfolio. */
  next: { month: Month; exposure: number; holdings?: Holding[] };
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
    return new InputError(`It runs from ${span}, which is outside the study's period.`, 'Change "from" and "to".');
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
  const { partial, monthly } = backtest.series;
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
      held.filter((month) => !partial.has(month) && !hasCash(month)),
    ),
    ...leftOut(
      'no-return',
      range(months[0], months[months.length - 1]).filter(
        (month) => context.isInPeriod(month) && hasCash(month) && !isPresent(valueAt(monthly, month)),
      ),
    ),
  ];
}

export type Track = Pick<StrategyResult, 'months' | 'availableMonths' | 'isRuined' | 'total' | 'excess'>;

/** The returns alone, for work that tries many variants. */
export function trackOf(backtest: Backtest, context: StudyContext): Track {
  const { series } = backtest;
  const availableMonths = reportedMonths(series.monthly, series.partial, context);
  if (availableMonths.length === 0) throw nothingToReport(backtest, context);
  const total = valuesAt(totalReturns(series, context.cash), availableMonths);
  const excess = valuesAt(excessReturns(series, context.cash), availableMonths);
  let ruin = 0;
  while (ruin < total.length && total[ruin] > -1) ruin++;
  if (ruin === total.length) return { months: availableMonths, availableMonths, isRuined: false, total, excess };
  [total[ruin], excess[ruin]] = [-1, -1 - context.cash(availableMonths[ruin])];
  const end = ruin + 1;
  return {
    months: availableMonths.slice(0, end),
    availableMonths,
    isRuined: true,
    total: total.slice(0, end),
    excess: excess.slice(0, end),
  };
}

export function resultOf(strategy: Strategy, backtest: Backtest, context: StudyContext): StrategyResult {
  const { series, managed } = backtest;
  const track = trackOf(backtest, context);
  const { months, total, excess, isRuined } = track;
  const last = months[months.length - 1];
  const totals = totalReturns(series, context.cash);
  const remarks = [...omissions(backtest, months, context), ...backtest.remarks(months)];
  if (isRuined) remarks.unshift({ type: 'ruined', month: last });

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
    stats: { ...measurePerformance(months, total, excess), turnover: figure(turnover) },
    versusBase: baseExcess ? versusBase(excess, baseExcess, valuesAt(backtest.tradingCosts, months), turnover) : null,
    next: {
      month: last + 1,
      exposure: isRuined ? 0 : valueAt(backtest.exposure, last + 1),
      holdings: series.holdingsAt && (isRuined ? [] : series.holdingsAt(last + 1)),
    },
    remarks,
  };
}
