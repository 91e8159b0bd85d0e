// An account's returns become a dataset when they are first wanted as a series. Each later change to them is a new version.
import type { AccountSeries } from '../../compute/accounts/series-job';
import type { Runner } from '../../compute/jobs';
import { isSameOwner, type KeptSeries, type SeriesOwner } from '../../contract/accounts/kept-series';
import { InputError } from '../../contract/basics/errors';
import { NO_ADJUSTMENTS, type Adjustments } from '../../contract/data/adjustments';
import { isoDate } from '../../contract/data/dataset';
import type { Stored } from '../../contract/library/plain-items';
import type { SeriesItem } from '../../contract/strategies/library-item';
import { applyAdjustments } from '../../core/series/adjustments';
import { graveMoves } from '../../core/series/grave-moves';
import { withSeriesDetails } from '../../core/series/series-details';
import { outlineOf } from '../../core/series/summary';
import type { NewVersion } from '../../store/data/datasets';
import { BIN_STATES } from '../../store/library/items';
import type { Library } from '../../store/library/library';
import { freeDatasetName } from '../stored-work/dataset-names';
import { refreshLinks } from '../stored-work/library-contents';
import { digestOf, subjectsIn, type SeriesSubject } from './series-subjects';

/** The books have their own checks, so a grave move in them is not reported as a fault in the data. */
function versionOf({ table }: AccountSeries, name: string, before: Adjustments): NewVersion {
  const [column] = table.columns;
  const confirmations = graveMoves(table, column).map(({ day }) => ({
    series: column.name,
    date: isoDate(day, table.frequency),
  }));
  const adjustments = { ...withSeriesDetails(before, column.name, { name }), confirmations };
  const dataset = { table, monthly: null, attributes: null };
  const outline = outlineOf(applyAdjustments(dataset, adjustments));
  return { dataset, adjustments, outline, notes: [], summary: 'Worked out from the transactions and the closes.' };
}

function store(library: Library, subject: SeriesSubject, series: AccountSeries, known?: Stored<'keptSeries'>): void {
  const { owner, name, client, madeFrom } = subject;
  const { datasets, plainItems } = library;
  const madeInto = digestOf([name, client, series.table, series.isSimulated]);
  let dataset = known?.value.dataset;
  const label = { name: freeDatasetName(name, library, dataset), description: '', isSimulated: series.isSimulated };
  if (dataset === undefined) dataset = datasets.create(label, versionOf(series, name, NO_ADJUSTMENTS));
  else if (madeInto !== known?.value.madeInto) {
    // Its former names still find it, unless they were another client's.
    const before =
      client === known?.value.client ? datasets.adjustments(dataset, datasets.label(dataset).version) : NO_ADJUSTMENTS;
    datasets.addKeptVersion(dataset, label, versionOf(series, name, before));
  }
  const counted = 'client' in owner ? [...new Set([...(known?.value.counted ?? []), ...subject.accounts])] : undefined;
  plainItems.save(
    'keptSeries',
    { dataset, of: owner, client, counted, madeFrom, madeInto, doubts: series.doubts },
    known?.id,
  );
}

/** A series lies in the bin while its account does. One that the user put there stays until it is asked for again. */
function followBin(library: Library, id: number, hasSubject: boolean): boolean {
  const key = { kind: 'dataset', id } as const;
  const { isInBin = true, isWithOwner = false } = library.items.find(key) ?? {};
  if (!hasSubject && !isInBin) library.items.setBinState(key, BIN_STATES.withOwner);
  if (hasSubject && isWithOwner) library.items.setBinState(key, BIN_STATES.out);
  return hasSubject && (!isInBin || isWithOwner);
}

function outdatedIn(library: Library): { known: Stored<'keptSeries'>; subject: SeriesSubject }[] {
  const all = library.datasets.kept();
  if (all.length === 0) return [];
  const subjectOf = subjectsIn(library);
  return all.flatMap((known) => {
    const subject = subjectOf(known.value.of);
    const isInUse = followBin(library, known.value.dataset, subject !== undefined);
    return subject && isInUse && subject.madeFrom !== known.value.madeFrom ? { known, subject } : [];
  });
}

/** Brings every kept series up to date with the library. Changes made meanwhile are picked up in another round. */
export async function keepSeriesUp(library: Library, runner: Runner): Promise<void> {
  if (library.isReadOnly) return;
  for (let due = outdatedIn(library); due.length > 0; due = outdatedIn(library)) {
    const asked = due.map(({ subject }) => subject);
    const made = await runner.run(
      'accountSeries',
      asked.map(({ owner }) => owner),
    );
    library.transaction(() => {
      for (const { known, subject } of outdatedIn(library)) {
        const place = asked.findIndex((each) => JSON.stringify(each) === JSON.stringify(subject));
        if (place >= 0) store(library, subject, made[place], known);
      }
      refreshLinks(library);
    });
  }
}

/** Makes the series if the library does not yet have it. */
export async function seriesOfAccount(owner: SeriesOwner, library: Library, runner: Runner): Promise<SeriesItem> {
  const find = (): KeptSeries | undefined =>
    library.datasets.kept().find(({ value }) => isSameOwner(value.of, owner))?.value;
  const subject = subjectsIn(library)(owner);
  if (!subject) throw new InputError('This account has been deleted.', 'Restore it from the bin, or choose another.');
  if (!find()) {
    const [series] = await runner.run('accountSeries', [owner]);
    if (series.table.dates.length === 0) throw new InputError(series.doubts[0], 'Then choose it again.');
    library.transaction(() => {
      if (!find() && subjectsIn(library)(owner)) store(library, subject, series);
    });
  }
  const dataset = find()?.dataset ?? 0;
  const { name, isDeleted } = library.datasets.label(dataset);
  if (isDeleted) library.datasets.edit(dataset, { isDeleted: false, name: freeDatasetName(name, library) });
  await keepSeriesUp(library, runner);
  return { dataset, series: library.datasets.entry(dataset).outline.series[0].name };
}
