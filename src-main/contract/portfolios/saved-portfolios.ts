import { currencySchema } from '../basics/currency';
import { idOf, ownerIdOf } from '../basics/marks';
import { monthSchema } from '../basics/month';
import { z } from '../basics/schema';
import { libraryItemSchema, seriesItemSchema } from '../strategies/library-item';
import { nameSchema } from '../strategies/references';
import { basisPointsSchema, volatilitySchema } from '../strategies/trading';
import { designSchema } from './design';

const weight = z.number().min(-10).max(10, 'write a weight as a decimal: 0.6 is 60%');
const money = z.number().min(0).max(1e15);

const weightedItemSchema = z.strictObject({ item: libraryItemSchema, weight });
export type WeightedItem = z.infer<typeof weightedItemSchema>;

const datedHoldingsSchema = z.strictObject({
  /** Without a month, these are today's weights, run as far back as the holdings go. */
  from: monthSchema.optional(),
  /** The day of the positions that were pasted. It counts only while `from` is the first whole month after it. */
  statedOn: z.iso.date().optional(),
  /**
   * For weights with no `from`: the month at whose end they were held. They apply until a model that starts later takes
   * over.
   */
  heldAt: monthSchema.optional(),
  holdings: z.array(weightedItemSchema).max(2000),
  /** The total above 100% that the user has agreed to. */
  confirmedTotal: z.number().optional(),
});
export type DatedHoldings = z.infer<typeof datedHoldingsSchema>;

/** The currency of the sum in the field above. By default it is that of the portfolio's figures. */
const ofThatSum = currencySchema.optional();

/** The settings for the range of outcomes. */
export const outlookSchema = z.strictObject({
  years: z.int().min(1).max(60),
  /** Paid in at each month's end; a withdrawal is negative. */
  monthlyFlow: z.number().min(-1e12).max(1e12).optional(),
  monthlyFlowCurrency: ofThatSum,
  goal: money.optional(),
  goalCurrency: ofThatSum,
  /** Yearly. With it, the flows, the goal and the results are in today's money. */
  inflation: z.number().min(-0.05).max(0.5).optional(),
  /** Points of yearly return to take off the history's. */
  returnCut: z.number().min(0).max(0.5).optional(),
  /** The draws earn what the firm expects of today's holdings, in place of the history's mean. */
  usesExpectedReturns: z.boolean().optional(),
  seed: z
    .int()
    .min(0)
    .max(2 ** 31)
    .optional(),
});
export type Outlook = z.infer<typeof outlookSchema>;

export const ownDatesSchema = z.strictObject({ from: z.iso.date().optional(), to: z.iso.date().optional() });

/** How a portfolio is measured. A proposal is measured as the portfolio that it would replace. */
const measurementSchema = z.strictObject({
  /** The currency of a model portfolio. A client's portfolio is in the client's currency. */
  currency: currencySchema.optional(),
  rates: z.strictObject({ dataset: idOf('dataset'), base: currencySchema }).optional(),
  riskFree: seriesItemSchema.optional(),
  benchmark: libraryItemSchema.optional(),
  from: monthSchema.optional(),
  to: monthSchema.optional(),
  /** What it is worth. */
  value: money.gt(0).optional(),
  valueCurrency: ofThatSum,
  /** The month at whose end it had that value. Later months' returns carry it forward. */
  valuedIn: monthSchema.optional(),
  /** The day on which it had that value, where that is not the month's end. It counts only while it is in `valuedIn`. */
  valuedOn: z.iso.date().optional(),
  /** The fact by which holdings are grouped. */
  groupBy: z.string().max(200).optional(),
  statement: seriesItemSchema.optional(),
  ownDates: ownDatesSchema.optional(),
  outlook: outlookSchema.optional(),
});
export type Measurement = z.infer<typeof measurementSchema>;

export const savedPortfolioSchema = z.strictObject({
  name: nameSchema,
  /** The client who owns it. A model portfolio has none. */
  client: ownerIdOf('client').optional(),
  /** The model whose holdings, rebalancing, proxies and targets are used instead of its own. */
  follows: idOf('portfolio').optional(),
  /** The first month in which it follows the model. Its own dated allocations stand until then. */
  followsSince: monthSchema.optional(),
  /** The portfolio that it would replace. */
  proposalFor: ownerIdOf('portfolio').optional(),
  allocations: z.array(datedHoldingsSchema).min(1),
  rebalanceMonths: z.int().min(1).optional(),
  band: z.number().min(0).max(1).optional(),
  costBps: basisPointsSchema.optional(),
  feeBps: basisPointsSchema.optional(),
  /** Each stands in for a holding up to and including `until`. */
  proxies: z
    .array(z.strictObject({ holding: seriesItemSchema, proxy: libraryItemSchema, until: monthSchema }))
    .optional(),
  /** Volatility targets: on one holding, or else on the whole. */
  targets: z.array(z.strictObject({ holding: libraryItemSchema.optional(), volatility: volatilitySchema })).optional(),
  design: designSchema.optional(),
  /** How many targets and designs have been tried, which the verdict allows for. */
  variantsTried: z.int().min(1).optional(),
  minimumTrade: money.optional(),
  minimumTradeCurrency: ofThatSum,
  measurement: measurementSchema,
});
export type Portfolio = z.infer<typeof savedPortfolioSchema>;

export const benchmarkSchema = z.strictObject({
  name: nameSchema,
  rule: z.discriminatedUnion('type', [
    /** One series; with a margin, cash or inflation plus so much a year. */
    z.strictObject({
      type: z.literal('series'),
      item: libraryItemSchema,
      plusBps: z.number().min(-10_000).max(10_000).optional(),
    }),
    z.strictObject({
      type: z.literal('blend'),
      parts: z.array(weightedItemSchema).min(1),
      rebalanceMonths: z.int().min(1),
    }),
    z.strictObject({
      type: z.literal('splice'),
      parts: z.array(z.strictObject({ item: libraryItemSchema, until: monthSchema.optional() })).min(2),
    }),
  ]),
});
export type Benchmark = z.infer<typeof benchmarkSchema>;
