import type { DatasetOutline } from './dataset';

/** Rates have no column for their own base, so it is likely the first of the usual ones that they lack. */
export function likelyBase({ series }: DatasetOutline): string {
  return ['EUR', 'USD', 'GBP', 'CHF', 'NOK'].find((code) => !series.some(({ name }) => name === code)) ?? 'EUR';
}
