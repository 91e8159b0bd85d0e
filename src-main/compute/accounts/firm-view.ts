// From the subject of a `firm` view to the sums, composites, breaches and breaks that its exhibits are made from.
import { commonestCurrency, countedAmong } from '../../compose/accounts/composites';
import { accountLabel, type PricingSettings } from '../../contract/accounts/account';
import type { FirmPart, FirmSubject } from '../../contract/accounts/firm';
import { isSameOwner } from '../../contract/accounts/kept-series';
import type { PinnedAccount, PinnedComposite } from '../../contract/accounts/pinned-books';
import { dayLabel, isoDay, lastDayOf, monthOfDay, parseIsoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { DocumentProblem } from '../../contract/documents/document-check';
import { itemIn } from '../../contract/portfolios/contents';
import { compositeOf, latestRun, memberMonths } from '../../core/accounts/composite';
import type { DailyHolding } from '../../core/accounts/daily-books';
import { transfersBetween } from '../../core/accounts/household';
import { valueOn, type Period } from '../../core/accounts/performance';
import { askedPeriod } from '../../core/accounts/periods';
import { accountProblems, isCheckedOn, openBreaks } from '../../views/accounts/account-problems';
import type { Member, ShownComposite, ShownFirm } from '../../views/accounts/firm/shown-firm';
import { lateCloseProblems } from '../../views/accounts/price-problems';
import type { AccountBooks, Valued } from '../../views/accounts/valued';
import type { ViewContext } from '../workspace/view-context';
import { accountBenchmark } from './account-benchmark';
import { datasetsOf, lastDayOfBooks } from './account-view';
import { FirmSums } from './firm-sums';
import { booksIn, priceBookIn, pricingIn } from './library-accounts';
import { Oversight } from './oversight';
import { pinComposites } from './pin-composites';
import type { PriceBook } from './price-book';
import { standingOf } from './standing';
import { valueAccounts } from './valuation';

/** A month's last prices may be from up to this many days before its end, as at Easter. */
const LONGEST_CLOSURE = 4;

/** Without `booked`, its books are today's. */
type FirmAccount = Omit<PinnedAccount, 'booked'> & Partial<PinnedAccount>;
type Booked = FirmAccount & { books: AccountBooks };

interface Firm {
  accounts: FirmAccount[];
  composites: PinnedComposite[];
  pricing: PricingSettings;
}

function firmIn({ workspace, books }: ViewContext): Firm {
  if (books?.composites) {
    const accounts = books.owners.flatMap((owner) => ('account' in owner.of ? owner.accounts : []));
    return { accounts: accounts.sort((a, b) => a.id - b.id), composites: books.composites, pricing: books.pricing };
  }
  const [library, pricing] = [workspace.library(), pricingIn(workspace)];
  const [accounts, composites] = [library.plainItems.list('clientAccount'), library.plainItems.list('composite')];
  const contents = library.contents();
  return {
    accounts: accounts.map((each) => ({ ...each, clientName: itemIn(contents.clients, each.value.client)?.name })),
    composites: pinComposites({ contents, pricing, accounts, composites }),
    pricing,
  };
}

/** From the first account's first day at the earliest. */
function periodOf({ period }: FirmSubject, books: AccountBooks[], prices: PriceBook, today: Day): Period {
  const lastWholeMonthEnd = (reached = lastDayOfBooks(books, prices, today)): Day =>
    lastDayOf(monthOfDay(Math.max(reached + 1, Math.min(reached + 1 + LONGEST_CLOSURE, today))) - 1);
  const asked = askedPeriod(period, period.to ? parseIsoDay(period.to) : lastWholeMonthEnd());
  const first = Math.min(...books.map(({ rows }) => parseIsoDay(rows[0].date)));
  if (asked.from > asked.to)
    throw new InputError(`The period starts after its last day, ${dayLabel(asked.to)}.`, 'Change "From" or "To".');
  if (first > asked.to)
    throw new InputError(
      `No account has a transaction by ${dayLabel(asked.to)}, where the period ends.`,
      'Choose a later period, or wait until a month has ended.',
    );
  return { from: Math.max(asked.from, first), to: asked.to };
}

/**
 * The result of `work`. If the books or the settings do not allow it, the reason becomes a problem that holds a
 * document back.
 */
function unlessRefused<Value>(
  problems: DocumentProblem[],
  what: string,
  work: () => Value,
  link?: DocumentProblem['link'],
): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { message, remedy } = error.problem;
    problems.push({ kind: 'books', message: `${what} ${message}`, remedy, link, holds: true });
    return undefined;
  }
}

