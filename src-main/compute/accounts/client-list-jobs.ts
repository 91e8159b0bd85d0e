import { joinedSeries } from '../../compose/portfolios/choices';
import type { ClientList, FirmTotals, FundHolders, ListedOwner } from '../../contract/accounts/client-list';
import { parseIsoDay, type Day } from '../../contract/basics/calendar';
import type { Stored } from '../../contract/library/plain-items';
import { isSameItem, type SeriesItem } from '../../contract/strategies/library-item';
import { firstDayOfSpan } from '../../core/accounts/periods';
import { RecentValues } from '../../core/caching';
import { sum } from '../../core/stats/basics/moments';
import { libraryContext } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';
import { booksIn, priceBookIn, pricingIn } from './library-accounts';
import { Oversight } from './oversight';
import { accountSummary, orWhyNot, valuedSummary, type AccountSummary, type Summary } from './owner-summary';
import type { PriceBook } from './price-book';

const OWNERS_KEPT = 20_000;

/** A client's accounts, or one account that has no client. */
interface Group {
  name: string;
  client?: Stored<'client'>;
  accounts: Stored<'clientAccount'>[];
}

interface Summed extends Group {
  whole: Summary;
  each: AccountSummary[];
}

/** By name, as the list starts out, so that its first rows are worked out first. */
function groupsIn(workspace: Workspace): Group[] {
  const { plainItems } = workspace.library();
  const clients = new Map(plainItems.list('client').map((each) => [each.id, each]));
  const groups = Map.groupBy(plainItems.list('clientAccount'), (each) => clients.get(each.value.client ?? 0) ?? each);
  const { compare } = new Intl.Collator('en', { numeric: true });
  return Array.from(groups, ([{ value }, accounts]) => ({
    name: value.name,
    client: clients.get(accounts[0].value.client ?? 0),
    accounts,
  })).sort((a, b) => compare(a.name, b.name));
}

/** The groups that are cached, and as many others as can be worked out in the time allowed. */
function summedIn(workspace: Workspace, groups: readonly Group[], today: Day, withinMs = Infinity): Summed[] {
  const { plainItems, bookings } = workspace.library();
  const oversight = new Oversight(libraryContext(workspace, today));
  const { datasets, portfolios, benchmarks, studies } = oversight.contents();
  const data = datasets.flatMap(({ id, name, version, isDeleted, joined, keptFor }) =>
    keptFor ? [] : { id, name, version, isDeleted, joined },
  );
  const shared = [data, pricingIn(workspace), portfolios, benchmarks, studies, plainItems.list('mandate'), today];
  const kept = workspace.summaries.keep(JSON.stringify(shared), () => new RecentValues(OWNERS_KEPT));
  const standing = Map.groupBy(
    bookings.list().filter(({ isUndone }) => !isUndone),
    ({ account }) => account,
  );
  let deadline: number | undefined;
  return groups.flatMap((group) => {
    const { client, accounts } = group;
    const key = JSON.stringify([group, accounts.map(({ id }) => standing.get(id)?.map((each) => each.id))]);
    const isKept = kept.has(key);
    if (!isKept && performance.now() > (deadline ?? Infinity)) return [];
    const summed = kept.keep(key, (): Summed => {
      const books = accounts.map((account) => booksIn(workspace, account, oversight.prices));
      const each = accounts.map((account, place) => accountSummary(account, books[place], oversight, today));
      const currency = (client ?? accounts[0]).value.currency;
      const isAlone = books.length === 1 && books[0].currency === currency;
      return { ...group, each, whole: isAlone ? each[0] : valuedSummary(books, currency, oversight, today).summary };
    });
    // The clock starts after the first group, since loading the prices must not use up the time meant for the visible
    // rows.
    if (!isKept) deadline ??= performance.now() + withinMs;
    return [summed];
  });
}

/** The made-up accounts count only for as long as the firm has none of its own. */
function counting<Each extends Group>(groups: readonly Each[]): readonly Each[] {
  const real = groups.filter(({ accounts }) => !accounts.every(({ value }) => value.isMadeUp));
  return real.length > 0 ? real : groups;
}

/** The currency of most accounts. */
function usualCurrency(groups: readonly Group[]): string {
  const all = counting(groups).flatMap(({ accounts }) => accounts.map(({ value }) => value.currency));
  return [...Map.groupBy(all, String)].sort((a, b) => b[1].length - a[1].length).at(0)?.[0] ?? 'EUR';
}

function converted(
  amount: number,
  of: { currency: string; date: string },
  to: string,
  prices: PriceBook,
): number | null {
  return orWhyNot(() => amount * prices.rates(of.currency, to).on(parseIsoDay(of.date))).value ?? null;
}

