import { InputError, within } from '../../../contract/basics/errors';
import { quoted, suggestion } from '../../../contract/basics/wording';
import type { Table } from '../../../contract/data/dataset';
import { nameKey } from '../../../core/series/attributes';
import type { IncomingSeries } from '../../../core/data/update/incoming';
import { labelOf, matchSeries, type SeriesMatch } from '../../../core/data/update/match-series';
import type { MatchedFiles } from '../../../core/data/update/update-dataset';
import { readDataset, type ImportObserver } from '../../../import/read-dataset';
import { unpackDataFiles, type Source } from '../../../import/unpack';
import { firstReading, knownForms, type UpdateFile } from './file-reading';
import { FormSettler, type UpdateInput } from './settle-forms';

/**
 * With more files than this, each is first read without the dataset's names, since passing them all would slow down
 * every file.
 */
const MOST_FILES_TOLD_THE_NAMES = 100;

function matchAll(
  files: readonly UpdateFile[],
  { target: { dataset, known }, answers }: UpdateInput,
): Map<IncomingSeries, SeriesMatch> {
  const seriesFor = (part: UpdateFile['part']): IncomingSeries[] =>
    files.flatMap((file) => (file.part === part ? file.series : []));
  const matches = [
    ...matchSeries(dataset.table, known.main, seriesFor('main'), answers.matches),
    ...(dataset.monthly ? matchSeries(dataset.monthly, known.monthly, seriesFor('monthly'), answers.matches) : []),
  ];
  return new Map(matches.map((match) => [match.incoming, match]));
}

/**
 * Files of the other frequency are read as one table. If it and the dataset have one series each, they are the same
 * series, whatever their names.
 */
function pairOf(files: readonly UpdateFile[], { target, choices }: UpdateInput): Table | null {
  if (files.length === 0) return null;
  const { table } = readDataset(
    files.map(({ source }) => source),
    choices,
  ).dataset;
  const { columns } = target.dataset.table;
  const isOneToOne = columns.length === 1 && table.columns.length === 1;
  return isOneToOne ? { ...table, columns: [{ ...table.columns[0], name: columns[0].name }] } : table;
}

function requireAnswersUsed(files: readonly UpdateFile[], { target, answers }: UpdateInput): void {
  const labels = files.flatMap(({ series }) => series.map((incoming) => labelOf(incoming, target.dataset.table)));
  const names = target.known.main.map(({ name }) => name);
  const require = (name: string, among: string[], owner: string): void => {
    if (!among.some((each) => nameKey(each) === nameKey(name)))
      throw new InputError(`${owner} has no series ${quoted(name)}.`, suggestion(name, among));
  };
  for (const { column } of answers.matches ?? []) require(column, labels, 'The file');
  for (const { series } of answers.held ?? []) if (series !== undefined) require(series, names, 'The dataset');
}

/** Reads newer files as the dataset was read: each series in its own form, on the dataset's calendar. Nothing known is guessed again. */
export function readUpdate(
  sources: readonly Source[],
  input: UpdateInput,
  observer: ImportObserver = {},
): MatchedFiles & { files: UpdateFile[]; notes: string[] } {
  const { files: unpacked, notes } = unpackDataFiles(sources);
  const forms = unpacked.length > MOST_FILES_TOLD_THE_NAMES ? [] : knownForms(input.target);
  // A choice about a series of one file is ignored in the files that lack that series.
  const series = input.choices.series?.map((choice) => (unpacked.length > 1 ? { ...choice, ifPresent: true } : choice));
  const own = { ...input, choices: { ...input.choices, series } };
  const first = unpacked.map((source, place) =>
    firstReading(source, own.target, own.choices, forms, {
      progress: (share) => observer.progress?.((place + share) / unpacked.length),
      onFile: (insight) => observer.onFile?.(insight, unpacked.length),
    }),
  );
  requireAnswersUsed(first, own);
  const provisional = matchAll(first, own);
  const files = first.map((file) => {
    const matches = file.series.flatMap((incoming) => provisional.get(incoming) ?? []);
    return matches.length === 0
      ? file
      : within(quoted(file.source.name), () => new FormSettler(file, matches, own).settled());
  });
  const matches = files.every((file, place) => file === first[place]) ? provisional : matchAll(files, own);
  const matchesFor = (part: UpdateFile['part']): SeriesMatch[] =>
    files.flatMap((file) => (file.part === part ? file.series.flatMap((incoming) => matches.get(incoming) ?? []) : []));
  return {
    main: matchesFor('main'),
    monthly: matchesFor('monthly'),
    pair: pairOf(
      files.filter(({ part }) => part === 'pair'),
      own,
    ),
    attributes: files.flatMap(({ attributes }) => attributes ?? []),
    files,
    notes: [...new Set([...notes, ...files.flatMap((file) => file.notes)])],
  };
}