function shownComposite(
  terms: PinnedComposite,
  members: Member[],
  { currency, problems }: Pick<ShownFirm, 'currency' | 'problems'>,
  context: ViewContext,
): ShownComposite {
  const { of, name, benchmark, benchmarkStudy, modelStudy } = terms;
  const run = (what: string, study: typeof modelStudy, isSeries: boolean): ShownComposite['model'] =>
    study &&
    unlessRefused(problems, `${what} ${quoted(name)} cannot be shown.`, () => {
      if ('remedy' in study) throw new InputError(study.message, study.remedy);
      return accountBenchmark({ ...study, currency }, isSeries, context);
    });
  return {
    of,
    name,
    members: members.filter(({ months }) => months.length > 0),
    record: latestRun(compositeOf(members.flatMap(({ months }) => months))),
    benchmark: run('The benchmark of', benchmarkStudy, benchmark !== undefined && 'dataset' in benchmark),
    model: run('The model', modelStudy, false),
  };
}

/** The accounts that count, the composites on show, and the currency of it all. */
function scopeOf(
  firm: Firm,
  { only, currency }: FirmSubject,
): Pick<Firm, 'accounts' | 'composites'> & { currency: string } {
  if (!only) {
    const accounts = [...countedAmong(firm.accounts)];
    const ids = new Set(accounts.map(({ id }) => id));
    const composites = firm.composites.filter((each) => each.accounts.some((id) => ids.has(id)));
    return { accounts, composites, currency: currency ?? commonestCurrency(accounts) };
  }
  const composite = firm.composites.find(({ of }) => isSameOwner(of, only));
  if (!composite)
    throw new InputError(
      'This composite has been deleted, or no account follows its model any more.',
      'Restore it from the bin, or choose another.',
    );
  const accounts = firm.accounts.filter(({ id }) => composite.accounts.includes(id));
  return { accounts, composites: [composite], currency: currency ?? composite.currency };
}

