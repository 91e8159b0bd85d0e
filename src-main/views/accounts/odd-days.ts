// What to say of the days whose returns are unlikely to be true.
import { dayLabel, isoDay } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import type { DocumentProblem } from '../../contract/documents/document-check';
import { oneSidedExchanges, priceLeaps, sizeOf, wildestDay } from '../../core/accounts/oddities';
import { latestOpenStretch, valueOn, type Period } from '../../core/accounts/performance';
import { formatValue } from '../../display/format';
import { moneyWords } from './break-words';
import type { Valued } from './valued';

/** Factors by which an account grows or shrinks in one day. */
const [WORTH_A_LOOK, NOT_CREDIBLE] = [1.25, 2];
/** Some brokers list small gains and losses on currencies as exchanges of one row. */
const SLIGHT_SHARE = 0.005;

type Finding = [message: string, remedy: string, holds: boolean];

const change = (growth: number): string => formatValue(growth - 1, 'percent');

function leapFindings({ accounts, daily, market }: Valued, record: Period, period: Period): Finding[] {
  const holders = (code: string): Valued['accounts'] =>
    accounts.filter(({ rows }) => rows.some(({ instrument }) => instrument === code));
  // Positions from a later day would show a split that is not booked, as a break.
  const unchecked = priceLeaps(daily, record).filter(({ instrument, day }) =>
    holders(instrument).some(({ positions }) => (positions.at(-1)?.date ?? '') < isoDay(day)),
  );
  const others = priceLeaps(daily, period).filter((a) => !unchecked.some((b) => a.instrument === b.instrument));
  return [...unchecked, ...others].map((leap, place) => [
    `the holding of ${quoted(market.describe(leap.instrument).name)} changes in worth by ${change(leap.growth)} on ${dayLabel(leap.day)}.`,
    `If it was split, book the split on that day. If not, check its closes${place < unchecked.length ? ", and import the custodian's later positions" : ''}.`,
    place < unchecked.length,
  ]);
}

function wildDayFindings({ daily, returns }: Valued, record: Period, period: Period): Finding[] {
  const ever = wildestDay(daily, returns, record);
  const wild = ever && sizeOf(ever) > NOT_CREDIBLE ? ever : wildestDay(daily, returns, period);
  if (!wild || sizeOf(wild) <= WORTH_A_LOOK) return [];
  const before = `${daily.currency} ${moneyWords(valueOn(daily, wild.day - 1).toFixed(2))}`;
  return [
    [
      `the return on ${dayLabel(wild.day)} alone is ${change(wild.growth)}, from a value of ${before}.`,
      "Check that day's rows and closes. If the account had been all but emptied, date its last fees and income on the day of the withdrawal.",
      sizeOf(wild) > NOT_CREDIBLE,
    ],
  ];
}

function exchangeFindings({ books, daily, market }: Valued, period: Period): Finding[] {
  return oneSidedExchanges(books.rows, period)
    .filter(
      ({ day, amount, currency }) =>
        Math.abs(amount) * market.rates(currency, daily.currency).on(day) > SLIGHT_SHARE * valueOn(daily, day),
    )
    .slice(0, 1)
    .map(({ day, amount, currency }) => [
      `the exchange of ${currency} ${moneyWords(amount.toFixed(2))} on ${dayLabel(day)} has no row in another currency, so all of it counts as a ${amount < 0 ? 'loss' : 'gain'}.`,
      'Add its other side, or correct its type.',
      false,
    ]);
}

/**
 * A document also gives the return since the start, so problems that hold it back are looked for from the start. An
 * empty period has no returns to doubt.
 */
export function oddDayProblems(valued: Valued, period: Period, link: DocumentProblem['link']): DocumentProblem[] {
  if (period.from > period.to) return [];
  const opened = latestOpenStretch(valued.daily, valued.returns, period.to)?.from ?? period.from;
  const record = { from: Math.min(opened, period.from), to: period.to };
  const whose = listed(valued.accounts.map(({ name }) => quoted(name)));
  return [
    ...leapFindings(valued, record, period),
    ...wildDayFindings(valued, record, period),
    ...exchangeFindings(valued, period),
  ].map(([message, remedy, holds]) => ({
    kind: holds ? 'books' : 'note',
    message: `${whose}: ${message}`,
    remedy,
    link,
    holds,
  }));
}
