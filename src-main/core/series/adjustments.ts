import { firstDayOf, parseIsoDay, parseIsoMonth, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import {
  NO_ADJUSTMENTS,
  importedName,
  type Adjustments,
  type Exclusion,
  type Rescale,
} from '../../contract/data/adjustments';
import { isByMonth, type Column, type Dataset, type Table } from '../../contract/data/dataset';
import { isPresent } from '../stats/basics/missing';
import { countUpTo, range } from '../stats/basics/range';
import { lowestIn } from '../stats/basics/series-passes';
import { findColumn } from './columns';
import { quotesOf, withQuotes } from './quotes';
import { describedByFacts, withFactsByHand } from './series-details';

/** The rows from `date` to `until`. In monthly data, a month means its row, even if the month is unfinished. */
function rowsOf({ dates, frequency }: Table, { name }: Column, date: string, until: string, deed: string): number[] {
  const first = isByMonth(frequency) && date.length === 7 ? firstDayOf(parseIsoMonth(date)) : parseIsoDay(date);
  const rows = range(countUpTo(dates, first - 1), countUpTo(dates, parseIsoDay(until)) - 1);
  if (rows.length > 0) return rows;
  if (parseIsoDay(until) < first)
    throw new InputError(
      `The dates to ${deed} end on ${until}, before they start on ${date}.`,
      'Give the earlier date first.',
    );
  throw new InputError(`${quoted(name)} has nothing on ${date} to ${deed}.`, 'Give a date that the data has.');
}

function withExclusions(table: Table, column: Column, exclusions: readonly Exclusion[]): Column {
  const values = column.values.slice();
  const quotes = column.quotes?.slice();
  const breaks: number[] = [];
  const excludedDays: Day[] = [];
  for (const { date = '', until = date, returnOnly } of exclusions) {
    for (const row of rowsOf(table, column, date, until, 'exclude')) {
      if (returnOnly && column.kind !== 'returns') breaks.push(row);
      else values[row] = NaN;
      if (!isPresent(values[row])) excludedDays.push(table.dates[row]);
      if (quotes && !returnOnly && column.kind !== 'returns') quotes[row] = NaN;
    }
  }
  return { ...column, values, breaks, excludedDays, ...(quotes && { quotes }) };
}

function withRescale(table: Table, column: Column, { date, factor }: Rescale): Column {
  if (column.kind === 'returns')
    throw new InputError(`${quoted(column.name)} holds returns, which have no scale.`, 'Exclude the return instead.');
  const [from] = rowsOf(table, column, date, date, 'rescale');
  const values = column.values.map((price, row) => (row < from ? price * factor : price));
  return withQuotes({ ...column, values }, quotesOf(column));
}

/** A price of zero is missing. In a total loss, the first zero after the last real price stays. */
function withoutZeros({ dates }: Table, column: Column, isTotalLoss: boolean): Column {
  if (column.kind !== 'prices' && column.kind !== 'exchange-rates') return column;
  if (lowestIn(column.values) > 0 || !column.values.includes(0)) return column;
  const lastPriced = column.values.findLastIndex((price) => price > 0);
  const loss = isTotalLoss ? column.values.indexOf(0, lastPriced + 1) : -1;
  const zeroDays: Day[] = [];
  const values = column.values.map((price, row) => {
    if (price !== 0 || row === loss) return price;
    if (loss < 0 || row < loss) zeroDays.push(dates[row]);
    return NaN;
  });
  const confirmed = [...(column.confirmed ?? []), ...(loss < 0 ? [] : [dates[loss]])];
  return { ...column, values, zeroDays, confirmed };
}

/** One name may not stand for two series, or a study would get the wrong one. */
function requireDistinctNames({ columns }: Table, { details = [] }: Adjustments): void {
  const owners = new Map(columns.map(({ name }) => [name, name]));
  for (const { series, name = series, formerNames = [] } of details) {
    for (const each of [name, ...formerNames]) {
      if ((owners.get(each) ?? series) !== series)
        throw new InputError(`Another series is, or was, named ${quoted(each)}.`, 'Choose a different name.');
      owners.set(each, series);
    }
  }
}

/** The dataset as studies see it. The dataset itself is left whole, so that any adjustment can be undone. */
export function applyAdjustments(dataset: Dataset, adjustments: Adjustments): Dataset {
  const { table, monthly } = dataset;
  requireDistinctNames(table, adjustments);
  const bySeries = <Entry extends { series: string }>(entries: readonly Entry[] = []): Map<string, Entry[]> =>
    Map.groupBy(entries, ({ series }) => findColumn(table, importedName(adjustments, series)).name);
  const exclusions = bySeries(adjustments.exclusions);
  const bases = bySeries(adjustments.bases);
  const details = bySeries(adjustments.details);
  const rescales = bySeries(adjustments.rescales);
  const confirmations = bySeries(adjustments.confirmations);
  const monthEnds = bySeries(adjustments.monthEnds);
  const totalLosses = bySeries(adjustments.totalLosses?.map((series) => ({ series })));

  function repaired(imported: Column): Column {
    const { name } = imported;
    const confirmed = confirmations
      .get(name)
      ?.map(({ date }) => table.dates[rowsOf(table, imported, date, date, 'confirm')[0]]);
    const excluded = exclusions.get(name);
    let column = confirmed ? { ...imported, confirmed } : imported;
    const ends = monthEnds.get(name)?.map(({ date }) => parseIsoDay(date));
    if (ends) column = { ...column, monthEnds: ends };
    if (excluded) column = withExclusions(table, column, excluded);
    for (const rescale of rescales.get(name) ?? []) column = withRescale(table, column, rescale);
    return withoutZeros(table, column, totalLosses.has(name));
  }

  function described(column: Column): Column {
    const basis = bases.get(column.name)?.at(-1)?.basis ?? column.basis;
    const own = details.get(column.name)?.at(-1);
    if (!own) return { ...column, basis };
    const { name = column.name, currency = column.currency, record = column.record, formerNames = [] } = own;
    const aliases = [column.name, ...formerNames, ...(column.aliases ?? [])].filter((alias) => alias !== name);
    return { ...column, basis, name, currency, record, aliases };
  }

  const isKept = ({ name }: Column): boolean => !exclusions.get(name)?.some(({ date }) => date === undefined);
  const named = table.columns.filter(isKept).map(repaired).map(described);
  const attributes = withFactsByHand(dataset.attributes, named, adjustments);
  const columns = (attributes ? describedByFacts(named, attributes) : named).map((column) =>
    column.currency || !adjustments.currency || column.kind === 'exchange-rates' || column.kind === 'levels'
      ? column
      : { ...column, currency: adjustments.currency },
  );
  const published = monthly?.columns.map((column) =>
    described(withoutZeros(monthly, column, totalLosses.has(column.name))),
  );
  return { table: { ...table, columns }, monthly: monthly && { ...monthly, columns: published ?? [] }, attributes };
}

/** The dataset as studies see it before the user has changed anything. */
export function asImported(dataset: Dataset): Dataset {
  return applyAdjustments(dataset, NO_ADJUSTMENTS);
}
