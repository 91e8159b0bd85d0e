import { currencySchema } from '../basics/currency';
import { idOf, ownerIdOf } from '../basics/marks';
import { z } from '../basics/schema';
import { libraryItemSchema, seriesItemSchema } from '../strategies/library-item';
import { nameSchema } from '../strategies/references';
import { exactSchema } from './exact';
import { datedMandatesSchema } from './mandate';

const code = z.string().min(1).max(200);

/** It stands only while the break is of the same size. */
const explanationSchema = z.strictObject({
  /** Null for cash, which has a `currency`. */
  instrument: code.nullable(),
  currency: currencySchema.optional(),
  /** The books less the custodian's figure. */
  excess: exactSchema,
  reason: z.string().trim().min(1).max(1000),
});
export type Explanation = z.infer<typeof explanationSchema>;

/** From that day until the next entry, the model is the account's target. With null it follows none. */
const followedModelSchema = z.strictObject({ from: z.iso.date(), model: idOf('portfolio').nullable() });
export type FollowedModel = z.infer<typeof followedModelSchema>;

/** A custodian's account. Its transactions are stored apart, and go wherever it goes. A client's accounts are a household. */
export const accountSchema = z.strictObject({
  name: nameSchema,
  /** The custodian's, by which next month's files find it. */
  number: code,
  client: ownerIdOf('client').optional(),
  /** That its figures are in. */
  currency: currencySchema,
  benchmark: libraryItemSchema.optional(),
  models: z.array(followedModelSchema).optional(),
  mandates: datedMandatesSchema.optional(),
  /** The fact by which its positions are grouped. */
  groupBy: z.string().max(200).optional(),
  /** One of the sample's, which says so wherever it is shown. */
  isMadeUp: z.boolean().optional(),
  explained: z.array(explanationSchema).optional(),
});
export type Account = z.infer<typeof accountSchema>;

/** Custodians write one number with and without spaces, dashes and capitals. */
export function numberKey(number: string): string {
  return number.toUpperCase().replace(/[\s.-]/g, '');
}

/** Among other clients' accounts, as "Ada Lund (Pension)". A name that has a word of its client's says enough. */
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
  /** Without one it is matched by its codes. With null the user has said that the library has none. */
  prices: seriesItemSchema.nullable().optional(),
  /** Of its closes, where their file states none. */
  currency: currencySchema.optional(),
  /** What a price of 1 is worth for each unit: 0.01 for a bond in percent of par. */
  priceUnit: z.number().gt(0).optional(),
  /** The code of the one that it is another name for. */
  sameAs: code.optional(),
});
export type KnownSecurity = z.infer<typeof knownSecuritySchema>;

/** How all accounts are valued. */
export const pricingSchema = z.strictObject({
  /** Without any, the library's only dataset of exchange rates is used. */
  rates: z.strictObject({ dataset: idOf('dataset'), base: currencySchema }).optional(),
  securities: z.array(knownSecuritySchema),
});
export type PricingSettings = z.infer<typeof pricingSchema>;

export const NO_PRICING: PricingSettings = { securities: [] };
