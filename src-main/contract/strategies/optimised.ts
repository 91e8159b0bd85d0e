import { z } from '../basics/schema';
import { nameSchema, referenceSchema, strategyNameSchema } from './references';
import { tradingShape, volatilitySchema } from './trading';

export const OBJECTIVES = ['least-variance', 'equal-risk', 'max-sharpe', 'max-return', 'least-cvar'] as const;
export type Objective = (typeof OBJECTIVES)[number];

export const DEFAULT_OPTIMISED = { months: 60, level: 0.05, covariance: 'shrunk' } as const;

const shareSchema = z.number().min(0).max(1, 'write a weight as a decimal: 0.6 is 60%');

const groupSchema = z.strictObject({
  name: nameSchema,
  of: z.array(referenceSchema),
  min: shareSchema.optional(),
  max: shareSchema.optional(),
});

export const optimisedShape = {
  name: strategyNameSchema,
  type: z.literal('optimised'),
  of: z.array(referenceSchema).min(2, 'give at least two parts').max(200),
  objective: z.enum(OBJECTIVES),
  /** The window from which the weights are found. */
  months: z.int().min(3).optional(),
  covariance: z.enum(['sample', 'shrunk']).optional(),
  /** The cap of `max-return`. */
  volatility: volatilitySchema.optional(),
  /** The share of the worst months that `least-cvar` looks at. */
  level: z.number().gt(0).max(0.5, 'write the share of the worst months as a decimal: 0.05 is 5%').optional(),
  /** Yearly returns over cash, in place of the window's means. */
  expected: z.record(referenceSchema, z.number().min(-1).max(1, 'write a return as a decimal: 0.05 is 5%')).optional(),
  minWeight: shareSchema.optional(),
  maxWeight: shareSchema.optional(),
  groups: z.array(groupSchema).max(1000).optional(),
  ...tradingShape,
};

export const optimisedSchema = z
  .strictObject(optimisedShape)
  .refine(({ of }) => new Set(of).size === of.length, 'name each part once')
  .refine(
    ({ objective, volatility }) => objective !== 'max-return' || volatility !== undefined,
    'give the highest "volatility" that the mix may have',
  )
  .refine(
    ({ objective, minWeight, maxWeight, groups = [] }) =>
      objective !== 'equal-risk' || (minWeight === undefined && maxWeight === undefined && groups.length === 0),
    'equal risk takes no limits: take them out, or choose another objective',
  )
  .refine(
    ({ of, groups = [] }) => groups.every((group) => group.of.every((part) => of.includes(part))),
    'a group may hold only the parts of the mix',
  )
  .refine(
    ({ of, expected }) =>
      !expected || (Object.keys(expected).length === of.length && of.every((part) => Object.hasOwn(expected, part))),
    'give an expected return for each part of the mix, and for nothing else',
  );
/** A fully invested mix with no short positions, which is found again from the past alone. */
export type OptimisedStrategy = z.infer<typeof optimisedSchema>;

export function usesExpectedReturns(objective: Objective): boolean {
  return objective === 'max-sharpe' || objective === 'max-return';
}

/** Whether today's views decide its weights, so that its backtest looks ahead. */
export function usesOwnViews({ objective, expected }: OptimisedStrategy): boolean {
  return expected !== undefined && usesExpectedReturns(objective);
}
