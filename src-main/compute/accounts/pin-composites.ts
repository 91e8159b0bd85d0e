import { benchmarkStudy } from '../../compose/accounts/benchmark-study';
import { compositesIn, type CompositeSources } from '../../compose/accounts/composites';
import type { PricingSettings } from '../../contract/accounts/account';
import type { PinnedComposite } from '../../contract/accounts/pinned-books';
import { InputError, type Problem } from '../../contract/basics/errors';
import type { LibraryContents } from '../../contract/portfolios/contents';
import type { LibraryItem } from '../../contract/strategies/library-item';
import type { Study } from '../../contract/strategies/study';
import { ratesIn } from './library-accounts';

interface FirmSources extends Pick<CompositeSources, 'accounts' | 'composites'> {
  contents: LibraryContents;
  pricing: PricingSettings;
}

/** The screen and a document's recipe both start from this. */
export function pinComposites({ contents, pricing, accounts, composites }: FirmSources): PinnedComposite[] {
  function studyOf(item: LibraryItem | undefined, currency: string): Study | Problem | undefined {
    try {
      return item && benchmarkStudy(item, currency, ratesIn(contents.datasets, pricing), contents);
    } catch (error) {
      if (error instanceof InputError) return error.problem;
      throw error;
    }
  }
  return compositesIn({ accounts, composites, portfolios: contents.portfolios }).map((terms) => ({
    ...terms,
    benchmarkStudy: studyOf(terms.benchmark, terms.currency),
    modelStudy: studyOf('model' in terms.of ? { portfolio: terms.of.model } : undefined, terms.currency),
  }));
}