/** A value is converted at the rate of its own last day, and a flow at that of its day. */
function totalsOf(all: readonly Summed[], currency: string, prices: PriceBook): FirmTotals | null {
  const groups = counting(all);
  const date = groups.reduce((latest, { whole: { figures } }) => [latest, figures?.date ?? ''].sort()[1], '');
  if (!date) return null;
  const newYear = firstDayOfSpan('year', parseIsoDay(date));
  const totals: FirmTotals = { date, assets: 0, paidIn: 0, paidOut: 0, leftOut: [] };
  for (const { name, whole } of groups) {
    const { figures, unvalued } = whole;
    const { why = unvalued } = orWhyNot(() => {
      if (!figures) return;
      const [rates, flows] = [
        prices.rates(figures.currency, currency),
        whole.flows.filter(({ day }) => day >= newYear),
      ];
      const [assets, paidIn, paidOut] = [
        figures.value * rates.on(parseIsoDay(figures.date)),
        sum(flows.map((each) => each.paidIn * rates.on(each.day))),
        sum(flows.map((each) => each.paidOut * rates.on(each.day))),
      ];
      totals.assets += assets;
      totals.paidIn += paidIn;
      totals.paidOut += paidOut;
    });
    if (why) totals.leftOut.push({ name, why });
  }
  const isAllMadeUp = groups.every(({ accounts }) => accounts.every(({ value }) => value.isMadeUp));
  return { ...totals, madeUp: isAllMadeUp ? 'only' : groups.length < all.length ? 'apart' : undefined };
}

export function clientList(
  { currency: wanted, withinMs, today }: { currency?: string; withinMs?: number; today: Day },
  workspace: Workspace,
): ClientList {
  const [groups, prices] = [groupsIn(workspace), priceBookIn(workspace)];
  const [summed, currency] = [summedIn(workspace, groups, today, withinMs), wanted ?? usualCurrency(groups)];
  const listed = ({ figures, unvalued }: Summary): ListedOwner => ({
    figures: figures && { ...figures, converted: converted(figures.value, figures, currency, prices) },
    unvalued,
  });
  const own = summed.flatMap(({ accounts, each }) =>
    each.map((summary, place) => ({ id: accounts[place].id, summary })),
  );
  const holders = new Map<string, number>();
  for (const { summary } of own) {
    for (const code of summary.codes) holders.set(code, holders.get(code) ?? 0);
    for (const { code } of summary.held) holders.set(code, (holders.get(code) ?? 0) + 1);
  }
  const pending = sum(groups.map(({ accounts }) => accounts.length)) - own.length;
  return {
    currency,
    accounts: Object.fromEntries(own.map(({ id, summary }) => [id, { ...listed(summary), ...summary.checks }])),
    households: Object.fromEntries(summed.flatMap(({ client, whole }) => (client ? [[client.id, listed(whole)]] : []))),
    pending,
    totals: pending === 0 ? totalsOf(summed, currency, prices) : null,
    holders: Object.fromEntries(holders),
  };
}

export function fundHolders(
  { item, currency: wanted, today }: { item: SeriesItem; currency?: string; today: Day },
  workspace: Workspace,
): FundHolders {
  const [groups, prices] = [groupsIn(workspace), priceBookIn(workspace)];
  const joined = joinedSeries(workspace.library().datasets.list());
  const series = joined.find((own) => own.some((each) => isSameItem(each, item))) ?? [item];
  const isIt = (code: string): boolean => series.some((each) => isSameItem(prices.describe(code).quoted?.item, each));
  const codes = new Set(pricingIn(workspace).securities.flatMap(({ code }) => (isIt(code) ? code : [])));
  const currency = wanted ?? usualCurrency(groups);
  const own = (codes.size > 0 ? summedIn(workspace, groups, today) : []).flatMap(({ accounts, each }) =>
    each.map((summary, place) => ({ account: accounts[place].id, ...summary })),
  );
  const holders = own.flatMap(({ account, figures, held }) =>
    held.flatMap(({ code, units, value }) => {
      if (!figures || !codes.has(code)) return [];
      const weight = figures.value > 0 ? value / figures.value : null;
      const inOne = converted(value, figures, currency, prices);
      return { account, date: figures.date, units, value, currency: figures.currency, weight, converted: inOne };
    }),
  );
  return {
    currency,
    series,
    holders: holders.sort((a, b) => (b.converted ?? 0) - (a.converted ?? 0)),
    unvalued: own.flatMap((each) => (each.unvalued && each.codes.some((code) => codes.has(code)) ? each.account : [])),
  };
}
