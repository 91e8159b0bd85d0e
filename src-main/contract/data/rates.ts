import type { DatasetOutline } from './dataset';

/**
 * A table of rates has no column for its base currency, so the base is probably the first common currency that is
 * missing.
 */
export function likelyBase({ series }: DatasetOutline): string {
  return ['EUR', 'USD', 'GBP', 'CHF', 'NOK'].find((code) => !series.some(({ name }) => name === code)) ?? 'EUR';
}
