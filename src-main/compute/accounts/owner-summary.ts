// The little that the firm's lists need of each account and household. It is small enough to keep for all of them.
import type { ListedAccount, OwnerFigures } from '../../contract/accounts/client-list';
import { inForceOn } from '../../contract/accounts/mandate';
import { isoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Stored } from '../../contract/library/plain-items';
import { OPENING_NOTE } from '../../core/accounts/balances';
import { breaksOf } from '../../core/accounts/breaks';
import { amountOn } from '../../core/accounts/daily-books';
import { latestOpenStretch, linked } from '../../core/accounts/performance';
import { firstDayOfSpan } from '../../core/accounts/periods';
import { isPresent } from '../../core/stats/basics/missing';
import { sum } from '../../core/stats/basics/moments';
import { range } from '../../core/stats/basics/range';
import { explanationOf } from '../../views/accounts/break-words';
import { breachWords } from '../../views/accounts/mandate-words';
import type { AccountBooks, Valued } from '../../views/accounts/valued';
import { lastDayOfBooks } from './account-view';
import type { Oversight } from './oversight';
import { valueAccounts } from './valuation';

export interface Summary {
  figures?: Omit<OwnerFigures, 'converted'>;
  unvalued?: string;
  /** The flows of the year in which its books end. Both amounts are positive. */
  flows: { day: Day; paidIn: number; paidOut: number }[];
  held: { code: string; units: number; value: number }[];
}

export interface AccountSummary extends Summary {
  checks: Omit<ListedAccount, 'figures' | 'unvalued'>;
  /** Every instrument that its books name. */
  codes: string[];
}

function summaryOf({ daily, returns }: Valued): Summary {
  const { start, end, currency } = daily;
  const [last, open] = [end - start, latestOpenStretch(daily, returns, end)];
  const since = (from: Day): number | null => {
    const own = open && from >= open.from ? linked(daily, returns, { from, to: end }) : NaN;
    return isPresent(own) ? own : null;
  };
  const held = daily.holdings
    .map(({ instrument, units, value }) => ({ code: instrument, units: amountOn(units, end), value: value[last] }))
    .filter(({ units }) => units !== 0);
  const [value, newYear] = [daily.value[last], firstDayOfSpan('year', end)];
  return {
    figures: {
      date: isoDay(end),
      currency,
      value,
      cash: value > 0 ? 1 - sum(held.map((each) => each.value)) / value : null,
      thisYear: since(newYear),
      // A closed account's last year would be mistaken for the year that the other accounts show.
      oneYear: value === 0 ? null : since(firstDayOfSpan('1y', end)),
      sinceStart: open && since(open.from),
      opened: open && isoDay(open.from),
    },
    flows: range(Math.max(newYear - start, 1), last)
      .filter((place) => daily.paidIn[place] !== 0 || daily.paidOut[place] !== 0)
      .map((place) => ({ day: start + place, paidIn: daily.paidIn[place], paidOut: daily.paidOut[place] })),
    held,
  };
}

/** What `work` gives, or else why the books or the settings do not allow it. */
export function orWhyNot<Value>(work: () => Value): { value?: Value; why?: string } {
  try {
    return { value: work() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { why: `${error.problem.message} ${error.problem.remedy}` };
  }
}

/** Up to the same day as its own page. */
export function valuedSummary(
  accounts: readonly AccountBooks[],
  currency: string,
  { prices }: Oversight,
  today: Day,
): { summary: Summary; valued?: Valued } {
  const { value: valued, why } = accounts.some(({ rows }) => rows.length > 0)
    ? orWhyNot(() => valueAccounts(accounts, currency, prices, lastDayOfBooks(accounts, prices, today)))
    : {};
  return { valued, summary: valued ? summaryOf(valued) : { unvalued: why, flows: [], held: [] } };
}

export function accountSummary(
  { value: account }: Stored<'clientAccount'>,
  books: AccountBooks,
  oversight: Oversight,
  today: Day,
): AccountSummary {
  const { rows, positions, explained } = books;
  const { summary, valued } = valuedSummary([books], account.currency, oversight, today);
  const model = orWhyNot(() => valued && oversight.model(account, valued, today));
  const mandate = orWhyNot(() => valued && oversight.standing(account, valued, today));
  const hasMandate = inForceOn(oversight.termsOf(account), isoDay(today))?.id !== undefined;
  const [standing, unjudged] = [mandate.value, hasMandate && (mandate.why ?? summary.unvalued)];
  const codes = new Set(positions.flatMap(({ holdings }) => holdings.map(({ instrument }) => instrument)));
  for (const { instrument } of rows) if (instrument) codes.add(instrument);
  const open = positions.length > 0 && breaksOf(rows, positions).filter((each) => !explanationOf(each, explained));
  return {
    ...summary,
    codes: [...codes],
    checks: {
      breaks: open ? open.length : null,
      drift: model.value?.drift ?? null,
      breaches: mandate.value?.breaches.length ?? null,
      breachWords: unjudged
        ? [`Its mandate could not be checked. ${unjudged}`]
        : [
            ...(standing?.breaches.map((each) => breachWords(each, standing.nameOf)) ?? []),
            ...(summary.held.length > 0 ? oversight.lapsedWords(standing?.limits) : []),
          ],
      openingPositionsOn: rows.find(({ note }) => note === OPENING_NOTE)?.date,
      unchecked: model.why ?? mandate.why,
    },
  };
}
