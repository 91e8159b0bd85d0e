import type { Exact } from '../../contract/accounts/exact';
import type { Period } from '../../core/accounts/performance';
import { dayLabel, reader, say } from '../../display/languages/reader';
import type { ShownAccount } from './shown-account';

export function daysLabel({ from, to }: Period): string {
  return from === to ? dayLabel(to) : say('period', { first: dayLabel(from), last: dayLabel(to) });
}

export function moneyOver({ daily }: ShownAccount, period: Period): string {
  return say('books.in', { currency: daily.currency, period: daysLabel(period) });
}

export function ownLabel({ isHousehold }: ShownAccount): string {
  return say('books.name', { isHousehold: String(isHousehold) });
}

/** With the decimals that it has, and at least `fewest`. */
export function exactLabel(value: Exact | number, fewest = 0, most = 8): string {
  return reader().number(Number(value), fewest, { maximumFractionDigits: most });
}
