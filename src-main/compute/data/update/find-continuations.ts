import { InputError, ifPossible } from '../../../contract/basics/errors';
import type { Progress } from '../../../contract/basics/progress';
import type { Column, Dataset, Table } from '../../../contract/data/dataset';
import type { ImportChoices } from '../../../contract/data/import-choices';
import type { Continuation } from '../../../contract/data/update';
import type { DatasetEntry } from '../../../contract/library/entries';
import type { FileInsight } from '../../../contract/library/import-preview';
import { memoised } from '../../../core/caching';
import { nameKey } from '../../../core/series/attributes';
import { presentSpan } from '../../../core/stats/basics/missing';
import type { IncomingSeries, KnownSeries } from '../../../core/data/update/incoming';
import { matchSeries } from '../../../core/data/update/match-series';
import { extendsName, fileKey } from '../../../core/data/update/name-likeness';
import { compareHistory, correctsHistory, fillsGap } from '../../../core/data/update/shared-history';
import { FEWEST_TELLING_DATES } from '../../../core/data/update/update-dates';
import { priceListKind } from '../../../import/layout/price-lists';
import { readDataset } from '../../../import/read-dataset';
import { loadSources, type NamedPath } from '../../../import/read-paths';
import { unpackAll, type Source } from '../../../import/unpack';
import { layoutKeysOf, type LayoutKeys } from '../../../store/data/layouts';
import type { Library } from '../../../store/library/library';
import { readAsNew } from '../last-reading';
import type { Workspace } from '../../workspace/workspace';
import { incomingSeries } from './file-reading';
import { updateTarget, type UpdateTarget } from './stored-forms';

/** A file's series, read with no regard to what the numbers mean. None if it cannot be read. */
function readNamesOnly(source: Source, library: Library): IncomingSeries[] {
  let keys: LayoutKeys | null = null;
  const read = (choices: ImportChoices): Dataset | null => {
    const insights: FileInsight[] = [];
    try {
      const { dataset } = readDataset([source], choices, { onFile: (insight) => insights.push(insight) });
      const isPriceList =
        dataset.table.columns.length === 0 && !choices.layout && priceListKind(dataset.attributes) !== null;
      return isPriceList ? read({ ...choices, layout: 'dates-down' }) : dataset;
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    } finally {
      keys ??= insights.length > 0 ? layoutKeysOf(insights[0]) : null;
    }
  };
  const remembered = (): ImportChoices => (keys && library.layouts.recall(keys)) ?? {};
  // Only the names matter here, so any answer to the reader's questions will do.
  const dataset =
    read({}) ??
    read(remembered()) ??
    read({ dates: 'dmy', decimal: 'point', duplicates: 'last', ...remembered(), values: 'levels' }) ??
    read({ dates: 'dmy', decimal: 'comma', duplicates: 'last', ...remembered(), values: 'levels' });
  return dataset ? incomingSeries(dataset) : [];
}

/** From 0, for a file that does not continue the dataset, to 3.5. */
function likeness({ dataset, known }: UpdateTarget, datasetName: string, series: readonly IncomingSeries[]): number {
  const [{ table: read }] = series;
  const table = read.frequency === 'monthly' && dataset.monthly ? dataset.monthly : dataset.table;
  if (read.frequency !== table.frequency && read.dates.length >= FEWEST_TELLING_DATES) return 0;
  const matched = matchSeries(table, table === dataset.table ? known.main : known.monthly, series).flatMap(
    ({ incoming, known: own, candidates }) => {
      const found = own ?? candidates.at(0);
      return found
        ? { incoming, found, isSure: own !== null, history: compareHistory(table, found.column, incoming) }
        : [];
    },
  );
  const isSameFile = ({ column }: KnownSeries, { file }: IncomingSeries): boolean =>
    [column.source?.file ?? datasetName, column.name].some((name) => fileKey(name) === fileKey(file));
  const fitting = matched.filter(({ incoming, found, isSure, history }) => {
    if (history !== 'unknown') return history === 'same';
    // Every fund has a "NAV", so that heading alone proves nothing.
    const isNamed = found.names.some((name) =>
      [incoming.column.name, ...incoming.otherNames].map(nameKey).includes(nameKey(name)),
    );
    return isSure ? isNamed || isSameFile(found, incoming) : extendsName(found.name, incoming.column.name);
  });
  const lastDayIn = ({ dates }: Table, { values }: Column): number => dates[presentSpan(values)[1]];
  const isNewer = fitting.some(
    ({ incoming, found }) =>
      isSameFile(found, incoming) ||
      correctsHistory(table, found.column, incoming) ||
      lastDayIn(read, incoming.column) > lastDayIn(table, found.column) ||
      fillsGap(table, found.column, incoming),
  );
  if (!isNewer || fitting.length < series.length / 2) return 0;
  const share = (test: (each: (typeof fitting)[number]) => boolean): number =>
    fitting.filter(test).length / series.length;
  return (
    share(() => true) +
    share(({ history }) => history === 'same') +
    // The same funds may have their prices in one dataset and their returns in another.
    share(({ found, incoming }) => found.column.kind === incoming.column.kind) / 2 +
    share(({ found, incoming }) => isSameFile(found, incoming))
  );
}

/** The datasets that the files continue. A file that fits none, or two equally well, is left out. */
export function findContinuations(
  { files }: { files: NamedPath[] },
  workspace: Workspace,
  progress: Progress,
): Continuation[] {
  const library = workspace.library();
  const entries = library.datasets.list().filter(({ isDeleted, keptFor }) => !isDeleted && !keptFor);
  const namesOf = new Map(
    entries.map(({ id, name, outline }) => [
      id,
      new Set(
        [name, ...outline.series.flatMap((each) => [each.name, ...(each.aliases ?? [])])].flatMap((each) => [
          nameKey(each),
          fileKey(each),
        ]),
      ),
    ]),
  );
  const targetOf = memoised((entry: DatasetEntry) => updateTarget(library, entry.id, entry.version));
  const found = files.flatMap((file, place) => {
    progress(place / files.length);
    const scores = new Map<number, number>();
    // A lone file is about to be previewed, so this reading is not wasted.
    const whole = files.length === 1 ? readAsNew(files, {}, workspace, progress).outcome : null;
    const read =
      whole?.ok && whole.value.dataset.table.columns.length > 0
        ? [incomingSeries(whole.value.dataset)]
        : unpackedOrNone(file).map((source) => readNamesOnly(source, library));
    for (const series of read) {
      const keys = series.flatMap(({ column, heading, otherNames, file: stem }) => [
        ...otherNames.map(nameKey),
        nameKey(column.name),
        nameKey(heading),
        fileKey(stem),
      ]);
      for (const entry of entries.filter(
        ({ id, outline }) => outline.frequency && keys.some((key) => namesOf.get(id)?.has(key)),
      ))
        scores.set(entry.id, (scores.get(entry.id) ?? 0) + likeness(targetOf(entry), entry.name, series));
    }
    const ranked = [...scores].filter(([, score]) => score > 0).sort((a, b) => b[1] - a[1]);
    return ranked.length === 0 || ranked[0][1] === ranked.at(1)?.[1] ? [] : { dataset: ranked[0][0], place };
  });
  return Array.from(
    Map.groupBy(found, ({ dataset }) => dataset),
    ([dataset, own]) => ({ dataset, files: own.map(({ place }) => place) }),
  );
}

/** What is wrong with a file is said when it is read for its import. */
function unpackedOrNone(file: NamedPath): Source[] {
  return ifPossible(() => unpackAll(loadSources([file])).files) ?? [];
}
