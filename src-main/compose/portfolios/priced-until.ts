import { isoMonth, parseIsoMonth } from '../../contract/basics/calendar';
import { strategiesBeneath } from '../../contract/strategies/linked';
import { referencesOf } from '../../contract/strategies/settings';
import { splitReference, type Study } from '../../contract/strategies/study';
import { summaryOfItem, type LibraryContents } from '../../contract/portfolios/contents';
import type { PortfolioSubject } from '../../contract/portfolios/subject';

// The earliest day on which a month's last prices can fall.
const NEAR_MONTH_END = '26';

/** The last month's end at which all of a study's `holdings` have a price. */
export function lastMonthOfAll(
  contents: LibraryContents,
  study: Pick<Study, 'data' | 'strategies'>,
  holdings: readonly string[],
): string | undefined {
  const lastOfSeries = (reference: string): string[] => {
    const parts = splitReference(reference);
    const dataset = parts && study.data[parts.dataset]?.library;
    return [(parts && dataset && summaryOfItem(contents, { dataset, series: parts.column })?.last) || []].flat();
  };
  // A holding that is a strategy may be built on series that ended long ago, such as a proxy.
  const lastOfHolding = (reference: string): string[] =>
    [reference, ...referencesOf(strategiesBeneath(study.strategies, [reference]))]
      .flatMap(lastOfSeries)
      .sort()
      .slice(-1);
  const last = holdings.flatMap(lastOfHolding).sort().at(0);
  if (!last) return undefined;
  const isWhole = last.length === 7 || last.slice(8) >= NEAR_MONTH_END;
  return isoMonth(parseIsoMonth(last) - Number(!isWhole));
}

/** The last month's end at which all that it now holds has a price. Its benchmark and what it has sold do not count. */
export function lastMonthPriced(
  contents: LibraryContents,
  { study, current, own }: PortfolioSubject,
): string | undefined {
  const mix = study.strategies.find(({ name }) => name === (current ?? own).mix);
  return lastMonthOfAll(
    contents,
    study,
    Object.keys((mix?.type === 'portfolio' && mix.allocations.at(-1)?.weights) || {}),
  );
}
