import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import type { LibraryItem, SeriesItem } from '../../contract/strategies/library-item';
import type { PortfolioStrategy } from '../../contract/strategies/portfolio';
import { splitReference, type Study } from '../../contract/strategies/study';

function seriesOf({ data }: Study, reference: string | undefined): SeriesItem | undefined {
  const parts = reference === undefined ? null : splitReference(reference);
  const dataset = parts ? data[parts.dataset]?.library : undefined;
  return parts && dataset !== undefined ? { dataset, series: parts.column } : undefined;
}

/** A study's own portfolio as a model portfolio, with the same weights, rules and period. */
export function modelOfStrategy(strategy: PortfolioStrategy, study: Study, studyId: number | undefined): Portfolio {
  const { name, allocations, rebalanceMonths, band, costBps, feeBps } = strategy;
  if (allocations.some(({ rebalancing }) => rebalancing))
    throw new InputError(
      `${quoted(name)} changes its rule of rebalancing over time, and a model portfolio has only one.`,
      'Start a new model under Portfolios, and paste the weights there.',
    );

  function itemOf(reference: string): LibraryItem {
    const isOwn = studyId !== undefined && study.strategies.some((each) => each.name === reference);
    const item = isOwn
      ? { study: studyId, strategy: reference }
      : (study.linked?.items.find((each) => each.name === reference)?.item ?? seriesOf(study, reference));
    if (item) return item;
    throw new InputError(`${quoted(reference)} is not in the library.`, 'Import its file under Data first.');
  }

  const { currency, from, to, benchmark, riskFree } = study;
  const rates = study.rates && study.data[study.rates.dataset]?.library;
  return {
    name,
    allocations: allocations.map(({ from: month, weights }) => ({
      from: month,
      holdings: Object.entries(weights).map(([reference, weight]) => ({ item: itemOf(reference), weight })),
    })),
    rebalanceMonths,
    band,
    costBps,
    feeBps,
    measurement: {
      currency,
      from,
      to,
      rates: study.rates && rates !== undefined ? { dataset: rates, base: study.rates.base } : undefined,
      riskFree: seriesOf(study, riskFree),
      benchmark: benchmark === undefined ? undefined : itemOf(benchmark),
    },
  };
}
