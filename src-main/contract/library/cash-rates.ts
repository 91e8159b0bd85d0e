import { currencySchema } from '../basics/currency';
import { z } from '../basics/schema';
import { seriesItemSchema } from '../strategies/library-item';

/**
 * The library's default cash rate for each currency. The app writes it into new work; no calculation falls back on it.
 */
export const cashRatesSchema = z.strictObject({
  rates: z.array(z.strictObject({ currency: currencySchema, ...seriesItemSchema.shape })),
});
export type CashRate = z.infer<typeof cashRatesSchema>['rates'][number];
