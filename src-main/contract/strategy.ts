import { forecastSchema } from './forecast';
import { z } from './schema';

export const nameSchema = z.string().min(1).max(200);
/** `dataset/Column`, or the name of an earlier strategy. */
export const referenceSchema = z.string().min(1);
const basisPoints = z.number().min(0).max(10_000);

const scaleSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('target'),
    volatility: z.number().gt(0).max(1, 'write the volatility as a decimal: 0.12 is 12%'),
  }),
  z.strictObject({ type: z.literal('match-expanding'), minMonths: z.int().min(2) }),
  z.strictObject({ type: z.literal('match-in-sample') }),
]);
export type Scale = z.infer<typeof scaleSchema>;

const holdSchema = z.strictObject({ name: nameSchema, type: z.literal('hold'), of: referenceSchema });
export type HoldStrategy = z.infer<typeof holdSchema>;

const managedSchema = z.strictObject({
  name: nameSchema,
  type: z.literal('managed'),
  of: referenceSchema,
  forecast: forecastSchema,
  power: z.literal([1, 2]),
  scale: scaleSchema,
  maxExposure: z.number().gt(0).optional(),
  costBps: basisPoints.optional(),
  borrowSpreadBps: basisPoints.optional(),
  turnover: z.enum(['drifted', 'target']).optional(),
});
export type ManagedStrategy = z.infer<typeof managedSchema>;

export const strategySchema = z.discriminatedUnion('type', [holdSchema, managedSchema]);
export type Strategy = z.infer<typeof strategySchema>;

/** A copy in which every reference to a series or a strategy has passed through `replace`. */
export function mapReferences(strategy: Strategy, replace: (reference: string) => string): Strategy {
  return { ...strategy, of: replace(strategy.of) };
}

export function referencesOf(strategy: Strategy): string[] {
  const references: string[] = [];
  mapReferences(strategy, (reference) => {
    references.push(reference);
    return reference;
  });
  return references;
}
