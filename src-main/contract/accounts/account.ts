import { currencySchema } from '../basics/currency';
import { idOf, ownerIdOf } from '../basics/marks';
import { z } from '../basics/schema';
import { libraryItemSchema, seriesItemSchema } from '../strategies/library-item';
import { nameSchema } from '../strategies/references';
import { exactSchema } from './exact';
import { datedMandatesSchema } from './mandate';

const code = z.string().min(1).max(200);

/** The user's explanation of a break. It applies only while the break keeps the same size. */
const explanationSchema = z.strictObject({
  /** Null for cash, which has a `currency`. */
  instrument: code.nullable(),
  currency: currencySchema.optional(),
  /** The figure in the books minus the custodian's figure. */
  excess: exactSchema,
  reason: z.string().trim().min(1).max(1000),
});
export type Explanation = z.infer<typeof explanationSchema>;

/** The model that the account follows from that day until the next entry. Null means that it follows none. */
const followedModelSchema = z.strictObject({ from: z.iso.date(), model: idOf('portfolio').nullable() });
export type FollowedModel = z.infer<typeof followedModelSchema>;

/** A custodian's account. Its transactions are stored apart, and go wherever it goes. A client's accounts are a household. */
export const accountSchema = z.strictObject({
  name: nameSchema,
  /** The custodian's number for the account, by which next month's files are matched to it. */
  number: code,
  client: ownerIdOf('client').optional(),
  /** The currency in which its figures are shown. */
  currency: currencySchema,
  benchmark: libraryItemSchema.optional(),
  models: z.array(followedModelSchema).optional(),
  mandates: datedMandatesSchema.optional(),
  /** The fact by which its positions are grouped. */
  groupBy: z.string().max(200).optional(),
  /** A sample account. It is labelled as made up wherever it is shown. */
  isMadeUp: z.boolean().optional(),
  explained: z.array(explanationSchema).optional(),
});
export type Account = z.infer<typeof accountSchema>;

/** Custodians write one number with and without spaces, dashes and capitals. */
export function numberKey(number: string): string {
  return number.toUpperCase().replace(/[\s.-]/g, '');
}

/**
 * The account's name beside other clients' accounts, as "Ada Lund (Pension)". The client is left out if the name
 * already includes a word of the client's.
 */
export function accountLabel(name: string, client: string | undefined): string {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]{3,}/gu) ?? [];
  if (!client || name === client || wordsOf(name).some((word) => wordsOf(client).includes(word))) return name;
  return `${client} (${name})`;
}

/** An account is named by its number until it is given a name. */
export function withNumber(label: string, number: string): string {
  return label === number || label.endsWith(`(${number})`) ? label : `${label}, ${number}`;
}

/** An instrument as the custodians know it, and where its closes come from. */
const knownSecuritySchema = z.strictObject({
  code,
  name: code.optional(),
  isin: code.optional(),
  ticker: code.optional(),
  cusip: code.optional(),
  /**
   * The series that prices it. If left out, one is found by its codes. Null means that the user has said the library
   * has none.
   */
  prices: seriesItemSchema.nullable().optional(),
  /** The currency of its closes, where their file states none. */
  currency: currencySchema.optional(),
  /** What a price of 1 is worth for each unit: 0.01 for a bond in percent of par. */
  priceUnit: z.number().gt(0).optional(),
  /** The code of another instrument, if this is only a second name for it. */
  sameAs: code.optional(),
});
export type KnownSecurity = z.infer<typeof knownSecuritySchema>;

/** How all accounts are valued. */
export const pricingSchema = z.strictObject({
  /** If left out, the library's dataset of exchange rates is used, provided that there is only one. */
  rates: z.strictObject({ dataset: idOf('dataset'), base: currencySchema }).optional(),
  securities: z.array(knownSecuritySchema),
});
export type PricingSettings = z.infer<typeof pricingSchema>;

export const NO_PRICING: PricingSettings = { securities: [] };
