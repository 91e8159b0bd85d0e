import { currencySchema } from './currency';
import { z } from './schema';

export const moneySchema = z.strictObject({
  amount: z.number(),
  currency: currencySchema,
  /** The day on which it was worth that much. */
  date: z.iso.date(),
});
/** It changes currency only through the rate of its date. */
export type Money = z.infer<typeof moneySchema>;
