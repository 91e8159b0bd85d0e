// From the subject of an `account` view to the books, prices and benchmark that its exhibits are made from.
import { benchmarkStudy } from '../../compose/accounts/benchmark-study';
import type { PricingSettings } from '../../contract/accounts/account';
import type { PinnedAccount, PinnedBooks, PinnedOwner } from '../../contract/accounts/pinned-books';
import { isSameOwner } from '../../contract/accounts/kept-series';
import type { AccountOwner, AccountSubject } from '../../contract/accounts/subject';
import { dayLabel, isoDay, lastDayOf, monthOfDay, parseIsoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Stored } from '../../contract/library/plain-items';
import { itemIn } from '../../contract/portfolios/contents';
import { isSameItem } from '../../contract/strategies/library-item';
import type { Study } from '../../contract/strategies/study';
import { RunningBalances } from '../../core/accounts/balances';
import { latestOpenStretch } from '../../core/accounts/performance';
import { askedPeriod } from '../../core/accounts/periods';
import { lazy } from '../../core/caching';
import { isPresent } from '../../core/stats/basics/missing';
import type { ShownAccount } from '../../views/accounts/shown-account';
import type { AccountBooks, Valued } from '../../views/accounts/valued';
import type { ViewContext } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';
import { longNameIn } from '../../views/accounts/instruments';
import { accountBenchmark } from './account-benchmark';
import { alternativeTo, followersAmong } from './followers';
import { knownInstruments } from './known-instruments';
import { accountIn, booksIn, priceBookIn, pricingIn, ratesIn } from './library-accounts';
import { Oversight } from './oversight';
import type { PriceBook } from './price-book';
import { standingOf } from './standing';
import { todaysMixOf } from './todays-mix';
import { valueAccounts } from './valuation';

/** An account, or a client's accounts, with the settings that they are shown by. */
export interface Owned {
  name: string;
  isHousehold: boolean;
  currency: string;
  accounts: (Stored<'clientAccount'> & Pick<PinnedAccount, 'terms'>)[];
  pricing: PricingSettings;
  /** The bookings that were in force when a document was made. If left out, today's books are used. */
  booked?: readonly number[];
  benchmark?: PinnedOwner['benchmark'];
}

function pinnedIn({ owners, pricing }: PinnedBooks, of: AccountOwner): Owned {
  const owner = owners.find((each) => isSameOwner(each.of, of));
  if (owner)
    return { ...owner, pricing, isHousehold: 'client' in of, booked: owner.accounts.flatMap(({ booked }) => booked) };
  throw new InputError(
    'client' in of ? 'This client has been deleted, or has no account any more.' : 'This account has been deleted.',
    'Restore it from the bin, or delete this report.',
  );
}

export function ownedIn(workspace: Workspace, of: AccountOwner): Owned {
  const [{ plainItems }, pricing] = [workspace.library(), pricingIn(workspace)];
  if ('account' in of) {
    const account = accountIn(workspace, of.account);
    const { name, currency } = account.value;
    return { name, currency, isHousehold: false, accounts: [account], pricing };
  }
  const client = itemIn(plainItems.list('client'), of.client);
  if (!client) throw new InputError('This client has been deleted.', 'Restore it from the bin, or choose another.');
  const accounts = plainItems.list('clientAccount').filter(({ value }) => value.client === of.client);
  if (accounts.length === 0)
    throw new InputError(`${quoted(client.name)} has no account.`, 'Choose this client in an account’s settings.');
  return { name: client.name, currency: client.currency, isHousehold: true, accounts, pricing };
}

/**
 * The last day of the books. If nothing comes after the custodian's positions, it is their date. A file of transactions
 * does not say where it ends, so it runs to the end of its last month. Books that are kept by hand run to today, as far
 * as there are closes.
 */
export function lastDayOfBooks(accounts: readonly AccountBooks[], prices: PriceBook, today: Day): Day {
  const ends = accounts.flatMap(({ rows, positions, until }) => {
    const last = [rows.at(-1)?.date ?? '', until ?? ''].sort()[1];
    if (!last) return [];
    const day = parseIsoDay(last);
    if (positions.at(-1)?.date === last) return day;
    const held = [...new RunningBalances(rows).at(last).units.keys()];
    const priced = Math.max(...held.map((code) => prices.quotes(code)?.days.at(-1) ?? -Infinity));
    return Math.max(day, Math.min(priced, today, until ? lastDayOf(monthOfDay(day)) : Infinity));
  });
  return ends.length > 0 ? Math.max(...ends) : today;
}

