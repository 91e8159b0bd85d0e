import { currencySchema } from '../basics/currency';
import { InputError } from '../basics/errors';
import { ownerIdOf } from '../basics/marks';
import { monthSchema } from '../basics/month';
import { z } from '../basics/schema';
import { hasDailyReturns } from '../data/dataset';
import { datasetKeySchema, referenceSchema, strategyNameSchema } from '../study/references';
import { STUDY_FORMAT, studySchema, type Study } from '../study/study';
import { latestAllocation } from './allocations';
import { documentIn, holderOf, portfolioTitle, requireDocument, type LibraryContents } from './contents';
import { outlookSchema, ownDatesSchema, type Outlook } from './documents';
import { StudyBuilder } from './study-builder';
import { asStatedIn } from './sums';

export const DEFAULT_OUTLOOK: Outlook = { years: 10 };

export const PORTFOLIO_PARTS = [
  'performance',
  'allocation',
  'risk',
  'outlook',
  'proposal',
  'managed',
  'trades',
] as const;
export type PortfolioPart = (typeof PORTFOLIO_PARTS)[number];

const portfolioInStudySchema = z.strictObject({
  /** What the client gets, after the fee. */
  strategy: strategyNameSchema,
  /** The `portfolio` strategy. It is `strategy` too, unless the whole has a volatility target. */
  mix: strategyNameSchema,
  /** Whether its latest weights have drifted since a month. Otherwise they are today's. */
  isDated: z.boolean(),
});
export type PortfolioInStudy = z.infer<typeof portfolioInStudySchema>;

/** A portfolio as a study, with what its views need to know besides. */
export const portfolioSubjectSchema = z.strictObject({
  /** So that a saved report can follow later changes. */
  portfolioId: ownerIdOf('portfolio').optional(),
  study: studySchema,
  own: portfolioInStudySchema,
  /** Of a proposal: the portfolio that it would replace. */
  current: portfolioInStudySchema.optional(),
  /** For each series whose early years are filled in, the strategy that does it. */
  proxies: z.record(referenceSchema, strategyNameSchema),
  /** The study's names for tables of facts that describe other datasets' series. */
  factTables: z.array(datasetKeySchema),
  value: z.number().gt(0).optional(),
  valueCurrency: currencySchema.optional(),
  valuedIn: monthSchema.optional(),
  groupBy: z.string().optional(),
  statement: referenceSchema.optional(),
  ownDates: ownDatesSchema.optional(),
  outlook: outlookSchema,
  minimumTrade: z.number().min(0).optional(),
  minimumTradeCurrency: currencySchema.optional(),
});
export type PortfolioSubject = z.infer<typeof portfolioSubjectSchema>;

/** The one place where a stored portfolio becomes a study. Screens, saved reports and the command line all start here. */
export function portfolioSubject(contents: LibraryContents, portfolioId: number): PortfolioSubject {
  const portfolio = asStatedIn(contents, requireDocument(contents.portfolios, portfolioId, 'portfolio'));
  const replaced = documentIn(contents.portfolios, portfolio.proposalFor);
  const { measurement, client: clientId } = replaced ? asStatedIn(contents, replaced) : portfolio;
  const client = clientId === undefined ? undefined : requireDocument(contents.clients, clientId, 'client');
  const { rates, riskFree, benchmark, from, to, value, valuedIn, groupBy, statement, ownDates, outlook } = measurement;
  const currency = client?.currency ?? measurement.currency;
  const hasDailyRates = !rates || hasDailyReturns(contents.datasets.find(({ id }) => id === rates.dataset)?.outline);
  const builder = new StudyBuilder(contents, {}, [], (own) => hasDailyRates || own === (currency ?? own));
  const build = (id: number): PortfolioInStudy => {
    const each = requireDocument(contents.portfolios, id, 'portfolio');
    const built = builder.portfolio(id, (each.feeBps ?? client?.feeBps) || undefined);
    return { ...built, isDated: latestAllocation(holderOf(contents, each)).from !== undefined };
  };
  const current = replaced && portfolio.proposalFor !== undefined ? build(portfolio.proposalFor) : undefined;
  const own = build(portfolioId);
  if (from && to && from > to) throw new InputError('The period ends before it starts.', 'Change "From" or "To".');
  const study: Study = {
    format: STUDY_FORMAT,
    title: portfolioTitle(contents, portfolio).slice(0, 200),
    data: builder.data,
    currency,
    rates:
      currency && rates ? { dataset: builder.datasetKey({ library: rates.dataset }), base: rates.base } : undefined,
    riskFree: riskFree && builder.include(riskFree),
    benchmark: benchmark && builder.includeAsStrategy(benchmark),
    from,
    to,
    daysPerYear: [...builder.sources].find(({ daysPerYear }) => daysPerYear)?.daysPerYear,
    variantsTried: Math.max(
      ...[portfolio, holderOf(contents, portfolio), ...builder.sources].map(({ variantsTried = 1 }) => variantsTried),
    ),
    strategies: builder.strategies,
    universes: builder.universes,
  };
  study.compare = [...new Set([current?.strategy, own.strategy, study.benchmark].flatMap((name) => name ?? []))];
  const factTables = contents.datasets
    .filter(({ isDeleted, outline }) => !isDeleted && outline.attributes && outline.series.length === 0)
    .map(({ id }) => builder.datasetKey({ library: id }));
  return {
    portfolioId,
    study,
    own,
    current,
    proxies: builder.proxies,
    factTables,
    value,
    valueCurrency: measurement.valueCurrency,
    valuedIn,
    groupBy,
    statement: statement && !current ? builder.include(statement) : undefined,
    ownDates,
    outlook: outlook ?? DEFAULT_OUTLOOK,
    minimumTrade: portfolio.minimumTrade,
    minimumTradeCurrency: portfolio.minimumTradeCurrency,
  };
}
