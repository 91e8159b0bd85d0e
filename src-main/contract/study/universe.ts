import { currencySchema } from '../basics/currency';
import { monthSchema } from '../basics/month';
import { z } from '../basics/schema';
import { linkedSchema } from './linked';
import { datasetKeySchema, nameSchema, referenceSchema } from './references';
import { strategySchema } from './strategy';
import { MAX_COMPARED, dataSourceSchema } from './study';

export const MAX_UNIVERSES = 4;
const data = z.record(z.string(), dataSourceSchema);

/** Series of one dataset: those named, those with an attribute, or else all. */
const membersSchema = z.strictObject({
  dataset: datasetKeySchema,
  names: z.array(z.string()).optional(),
  where: z.strictObject({ dataset: datasetKeySchema, field: z.string(), values: z.array(z.string()) }).optional(),
  /** For those whose attributes name none. */
  currency: currencySchema.optional(),
});
export type Members = z.infer<typeof membersSchema>;

export const universeSchema = z.strictObject({
  name: nameSchema,
  data,
  members: z.array(membersSchema),
  benchmark: referenceSchema.optional(),
  /** Where the benchmark is a saved one. */
  linked: linkedSchema.optional(),
  benchmarkCurrency: currencySchema.optional(),
  riskFree: referenceSchema.optional(),
});
export type Universe = z.infer<typeof universeSchema>;

/** The settings under which universes are set side by side. */
export const comparisonSettingsSchema = z.strictObject({
  data,
  from: monthSchema.optional(),
  to: monthSchema.optional(),
  currency: currencySchema.optional(),
  /** Columns are pairs such as EURUSD, or currencies priced in units per one `base`. */
  rates: z.strictObject({ dataset: datasetKeySchema, base: currencySchema }).optional(),
  /** The funds to mark, and to look at closely. */
  marked: z.array(z.string()).max(MAX_COMPARED).optional(),
  /** The fund table's columns, by label. */
  columns: z.array(z.string()).optional(),
  factors: z.array(referenceSchema).optional(),
  styles: z.array(referenceSchema).max(MAX_COMPARED).optional(),
  /** Run on every fund, and in every universe. What they themselves name as their base or universe is replaced. */
  managed: strategySchema.optional(),
  portfolio: strategySchema.optional(),
});

export const universeComparisonSchema = comparisonSettingsSchema.extend({
  universes: z
    .array(universeSchema)
    .min(1, 'choose a universe')
    .max(MAX_UNIVERSES, `at most ${MAX_UNIVERSES} universes fit side by side`),
});
export type UniverseComparison = z.infer<typeof universeComparisonSchema>;

export const UNIVERSE_PARTS = ['overview', 'table', 'funds', 'strategies'] as const;
export type UniversePart = (typeof UNIVERSE_PARTS)[number];
