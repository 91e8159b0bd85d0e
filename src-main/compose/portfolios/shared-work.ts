// The saved work that leaves the library with a portfolio.
import { mapMarked } from '../../contract/basics/marks';
import { requireItem, type LibraryContents } from '../../contract/portfolios/contents';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import { SHARED_SCHEMAS, type SharedItems, type SharedKind } from '../../contract/portfolios/shared-items';
import { strategiesBeneath } from '../../contract/strategies/linked';
import type { Study } from '../../contract/strategies/study';
import { withoutUnusedData } from '../strategies/study-edits';

/** A design rests on the firm's mandates and expected returns, which stay in their library. */
function withoutFirmViews(portfolio: Portfolio): Portfolio {
  const { measurement } = portfolio;
  const outlook = measurement.outlook && { ...measurement.outlook, usesExpectedReturns: undefined };
  return { ...portfolio, design: undefined, measurement: { ...measurement, outlook } };
}

/** Names, in words, what the portfolios have that is not shared with them. */
export function leftBehind(contents: LibraryContents, { portfolio, client }: SharedItems): string[] {
  const portfolios = portfolio.map(({ id }) => requireItem(contents.portfolios, id, 'portfolio'));
  return [
    client.length > 0 && "the client's accounts, transactions, mandates and reports",
    portfolios.some(({ design }) => design) && 'the settings under Design, with their mandate',
    portfolios.some(
      ({ design, measurement }) => design?.usesExpectedReturns ?? measurement.outlook?.usesExpectedReturns,
    ) && "the firm's expected returns, so the range of outcomes will use the history's",
  ].filter((each) => each !== false);
}

/** The named strategies and all that they are built on, without the settings of the study's own screens. */
function partOfStudy(study: Study, names: readonly string[], { datasets }: LibraryContents): Study {
  const strategies = strategiesBeneath(study.strategies, [...names, study.riskFree ?? '']);
  const unused = {
    benchmark: undefined,
    factors: undefined,
    recessions: undefined,
    compare: undefined,
    paper: undefined,
  };
  return withoutUnusedData({ ...study, ...unused, strategies }, datasets);
}

/** The portfolio, its proposals, and all that those are built on. */
export function workBehind(contents: LibraryContents, portfolioId: number): SharedItems {
  const studies = contents.studies.map(({ id, study }) => ({ id, value: study }));
  const chosen = new Map<number, string[]>();
  const sharedForm: Record<SharedKind, (id: number) => object> = {
    client: (id) => ({ ...requireItem(contents.clients, id, 'client'), mandates: undefined }),
    portfolio: (id) => withoutFirmViews(requireItem(contents.portfolios, id, 'portfolio')),
    benchmark: (id) => requireItem(contents.benchmarks, id, 'benchmark'),
    study: (id) => partOfStudy(requireItem(studies, id, 'study'), chosen.get(id) ?? [], contents),
  };
  const found = { client: new Map(), portfolio: new Map(), benchmark: new Map(), study: new Map() } as Record<
    SharedKind,
    Map<number, object>
  >;

  function carry(kind: SharedKind, id: number): void {
    const value = sharedForm[kind](id);
    found[kind].set(id, value);
    mapMarked(SHARED_SCHEMAS[kind], value, (field, mark, holders) => {
      const study = holders.at(-1)?.study;
      if (mark.is === 'chosen-strategy' && typeof study === 'number') choose(study, String(field));
      const isItem = mark.is === 'id' && (mark.of === 'client' || mark.of === 'portfolio' || mark.of === 'benchmark');
      if (isItem && !found[mark.of as SharedKind].has(Number(field))) carry(mark.of as SharedKind, Number(field));
      return field;
    });
  }

  function choose(study: number, strategy: string): void {
    const before = chosen.get(study) ?? [];
    if (before.includes(strategy)) return;
    chosen.set(study, [...before, strategy]);
    carry('study', study);
  }

  carry('portfolio', portfolioId);
  for (const { id, value } of contents.portfolios) if (value.proposalFor === portfolioId) carry('portfolio', id);
  const lists = Object.entries(found).map(([kind, own]) => [kind, Array.from(own, ([id, value]) => ({ id, value }))]);
  return Object.fromEntries(lists) as SharedItems;
}
