import { linkItem } from '../compose/portfolios/links';
import { includeDataset } from '../compose/strategies/study-edits';
import type { PricingSettings } from '../contract/accounts/account';
import type { CompositeTerms } from '../contract/accounts/pinned-books';
import type { Report } from '../contract/documents/report';
import type { LibraryContents } from '../contract/portfolios/contents';
import type { SeriesItem } from '../contract/strategies/library-item';
import type { Study } from '../contract/strategies/study';
import { fundFactsheet } from './fund-factsheet';
import { clientReport } from './templates';

/** A firm overview that keeps this title has it translated. */
export const ALL_ACCOUNTS = 'All clients’ accounts';

/** Of the year to date. */
export function firmOverviewReport(): Report {
  const view = { kind: 'firm', part: 'overview', period: { span: 'year' } } as const;
  return { ...clientReport('firm-overview', ALL_ACCOUNTS, view), hasCover: false };
}

/** `item` is the composite's series. Its model has no part in it, so all its record is actual. */
export function compositeFactsheet(
  { benchmark, currency }: CompositeTerms,
  item: SeriesItem,
  contents: LibraryContents,
  rates?: PricingSettings['rates'],
  cashRateFor: (study: Study, currency: string) => string | undefined = () => undefined,
): Report {
  const name = contents.datasets.find(({ id }) => id === item.dataset)?.name ?? item.series;
  const report = fundFactsheet({ id: item.dataset, name }, item.series, (study) => cashRateFor(study, currency));
  for (const view of report.views) {
    if (view.kind !== 'profile') continue;
    view.study.currency = currency;
    view.study.benchmark = benchmark && linkItem(view.study, contents, benchmark);
    const source = contents.datasets.find(({ id }) => id === rates?.dataset);
    if (benchmark && rates && source)
      view.study.rates = { dataset: includeDataset(view.study, source), base: rates.base };
  }
  return { ...report, document: { template: 'factsheet' } };
}
