import { currencySchema } from '../basics/currency';
import { ownerIdOf } from '../basics/marks';
import { monthSchema } from '../basics/month';
import { z } from '../basics/schema';
import { datasetKeySchema, referenceSchema, strategyNameSchema } from '../strategies/references';
import { studySchema } from '../strategies/study';
import { designInStudySchema, expectedReturnsSchema } from './design';
import { outlookSchema, ownDatesSchema, type Outlook } from './saved-portfolios';

export const DEFAULT_OUTLOOK: Outlook = { years: 10 };

export const PORTFOLIO_PARTS = [
  'performance',
  'allocation',
  'risk',
  'outlook',
  'proposal',
  'managed',
  'trades',
  'attribution',
  'design',
  'design-test',
] as const;
export type PortfolioPart = (typeof PORTFOLIO_PARTS)[number];

const portfolioInStudySchema = z.strictObject({
  /** What the client gets, after the fee. */
  strategy: strategyNameSchema,
  /** The `portfolio` strategy. It is `strategy` too, unless the whole has a volatility target. */
  mix: strategyNameSchema,
  /** Whether its latest weights have drifted since a month. Otherwise they are today's. */
  isDated: z.boolean(),
  /**
   * The allocations that record what a client held, with the month and day of each. Any other allocation is a target to
   * trade to.
   */
  records: z.array(z.strictObject({ from: monthSchema, statedOn: z.iso.date() })).optional(),
  /** Its first allocation is what a client holds, given with no date. Dated ones take over in the month `datedFrom`. */
  undated: z.strictObject({ datedFrom: monthSchema.optional() }).optional(),
  /**
   * The month from which it will follow its model. It is set only while prices have not reached that month and it has
   * no history of its own.
   */
  startsIn: monthSchema.optional(),
  /** A client's portfolio that follows a model, with no start date given. Its whole history is then the model's. */
  lacksStart: z.boolean().optional(),
});
export type PortfolioInStudy = z.infer<typeof portfolioInStudySchema>;

/** A portfolio as a study, with what its views need to know besides. */
export const portfolioSubjectSchema = z.strictObject({
  /** So that a saved report can follow later changes. */
  portfolioId: ownerIdOf('portfolio').optional(),
  study: studySchema,
  own: portfolioInStudySchema,
  /** For a proposal: the portfolio that it would replace. */
  current: portfolioInStudySchema.optional(),
  /** For each series whose early years are filled in, the strategy that does it. */
  proxies: z.record(referenceSchema, strategyNameSchema),
  /** The study's names for tables of facts that describe other datasets' series. */
  factTables: z.array(datasetKeySchema),
  value: z.number().gt(0).optional(),
  valueCurrency: currencySchema.optional(),
  valuedIn: monthSchema.optional(),
  valuedOn: z.iso.date().optional(),
  groupBy: z.string().optional(),
  statement: referenceSchema.optional(),
  ownDates: ownDatesSchema.optional(),
  outlook: outlookSchema,
  /** Only if the outlook uses them. */
  expectedReturns: expectedReturnsSchema.optional(),
  design: designInStudySchema.optional(),
  minimumTrade: z.number().min(0).optional(),
  minimumTradeCurrency: currencySchema.optional(),
});
export type PortfolioSubject = z.infer<typeof portfolioSubjectSchema>;
