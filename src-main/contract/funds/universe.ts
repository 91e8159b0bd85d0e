import { currencySchema } from '../basics/currency';
import { monthSchema } from '../basics/month';
import { z } from '../basics/schema';
import { fundScreenSchema, peerYearsSchema } from './fund-screen';
import { linkedSchema } from '../strategies/linked';
import { membersSchema, ownUniversesSchema } from '../strategies/members';
import { nameSchema, referenceSchema, seriesNameIn } from '../strategies/references';
import { strategySchema } from '../strategies/strategy';
import { MAX_COMPARED, dataSchema, ratesSchema } from '../strategies/study';

export const MAX_UNIVERSES = 4;

export const universeSchema = z.strictObject({
  name: nameSchema,
  data: dataSchema,
  members: z.array(membersSchema),
  benchmark: referenceSchema.optional(),
  /** Where the benchmark is a saved one. */
  linked: linkedSchema.optional(),
  /** The universes from which that benchmark's strategies select. */
  universes: ownUniversesSchema.optional(),
  benchmarkCurrency: currencySchema.optional(),
  riskFree: referenceSchema.optional(),
});
export type Universe = z.infer<typeof universeSchema>;

/** The settings under which universes are set side by side. */
export const comparisonSettingsSchema = z.strictObject({
  data: dataSchema,
  from: monthSchema.optional(),
  to: monthSchema.optional(),
  /** The length of the common period, which then needs no `from`. */
  years: peerYearsSchema.optional(),
  /**
   * The cash rate for all the universes. If left out, their own is used, provided that they name only one between them.
   */
  riskFree: referenceSchema.optional(),
  /**
   * If set, Sharpe ratios are left out when there is no cash rate. Otherwise they assume a rate of zero, with a
   * warning.
   */
  needsCash: z.boolean().optional(),
  currency: currencySchema.optional(),
  /** Columns are pairs such as EURUSD, or currencies priced in units per one `base`. */
  rates: ratesSchema.optional(),
  /** The shortlist. */
  marked: z.array(seriesNameIn('comparison')).max(MAX_COMPARED).optional(),
  /** The fund table's columns, by label. */
  columns: z.array(z.string()).optional(),
  /** The facts that the fund table shows. */
  factColumns: z.array(z.string()).optional(),
  screen: fundScreenSchema.optional(),
  /** How many screens have been tested on the past, which the verdict allows for. */
  screensTried: z.int().min(1).optional(),
  /** The fact by which the part `groups` splits the funds. */
  groupBy: z.string().optional(),
  /** The fund that the parts `fund` and `fund-managed` are about. */
  fund: seriesNameIn('comparison').optional(),
  factors: z.array(referenceSchema).optional(),
  styles: z.array(referenceSchema).max(MAX_COMPARED).optional(),
  /** The strategies to run on every fund and in every universe. Their own base or universe is replaced. */
  managed: strategySchema.optional(),
  portfolio: strategySchema.optional(),
});

export type ComparisonSettings = z.infer<typeof comparisonSettingsSchema>;

export const universeComparisonSchema = comparisonSettingsSchema.extend({
  universes: z
    .array(universeSchema)
    .min(1, 'choose a universe')
    .max(MAX_UNIVERSES, `at most ${MAX_UNIVERSES} universes fit side by side`),
});
export type UniverseComparison = z.infer<typeof universeComparisonSchema>;

/** `funds` is the `shortlist` and then its funds in depth. */
export const UNIVERSE_PARTS = [
  'overview',
  'table',
  'funds',
  'strategies',
  'groups',
  'fund',
  'fund-managed',
  'screen',
  'watchlist',
  'shortlist',
  'skill',
  'screen-test',
] as const;
export type UniversePart = (typeof UNIVERSE_PARTS)[number];
