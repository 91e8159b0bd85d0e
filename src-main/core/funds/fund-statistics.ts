import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import { FUND_STATISTICS, LOWER_IS_BETTER, type FundStatistic } from '../../contract/funds/fund-screen';
import type { Cash } from '../series/cash';
import { isPresent } from '../stats/basics/missing';
import { relativeTo } from '../stats/returns/relative';
import { writeExcessProfile, writeTotalProfile, type Columns } from '../stats/returns/return-profile';
import { monthsIn, type PeerGroup, type Span } from './fund';
import { standingsOf, type Standing } from './places';
import { yardstickOf, type PeerRanking } from './ranking';

/** NaN where a figure does not exist. */
export type FundStatistics = Record<FundStatistic, number>;

const FEWEST_MONTHS_FOR_RISK_ADJUSTMENT = 36;

/** The months of a span that have a cash rate. A cash rate with a short history shortens only the figures over cash. */
export function cashCover(
  cash: Cash,
  span: Span,
): { months: Month[]; rates: Float64Array; pick: (returns: Float64Array) => Float64Array } {
  const all = monthsIn(span);
  const months = all.filter((month) => isPresent(cash(month)));
  return {
    months,
    rates: Float64Array.from(months, cash),
    pick: (returns) =>
      months.length === all.length ? returns : Float64Array.from(months, (month) => returns[month - all[0]]),
  };
}

export type StatisticColumns = Columns<FundStatistics>;

const YEARLY: FundStatistic[] = ['cagr', 'calmar', 'volatility', 'trackingError', 'informationRatio'];
const YEARLY_OVER_CASH: FundStatistic[] = ['meanExcess', 'sharpe', 'sortino', 'alpha'];
const RATIOS_OVER_CASH: FundStatistic[] = ['meanExcess', 'sharpe', 'sortino', 'alpha', 'omega'];

function byStatistic<Value>(valueOf: (key: FundStatistic) => Value): Record<FundStatistic, Value> {
  return Object.fromEntries(FUND_STATISTICS.map((key) => [key, valueOf(key)])) as Record<FundStatistic, Value>;
}

const NO_STATISTICS = byStatistic(() => NaN);

/** Under a year, nothing is annualised. */
function withheld(group: PeerGroup, months: number, monthsOverCash: number): FundStatistic[] {
  return [
    ...(months < MONTHS_PER_YEAR ? YEARLY : []),
    ...(monthsOverCash < MONTHS_PER_YEAR ? YEARLY_OVER_CASH : []),
    ...(group.hasRatiosOverCash ? [] : RATIOS_OVER_CASH),
    ...(monthsOverCash < FEWEST_MONTHS_FOR_RISK_ADJUSTMENT ? (['riskAdjustedReturn'] as const) : []),
  ];
}

/** Measures any returns over a ranking's period, against its yardstick. A row with no returns has no figures. */
export function statisticColumnsOver(
  group: PeerGroup,
  ranking: PeerRanking,
): (rows: readonly (Float64Array | undefined)[]) => StatisticColumns {
  const { span } = ranking;
  const { rates, pick } = cashCover(group.cash, span);
  const yardstick = yardstickOf(group, ranking);
  const isShort = rates.length < span.count;
  const against = yardstick && relativeTo(yardstick, isShort ? new Float64Array(span.count) : rates);
  const againstOverCash = yardstick && isShort ? relativeTo(pick(yardstick), rates) : null;

  function write(returns: Float64Array, into: StatisticColumns, row: number): void {
    const covered = pick(returns);
    writeTotalProfile(returns, into, row);
    writeExcessProfile(covered, rates, into, row);
    into.cagr[row] = (1 + into.cumulative[row]) ** (MONTHS_PER_YEAR / span.count) - 1;
    into.calmar[row] = into.cagr[row] / -into.maxDrawdown[row];
    if (!against) return;
    const relative = against(returns);
    const line = againstOverCash?.(covered) ?? relative;
    into.alpha[row] = line.alpha;
    into.beta[row] = line.beta;
    into.trackingError[row] = relative.trackingError;
    into.informationRatio[row] = relative.informationRatio;
    into.upCapture[row] = relative.upCapture;
    into.downCapture[row] = relative.downCapture;
  }

  return (rows) => {
    const columns = byStatistic(() => new Float64Array(rows.length).fill(NaN));
    rows.forEach((returns, row) => returns && write(returns, columns, row));
    for (const key of withheld(group, span.count, rates.length)) columns[key].fill(NaN);
    return columns;
  };
}

function statisticsIn(columns: StatisticColumns, row: number): FundStatistics {
  const own = { ...NO_STATISTICS };
  for (const key of FUND_STATISTICS) own[key] = columns[key][row];
  return own;
}

/** The same for one fund at a time. */
export function statisticsOver(group: PeerGroup, ranking: PeerRanking): (returns: Float64Array) => FundStatistics {
  const measure = statisticColumnsOver(group, ranking);
  return (returns) => statisticsIn(measure([returns]), 0);
}

/** In the order of the ranked funds. */
export function fundStatistics(group: PeerGroup, ranking: PeerRanking): FundStatistics[] {
  const columns = statisticColumnsOver(group, ranking)(ranking.ranked.map(({ returns }) => returns));
  return ranking.ranked.map((_, row) => statisticsIn(columns, row));
}

export function standingsBy(statistics: readonly FundStatistics[], key: FundStatistic): (Standing | null)[] {
  const sign = LOWER_IS_BETTER.includes(key) ? -1 : 1;
  return standingsOf(statistics.map((own) => sign * own[key]));
}
