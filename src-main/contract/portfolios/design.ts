import { limitsSchema } from '../accounts/mandate';
import { idOf } from '../basics/marks';
import { z } from '../basics/schema';
import { OBJECTIVES, optimisedShape } from '../strategies/optimised';
import { nameSchema, referenceSchema } from '../strategies/references';

/** The firm's own view of what each asset class will earn in a year, over cash. */
export const expectedReturnsSchema = z.strictObject({
  /** The fact that gives a fund's class. */
  fact: z.string().trim().min(1).max(200),
  classes: z
    .array(
      z.strictObject({
        group: z.string().trim().min(1).max(200),
        overCash: z.number().min(-0.5).max(0.5, 'write a return as a decimal: 0.05 is 5%'),
      }),
    )
    .max(200),
});
export type ExpectedReturns = z.infer<typeof expectedReturnsSchema>;

const { months, covariance, volatility, minWeight, maxWeight } = optimisedShape;
const rule = { objective: z.enum(OBJECTIVES), months, covariance, volatility, minWeight, maxWeight };

/** How a new mix of a portfolio's holdings is to be found. */
export const designSchema = z.strictObject({
  ...rule,
  /** The mandate whose limits apply. If left out, the client's applies. Null means no limits. */
  mandate: idOf('mandate').nullable().optional(),
  usesExpectedReturns: z.boolean().optional(),
});
export type Design = z.infer<typeof designSchema>;

export const DEFAULT_DESIGN: Design = { objective: 'least-variance' };

/** A design in a portfolio's study. */
export const designInStudySchema = z.strictObject({
  rule: z.strictObject(rule),
  /** One for each holding of the latest allocation, in its order. Those with no weight are candidates too. */
  parts: z.array(referenceSchema),
  mandate: z.strictObject({ name: nameSchema, limits: limitsSchema }).optional(),
  expected: expectedReturnsSchema.optional(),
  /** Why it cannot be worked out, as when its mandate has been deleted. */
  fault: z.strictObject({ message: z.string(), remedy: z.string() }).optional(),
});
export type DesignInStudy = z.infer<typeof designInStudySchema>;

/** The exhibit with the weights. It has a row for each part in their order, and the designed weight in its last column. */
export const DESIGNED_MIX = 'designed-mix';
