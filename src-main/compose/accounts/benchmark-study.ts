import type { PricingSettings } from '../../contract/accounts/account';
import type { LibraryContents } from '../../contract/portfolios/contents';
import type { LibraryItem } from '../../contract/strategies/library-item';
import { STUDY_FORMAT, type Study } from '../../contract/strategies/study';
import { StudyBuilder } from '../portfolios/study-builder';

/** An account's benchmark, as the strategy that has the study's title. */
export function benchmarkStudy(
  item: LibraryItem,
  currency: string,
  rates: PricingSettings['rates'],
  contents: LibraryContents,
): Study {
  const builder = new StudyBuilder(contents);
  const name = builder.includeAsStrategy(item);
  return {
    format: STUDY_FORMAT,
    title: name,
    data: builder.data,
    currency,
    rates: rates && { dataset: builder.datasetKey({ library: rates.dataset }), base: rates.base },
    benchmark: name,
    strategies: builder.strategies,
    universes: builder.universes,
  };
}
