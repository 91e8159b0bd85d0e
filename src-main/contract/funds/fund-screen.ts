import { z } from '../basics/schema';
import { nameSchema } from '../strategies/references';
import { basisPointsSchema } from '../strategies/trading';

export const PEER_YEARS = [1, 3, 5, 10] as const;
export type PeerYears = (typeof PEER_YEARS)[number];
export const USUAL_YEARS: PeerYears = 3;
export const peerYearsSchema = z.literal(PEER_YEARS);

export const FUND_STATISTICS = [
  'cagr',
  'cumulative',
  'volatility',
  'meanExcess',
  'sharpe',
  'sortino',
  'maxDrawdown',
  'calmar',
  'omega',
  'skewness',
  'excessKurtosis',
  'valueAtRisk',
  'tailLoss',
  'bestMonth',
  'worstMonth',
  'bestYear',
  'worstYear',
  'alpha',
  'beta',
  'trackingError',
  'informationRatio',
  'upCapture',
  'downCapture',
  'riskAdjustedReturn',
] as const;
export type FundStatistic = (typeof FUND_STATISTICS)[number];

/** The statistics for which a lower value is better. */
export const LOWER_IS_BETTER: readonly FundStatistic[] = [
  'volatility',
  'excessKurtosis',
  'valueAtRisk',
  'tailLoss',
  'beta',
  'trackingError',
  'downCapture',
];

const overYears = { statistic: z.enum(FUND_STATISTICS), years: peerYearsSchema };

/** Something that is known of a fund at a month's end. */
const fundMeasureSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('statistic'), ...overYears }),
  /** The percentile in its universe, from 1 for the best. */
  z.strictObject({ type: z.literal('rank'), ...overYears }),
  /** How many of the last years it ended in the better half of its universe. */
  z.strictObject({ type: z.literal('years-in-top-half'), years: peerYearsSchema }),
  z.strictObject({ type: z.literal('age') }),
  z.strictObject({ type: z.literal('fact'), field: z.string() }),
]);
export type FundMeasure = z.infer<typeof fundMeasureSchema>;

const fundRuleSchema = z
  .strictObject({
    measure: fundMeasureSchema,
    test: z.enum(['at-least', 'at-most', 'one-of', 'none-of']),
    /** For `at-least` and `at-most`. Without it, any figure passes. */
    limit: z.number().optional(),
    /** For `one-of` and `none-of`. Without any, every fund passes. */
    values: z.array(z.string()).optional(),
  })
  .refine(({ measure, test }) => measure.type === 'fact' || test.startsWith('at-'), 'only a fact has a list of values');
export type FundRule = z.infer<typeof fundRuleSchema>;

const criterionSchema = z.strictObject({
  measure: fundMeasureSchema,
  prefer: z.enum(['high', 'low']),
  weight: z.number().gt(0, 'a weight must be above 0'),
});
export type Criterion = z.infer<typeof criterionSchema>;

const scorecardSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('weights'), criteria: z.array(criterionSchema) }),
  z.strictObject({ type: z.literal('passes'), tests: z.array(fundRuleSchema) }),
]);
export type Scorecard = z.infer<typeof scorecardSchema>;

/** Rules that a fund must meet, and a scorecard that orders those that do. */
export const fundScreenSchema = z.strictObject({
  name: nameSchema,
  rules: z.array(fundRuleSchema),
  scorecard: scorecardSchema,
  /** How many of each universe's best scores it picks. Funds that tie for the last place are all picked. */
  picks: z.int().min(1).default(3),
  /** How often it picks again, in its test on the past. */
  rebalanceMonths: z.literal([1, 3, 6, 12]).default(12),
  costBps: basisPointsSchema.default(10),
});
export type FundScreen = z.infer<typeof fundScreenSchema>;

export const USUAL_SCREEN: FundScreen = {
  name: 'Return, drawdown and consistency',
  rules: [{ measure: { type: 'age' }, test: 'at-least', limit: 3 }],
  scorecard: {
    type: 'weights',
    criteria: [
      { measure: { type: 'statistic', statistic: 'riskAdjustedReturn', years: 3 }, prefer: 'high', weight: 50 },
      { measure: { type: 'statistic', statistic: 'maxDrawdown', years: 3 }, prefer: 'high', weight: 25 },
      { measure: { type: 'years-in-top-half', years: 3 }, prefer: 'high', weight: 25 },
    ],
  },
  picks: 3,
  rebalanceMonths: 12,
  costBps: 10,
};

export function scoredMeasures(scorecard: Scorecard): FundMeasure[] {
  return (scorecard.type === 'weights' ? scorecard.criteria : scorecard.tests).map(({ measure }) => measure);
}

export function measuresOf({ rules, scorecard }: FundScreen): FundMeasure[] {
  return [...rules.map(({ measure }) => measure), ...scoredMeasures(scorecard)];
}
