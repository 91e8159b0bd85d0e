import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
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

interface SharedWork {
  study: Study;
  documents?: SharedItems;
}

function workIn({ study, documents }: SharedWork): { kind: 'study' | 'portfolio' | 'benchmark'; value: object }[] {
  return [
    ...[study, ...(documents?.study.map(({ value }) => value) ?? [])].map((value) => ({
      kind: 'study' as const,
      value,
    })),
    ...(documents?.portfolio.map(({ value }) => ({ kind: 'portfolio' as const, value })) ?? []),
    ...(documents?.benchmark.map(({ value }) => ({ kind: 'benchmark' as const, value })) ?? []),
  ];
}

/** A study goes on listing an account's series that it no longer uses, under the account's name. A client's file may hold no other's. */
export function withoutOthersAccounts(shared: SharedWork, library: Library): SharedWork {
  const [{ study, documents }, directory, work] = [shared, library.directory(), workIn(shared)];
  const unused = new Set<number | undefined>();
  for (const { id, name, keptFor, outline } of library.datasets.list()) {
    if (!keptFor) continue;
    const column = directory.columnNamed(id, outline.series[0].name, true) ?? '';
    const ways = [
      { kind: 'series', dataset: id, column },
      { kind: 'all series', dataset: id },
    ] as const;
    const client = documents?.portfolio[0].value.client;
    if (!work.some((item) => ways.some((way) => uses(item, way, directory)))) unused.add(id);
    else if (client !== undefined && keptFor.client !== undefined && keptFor.client !== client)
      throw new InputError(
        `This portfolio uses ${quoted(name)}, which is another client's.`,
        'Choose another series in its place, and share it again.',
      );
  }
  const pruned = (own: Study): Study => ({
    ...own,
    data: Object.fromEntries(Object.entries(own.data).filter(([, source]) => !unused.has(source.library))),
  });
  return {
    study: pruned(study),
    documents: documents && {
      ...documents,
      study: documents.study.map(({ id, value }) => ({ id, value: pruned(value) })),
    },
  };
}

/** One dataset may hold many clients' statements. Only those that the shared work uses may leave with it. */
export function withoutOthersStatements(
  whole: SharedDataset,
  id: number,
  shared: SharedWork,
  library: Library,
): SharedDataset {
  const directory = library.directory();
  const work = workIn(shared);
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
