import { z } from '../basics/schema';
import { BASES } from './dataset';

const dateSchema = z
  .string()
  .regex(/^\d{4}-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?$/, 'write a date as YYYY-MM-DD, or YYYY-MM');

/** Leaves out the values from `date` to `until`, or without a date the whole series. */
export const exclusionSchema = z.strictObject({
  series: z.string(),
  date: dateSchema.optional(),
  until: dateSchema.optional(),
  /** Keeps the price and leaves out only the move to it, which is what a split needs. */
  returnOnly: z.boolean().optional(),
});

export type Exclusion = z.infer<typeof exclusionSchema>;

/** What the user has changed on top of the imported values, which are never altered. */
export const adjustmentsSchema = z.strictObject({
  exclusions: z.array(exclusionSchema),
  bases: z.array(z.strictObject({ series: z.string(), basis: z.enum(BASES) })),
});

export type Adjustments = z.infer<typeof adjustmentsSchema>;

export const NO_ADJUSTMENTS: Adjustments = { exclusions: [], bases: [] };
