// What a recipe keeps of the accounts that its document shows.
import { shownViews } from '../../compose/documents/other-clients';
import type { KnownSecurity } from '../../contract/accounts/account';
import type { FirmPart } from '../../contract/accounts/firm';
import { benchmarkSources } from '../../contract/accounts/pinned-books';
import { sourcesOf } from '../../contract/exhibits/view';
import type { Report } from '../../contract/documents/report';
import type { ReportRecipe } from '../../contract/library/entries';
import { isSameItem } from '../../contract/strategies/library-item';
import { asReported } from '../../report/assemble';
import type { ShownFirm } from '../../views/accounts/firm/shown-firm';
import type { ShownAccount } from '../../views/accounts/shown-account';
import { shownAccount } from '../accounts/account-view';
import { shownFirm } from '../accounts/firm-view';
import { priceBookIn } from '../accounts/library-accounts';
import type { PriceBook } from '../accounts/price-book';
import type { ViewContext } from '../workspace/view-context';

export function accountsShownIn(report: Report, context: ViewContext): ShownAccount[] {
  return shownViews(report)
    .map((view) => asReported(view, report))
    .flatMap((view) => (view.kind === 'account' ? shownAccount(view, context) : []));
}

export function firmsShownIn(report: Report, context: ViewContext): (ShownFirm & { part: FirmPart })[] {
  return shownViews(report)
    .map((view) => asReported(view, report))
    .flatMap((view) => (view.kind === 'firm' ? { ...shownFirm(view, context), part: view.part } : []));
}

/** Tied to the series that it is matched to today. */
export function settled(security: KnownSecurity, prices: PriceBook): KnownSecurity {
  const item = prices.statusOf(security.code).series?.item;
  return item ? { ...security, prices: item } : security;
}

/** The recipe without the instruments and datasets that its accounts do not use. It gives the same document. */
export function withUsedBooks(recipe: ReportRecipe, context: ViewContext): ReportRecipe {
  const { report, books, pins } = recipe;
  if (!books) return recipe;
  const { workspace } = context;
  const [shown, prices] = [
    [...accountsShownIn(report, context), ...firmsShownIn(report, context)],
    priceBookIn(workspace, books.pricing, pins, books.joined),
  ];
  const codes = new Set(
    shown
      .flatMap(({ accounts }) => accounts)
      .flatMap(({ rows, positions }) => [...rows, ...positions.flatMap(({ holdings }) => holdings)])
      .map(({ instrument }) => instrument),
  );
  const securities = books.pricing.securities
    .filter(({ code }) => codes.has(prices.codeOf(code)))
    .map((each) => settled(each, prices));
  const items = securities.flatMap(({ code, prices: item }) => {
    const { status, suggestions } = prices.statusOf(code);
    return item ?? (status === 'ambiguous' ? suggestions.flatMap((each) => each.item ?? []) : []);
  });
  const joined = books.joined.filter((parts) => parts.some((part) => items.some((item) => isSameItem(item, part))));
  const used = new Set([
    ...report.views.flatMap(sourcesOf).map(({ library }) => library),
    ...shown.flatMap(({ datasets }) => datasets),
    ...benchmarkSources(books).map(({ library }) => library),
    ...[...items, ...joined.flat()].map(({ dataset }) => dataset),
    ...prices.factDatasets,
  ]);
  const { rates } = books.pricing;
  return {
    ...recipe,
    pins: pins.filter(({ id }) => used.has(id)),
    books: { ...books, pricing: { rates: used.has(rates?.dataset) ? rates : undefined, securities }, joined },
  };
}
