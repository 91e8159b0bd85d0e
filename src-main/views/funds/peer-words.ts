import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import type { CellValue, TableColumn, TableRow } from '../../contract/exhibits/exhibit';
import { NO_CASH } from '../../core/series/cash';
import { trailingPeriods, type Period } from '../../core/series/periods';
import { isPresent } from '../../core/stats/basics/missing';
import type { PeerGroup, Span } from '../../core/funds/fund';
import { cashCover } from '../../core/funds/fund-statistics';
import { FEWEST_FOR_PERCENTILES, type Standing } from '../../core/funds/places';
import type { ChosenFund, RankedUniverses } from '../../core/funds/ranked-universes';
import { formatValue } from '../../display/format';
import { periodLabel, reader, say, spanLabel } from '../../display/languages/reader';
import { row } from '../building/exhibits';

export const tooFew = (): string => say('peers.tooFew', { count: FEWEST_FOR_PERCENTILES });
export const PLACE_HINT =
  'By return, among the funds of its universe that have the whole period. Q1 is the best quarter.';

/** "4 of 31". */
export function placeText(standing: Standing | null | undefined): string | null {
  if (!standing) return null;
  return say('placeOf', { place: formatValue(standing.place, 'count'), of: formatValue(standing.of, 'count') });
}

/** "4 of 31, Q1", where there are quartiles. */
export function standingText(standing: Standing | null | undefined): string | null {
  const place = placeText(standing);
  return place && isPresent(standing?.quartile ?? NaN)
    ? say('placeInQuartile', { place, quartile: String(standing?.quartile) })
    : place;
}

/** The year to date, and then 1, 3, 5 and 10 years, under the reader's names. */
export function trailingNamed(last: Month): Period[] {
  const horizons = ['ytd', '1y', '3y', '5y', '10y'] as const;
  return trailingPeriods(last).map((period, place) => ({ ...period, label: say(`horizon.${horizons[place]}`) }));
}

export function spanText({ last, count }: Span): string {
  return periodLabel(last - count + 1, last);
}

/** "3 years", or "31 months". */
export function lengthText({ count }: Span): string {
  return count % MONTHS_PER_YEAR === 0
    ? say('peers.years', { count: count / MONTHS_PER_YEAR })
    : say('peers.months', { count });
}

export function yardstickName({ benchmark }: PeerGroup): string {
  return benchmark ? reader().name(benchmark.name) : say('shortlist.againstMean');
}

/** Which figures are measured against the yardstick. */
export function relativeFigures({ hasRatiosOverCash }: PeerGroup, yardstick: string): string {
  return say('peers.relative', { hasAlpha: hasRatiosOverCash, yardstick });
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
  return rows.some(({ isMarked }) => isMarked) ? say('peers.marked') : '';
}

/** What a reader of figures over cash must know, to stand beside them. */
export function cashFootnote({ cash, hasRatiosOverCash }: PeerGroup, span: Span): string {
  if (cash === NO_CASH) return say(hasRatiosOverCash ? 'peers.overZero' : 'peers.noRatios');
  const { months } = cashCover(cash, span);
  if (months.length === span.count) return '';
  return months.length < MONTHS_PER_YEAR
    ? say('peers.cashUnderAYear')
    : say('universes.shortCash', { period: spanLabel(months) });
}
