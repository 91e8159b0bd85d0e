// What to know before an account's figures go out.
import type { Break } from '../../contract/accounts/figures';
import { dateLabel, dayLabel, firstDayOf, isoDay, monthOfDay, type Day } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import type { DocumentProblem } from '../../contract/documents/document-check';
import { RunningBalances } from '../../core/accounts/balances';
import { breaksOf } from '../../core/accounts/breaks';
import { amountOn } from '../../core/accounts/daily-books';
import type { Period } from '../../core/accounts/performance';
import { overdrafts, oversold } from '../../core/accounts/shortfalls';
import { breakWords, causeWords, exactWords, explanationOf, moneyWords } from './break-words';
import { oddDayProblems } from './odd-days';
import { lateCloseProblems, pricingProblems } from './price-problems';
import type { AccountBooks, Valued } from './valued';

/** Positions up to this many days before a period's end count as that period's, since a month may end on a holiday. */
const LAST_WEEK = 6;

function linkTo({ id }: AccountBooks, tab: 'Transactions' | 'Breaks'): DocumentProblem['link'] {
  return id === undefined ? undefined : { to: 'account', account: id, tab };
}

/**
 * The open breaks on the custodian's first positions from `day` on, or else on the latest. Breaks that began after that
 * day's week do not count.
 */
export function openBreaks(account: AccountBooks, day: Day): Break[] {
  const reached = account.positions.findIndex(({ date }) => date >= isoDay(day));
  const positions = reached < 0 ? account.positions : account.positions.slice(0, reached + 1);
  return breaksOf(account.rows, positions).filter(
    (each) =>
      !explanationOf(each, account.explained) &&
      (each.since <= isoDay(day) || (each.agreedOn ?? '') < isoDay(day - LAST_WEEK)),
  );
}

export function isCheckedOn({ positions }: AccountBooks, day: Day): boolean {
  return (positions.at(-1)?.date ?? '') >= isoDay(day - LAST_WEEK);
}

export function breakProblems(account: AccountBooks, nameOf: (code: string) => string, day: Day): DocumentProblem[] {
  return openBreaks(account, day).map((each) => ({
    kind: 'break',
    message: `${quoted(account.name)}: ${breakWords(each, nameOf)} ${causeWords(each, nameOf)}`,
    remedy: 'Mend the books, or explain the break.',
    link: linkTo(account, 'Breaks'),
    holds: true,
  }));
}

function isClosed({ rows }: AccountBooks, day: Day): boolean {
  const { units, cash } = new RunningBalances(rows).at(isoDay(day));
  return units.size === 0 && [...cash.values()].every((amount) => amount === '0');
}

/** The last date of an open account's files, if they are known not to reach the day. */
export function filesEndBefore(account: AccountBooks, day: Day): string | null {
  const { until, positions } = account;
  if (until === null || until >= isoDay(day - LAST_WEEK)) return null;
  const isBehind = until < isoDay(firstDayOf(monthOfDay(day))) || positions.at(-1)?.date === until;
  return isBehind && !isClosed(account, day) ? until : null;
}

/** A file of transactions does not say where it ends, so only positions show that a month is whole. */
function coverageProblems(account: AccountBooks, day: Day): DocumentProblem[] {
  const stated = account.positions.at(-1)?.date ?? '';
  if (isCheckedOn(account, day) || isClosed(account, day)) return [];
  const [{ name }, until] = [account, filesEndBefore(account, day)];
  const isBehind = until !== null;
  const message = isBehind
    ? `The custodian's files for ${quoted(name)} end on ${dateLabel(until)}, and do not reach ${dayLabel(day)}.`
    : `${quoted(name)} has not been checked against the custodian's positions ${stated ? `since ${dateLabel(stated)}` : 'yet'}.`;
  const remedy = `Import the custodian's ${isBehind ? 'transactions and ' : ''}positions.`;
  return [
    { kind: isBehind ? 'stale' : 'note', message, remedy, link: linkTo(account, 'Transactions'), holds: isBehind },
  ];
}

function shortfallProblems({ daily, accounts, market }: Valued, period: Period): DocumentProblem[] {
  const [link, whose] = [linkTo(accounts[0], 'Transactions'), listed(accounts.map(({ name }) => quoted(name)))];
  const figure = (value: number): string => exactWords(String(Number(Math.abs(value).toFixed(6))));
  return [
    ...oversold(daily, period).map(({ of, since, lowest }): DocumentProblem => ({
      kind: 'books',
      message: `${whose}: from ${dayLabel(since)}, ${figure(lowest)} more units of ${quoted(market.describe(of).name)} are sold than were held.`,
      remedy: 'Add the purchase, the split or the opening position that is missing.',
      link,
      holds: true,
    })),
    ...overdrafts(daily, period).map(({ of, since, lowest }): DocumentProblem => ({
      kind: 'note',
      message: `${whose}: the cash in ${of} is overdrawn on ${dayLabel(since)}, and at its lowest by ${moneyWords((-lowest).toFixed(2))}.`,
      remedy: 'If it was not, add the deposit or the exchange that is missing.',
      link,
      holds: false,
    })),
  ];
}

/** Those that hold a document back come first. */
export function accountProblems(valued: Valued, period: Period): DocumentProblem[] {
  const { accounts, daily, market } = valued;
  const held = daily.holdings.filter(
    ({ units }) =>
      amountOn(units, period.from - 1) !== 0 || units.some(({ day }) => day >= period.from && day <= period.to),
  );
  return [
    ...accounts.flatMap((account) => [
      ...breakProblems(account, (code) => market.describe(code).name, period.to),
      ...coverageProblems(account, period.to),
    ]),
    ...shortfallProblems(valued, period),
    ...oddDayProblems(valued, period, linkTo(accounts[0], 'Transactions')),
    ...lateCloseProblems(held, market, period),
    ...pricingProblems(held, valued, period),
  ].sort((a, b) => Number(b.holds) - Number(a.holds));
}
