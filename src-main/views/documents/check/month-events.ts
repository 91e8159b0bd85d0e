import { isoMonth, monthLabel, monthOfDay, type Month } from '../../../contract/basics/calendar';
import { counted, listed, quoted } from '../../../contract/basics/wording';
import { isoDate, type Table } from '../../../contract/data/dataset';
import type { Finding } from '../../../contract/data/findings';
import type { DatasetProgress } from '../../../contract/documents/month-end';
import { outsideBand, type PortfolioResult } from '../../../core/portfolios/holdings';
import { presentSpan } from '../../../core/stats/basics/missing';
import { realTraded } from '../../../core/strategies/accounting/look-through';
import { MONTHS_UNTIL_CLOSED, shortfallOfColumns } from '../../../core/study/month-reached';
import type { StudyRun } from '../../../core/study/study-run';
import { percent } from '../../../display/format';
import { reasonFor } from '../../strategies/positions';

// Each gives the words for a line of the month's checklist, or nothing where there is nothing to say.

const SMALLEST_TRADE = 0.001;
const FINDINGS_NAMED = 3;

/** Its series are those still open when the dataset itself last moved. */
export function progressOf(table: Table, month: Month): Omit<DatasetProgress, 'id' | 'name'> {
  const ends = table.columns.map(({ values }) => table.dates[presentSpan(values)[1]] ?? -Infinity);
  const latest = ends.reduce((a, b) => Math.max(a, b));
  const open = table.columns.filter(
    (_, place) => monthOfDay(ends[place]) >= Math.min(month, monthOfDay(latest)) - MONTHS_UNTIL_CLOSED,
  );
  return {
    last: isoDate(latest, table.frequency),
    seriesCount: open.length,
    late: open.filter((column) => shortfallOfColumns(table, [column], month)).map(({ name }) => name),
  };
}

export function newFindingsText(findings: readonly Finding[], month: Month): string {
  // A price that has long stood still, such as a pegged currency's, is not news again each month.
  const isOld = ({ check, exclusion }: Finding): boolean =>
    check === 'stale' && (exclusion?.date ?? '') < isoMonth(month - MONTHS_UNTIL_CLOSED);
  const isNew = (finding: Finding): boolean => {
    const { dates = [], exclusion } = finding;
    return (
      !isOld(finding) && [...dates, exclusion?.date, exclusion?.until].some((date) => date?.startsWith(isoMonth(month)))
    );
  };
  const fresh = findings.filter(isNew).sort((a, b) => Number(b.isGrave ?? false) - Number(a.isGrave ?? false));
  const named = fresh
    .slice(0, FINDINGS_NAMED)
    .map(({ series, message }) => `${listed(series.map(quoted), 2)}: ${message}`);
  const rest = fresh.length - named.length;
  return [...named, ...(rest > 0 ? [`There ${rest > 1 ? 'are' : 'is'} ${counted(rest, 'more finding')}.`] : [])].join(
    ' ',
  );
}

export function driftText(portfolio: PortfolioResult): string {
  const outside = outsideBand(portfolio).map(
    ({ name, weight, target }) => `${quoted(name)} is ${percent(weight)} against ${percent(target)}`,
  );
  return outside.length > 0 ? `${listed(outside, 3)}. The band is ${percent(portfolio.mix.band ?? 0)}.` : '';
}

/** `run` ends with `month`. A strategy whose data has not reached it has no trade yet. */
export function tradeText(run: StudyRun, name: string, month: Month): string {
  const result = run.result(name);
  if (result.next.month !== month + 1 || result.isRuined) return '';
  const traded = realTraded(result.backtest, month + 1, run.cash);
  return traded >= SMALLEST_TRADE
    ? `Trade ${percent(traded)} of capital for ${monthLabel(month + 1)}. ${reasonFor(result)}`
    : '';
}
