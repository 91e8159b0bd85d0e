import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import type { CellValue, TableColumn, TableRow } from '../../contract/exhibits/exhibit';
import { NO_CASH } from '../../core/series/cash';
import { isPresent } from '../../core/stats/basics/missing';
import type { PeerGroup, Span } from '../../core/funds/fund';
import { cashCover } from '../../core/funds/fund-statistics';
import { FEWEST_FOR_PERCENTILES, type Standing } from '../../core/funds/places';
import type { ChosenFund, RankedUniverses } from '../../core/funds/ranked-universes';
import { counted, periodLabel, spanLabel } from '../../display/languages/reader';
import { row } from '../building/exhibits';

export const TOO_FEW = `Percentiles and quartiles need ${FEWEST_FOR_PERCENTILES} funds.`;
export const PLACE_HINT =
  'By return, among the funds of its universe that have the whole period. Q1 is the best quarter.';

// A table may hold 100,000 of these, and a locale's own formatting is slow.
function grouped(count: number): string {
  return count < 1000 ? String(count) : `${grouped(Math.floor(count / 1000))},${String(count % 1000).padStart(3, '0')}`;
}

/** "4 of 31". */
export function placeText(standing: Standing | null | undefined): string | null {
  return standing ? `${grouped(standing.place)} of ${grouped(standing.of)}` : null;
}

/** "4 of 31, Q1", where there are quartiles. */
export function standingText(standing: Standing | null | undefined): string | null {
  return standing && isPresent(standing.quartile)
    ? `${placeText(standing)}, Q${standing.quartile}`
    : placeText(standing);
}

export function spanText({ last, count }: Span): string {
  return periodLabel(last - count + 1, last);
}

/** "3 years", or "31 months". */
export function lengthText({ count }: Span): string {
  return count % MONTHS_PER_YEAR === 0 ? counted(count / MONTHS_PER_YEAR, 'year') : counted(count, 'month');
}

export function yardstickName({ benchmark }: PeerGroup): string {
  return benchmark?.name ?? 'the mean of its ranked funds';
}

/** Those that are measured against the yardstick. */
export function relativeFigures({ hasRatiosOverCash }: PeerGroup): string {
  return hasRatiosOverCash ? 'Alpha, beta and capture' : 'Beta and capture';
}

export function universeColumns(groups: readonly PeerGroup[]): TableColumn[] {
  return groups.map(({ name, colour }) => ({ label: name, colour }));
}

export function fundColumns(chosen: readonly ChosenFund[]): TableColumn[] {
  return chosen.map(({ fund, colour }) => ({ label: fund.name, colour, fund: fund.name }));
}

/** A row that leads to the fund's page, and is marked if the fund is on the shortlist. */
export function fundRow(
  { settings }: RankedUniverses,
  name: string,
  values: readonly (CellValue | undefined)[],
): TableRow {
  const made = row(name, values);
  made.fund = name;
  if (settings.marked?.includes(name)) made.isMarked = true;
  return made;
}

export function markedFootnote(rows: readonly TableRow[]): string {
  return rows.some(({ isMarked }) => isMarked) ? 'The shortlist is in bold.' : '';
}

/** What a reader of figures over cash must know, to stand beside them. */
export function cashFootnote({ cash, hasRatiosOverCash }: PeerGroup, span: Span): string {
  if (cash === NO_CASH)
    return hasRatiosOverCash
      ? 'With no cash rate, Sharpe ratios and other figures over cash are over zero, which flatters calm funds.'
      : 'Sharpe ratios and alphas need one cash rate, and are left out. Any risk-adjusted return is over zero.';
  const { months } = cashCover(cash, span);
  if (months.length === span.count) return '';
  return months.length < MONTHS_PER_YEAR
    ? 'The cash rate covers under a year of this period, so there are no Sharpe ratios or alphas.'
    : `Sharpe ratios, alphas and other figures over cash are for ${spanLabel(months)} only, which is all that the cash rate covers.`;
}