function workOut(subject: FirmSubject, isJudged: boolean, context: ViewContext): ShownFirm {
  const [{ workspace, pins, today }, firm] = [context, firmIn(context)];
  const prices = priceBookIn(workspace, firm.pricing, pins, context.books?.joined);
  const { accounts, composites, currency } = scopeOf(firm, subject);
  const booked = accounts
    .map((account): Booked => ({ ...account, books: booksIn(workspace, account, prices, account.booked) }))
    .filter(({ books }) => books.rows.length > 0);
  if (booked.length === 0)
    throw new InputError('There is no account with transactions.', 'Import the custodian’s files.');
  const period = periodOf(
    subject,
    booked.map(({ books }) => books),
    prices,
    today,
  );
  const started = booked.filter(({ books }) => books.rows[0].date <= isoDay(period.to));

  const [sums, oversight] = [new FirmSums(period), new Oversight(context, prices)];
  const [members, datasets] = [composites.map((): Member[] => []), new Set<number>()];
  const found: Pick<ShownFirm, 'open' | 'standings' | 'breaks' | 'unchecked' | 'leftOut' | 'problems'> = {
    open: { clients: 0, accounts: 0 },
    standings: [],
    breaks: [],
    unchecked: 0,
    leftOut: [],
    problems: [],
  };
  // Late closes are told once for the firm, and not once for each account that holds them.
  const withLateCloses: DailyHolding[] = [];
  function take({ id, value: account, books, terms, clientName }: Booked): Valued[] {
    const [{ models = [] }, link] = [account, { to: 'account', account: id } as const];
    const name = accountLabel(account.name, clientName);
    found.breaks.push(...openBreaks(books, period.to).map((each) => ({ account: name, found: each })));
    const valued = unlessRefused(
      found.problems,
      'An account is left out.',
      () => valueAccounts([books], currency, prices, period.to),
      link,
    );
    if (!valued) return (found.leftOut.push(name), []);
    const value = valueOn(valued.daily, period.to);
    sums.addHoldings(valued);
    const problems = accountProblems(valued, period);
    found.problems.push(...problems.filter((each) => each.link?.to !== 'dataset'));
    if (problems.some((each) => each.link?.to === 'dataset')) withLateCloses.push(...valued.daily.holdings);
    for (const dataset of datasetsOf(valued, firm, undefined, workspace)) datasets.add(dataset);
    composites.forEach(({ of, accounts: ids }, place) => {
      if (!ids.includes(id)) return;
      const months = memberMonths(
        valued.daily,
        valued.returns,
        'model' in of ? { models, model: of.model } : undefined,
      );
      members[place].push({ name, months, value });
    });
    if (value === 0) return [valued];
    found.open.accounts++;
    found.unchecked += Number(!isCheckedOn(books, period.to));
    // A ceiling on risk is in the account's own currency.
    const own = (): Valued =>
      books.currency === currency ? valued : valueAccounts([books], books.currency, prices, period.to);
    const standing =
      isJudged &&
      unlessRefused(
        found.problems,
        `${quoted(name)} is not checked against a mandate.`,
        () => standingOf(terms ?? oversight.termsOf(account), own(), oversight.known(books.currency), period.to),
        link,
      );
    if (standing) found.standings.push({ account: name, standing });
    return [valued];
  }
  for (const own of Map.groupBy(started, ({ id, value }) => value.client ?? -id).values()) {
    const each = own.flatMap(take);
    const books = each.flatMap((valued) => valued.accounts);
    const asOne = transfersBetween(books).length > 0 ? [valueAccounts(books, currency, prices, period.to)] : each;
    for (const { daily } of asOne) sums.addFlows(daily);
    found.open.clients += Number(each.some(({ daily }) => valueOn(daily, period.to) !== 0));
  }
  found.problems.unshift(...lateCloseProblems(withLateCloses, prices, period));

  const shown = composites.map((terms, place) =>
    shownComposite(terms, members[place], { ...found, currency }, context),
  );
  const sources = shown.flatMap(({ benchmark, model }) =>
    [benchmark, model].flatMap((each) => Object.values(each?.run.study.data ?? {})),
  );
  for (const { library } of sources) if (library !== undefined) datasets.add(library);
  return {
    ...found,
    ...sums.totals(),
    currency,
    period,
    accounts: started.map(({ books }) => books),
    composites: shown,
    describe: prices.describe,
    datasets: [...datasets],
    simulated: Array.from(datasets, (id) => workspace.pinOf(id, pins)).flatMap((pin) =>
      pin.isSimulated ? pin.name : [],
    ),
  };
}

/** Mandates are checked only for the overview, since that takes time. */
export function shownFirm(subject: FirmSubject & { part: FirmPart }, context: ViewContext): ShownFirm {
  const isJudged = subject.part === 'overview';
  const [{ period, currency, only }, { workspace, books, pins, today }] = [subject, context];
  if (!books) return workOut(subject, isJudged, context);
  const key = JSON.stringify(['firm', period, currency, only, isJudged, today, pins, books]);
  return workspace.shownAccounts.keep(key, () => workOut(subject, isJudged, context));
}
