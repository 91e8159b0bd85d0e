import { mapMarked } from '../basics/marks';
import { z } from '../basics/schema';
import { forecastSchema } from './forecast';
import { optimisedSchema } from './optimised';
import { portfolioSchema, spliceSchema } from './portfolio';
import { referenceSchema, strategyNameSchema } from './references';
import { SELECTION_SCHEMAS } from './selection';
import { basisPointsSchema, tradingShape, volatilitySchema } from './trading';

const scaleSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('target'), volatility: volatilitySchema }),
  z.strictObject({ type: z.literal('match-expanding'), minMonths: z.int().min(2) }),
  z.strictObject({ type: z.literal('match-in-sample') }),
]);
export type Scale = z.infer<typeof scaleSchema>;

const holdSchema = z.strictObject({
  name: strategyNameSchema,
  type: z.literal('hold'),
  of: referenceSchema,
  /** A yearly margin, as in cash plus 3%. */
  plusBps: z.number().min(-10_000).max(10_000).optional(),
  feeBps: basisPointsSchema.optional(),
});
export type HoldStrategy = z.infer<typeof holdSchema>;

const managedSchema = z
  .strictObject({
    name: strategyNameSchema,
    type: z.literal('managed'),
    of: referenceSchema,
    forecast: forecastSchema,
    power: z.literal([1, 2]),
    scale: scaleSchema,
    maxExposure: z.number().gt(0).optional(),
    minExposure: z.number().min(0).optional(),
    costBps: basisPointsSchema.optional(),
    borrowSpreadBps: basisPointsSchema.optional(),
    feeBps: basisPointsSchema.optional(),
    stress: z.strictObject({ volatility: volatilitySchema, costBps: basisPointsSchema }).optional(),
    turnover: z.enum(['drifted', 'target']).optional(),
    rebalanceMonths: tradingShape.rebalanceMonths,
    rebalanceWeeks: z.literal([1, 2]).optional(),
    delayDays: z.int().min(0).max(15).optional(),
    band: z.number().min(0).max(1, 'write the band as a decimal: 0.1 is 10 points of exposure').optional(),
    leverage: z.strictObject({ series: referenceSchema, beta: z.number().gt(1) }).optional(),
  })
  .refine(
    ({ minExposure = 0, maxExposure = Infinity }) => minExposure <= maxExposure,
    'the lowest exposure is above the highest',
  )
  .refine(
    ({ rebalanceMonths, rebalanceWeeks }) => rebalanceMonths === undefined || rebalanceWeeks === undefined,
    'give either "rebalanceMonths" or "rebalanceWeeks"',
  );
export type ManagedStrategy = z.infer<typeof managedSchema>;

export const DEFAULT_BLEND_MONTHS = { 'max-sharpe-expanding': 60, 'risk-parity': 36 };

const blendSchema = z
  .strictObject({
    name: strategyNameSchema,
    type: z.literal('blend'),
    of: z.array(referenceSchema).min(1),
    weights: z.union([z.array(z.number()), z.enum(['max-sharpe-in-sample', 'max-sharpe-expanding', 'risk-parity'])]),
    /** The window of risk parity, or the least history for the maximum Sharpe ratio in real time. */
    months: z.int().min(3).optional(),
    ...tradingShape,
  })
  .refine(
    ({ of, weights }) => !Array.isArray(weights) || weights.length === of.length,
    'give one weight for each series',
  );
export type BlendStrategy = z.infer<typeof blendSchema>;

export const strategySchema = z.discriminatedUnion('type', [
  holdSchema,
  managedSchema,
  blendSchema,
  portfolioSchema,
  spliceSchema,
  optimisedSchema,
  ...SELECTION_SCHEMAS,
]);
export type Strategy = z.infer<typeof strategySchema>;

/** A strategy that makes trades of its own, and can be charged for them. */
export type TradingStrategy = Exclude<Strategy, { type: 'hold' | 'splice' }>;

/** Whether it holds several series or strategies by weights. */
export function isMix({ type }: Strategy): boolean {
  return type === 'blend' || type === 'portfolio' || type === 'optimised';
}

/** The series and strategies that it holds, as against those that it only consults. A selection holds its universe. */
export function heldReferences(strategy: Strategy): string[] {
  if ('universe' in strategy) return [];
  if (strategy.type === 'managed') return [strategy.of, ...(strategy.leverage ? [strategy.leverage.series] : [])];
  const held = new Set<string>();
  mapMarked(strategySchema, strategy, (found, { is }) => (is === 'reference' && held.add(String(found)), found));
  return [...held];
}

/** Whether it holds 100% of one thing, and so is only another name for that thing. */
export function isWrapper(strategy: Strategy): boolean {
  if (strategy.type !== 'blend') return strategy.type === 'hold';
  return Array.isArray(strategy.weights) && strategy.weights.length === 1 && strategy.weights[0] === 1;
}
