import { InputError } from '../../../contract/basics/errors';
import type { Adjustments } from '../../../contract/data/adjustments';
import type { Attributes, Dataset, Table } from '../../../contract/data/dataset';
import type { UpdateAnswers } from '../../../contract/data/update';
import { mergeAttributes, unmatchedFacts } from '../../series/attributes';
import { pairWithMonthly } from '../../series/pairing';
import { UpdateEffects } from './effects';
import type { KnownSeries } from './incoming';
import type { SeriesMatch } from './match-series';
import { updateTable } from './update-table';

/** Newer files, read in the dataset's own units, with each series matched to the one that it continues. */
export interface MatchedFiles {
  /** For the dataset's own table. */
  main: SeriesMatch[];
  /** For the monthly file that it is paired with. */
  monthly: SeriesMatch[];
  /** A table of the other frequency, to pair with a dataset that has no pair yet. */
  pair: Table | null;
  attributes: Attributes[];
}

export interface StoredDataset {
  dataset: Dataset;
  adjustments: Adjustments;
  known: { main: KnownSeries[]; monthly: KnownSeries[] };
}

function withPair(dataset: Dataset, pair: Table, effects: UpdateEffects): Dataset {
  const { table } = dataset;
  const paired =
    table.frequency === 'daily' ? pairWithMonthly(dataset, pair) : pairWithMonthly({ ...dataset, table: pair }, table);
  if (table.frequency === 'monthly' && (paired.dataset.monthly?.columns.length ?? 0) < table.columns.length) {
    throw new InputError(
      'The daily file lacks some of the series of this monthly dataset.',
      'Import the daily file as a dataset of its own, and update that from the monthly file.',
    );
  }
  effects.events.push({ type: 'paired', pairing: paired.pairing });
  return paired.dataset;
}

/** A monthly file can hold only series that the daily one has. */
function ofDailySeries(matches: readonly SeriesMatch[], daily: Table, effects: UpdateEffects): SeriesMatch[] {
  const names = new Set(daily.columns.map(({ name }) => name));
  return matches.filter(({ known, candidates, incoming: { column } }) => {
    const isKept = known !== null || candidates.length > 0 || names.has(column.name);
    if (!isKept) effects.events.push({ type: 'not-in-daily', series: column.name });
    return isKept;
  });
}

/** The dataset with newer files' values on top, and what that changes. It is not to be stored while there are questions. */
export function updateDataset(
  { dataset: old, adjustments, known }: StoredDataset,
  files: MatchedFiles,
  { held }: UpdateAnswers,
  mayChangeHistory: boolean,
): { dataset: Dataset; adjustments: Adjustments; effects: UpdateEffects } {
  const effects = new UpdateEffects();
  const repairs = {
    rescales: [...(adjustments.rescales ?? [])],
    confirmations: [...(adjustments.confirmations ?? [])],
  };
  const common = { held, mayChangeHistory, effects };
  let dataset = { ...old };
  if (files.main.length > 0) {
    const table = old.table.columns.length > 0 ? old.table : { ...files.main[0].incoming.table, columns: [] };
    dataset.table = updateTable({ ...common, old: table, known: known.main, matches: files.main, repairs });
  }
  if (old.monthly && files.monthly.length > 0) {
    const matches = ofDailySeries(files.monthly, dataset.table, effects);
    dataset.monthly = updateTable({ ...common, old: old.monthly, known: known.monthly, matches, repairs: null });
  }
  if (files.pair) dataset = withPair(dataset, files.pair, effects);

  const attributes = mergeAttributes([...(old.attributes ? [old.attributes] : []), ...files.attributes]);
  if (attributes && JSON.stringify(attributes) !== JSON.stringify(old.attributes)) {
    const series = [
      ...known.main.map(({ name, names }) => ({ name, aliases: names })),
      ...dataset.table.columns.slice(known.main.length),
    ];
    effects.events.push({
      type: 'facts',
      unmatchedRows: series.length > 0 ? unmatchedFacts(attributes, series).rows : [],
    });
  }
  const kept = Object.entries(repairs).filter(([key, entries]) => entries.length > 0 || key in adjustments);
  return { dataset: { ...dataset, attributes }, adjustments: { ...adjustments, ...Object.fromEntries(kept) }, effects };
}
