import { InputError, ifPossible } from '../../contract/basics/errors';
import { hasDailyReturns } from '../../contract/data/dataset';
import { STUDY_FORMAT, type Study } from '../../contract/strategies/study';
import {
  isTableOfFacts,
  itemIn,
  holderOf,
  portfolioTitle,
  requireItem,
  summaryOfItem,
  type LibraryContents,
} from '../../contract/portfolios/contents';
import type { DatedHoldings, Portfolio } from '../../contract/portfolios/saved-portfolios';
import { DEFAULT_OUTLOOK, type PortfolioInStudy, type PortfolioSubject } from '../../contract/portfolios/subject';
import { inOrderOfDate, latestAllocation } from './allocations';
import { designInStudy, expectedReturnsIn } from './design-in-study';
import { allocationsBefore, firstMonthShown, followsFrom, isYetToFollow, withHoldingsNoted } from './following';
import { firstMonthHeld } from './pasted-allocations';
import { lastMonthOfAll } from './priced-until';
import { StudyBuilder, type BuiltPortfolio } from './study-builder';
import { asStatedIn } from './sums';

/** The last month end at which every holding of an allocation has a price. Undefined if a holding cannot be built. */
export function lastMonthOfHoldings(contents: LibraryContents, { holdings }: DatedHoldings): string | undefined {
  const builder = new StudyBuilder(contents);
  return (
    ifPossible(() =>
      lastMonthOfAll(
        contents,
        builder,
        holdings.flatMap(({ item, weight }) => (weight ? builder.include(item) : [])),
      ),
    ) ?? undefined
  );
}

/**
 * A follower keeps its own holdings until prices reach the month from which it follows the model. If it has none, it
 * has not started yet.
 */
function asFarAsPriced(contents: LibraryContents, portfolio: Portfolio): Portfolio {
  const { follows, followsSince } = portfolio;
  if (follows === undefined || followsSince === undefined) return portfolio;
  const model = holderOf(contents, portfolio);
  const lastPriced = lastMonthOfHoldings(contents, latestAllocation(model));
  if (!isYetToFollow(portfolio, lastPriced)) return portfolio;
  const noted = withHoldingsNoted(portfolio, lastPriced);
  return allocationsBefore(noted, model, followsSince).length > 0 ? noted : { ...portfolio, followsSince: undefined };
}

/** A client's own allocations record what was held. A model's are targets. */
function datesOf(contents: LibraryContents, portfolio: Portfolio): Omit<PortfolioInStudy, keyof BuiltPortfolio> {
  const [holder, since] = [holderOf(contents, portfolio), followsFrom(contents, portfolio)];
  const isClients = portfolio.client !== undefined;
  const own = holder === portfolio ? portfolio.allocations : allocationsBefore(portfolio, holder, since);
  const records = (isClients ? own : []).flatMap(({ from, statedOn }) =>
    from ? { from, statedOn: statedOn && firstMonthHeld(statedOn) === from ? statedOn : `${from}-01` } : [],
  );
  const [first, second] = inOrderOfDate(own);
  const datedFrom = own.length > 1 ? second.from : since;
  const isUndated =
    isClients && !portfolio.proposalFor && own.length > 0 && !first.from && (first.heldAt ?? !datedFrom);
  return {
    ...(isUndated && { undated: { datedFrom } }),
    isDated: (since ?? latestAllocation(holder).from) !== undefined,
    ...(records.length > 0 && { records }),
    ...(isClients && holder !== portfolio && since === undefined && { lacksStart: true }),
  };
}

/**
 * The one place where a stored portfolio becomes a study. Screens, saved reports and the command line all start here.
 * `shownIn` is a document's own currency. A cash rate in a different currency from the figures is left out, with a
 * note.
 */
export function portfolioSubject(stored: LibraryContents, portfolioId: number, shownIn?: string): PortfolioSubject {
  const shown = [portfolioId, itemIn(stored.portfolios, portfolioId)?.proposalFor];
  const contents = {
    ...stored,
    portfolios: stored.portfolios.map((each) =>
      shown.includes(each.id) ? { ...each, value: asFarAsPriced(stored, each.value) } : each,
    ),
  };
  const portfolio = asStatedIn(contents, requireItem(contents.portfolios, portfolioId, 'portfolio'));
  const replaced = itemIn(contents.portfolios, portfolio.proposalFor);
  const { measurement, client: clientId } = replaced ? asStatedIn(contents, replaced) : portfolio;
  const client = clientId === undefined ? undefined : requireItem(contents.clients, clientId, 'client');
  const { rates, riskFree, benchmark, from, to, value, valuedIn, groupBy, statement, ownDates, outlook } = measurement;
  const currency = client?.currency ?? measurement.currency;
  const [ofCash, ofFigures] = [riskFree && summaryOfItem(contents, riskFree)?.currency, shownIn ?? currency];
  const isCashUsable = !ofCash || !ofFigures || ofCash === ofFigures;
  const hasDailyRates = !rates || hasDailyReturns(contents.datasets.find(({ id }) => id === rates.dataset)?.outline);
  const builder = new StudyBuilder(contents, {}, [], (own) => hasDailyRates || own === (currency ?? own));
  const build = (id: number): PortfolioInStudy => {
    const each = requireItem(contents.portfolios, id, 'portfolio');
    const built = builder.portfolio(id, (each.feeBps ?? client?.feeBps) || undefined);
    const startsIn = each.followsSince ? undefined : itemIn(stored.portfolios, id)?.followsSince;
    return { ...built, ...datesOf(contents, each), ...(startsIn && { startsIn, lacksStart: true }) };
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
    riskFree: riskFree && isCashUsable ? builder.include(riskFree) : undefined,
    benchmark: benchmark && builder.includeAsStrategy(benchmark),
    from: firstMonthShown(contents, replaced ?? portfolio),
    to,
    daysPerYear: [...builder.sources].find(({ daysPerYear }) => daysPerYear)?.daysPerYear,
    variantsTried: Math.max(
      ...[portfolio, holderOf(contents, portfolio), ...builder.sources].map(({ variantsTried = 1 }) => variantsTried),
    ),
    strategies: builder.strategies,
    universes: builder.universes,
  };
  study.compare = [...new Set([current?.strategy, own.strategy, study.benchmark].flatMap((name) => name ?? []))];
  const factTables = contents.datasets.filter(isTableOfFacts).map(({ id }) => builder.datasetKey({ library: id }));
  const design = designInStudy(contents, portfolio, builder);
  return {
    portfolioId,
    study: { ...study, universes: builder.universes },
    own,
    current,
    proxies: builder.proxies,
    factTables,
    value,
    valueCurrency: measurement.valueCurrency,
    valuedIn,
    valuedOn: measurement.valuedOn,
    groupBy,
    statement: statement && !current ? builder.include(statement) : undefined,
    ownDates,
    outlook: outlook ?? DEFAULT_OUTLOOK,
    expectedReturns: outlook?.usesExpectedReturns ? expectedReturnsIn(contents) : undefined,
    design,
    minimumTrade: portfolio.minimumTrade,
    minimumTradeCurrency: portfolio.minimumTradeCurrency,
  };
}
