import { z } from './schema';

export const currencySchema = z.string().regex(/^[A-Z]{3}$/, 'write a currency as three capitals, such as EUR');

/** Whether a sign such as "$" can stand for the currency. */
export function isSignOf(sign: string, currency: string): boolean {
  return new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' })
    .format(0)
    .includes(sign);
}
