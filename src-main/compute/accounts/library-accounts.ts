// The library's accounts, prices and rates, as a compute process reads and keeps them.
import { joinedSeries } from '../../compose/portfolios/choices';
import { NO_PRICING, type PricingSettings } from '../../contract/accounts/account';
import type { Booking } from '../../contract/accounts/booking';
import { InputError } from '../../contract/basics/errors';
import { likelyAccountRates } from '../../contract/data/rates';
import type { DatasetEntry, DatasetPin } from '../../contract/library/entries';
import type { Stored } from '../../contract/library/plain-items';
import type { LibraryContents } from '../../contract/portfolios/contents';
import { itemKey, type SeriesItem } from '../../contract/strategies/library-item';
import { lazy, memoised } from '../../core/caching';
import { codesOf } from '../../core/series/codes';
import { findColumn } from '../../core/series/columns';
import { isFundColumn } from '../../core/series/members';
import type { ExchangeRates } from '../../core/series/money';
import type { AccountBooks } from '../../views/accounts/valued';
import { commonFactTables, factTableOf, factsOf } from '../data/instrument-jobs';
import { libraryContext } from '../workspace/view-context';
import { witnessesFor } from '../workspace/witnesses';
import type { Workspace } from '../workspace/workspace';
import { PriceBook, type PriceSeries } from './price-book';
import { booksFrom } from './valuation';

export function pricingIn(workspace: Workspace): PricingSettings {
  return workspace.library().plainItems.list('pricing').at(0)?.value ?? NO_PRICING;
}

export function accountIn(workspace: Workspace, id: number): Stored<'clientAccount'> {
  const found = workspace
    .library()
    .plainItems.list('clientAccount')
    .find((each) => each.id === id);
  if (found) return found;
  throw new InputError('This account has been deleted.', 'Restore it from the bin, or choose another.');
}

/** The chosen ones, or else the likeliest. */
export function ratesIn(datasets: LibraryContents['datasets'], { rates }: PricingSettings): PricingSettings['rates'] {
  const used = rates ?? likelyAccountRates(datasets);
  return used && { dataset: used.dataset, base: used.base };
}

function newPriceBook(
  workspace: Workspace,
  pricing: PricingSettings,
  all: readonly DatasetEntry[],
  pins?: DatasetPin[],
): PriceBook {
  const datasets = all.filter(({ isDeleted }) => !isDeleted);
  const tableOf = (id: number): ExchangeRates['table'] => workspace.load({ library: id }, '', pins).dataset.table;
  const common = lazy(() => commonFactTables(datasets, workspace));
  const instruments = new Map(
    joinedSeries(datasets).flatMap((items) => items.map((item) => [itemKey(item), items] as const)),
  );
  const seriesIn = memoised((id: number): Map<string, PriceSeries> => {
    const entry = datasets.find((each) => each.id === id);
    const funds = entry?.outline.series.filter(isFundColumn) ?? [];
    if (!entry || funds.length === 0) return new Map();
    const facts = factsOf(funds, [...factTableOf(entry, workspace), ...common()]);
    return new Map(
      funds.map(({ name, aliases = [] }, place) => {
        const [item, names] = [{ dataset: id, series: name }, [name, ...aliases]];
        const read: PriceSeries['read'] = () =>
          (instruments.get(itemKey(item)) ?? [item]).map(({ dataset, series }) => ({
            table: tableOf(dataset),
            column: findColumn(tableOf(dataset), series),
          }));
        const origin = { source: { library: id }, datasetName: entry.name, isSimulated: entry.isSimulated };
        return [name, { item, names, ...codesOf(names, facts[place]), facts: facts[place], ...origin, read }];
      }),
    );
  });
  const ownSeries = ({ dataset, series }: SeriesItem): PriceSeries | undefined => seriesIn(dataset).get(series);
  // An instrument with several series is one candidate, under the names and codes of all.
  const instrumentOf = memoised((main: PriceSeries): PriceSeries => {
    const parts = (main.item && instruments.get(itemKey(main.item)))?.flatMap((item) => ownSeries(item) ?? []);
    if (!parts) return main;
    const [names, facts] = [
      parts.flatMap((each) => each.names),
      parts.reduceRight((known, each) => ({ ...known, ...each.facts }), {}),
    ];
    return { ...main, names, facts, ...codesOf(names, facts) };
  });
  const seriesOf = (item: SeriesItem): PriceSeries | undefined => {
    const main = ownSeries(instruments.get(itemKey(item))?.[0] ?? item);
    return main && instrumentOf(main);
  };
  return new PriceBook({
    securities: pricing.securities,
    series: () => [
      ...new Set(
        datasets.flatMap(({ id }) =>
          [...seriesIn(id).keys()].flatMap((series) => seriesOf({ dataset: id, series }) ?? []),
        ),
      ),
    ],
    seriesOf,
    factDatasets: datasets.flatMap(({ id, outline }) => (outline.series.length === 0 ? id : [])),
    rates() {
      const rates = ratesIn(datasets, pricing);
      return rates && { table: tableOf(rates.dataset), base: rates.base };
    },
    witnesses: (source) => witnessesFor(source, [], libraryContext(workspace, 0, pins)),
  });
}

/** Just the pinned datasets, as they were. */
function pinnedEntries(workspace: Workspace, pins: readonly DatasetPin[], joined: SeriesItem[][]): DatasetEntry[] {
  return pins.map((pin) => ({
    ...pin,
    tags: [],
    isDeleted: false,
    outline: workspace.checks.keep(JSON.stringify(['outline', pin.id, pin.version]), () =>
      workspace.library().datasets.outline(pin.id, pin.version),
    ),
    joined: joined.filter(([main]) => main.dataset === pin.id),
  }));
}

/**
 * The library's prices as they are now, or at the pinned versions. With `joined`, the book is for a recipe, and takes
 * nothing from today's library. The same book is returned until something in it changes.
 */
export function priceBookIn(
  workspace: Workspace,
  pricing = pricingIn(workspace),
  pins?: DatasetPin[],
  joined?: SeriesItem[][],
): PriceBook {
  if (pins && joined)
    return workspace.priceBooks.keep(JSON.stringify([pricing, pins, joined]), () =>
      newPriceBook(workspace, pricing, pinnedEntries(workspace, pins, joined), pins),
    );
  const datasets = workspace
    .library()
    .datasets.list()
    .filter(({ keptFor }) => !keptFor);
  const versions = datasets.map(({ id, name, version, isDeleted, joined }) => [
    id,
    name,
    pins?.find((pin) => pin.id === id)?.version ?? version,
    version,
    isDeleted,
    joined,
  ]);
  return workspace.priceBooks.keep(JSON.stringify([pricing, versions]), () =>
    newPriceBook(workspace, pricing, datasets, pins),
  );
}

/** With `booked`, the books as they were when only those bookings were in force. */
export function bookingsIn(workspace: Workspace, account: number, booked?: readonly number[]): Booking[] {
  const all = workspace.library().bookings.read(account);
  return booked ? all.map((each) => ({ ...each, isUndone: !booked.includes(each.id) })) : all;
}

export function booksIn(
  workspace: Workspace,
  { id, value }: Stored<'clientAccount'>,
  prices: PriceBook,
  booked?: readonly number[],
): AccountBooks {
  return booksFrom({ ...value, id }, bookingsIn(workspace, id, booked), prices);
}
