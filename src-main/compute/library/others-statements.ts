import { listed } from '../../contract/basics/wording';
import { shownName, type Adjustments } from '../../contract/data/adjustments';
import type { Dataset } from '../../contract/data/dataset';
import type { DatasetLabel } from '../../contract/library/entries';
import type { SharedItems } from '../../contract/portfolios/shared-items';
import type { Study } from '../../contract/strategies/study';
import { withoutSeries } from '../../store/data/erase-series';
import type { Library } from '../../store/library/library';
import { uses } from '../../store/references/uses';

export interface SharedDataset {
  label: DatasetLabel;
  dataset: Dataset;
  adjustments: Adjustments;
}

/** One dataset may hold many clients' statements. Only those that the shared work uses may leave with it. */
export function withoutOthersStatements(
  whole: SharedDataset,
  id: number,
  { study, documents }: { study: Study; documents?: SharedItems },
  library: Library,
): SharedDataset {
  const directory = library.directory();
  const work = [
    ...[study, ...(documents?.study.map(({ value }) => value) ?? [])].map((value) => ({
      kind: 'study' as const,
      value,
    })),
    ...(documents?.portfolio.map(({ value }) => ({ kind: 'portfolio' as const, value })) ?? []),
    ...(documents?.benchmark.map(({ value }) => ({ kind: 'benchmark' as const, value })) ?? []),
  ];
  if (work.some((item) => uses(item, { kind: 'all series', dataset: id }, directory))) return whole;
  const ofPortfolios = library.plainItems
    .list('portfolio')
    .flatMap(({ value: { measurement } }) =>
      measurement.statement?.dataset === id ? measurement.statement.series : [],
    );
  const { columns } = whole.dataset.table;
  const others = columns
    .filter(({ name, account }) => account ?? ofPortfolios.includes(shownName(whole.adjustments, name)))
    .map(({ name }) => name)
    .filter((column) => !work.some((item) => uses(item, { kind: 'series', dataset: id, column }, directory)));
  if (others.length === 0) return whole;
  const rest = withoutSeries(whole, others);
  // The dataset may be named after one of the others, as it is after its first file.
  const kept = rest.dataset.table.columns.map(({ name }) => shownName(whole.adjustments, name));
  return { ...rest, label: { ...whole.label, name: listed(kept, 2).slice(0, 100) || 'Statements', description: '' } };
}
