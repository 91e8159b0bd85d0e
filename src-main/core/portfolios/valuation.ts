import { lastDayOf, parseIsoMonth } from '../../contract/basics/calendar';
import type { PortfolioSubject } from '../../contract/portfolios/subject';
import { compound } from '../stats/returns/compound';
import type { StrategyResult } from '../study/strategy-result';
import { StudyRun } from '../study/study-run';
import { rateOfSum } from '../study/typed-sums';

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
 * converted at the rate of its own month's end, and then earns every month since, whichever of them are on show.
 * It is not known if the period ends before that month, or the history starts after it.
 */
export function valueOf(run: StudyRun, subject: PortfolioSubject): number | undefined {
  const { value, valuedIn, valueCurrency: currency, current, own } = subject;
  if (value === undefined) return undefined;
  const whole = run.study.from ? new StudyRun({ ...run.study, from: undefined }, run.data) : run;
  const result = whole.result((current ?? own).strategy);
  const month = valuedIn === undefined ? undefined : parseIsoMonth(valuedIn);
  const [first, last] = [result.months[0] - 1, run.study.to ? parseIsoMonth(run.study.to) : Infinity];
  // A client who joins in mid-month has a first whole month one later.
  if (month !== undefined && (month < first - 1 || (month > last && endsEarly(whole, result)))) return undefined;
  const day = Math.min(result.lastDay, month === undefined ? Infinity : lastDayOf(month));
  return value * rateOfSum(whole, result, { name: 'Its worth', currency, day }) * growthSince(result, valuedIn);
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
