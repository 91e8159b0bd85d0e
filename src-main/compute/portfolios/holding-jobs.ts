import { dateLabel, isoDay, parseIsoDay } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { CallInput } from '../../contract/calls/calls';
import type { DatasetEntry } from '../../contract/library/entries';
import { savedChoices, seriesChoices } from '../../compose/portfolios/choices';
import { isTableOfFacts, type LibraryContents } from '../../contract/portfolios/contents';
import type { PastedHoldings } from '../../contract/portfolios/pasted-holdings';
import { isSameItem, type LibraryItem, type SeriesItem } from '../../contract/strategies/library-item';
import { factRows, identifierFields, nameKey } from '../../core/series/attributes';
import { findColumn } from '../../core/series/columns';
import { amountIn, type ExchangeRates } from '../../core/series/money';
import { presentSpan } from '../../core/stats/basics/missing';
import { countUpTo } from '../../core/stats/basics/range';
import { CASH_NAME } from '../../core/study/parse-holdings';
import { readHoldings } from '../../import/holdings';
import { rowsOfFile, rowsOfText } from '../../import/holding-rows';
import { loadSources, type NamedPath } from '../../import/read-paths';
import { lastQuoteOf, seriesOfInstrument, type Quote } from '../data/instrument-jobs';
import type { Workspace } from '../workspace/workspace';

const OLDEST_PRICE_IN_DAYS = 31;

/** Finds the one thing that a text names, by its own name or by a code in any table of facts. */
function finderIn(contents: LibraryContents, workspace: Workspace): (text: string) => LibraryItem | null {
  const series = seriesChoices(contents, ['prices', 'returns']);
  const tables = contents.datasets
    .filter(isTableOfFacts)
    .flatMap(({ id }) => workspace.stored(id).dataset.attributes ?? []);
  const named = [...series, ...savedChoices(contents)].flatMap(({ item, name, codes }) =>
    [name, ...codes].map((text) => ({ item, text })),
  );
  for (const facts of tables)
    factRows(
      facts,
      series.map(({ name, codes }) => ({ name, aliases: [...codes] })),
    ).forEach((cells, place) => {
      if (cells)
        named.push(...identifierFields(facts).map((field) => ({ item: series[place].item, text: cells[field] })));
    });
  const byName = Map.groupBy(named, ({ text }) => nameKey(text));
  return (text) => {
    const found = byName.get(nameKey(text)) ?? [];
    return found.length > 0 && found.every(({ item }) => isSameItem(item, found[0].item)) ? found[0].item : null;
  };
}

export function matchHoldings(
  { source, contents }: { source: string | NamedPath; contents: LibraryContents },
  workspace: Workspace,
): PastedHoldings {
  const { lines, measure, unread } = readHoldings(
    typeof source === 'string' ? rowsOfText(source) : rowsOfFile(loadSources([source])[0].bytes),
  );
  const find = finderIn(contents, workspace);
  return {
    measure,
    ...(unread.length > 0 && { unread }),
    lines: lines.map(({ names, ...written }) => {
      const item = names.map(find).find(Boolean) ?? null;
      // In a typed line, a code before the amount may be the end of the fund's own name.
      if (names[0] === `${names[1]} ${written.currency}` && find(names[0])) delete written.currency;
      return { name: names[0], item, isCash: !item && CASH_NAME.test(names[0]), ...written };
    }),
  };
}

/** Its close as quoted, in any series of its instrument. An adjusted price serves only where the library has no such close. */
function unitPriceOf(
  item: SeriesItem,
  date: string | undefined,
  datasets: readonly DatasetEntry[],
  workspace: Workspace,
): Omit<Quote, 'item'> {
  const { table } = workspace.stored(item.dataset).dataset;
  const column = findColumn(table, item.series);
  const day = date ? parseIsoDay(date) : Infinity;
  const [, last] = presentSpan(column.values.subarray(0, countUpTo(table.dates, day)));
  const own = { ...item, series: column.name };
  const quote = lastQuoteOf([own, ...seriesOfInstrument(own, datasets)], day, workspace);
  const isFresh = (priced: number): boolean => (date ? day : table.dates[last]) - priced <= OLDEST_PRICE_IN_DAYS;
  if (quote && isFresh(quote.day)) return quote;
  if (column.kind === 'prices' && column.income !== 'reinvested' && isFresh(table.dates[last]))
    return { price: column.values[last], day: table.dates[last], column };
  throw new InputError(
    `The library has no price for a unit of ${quoted(column.name)}${date ? ` at ${dateLabel(date)}` : ''}.`,
    'Give its value or its weight in place of units.',
  );
}

function ratesOf(rates: CallInput<'portfolios.prices'>['rates'], workspace: Workspace): ExchangeRates | undefined {
  return rates && { table: workspace.stored(rates.dataset).dataset.table, base: rates.base };
}

/** What one unit of each series cost, in `currency`, on its date or else at its last price. */
export function unitPricesOf(
  { lines, currency, rates }: CallInput<'portfolios.prices'>,
  workspace: Workspace,
): number[] {
  const datasets = workspace.library().datasets.list();
  return lines.map(({ item, date }) => {
    const { price, day, column } = unitPriceOf(item, date, datasets, workspace);
    if (!currency || column.currency === currency) return price;
    if (!column.currency)
      throw new InputError(
        `${quoted(column.name)} states no currency, so its units cannot be valued in ${currency}.`,
        'State its currency first.',
      );
    return amountIn(
      currency,
      { amount: price, currency: column.currency, date: isoDay(day) },
      ratesOf(rates, workspace),
    );
  });
}

export function convertSums(
  { sums, currency, rates }: CallInput<'portfolios.convert'>,
  workspace: Workspace,
): number[] {
  return sums.map((money) => amountIn(currency, money, ratesOf(rates, workspace)));
}
