import type { Explanation } from '../../contract/accounts/account';
import type { Exact } from '../../contract/accounts/exact';
import type { Break } from '../../contract/accounts/figures';
import { dateLabel } from '../../contract/basics/calendar';
import { quoted, withCommas } from '../../contract/basics/wording';
import { breakKey, excessOf } from '../../core/accounts/breaks';

type NameOf = (code: string) => string;

export function exactWords(value: Exact): string {
  const [whole, fraction] = value.replace('-', '').split('.');
  return `${value.startsWith('-') ? '−' : ''}${withCommas(whole)}${fraction ? `.${fraction}` : ''}`;
}

/** With two decimals at least, if it has any. */
export function moneyWords(value: Exact): string {
  return exactWords(value.replace(/\.0+$/, '').replace(/\.\d$/, '$&0'));
}

export function explanationOf(found: Break, explained: readonly Explanation[]): Explanation | undefined {
  return explained.find((each) => breakKey(each) === breakKey(found) && each.excess === excessOf(found));
}

export function breakWords(
  { instrument, currency, date, booked, stated, since, agreedOn }: Break,
  nameOf: NameOf,
): string {
  const figure = instrument === null ? moneyWords : exactWords;
  const what =
    instrument === null
      ? `${currency} ${figure(booked)} in cash`
      : `${figure(booked)} units of ${quoted(nameOf(instrument))}`;
  const agreed = agreedOn ? `, and the two agreed on ${dateLabel(agreedOn)}` : '';
  const history = since === date && !agreedOn ? '' : ` It first appeared on ${dateLabel(since)}${agreed}.`;
  return `On ${dateLabel(date)} the books have ${what}, and the custodian has ${figure(stated)}.${history}`;
}

export function causeWords({ cause, instrument }: Break, nameOf: NameOf): string {
  switch (cause.is) {
    case 'split':
      return `The likely cause is a split of ${cause.ratio > 1 ? `${cause.ratio} for 1` : `1 for ${Number((1 / cause.ratio).toFixed(1))}`} that is not booked.`;
    case 'booked-twice':
      return `The likely cause is a row of ${dateLabel(cause.date)} that is booked twice.`;
    case 'timing':
      return `The likely cause is the row of ${dateLabel(cause.date)}, which the custodian dates otherwise.`;
    case 'other-code':
      return `${quoted(nameOf(cause.instrument))} differs by as much the other way, so the two may be one instrument.`;
    case 'missing-trade':
      return 'Units and cash differ in opposite directions, so a trade is likely missing.';
    case 'missing-opening':
      return 'The account likely held this before its first transaction, so an opening position is missing.';
    case 'missing-row':
      return `A row is likely missing, such as ${instrument === null ? 'a dividend, a fee or a deposit' : 'a trade or a transfer'}.`;
  }
}
