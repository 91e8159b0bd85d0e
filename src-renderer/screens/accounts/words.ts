import type { Exact } from '$contract/accounts/exact';
import type { Origin } from '$contract/accounts/booking';
import type { TransactionType } from '$contract/accounts/transaction';
import { formatValue, numberFormat } from '$display/format';
import { say } from '$display/languages/reader';

export function typeLabel(type: TransactionType): string {
  return say(`type.${type}`);
}

/** With all its decimals, and at least the given number. */
export function figureLabel(value: Exact | number | undefined, decimals = 0): string {
  if (value === undefined) return '';
  return numberFormat('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: 8 })(Number(value));
}

export function moneyLabel(amount: number | null, currency: string): string {
  return amount === null ? formatValue(null) : `${currency} ${formatValue(amount, 'count')}`;
}

export function sourceLabel({ file }: Origin, line: number | undefined): string {
  return file === null ? 'By hand' : line ? `${file}, line ${line}` : file;
}
