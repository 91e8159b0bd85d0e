import { currencySchema } from '../basics/currency';
import { languageSchema } from '../basics/languages';
import { z } from '../basics/schema';
import { nameSchema } from '../strategies/references';
import { basisPointsSchema } from '../strategies/trading';
import { datedMandatesSchema } from './mandate';

export const clientSchema = z.strictObject({
  name: nameSchema,
  currency: currencySchema,
  language: languageSchema,
  /** Yearly, on each of the client's portfolios that sets no fee of its own. */
  feeBps: basisPointsSchema,
  /** They apply to the client's proposals, and to each account that has no mandate of its own. */
  mandates: datedMandatesSchema.optional(),
});
export type Client = z.infer<typeof clientSchema>;
