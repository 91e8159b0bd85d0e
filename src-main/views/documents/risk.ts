import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import type { FactsItem, Item, RiskScale } from '../../contract/documents/client-document';
import { transposed } from '../../contract/exhibits/exhibit';
import { riskClassOf } from '../../core/risk/risk-class';
import { compound } from '../../core/stats/returns/compound';
import { range } from '../../core/stats/basics/range';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { RISK_MONTHS, riskTable } from '../strategies/return-tables';
import type { Brief } from './drafting';
import { printedAs } from './exhibit-items';
import { asRole, type Performers } from './performers';

/** Nothing under five years of history. */
export function riskScaleOf(
  { words }: Brief,
  run: StudyRun,
  result: StrategyResult,
  label = words.say('term.riskClass'),
): RiskScale | undefined {
  const { srri } = riskClassOf(result.backtest.series, run.cash, result.next.month - 1);
  return srri === null
    ? undefined
    : { label, riskClass: srri, ends: [words.say('risk.lower'), words.say('risk.higher')] };
}

/**
 * Over three years, or over the whole history if that is shorter but at least a year. A Sharpe ratio needs a cash rate
 * throughout.
 */
export function riskTables({ words }: Brief, { all, own, comparison: { run } }: Performers): Item[] {
  const months = own.entry.months.slice(-RISK_MONTHS);
  if (months.length < MONTHS_PER_YEAR) return [];
  const risk = transposed(riskTable(run, all.map(asRole), months));
  const [volatility, sharpe, fall, ...relative] = risk.rows;
  const hasSharpe = run.study.riskFree !== undefined && sharpe.values[0] !== null;
  const rows = [
    volatility,
    fall,
    ...(hasSharpe ? [sharpe] : []),
    ...(all.length > 1 ? relative.map((each) => ({ ...each, values: [each.values[0], ''] })) : []),
  ];
  return [printedAs(words, risk, { subtitle: words.period(months), rows, footnotes: [] })];
}

/** The best and the worst that an investor would have met. */
export function extremesFacts({ words }: Brief, { own }: Performers): FactsItem[] {
  const { months, total, stats, backtest } = own.entry;
  if (months.length < 3) return [];
  const { stale } = backtest.series;
  const over = (count: number): number[] =>
    range(count - 1, months.length - 1)
      .filter(
        (end) =>
          months[end] - months[end - count + 1] === count - 1 &&
          !stale.has(months[end]) &&
          !stale.has(months[end] - count),
      )
      .map((end) => compound(total, end - count + 1, end + 1));
  const [monthly, yearly] = [over(1), over(MONTHS_PER_YEAR)];
  const figures = [
    ['extremes.bestYear', yearly.length > 1 ? Math.max(...yearly) : NaN],
    ['extremes.worstYear', yearly.length > 1 ? Math.min(...yearly) : NaN],
    ['extremes.bestMonth', Math.max(...monthly)],
    ['extremes.worstMonth', Math.min(...monthly)],
    ['extremes.rising', monthly.filter((value) => value > 0).length / monthly.length],
    ['term.worstFall', stats.maxDrawdown ?? NaN],
  ] as const;
  const facts = figures
    .filter(([, value]) => Number.isFinite(value))
    .map(([key, value]) => ({ label: words.say(key), cell: words.cell(value, 'percent') }));
  return [{ type: 'facts', id: 'extremes', title: words.say('extremes.title'), subtitle: words.period(months), facts }];
}
