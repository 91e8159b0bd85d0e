import type { PricingSettings } from '../../contract/accounts/account';
import { itemIn, summaryOfItem, type LibraryContents } from '../../contract/portfolios/contents';
import type { LibraryItem, SeriesItem } from '../../contract/strategies/library-item';
import { STUDY_FORMAT, splitReference, type Study } from '../../contract/strategies/study';
import { StudyBuilder } from '../portfolios/study-builder';

/** What a model or a saved strategy earns on money that it does not invest, if that rate is in `currency`. */
function cashRateOf(item: LibraryItem, currency: string, contents: LibraryContents): SeriesItem | undefined {
  const study = 'study' in item ? contents.studies.find(({ id }) => id === item.study)?.study : undefined;
  const parts = splitReference(study?.riskFree ?? '');
  const dataset = parts && study?.data[parts.dataset]?.library;
  const ofModel = 'portfolio' in item ? itemIn(contents.portfolios, item.portfolio)?.measurement.riskFree : undefined;
  const rate = dataset ? { dataset, series: parts.column } : ofModel;
  const summary = rate && summaryOfItem(contents, rate);
  return summary && (summary.currency ?? currency) === currency ? rate : undefined;
}

/** An account's benchmark, as the strategy that has the study's title. */
export function benchmarkStudy(
  item: LibraryItem,
  currency: string,
  rates: PricingSettings['rates'],
  contents: LibraryContents,
): Study {
  const builder = new StudyBuilder(contents);
  const name = builder.includeAsStrategy(item);
  const cashRate = cashRateOf(item, currency, contents);
  return {
    format: STUDY_FORMAT,
    title: name,
    data: builder.data,
    currency,
    rates: rates && { dataset: builder.datasetKey({ library: rates.dataset }), base: rates.base },
    riskFree: cashRate && builder.include(cashRate),
    benchmark: name,
    strategies: builder.strategies,
    universes: builder.universes,
  };
}
