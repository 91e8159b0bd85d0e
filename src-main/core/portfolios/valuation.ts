import { lastDayOf, monthOfDay, parseIsoDay, parseIsoMonth, type Day } from '../../contract/basics/calendar';
import type { PortfolioSubject } from '../../contract/portfolios/subject';
import { stopsShort } from '../series/partial-months';
import { isPresent } from '../stats/basics/missing';
import { compound } from '../stats/returns/compound';
import type { StrategyResult } from '../study/strategy-result';
import { StudyRun } from '../study/study-run';
import { rateOfSum } from '../study/typed-sums';
import { stressOf } from './stress';

/**
 * For `trading`, the latest value is used, even if it is newer than the prices. A `record` of a month uses no value
 * from after that month.
 */
export type ValueUse = 'trading' | 'record';

/** The day of the typed value, or the month at whose end it stands. */
export function dateOfValue({
  valuedIn,
  valuedOn,
}: Pick<PortfolioSubject, 'valuedIn' | 'valuedOn'>): string | undefined {
  return valuedIn && valuedOn?.startsWith(valuedIn) ? valuedOn : valuedIn;
}

/**
 * The growth of 1 from a day to its month's end, with that day's holdings. NaN without daily prices, unless the month
 * is almost over.
 */
function growthToMonthEnd({ cash }: StudyRun, { backtest, months }: StrategyResult, day: Day): number {
  const month = monthOfDay(day);
  const positions = backtest.series.positionsAt(Math.max(month + 1, months[0]));
  const { total } = stressOf(positions, { from: day, to: lastDayOf(month) }, cash, () => undefined);
  return isPresent(total) || stopsShort(day, 'daily') ? 1 + total : 1;
}

/** What 1 at the end of a month, given as `YYYY-MM`, has become by the last reported month. With no month it is 1. */
function growthSince({ months, total }: StrategyResult, month: string | undefined): number {
  const first = month === undefined ? -1 : months.findIndex((each) => each > parseIsoMonth(month));
  return first < 0 ? 1 : 1 + compound(total, first, total.length);
}

/** Whether the period leaves out months that the data has. */
function endsEarly({ study, data }: StudyRun, { strategy, months }: StrategyResult): boolean {
  return new StudyRun({ ...study, to: undefined }, data).result(strategy.name).months.length > months.length;
}

/**
 * What the portfolio is worth at the end of its last reported month, in the currency of its figures. The typed value is
 * converted at the rate of its own date, and then grows by the returns since that date, whichever months are shown. The
 * value is unknown if the period ends before that month, if the history starts after it, or if its day has no prices.
 */
export function valueOf(run: StudyRun, subject: PortfolioSubject, use: ValueUse = 'trading'): number | undefined {
  const { value, valuedIn, valueCurrency: currency, current, own } = subject;
  if (value === undefined) return undefined;
  const whole = run.study.from ? new StudyRun({ ...run.study, from: undefined }, run.data) : run;
  const result = whole.result((current ?? own).strategy);
  const month = valuedIn === undefined ? undefined : parseIsoMonth(valuedIn);
  const [first, last] = [result.months[0] - 1, run.study.to ? parseIsoMonth(run.study.to) : Infinity];
  // For a client who joins in mid-month, the first whole month is the next one.
  if (month !== undefined && (month < first - 1 || (month > last && endsEarly(whole, result)))) return undefined;
  const date = dateOfValue(subject);
  const stated = date === undefined ? result.lastDay : parseIsoDay(date);
  const isLater = monthOfDay(stated) >= result.next.month;
  if (isLater && use === 'record') return undefined;
  const rest = date !== valuedIn && stated < result.lastDay ? growthToMonthEnd(whole, result, stated) : 1;
  const rate = rateOfSum(whole, result, { name: 'Its worth', currency, day: Math.min(result.lastDay, stated) });
  return isPresent(rest) ? value * rate * rest * growthSince(result, valuedIn) : undefined;
}

/** The subject with its goal, its savings and its smallest trade in the currency of its figures, at their last day's rate. */
export function withSumsConverted(run: StudyRun, subject: PortfolioSubject): PortfolioSubject {
  const { outlook, minimumTrade, minimumTradeCurrency } = subject;
  const { goal, goalCurrency, monthlyFlow, monthlyFlowCurrency, ...question } = outlook;
  const converted = (name: string, amount: number | undefined, currency: string | undefined): number | undefined =>
    amount && amount * rateOfSum(run, run.result(subject.own.strategy), { name, currency });
  return {
    ...subject,
    outlook: {
      ...question,
      goal: converted('Its goal', goal, goalCurrency),
      monthlyFlow: converted('What is saved each month', monthlyFlow, monthlyFlowCurrency),
    },
    minimumTrade: converted('Its smallest trade', minimumTrade, minimumTradeCurrency),
    minimumTradeCurrency: undefined,
  };
}
