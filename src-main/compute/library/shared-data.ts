// The part of each dataset that leaves the library with shared work.
import { listed } from '../../contract/basics/wording';
import { shownName, type Adjustments } from '../../contract/data/adjustments';
import type { Column, Dataset, Table } from '../../contract/data/dataset';
import type { DatasetLabel } from '../../contract/library/entries';
import type { SharedItems } from '../../contract/portfolios/shared-items';
import { SAVED_SCHEMAS } from '../../contract/library/items';
import type { Study } from '../../contract/strategies/study';
import { factRows } from '../../core/series/attributes';
import { withoutSeries } from '../../store/data/erase-series';
import type { Library } from '../../store/library/library';
import { privateSeriesIn, type PrivateSeries } from '../../store/library/private-series';
import { mapNames, wholeDatasetsIn } from '../../store/references/targets';

export interface SharedWork {
  study: Study;
  /** Set when a portfolio is shared. The study then only names its data. */
  documents?: SharedItems;
}

export interface SharedDataset {
  /** The study's name for it. */
  key: string;
  id: number;
  label: DatasetLabel;
  dataset: Dataset;
  adjustments: Adjustments;
  /** The statements that are shared. One that is not `isNamed` is included only because its whole dataset is. */
  statements: (PrivateSeries & { name: string; isNamed: boolean })[];
  /** How many series stay. */
  left: number;
}

/** The series that the work names, each as its dataset's id and its column, and the datasets that it takes whole. */
function dataUsed({ study, documents }: SharedWork, library: Library): { named: Set<string>; whole: Set<number> } {
  // Names are looked up only in a source that is not pinned to a version.
  const unpinned = (own: Study): Study => ({
    ...own,
    data: Object.fromEntries(Object.entries(own.data).map(([key, source]) => [key, { ...source, version: undefined }])),
  });
  const { portfolio = [], benchmark = [], study: studies = [] } = documents ?? {};
  const work = [
    ...[study, ...studies.map(({ value }) => value)].map((own) => [SAVED_SCHEMAS.study, unpinned(own)] as const),
    ...portfolio.map(({ value }) => [SAVED_SCHEMAS.portfolio, value] as const),
    ...benchmark.map(({ value }) => [SAVED_SCHEMAS.benchmark, value] as const),
  ];
  const [named, directory] = [new Set<string>(), library.directory()];
  for (const [schema, value] of work)
    mapNames(schema, value, directory, (target) => {
      if (target.kind === 'series') named.add(`${target.dataset} ${target.column}`);
      return undefined;
    });
  const rates = portfolio.flatMap(({ value }) => value.measurement.rates?.dataset ?? []);
  return { named, whole: new Set([...rates, ...work.flatMap(([schema, value]) => wholeDatasetsIn(schema, value))]) };
}

function withColumns({ table, monthly, attributes }: Dataset, change: (column: Column) => Column): Dataset {
  const changed = (own: Table): Table => ({ ...own, columns: own.columns.map(change) });
  return { table: changed(table), monthly: monthly && changed(monthly), attributes };
}

function withOwnFactsOnly(dataset: Dataset, adjustments: Adjustments): Dataset {
  const { attributes, table } = dataset;
  if (!attributes) return dataset;
  const series = table.columns.map(({ name, aliases = [] }) => ({
    name,
    aliases: [shownName(adjustments, name), ...aliases],
  }));
  const own = new Set(factRows(attributes, series));
  return { ...dataset, attributes: { ...attributes, rows: attributes.rows.filter((row) => own.has(row)) } };
}

/**
 * A portfolio takes only the series that it uses. A study takes its datasets, without the statements that it does not
 * use. A composite gives its returns, and not its clients' money.
 */
export function sharedData(work: SharedWork, library: Library): SharedDataset[] {
  const [{ named, whole }, privateIn] = [dataUsed(work, library), privateSeriesIn(library)];
  return Object.entries(work.study.data).map(([key, { library: id = 0, version }]) => {
    const { name, description, isSimulated, version: latest } = library.datasets.label(id);
    const stored = library.datasets.read(id, version ?? latest);
    const { table, monthly } = stored.dataset;
    const columns = [
      ...new Map([...(monthly?.columns ?? []), ...table.columns].map((each) => [each.name, each])).values(),
    ];
    const privates = new Map(privateIn(id, columns).map((each) => [each.column, each]));
    const isNamed = (column: string): boolean => named.has(`${id} ${column}`);
    const goes = (column: string): boolean =>
      whole.has(id) || isNamed(column) || (!work.documents && !privates.has(column));
    const all = columns.map((each) => each.name);
    const [going, staying] = [all.filter(goes), all.filter((column) => !goes(column))];
    const rest = withoutSeries(stored, staying);
    const shown = (column: string): string => shownName(stored.adjustments, column);

    // The dataset, and the file that a series was read from, may be named after one of the others.
    const heldOthers = staying.some((column) => privates.has(column));
    const dataset = withColumns(rest.dataset, (column) => ({
      ...column,
      source: heldOthers ? undefined : column.source,
      account: privates.get(column.name)?.isComposite ? undefined : column.account,
    }));
    return {
      key,
      id,
      label: heldOthers
        ? { name: listed(going.map(shown), 2).slice(0, 100) || 'Statements', description: '', isSimulated }
        : { name, description, isSimulated },
      dataset: staying.length > 0 ? withOwnFactsOnly(dataset, rest.adjustments) : dataset,
      adjustments: rest.adjustments,
      statements: [...privates.values()]
        .filter(({ column, isComposite }) => goes(column) && !isComposite)
        .map((each) => ({ ...each, name: shown(each.column), isNamed: isNamed(each.column) })),
      left: staying.length,
    };
  });
}
