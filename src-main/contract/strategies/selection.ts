import { z } from '../basics/schema';
import { forecastSchema } from './forecast';
import { datasetKeySchema, referenceSchema, strategyNameSchema } from './references';
import { oneWindow, screenSchema, shareSchema, signalSchema, windowShape } from './signal';
import { tradingShape, volatilitySchema } from './trading';

const universeShape = {
  name: strategyNameSchema,
  universe: datasetKeySchema,
  screens: z.array(screenSchema).optional(),
  normalize: z.strictObject({ forecast: forecastSchema, volatility: volatilitySchema }).optional(),
  delistingReturn: z.number().min(-1, 'write the return as a decimal: -0.3 is a loss of 30%').max(1).optional(),
  ...tradingShape,
};

const weightingSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('equal') }),
  z.strictObject({ type: z.literal('size'), dataset: datasetKeySchema }),
  z.strictObject({ type: z.literal('inverse-volatility'), ...windowShape }).check(oneWindow),
]);
export type Weighting = z.infer<typeof weightingSchema>;

const groupNumber = z.int().min(1);
const rankingSchema = z.strictObject({
  signal: signalSchema,
  groups: z.int().min(1).max(100).optional(),
  breakpoints: z.union([z.array(shareSchema).min(1), z.literal('mean')]).optional(),
  long: groupNumber.optional(),
  short: groupNumber.optional(),
});
/** One way of splitting assets into groups, with the groups to buy and to sell. */
export type Ranking = z.infer<typeof rankingSchema>;

export function groupCount({ groups = 2, breakpoints }: Pick<Ranking, 'groups' | 'breakpoints'>): number {
  return Array.isArray(breakpoints) ? breakpoints.length + 1 : groups;
}

function checkRanking(ranking: Ranking, context: z.RefinementCtx): void {
  const { groups, breakpoints } = ranking;
  const fault = (key: string, message: string): void => context.addIssue({ code: 'custom', path: [key], message });
  if ((groups === undefined) === (breakpoints === undefined)) fault('groups', 'give either "groups" or "breakpoints"');
  if (Array.isArray(breakpoints) && breakpoints.some((share, index) => share <= breakpoints[index - 1]))
    fault('breakpoints', 'the breakpoints must rise');
  for (const leg of ['long', 'short'] as const)
    if ((ranking[leg] ?? 1) > groupCount(ranking)) fault(leg, `there are only ${groupCount(ranking)} groups`);
}

const sortSchema = z
  .strictObject({
    ...universeShape,
    type: z.literal('sort'),
    ...rankingSchema.shape,
    long: groupNumber,
    second: rankingSchema.superRefine(checkRanking).optional(),
    weighting: weightingSchema.optional(),
    holdMonths: z.int().min(1).max(120).optional(),
  })
  .superRefine(checkRanking)
  .refine(
    ({ long, short, second }) => long !== short || (second?.short ?? second?.long) !== second?.long,
    'the group that is sold is the one that is bought',
  );
export type SortStrategy = z.infer<typeof sortSchema>;

const signedSchema = z.strictObject({
  ...universeShape,
  type: z.literal('signed'),
  months: z.int().min(1),
  against: z.enum(['zero', 'mean']).optional(),
});
export type SignedStrategy = z.infer<typeof signedSchema>;

const minimumVarianceSchema = z
  .strictObject({
    ...universeShape,
    type: z.literal('minimum-variance'),
    ...windowShape,
    model: z.discriminatedUnion('type', [
      z.strictObject({ type: z.literal('single-factor'), market: referenceSchema.optional() }),
      z.strictObject({
        type: z.literal('shrunk'),
        maxWeight: z.number().gt(0).max(1, 'write the weight as a decimal: 0.05 is 5%').optional(),
      }),
    ]),
  })
  .check(oneWindow);
export type MinimumVarianceStrategy = z.infer<typeof minimumVarianceSchema>;

export const SELECTION_SCHEMAS = [
  sortSchema,
  signedSchema,
  z.strictObject({ ...universeShape, type: z.literal('equal-weight') }),
  minimumVarianceSchema,
] as const;

/** A strategy that chooses among the assets of a universe. */
export type SelectionStrategy = z.infer<(typeof SELECTION_SCHEMAS)[number]>;