function benchmarkOf(
  { accounts, pricing, benchmark: pinned }: Owned,
  currency: string,
  prices: PriceBook,
  context: ViewContext,
): Pick<ShownAccount, 'benchmark' | 'benchmarkProblems'> {
  const [item] = accounts.flatMap(({ value }) => value.benchmark ?? []);
  if (!item) return { benchmarkProblems: [] };
  const lacking = (message: string, remedy: string, holds: boolean): ReturnType<typeof benchmarkOf> => ({
    benchmarkProblems: [
      { kind: holds ? 'books' : 'note', message, remedy, link: { to: 'account', account: accounts[0].id }, holds },
    ],
  });
  if (!accounts.every(({ value }) => isSameItem(value.benchmark, item)))
    return lacking(
      'The household is shown with no benchmark, since its accounts do not all have the same one.',
      'To compare it, give each account the same benchmark.',
      false,
    );
  try {
    if (pinned && 'remedy' in pinned) throw new InputError(pinned.message, pinned.remedy);
    const asItIsNow = (contents = context.workspace.library().contents()): Study =>
      benchmarkStudy(item, currency, ratesIn(contents.datasets, pricing), contents);
    const study = pinned ? { ...pinned, currency } : asItIsNow();
    const benchmark = accountBenchmark(study, 'dataset' in item, context);
    const longName = 'dataset' in item ? longNameIn(prices.describeSeries(item)?.facts ?? {}) : undefined;
    const { benchmarkProblems } = lacking(
      `The benchmark ${quoted(benchmark.name)} looks like quoted prices. If it pays dividends, it is shown without them, which flatters the account.`,
      'Choose a total-return index or adjusted prices.',
      false,
    );
    return {
      benchmark: { ...benchmark, label: longName ?? benchmark.name },
      benchmarkProblems: 'dataset' in item && prices.lacksIncome(item) ? benchmarkProblems : [],
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return lacking(`The benchmark cannot be shown. ${error.problem.message}`, error.problem.remedy, true);
  }
}

export function datasetsOf(
  { daily, market }: Valued,
  { pricing }: Pick<Owned, 'pricing'>,
  benchmark: ShownAccount['benchmark'],
  workspace: Workspace,
): number[] {
  const currencies = [...daily.cash.keys(), ...daily.holdings.flatMap((each) => each.pricing?.currency ?? [])];
  const isConverted = currencies.some((code) => code !== daily.currency);
  const { data = {}, rates } = benchmark?.run.study ?? {};
  const ids = [
    ...daily.holdings.map(({ instrument }) => market.describe(instrument).quoted?.source.library),
    ...Object.entries(data).map(([key, { library }]) => (key === rates?.dataset ? undefined : library)),
    isConverted || rates ? ratesIn(workspace.library().datasets.list(), pricing)?.dataset : undefined,
  ];
  return [...new Set(ids.filter((id) => id !== undefined))];
}

function shownFrom(
  owned: Owned,
  { period: wanted, currency: shownIn, groupBy, through }: Omit<AccountSubject, 'of'>,
  context: ViewContext,
): ShownAccount {
  const { workspace, pins, today } = context;
  const { name, isHousehold, accounts, pricing, booked } = owned;
  const [prices, currency] = [priceBookIn(workspace, pricing, pins, context.books?.joined), shownIn ?? owned.currency];
  const books = accounts.map((account) => booksIn(workspace, account, prices, booked));
  if (books.every(({ rows }) => rows.length === 0))
    throw new InputError(`${quoted(name)} has no transactions.`, 'Import the custodian’s files, or add a transaction.');
  const asked = askedPeriod(wanted, wanted.to ? parseIsoDay(wanted.to) : lastDayOfBooks(books, prices, today));
  if (asked.from > asked.to)
    throw new InputError(`The period starts after its last day, ${dayLabel(asked.to)}.`, 'Change "From" or "To".');
  const [first] = books.flatMap(({ rows }) => rows.at(0)?.date ?? []).sort();
  if (first > isoDay(asked.to))
    throw new InputError(
      `${quoted(name)} has no transaction until ${dayLabel(parseIsoDay(first))}.`,
      'Choose a period that ends on that day or later.',
    );
  const valued = valueAccounts(books, currency, prices, asked.to);
  const { start } = valued.daily;
  const stretch = latestOpenStretch(valued.daily, valued.returns, asked.to);
  const isReopened = stretch !== null && valued.returns.subarray(0, stretch.from - start).some(isPresent);
  const opened = isReopened ? stretch.from : start + 1;
  const compared = benchmarkOf(owned, currency, prices, context);
  const datasets = datasetsOf(valued, owned, compared.benchmark, workspace);
  const alone = (account: Stored<'clientAccount'>): ShownAccount => {
    const own = { ...owned, name: account.value.name, isHousehold: false, accounts: [account] };
    const period = { span: 'all', from: isoDay(shown.period.from), to: isoDay(asked.to) } as const;
    return isHousehold ? shownFrom(own, { period, currency }, context) : shown;
  };
  const isStarted = (_: unknown, place: number): boolean => (books[place].rows.at(0)?.date ?? '~') <= isoDay(asked.to);
  const shown: ShownAccount = {
    ...valued,
    standings: () =>
      accounts.filter(isStarted).flatMap((account) => {
        const terms = account.terms ?? new Oversight(context, prices).termsOf(account.value);
        const [own, ownCurrency] = [books[accounts.indexOf(account)], account.value.currency];
        // Each is judged alone and in its own currency, whatever it is shown in.
        const judged = terms.length > 0 && valueAccounts([own], ownCurrency, prices, asked.to);
        const standing =
          judged &&
          standingOf(terms, judged, knownInstruments(prices, ownCurrency, context), wanted.to ? asked.to : today);
        return standing ? { account: { id: account.id, name: own.name }, standing } : [];
      }),
    followers: () => followersAmong(accounts.filter(isStarted), alone, pricing, context),
    through: lazy(() => alternativeTo(owned, through, currency, context)),
    todaysMix: () => todaysMixOf(shown, pricing.rates, context),
    name,
    isHousehold: isHousehold && accounts.length > 1,
    period: { from: Math.max(asked.from, opened), to: asked.to },
    opened,
    isReopened,
    groupBy: groupBy ?? accounts.find(({ value }) => value.groupBy)?.value.groupBy,
    ...compared,
    datasets,
    simulated: datasets.map((id) => workspace.pinOf(id, pins)).flatMap((pin) => (pin.isSimulated ? pin.name : [])),
  };
  return shown;
}

export function shownAccount(subject: AccountSubject, context: ViewContext): ShownAccount {
  const [{ of, period, currency, groupBy, through }, { workspace, books, pins, today }] = [subject, context];
  if (!books) return shownFrom(ownedIn(workspace, of), subject, context);
  return workspace.shownAccounts.keep(
    JSON.stringify([of, period, currency, groupBy, through, today, pins, books]),
    () => shownFrom(pinnedIn(books, of), subject, context),
  );
}
