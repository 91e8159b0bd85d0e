// All the firm's accounts together, and composites of some of them.
import { currencySchema } from '../basics/currency';
import { idOf, ownerIdOf } from '../basics/marks';
import { z } from '../basics/schema';
import { libraryItemSchema } from '../strategies/library-item';
import { nameSchema } from '../strategies/references';
import { accountPeriodSchema } from './subject';

/**
 * A composite of accounts that the user picks. A model's composite is not stored, since its members are the accounts
 * that followed the model.
 */
export const compositeSchema = z.strictObject({
  name: nameSchema,
  currency: currencySchema,
  accounts: z.array(idOf('clientAccount')).min(1),
  benchmark: libraryItemSchema.optional(),
});
export type Composite = z.infer<typeof compositeSchema>;

export const compositeOwnerSchema = z.union([
  z.strictObject({ model: ownerIdOf('portfolio') }),
  z.strictObject({ composite: ownerIdOf('composite') }),
]);
export type CompositeOwner = z.infer<typeof compositeOwnerSchema>;

export function isCompositeOwner(of: object): of is CompositeOwner {
  return 'model' in of || 'composite' in of;
}

export const FIRM_PARTS = ['overview', 'composites'] as const;
export type FirmPart = (typeof FIRM_PARTS)[number];

export const firmSubjectSchema = z.strictObject({
  /** Without a last day, it ends with the latest month that any account's books have reached. */
  period: accountPeriodSchema,
  /** Overrides the currency that most accounts are in, or the composite's own. */
  currency: currencySchema.optional(),
  /** One composite alone, in detail. */
  only: compositeOwnerSchema.optional(),
});
export type FirmSubject = z.infer<typeof firmSubjectSchema>;
