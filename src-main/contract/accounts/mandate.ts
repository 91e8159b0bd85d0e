import { idOf } from '../basics/marks';
import { z } from '../basics/schema';
import { seriesItemSchema } from '../strategies/library-item';
import { nameSchema } from '../strategies/references';
import { volatilitySchema } from '../strategies/trading';

const text = z.string().trim().min(1).max(200);
const share = z.number().min(0).max(1, 'write a share as a decimal: 0.6 is 60%');
const bounds = { atLeast: share.optional(), atMost: share.optional() };
const IN_ORDER = 'give a lower limit that is no higher than the upper one';

function isInOrder({ atLeast = 0, atMost = 1 }: { atLeast?: number; atMost?: number }): boolean {
  return atLeast <= atMost;
}

/** A fund of the library, an instrument by the custodian's code, or all that have a fact. */
const pickSchema = z.union([
  seriesItemSchema,
  z.strictObject({ code: text }),
  z.strictObject({ fact: text, group: text }),
]);
export type InstrumentPick = z.infer<typeof pickSchema>;

/** Shares are of the account's whole value. */
export const limitsSchema = z.strictObject({
  /** This version applies from that day until the next version. The first version has no date. */
  from: z.iso.date().optional(),
  ranges: z
    .array(z.strictObject({ fact: text, group: text, ...bounds }).refine(isInOrder, IN_ORDER))
    .max(200)
    .optional(),
  positionCap: share.optional(),
  excluded: z.array(pickSchema).max(2000).optional(),
  notToBeSold: z.array(pickSchema).max(2000).optional(),
  cash: z.strictObject(bounds).refine(isInOrder, IN_ORDER).optional(),
  /** The highest yearly volatility that the holdings may have. */
  riskCeiling: volatilitySchema.optional(),
});
export type Limits = z.infer<typeof limitsSchema>;

export const mandateSchema = z.strictObject({
  name: nameSchema,
  versions: z
    .array(limitsSchema)
    .min(1)
    .refine((all) => new Set(all.map(({ from }) => from)).size === all.length, 'give each version a day of its own'),
});
export type Mandate = z.infer<typeof mandateSchema>;

/**
 * Each entry applies from its day until the next. An account with no entry, or with null, is under its client's
 * mandate.
 */
export const datedMandatesSchema = z.array(z.strictObject({ from: z.iso.date(), mandate: idOf('mandate').nullable() }));
export type DatedMandates = z.infer<typeof datedMandatesSchema>;

/** The entry with the latest day up to `date`. One with no day holds from the start. */
export function inForceOn<Entry extends { from?: string }>(
  entries: readonly Entry[] | undefined,
  date: string,
): Entry | undefined {
  let found: Entry | undefined;
  for (const entry of entries ?? [])
    if ((entry.from ?? '') <= date && (entry.from ?? '') >= (found?.from ?? '')) found = entry;
  return found;
}

/**
 * The mandate that applies from a day until the next term. `id` is missing if there is no mandate. A deleted mandate
 * has only its `id`.
 */
export interface MandateTerm {
  from: string;
  id?: number;
  name?: string;
  limits?: Limits;
}

/** One thing that a mandate limits. */
export type Rule =
  | { is: 'range'; fact: string; group: string }
  | { is: 'cap' | 'excluded' | 'sold'; instrument: string }
  | { is: 'cash' | 'risk' };

/** A rule beside what is held. `actual` is a share of the account, a volatility, or for `sold` the units. */
export interface Reading {
  rule: Rule;
  actual: number;
  atLeast?: number;
  atMost?: number;
}

/** `charges` are fees, taxes and income. `mandate` is a new mandate, or a new version of one. */
export type BreachCause = 'trade' | 'market' | 'flow' | 'charges' | 'mandate';

export interface Breach extends Reading {
  /** The first day of the unbroken run of days on which the rule has been broken. */
  since: string;
  cause: BreachCause;
}
