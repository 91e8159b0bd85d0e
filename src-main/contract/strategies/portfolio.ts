import { monthSchema } from '../basics/month';
import { z } from '../basics/schema';
import { referenceSchema, strategyNameSchema } from './references';
import { tradingShape } from './trading';

const LARGEST_WEIGHT = 10;

const bandSchema = z.number().min(0).max(1, 'write the band as a decimal: 0.05 is 5 points of weight');

const allocationSchema = z.strictObject({
  from: monthSchema,
  /** Whatever the weights leave short of 1 is cash. */
  weights: z.record(
    referenceSchema,
    z.number().refine((weight) => Math.abs(weight) <= LARGEST_WEIGHT, 'write a weight as a decimal: 0.6 is 60%'),
  ),
  /** Overrides the portfolio's rebalancing while this allocation is held. */
  rebalancing: z
    .strictObject({ rebalanceMonths: tradingShape.rebalanceMonths, band: bandSchema.optional() })
    .optional(),
});
export type Allocation = z.infer<typeof allocationSchema>;

function isRising(months: readonly string[]): boolean {
  return months.every((month, place) => place === 0 || month > months[place - 1]);
}

export const portfolioSchema = z.strictObject({
  name: strategyNameSchema,
  type: z.literal('portfolio'),
  allocations: z
    .array(allocationSchema)
    .min(1, 'give at least one allocation')
    .refine(
      (all) => isRising(all.map(({ from }) => from)),
      'give the allocations in the order of their months, one to a month',
    )
    .refine(
      (all) => all.length === 0 || all.some(({ weights }) => Object.keys(weights).length > 0),
      'give at least one holding',
    ),
  band: bandSchema.optional(),
  ...tradingShape,
});
/** What a client or a model holds. */
export type PortfolioStrategy = z.infer<typeof portfolioSchema>;

export const spliceSchema = z.strictObject({
  name: strategyNameSchema,
  type: z.literal('splice'),
  of: z
    .array(z.strictObject({ series: referenceSchema, until: monthSchema.optional() }))
    .min(1)
    .refine(
      (all) => all.every(({ until }, place) => (until === undefined) === (place === all.length - 1)),
      'give "until" for every series but the last',
    )
    .refine(
      (all) => isRising(all.flatMap(({ until }) => until ?? [])),
      'each "until" must be later than the one before',
    ),
});
export type SpliceStrategy = z.infer<typeof spliceSchema>;
