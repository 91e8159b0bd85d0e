import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import type { FactsItem, RiskScale, TableItem } from '../../contract/documents/client-document';
import { riskClassOf } from '../../core/risk/risk-class';
import { compound } from '../../core/stats/returns/compound';
import { isPresent, orZero } from '../../core/stats/basics/missing';
import { measurePerformance } from '../../core/stats/returns/performance';
import { range } from '../../core/stats/basics/range';
import { relativeTo } from '../../core/stats/returns/relative';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import type { Brief } from './drafting';
import type { Performers } from './performers';

const RISK_MONTHS = 36;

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

/** Over three years, or over all of a shorter history that has one. A Sharpe ratio needs a cash rate throughout. */
export function riskTables({ words }: Brief, { all, own, benchmark, comparison: { run } }: Performers): TableItem[] {
  const months = own.entry.months.slice(-RISK_MONTHS);
  if (months.length < MONTHS_PER_YEAR) return [];
  const cash = Float64Array.from(months, run.cash);
  const hasCash = run.study.riskFree !== undefined && cash.every(isPresent);
  const returnsOf = ({ months: known, total }: StrategyResult): Float64Array =>
    Float64Array.from(months, (month) => total[known.indexOf(month)]);
  const stats = all.map(({ entry }) => {
    const returns = returnsOf(entry);
    return measurePerformance(
      months,
      returns,
      returns.map((value, place) => value - cash[place]),
    );
  });
  const relative = benchmark && relativeTo(returnsOf(benchmark.entry), cash.map(orZero))(returnsOf(own.entry));
  const ownOnly = (key: 'trackingError' | 'informationRatio' | 'beta'): TableItem['rows'][number] => ({
    label: words.say(`term.${key}`),
    cells: all.map((each) =>
      each === own ? words.cell(relative?.[key], key === 'trackingError' ? 'percent' : 'ratio') : { text: '' },
    ),
  });
  return [
    {
      type: 'table',
      id: 'risk',
      title: words.say(months.length === RISK_MONTHS ? 'risk.threeYears' : 'risk.title'),
      subtitle: words.period(months),
      columns: all.map(({ role }) => ({ label: role })),
      rows: [
        {
          label: words.say('term.volatility'),
          cells: stats.map(({ volatility }) => words.cell(volatility, 'percent')),
        },
        {
          label: words.say('term.worstFall'),
          cells: stats.map(({ maxDrawdown }) => words.cell(maxDrawdown, 'percent')),
        },
        ...(hasCash
          ? [{ label: words.say('term.sharpe'), cells: stats.map(({ sharpe }) => words.cell(sharpe, 'ratio')) }]
          : []),
        ...(relative ? (['beta', 'trackingError', 'informationRatio'] as const).map(ownOnly) : []),
      ],
    },
  ];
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
