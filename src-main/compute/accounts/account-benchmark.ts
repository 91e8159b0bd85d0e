import { StudyBuilder } from '../../compose/portfolios/study-builder';
import type { PricingSettings } from '../../contract/accounts/account';
import type { LibraryContents } from '../../contract/portfolios/contents';
import type { LibraryItem } from '../../contract/strategies/library-item';
import { STUDY_FORMAT, type Study } from '../../contract/strategies/study';
import { totalReturns } from '../../core/series/cash';
import type { AccountBenchmark } from '../../views/accounts/shown-account';
import { runOf, type ViewContext } from '../workspace/view-context';

export function accountBenchmark(
  item: LibraryItem,
  currency: string,
  rates: PricingSettings['rates'],
  contents: LibraryContents,
  context: ViewContext,
): AccountBenchmark {
  const builder = new StudyBuilder(contents);
  const name = builder.includeAsStrategy(item);
  const study: Study = {
    format: STUDY_FORMAT,
    title: name,
    data: builder.data,
    currency,
    rates: rates && { dataset: builder.datasetKey({ library: rates.dataset }), base: rates.base },
    benchmark: name,
    strategies: builder.strategies,
    universes: builder.universes,
  };
  const run = runOf(study, context);
  const { series } = run.backtest(name);
  const daily = 'dataset' in item ? run.data.series(builder.include(item)).dailyPath() : series.daily();
  return { name, run, monthly: totalReturns(series, run.cash), partial: series.partial, daily };
}
