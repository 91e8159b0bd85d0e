import { currencySchema } from '../basics/currency';
import { z } from '../basics/schema';
import { BASES, RECORDS } from './dataset';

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

/** The move that ends on a date. */
export const datedMoveSchema = z.strictObject({ series: z.string(), date: dateSchema });

/** Multiplies the prices before `date`, as after a split or a change of unit, so that the day's own return is kept. */
export const rescaleSchema = datedMoveSchema.extend({ factor: z.number().gt(0) });
export type Rescale = z.infer<typeof rescaleSchema>;

export const seriesDetailsSchema = z.strictObject({
  name: z.string().trim().min(1).max(200).optional(),
  currency: currencySchema.optional(),
  record: z.enum(RECORDS).optional(),
  /** By field. An empty text takes the imported fact away. */
  facts: z.record(z.string().trim().min(1).max(200), z.string().max(2000)).optional(),
});
export type SeriesDetails = z.infer<typeof seriesDetailsSchema>;

/**
 * What the user has changed on top of the imported values, which are never altered.
 * Each entry names its series as it was imported, so that a new name disturbs none of them.
 */
export const adjustmentsSchema = z.strictObject({
  exclusions: z.array(exclusionSchema),
  bases: z.array(z.strictObject({ series: z.string(), basis: z.enum(BASES) })),
  /** The currency of the series that state none. */
  currency: currencySchema.optional(),
  details: z
    .array(seriesDetailsSchema.extend({ series: z.string(), formerNames: z.array(z.string()).optional() }))
    .optional(),
  rescales: z.array(rescaleSchema).optional(),
  /** Suspect moves that the user has confirmed as real. */
  confirmations: z.array(datedMoveSchema).optional(),
  /**
   * Dates that the user has confirmed as a series' last price of the month, so that the month's end does not count as
   * late.
   */
  monthEnds: z.array(datedMoveSchema).optional(),
  /** The series whose last price of zero is real. */
  totalLosses: z.array(z.string()).optional(),
});

export type Adjustments = z.infer<typeof adjustmentsSchema>;

export const NO_ADJUSTMENTS: Adjustments = { exclusions: [], bases: [] };

/** The name under which a series was imported, from any that the user has given it. */
export function importedName({ details }: Adjustments, name: string): string {
  return details?.find((each) => each.name === name || each.formerNames?.includes(name))?.series ?? name;
}

export function shownName({ details }: Adjustments, imported: string): string {
  return details?.find(({ series }) => series === imported)?.name ?? imported;
}

/**
 * `repair` is whichever repair fits the move. To `confirm` a last price of zero is to call it a total loss.
 * `end-month` says that the series was not priced after that date in its month.
 */
export const repairSchema = datedMoveSchema.extend({
  action: z.enum(['repair', 'exclude-series', 'confirm', 'end-month']),
});
export type Repair = z.infer<typeof repairSchema>;
