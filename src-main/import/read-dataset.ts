import { within } from '../contract/basics/errors';
import type { Progress } from '../contract/basics/progress';
import { listed, quoted } from '../contract/basics/wording';
import { type Dataset, type Frequency } from '../contract/data/dataset';
import type { ImportChoices } from '../contract/data/import-choices';
import type { FileInsight } from '../contract/library/import-preview';
import { priceListKind } from './layout/price-lists';
import { ReadContext, type Precedents } from './read-context';
import { readFile } from './read-file';
import { combineFiles } from './series/combine';
import { decideFrequency } from './series/frequency';
import { unpackDataFiles, type Source } from './unpack';

export interface Imported {
  dataset: Dataset;
  notes: string[];
}

export interface ImportObserver {
  progress?: Progress;
  /** Called as each file is begun. The insight fills as the file is read, so it is there even if reading fails. */
  onFile?: (insight: FileInsight, fileCount: number) => void;
}

/** Each note once, with the files that it concerns unless that is all of them. */
function mergeNotes(contexts: readonly ReadContext[]): string[] {
  const all = contexts.flatMap(({ notes, insight }) => notes.map((text) => ({ text, file: quoted(insight.file) })));
  return Array.from(
    Map.groupBy(all, ({ text }) => text),
    ([text, own]) =>
      own.length === contexts.length
        ? text
        : `${listed(
            own.map(({ file }) => file),
            3,
          )}: ${text}`,
  );
}

/** A single price list does not show its frequency, so that is decided from the dates of all of them. */
function readPriceLists(sources: readonly Source[], choices: ImportChoices, observer: ImportObserver): Imported {
  const readAs = (frequency: Frequency): Imported =>
    readDataset(sources, { ...choices, layout: 'dates-down', frequency }, observer);
  const first = readAs(choices.frequency ?? 'daily');
  const { dates } = first.dataset.table;
  const frequency = decideFrequency(dates, false, new ReadContext('', choices, () => {}, false));
  return frequency === first.dataset.table.frequency ? first : readAs(frequency);
}

/** Reads files, or archives of files, as one dataset: bytes, then cells, then layout, then series. */
export function readDataset(
  sources: readonly Source[],
  choices: ImportChoices,
  observer: ImportObserver = {},
  precedents?: Precedents,
): Imported {
  const { files, notes } = unpackDataFiles(sources);
  const contexts: ReadContext[] = [];
  const read = files.map((file, index) => {
    const context = new ReadContext(
      file.name,
      choices,
      (share) => observer.progress?.((index + share) / files.length),
      files.length > 1,
      precedents,
    );
    contexts.push(context);
    observer.onFile?.(context.insight, files.length);
    return within(quoted(file.name), () => readFile(file, context));
  });
  // One day's prices are facts, but a file for each day is a history.
  const isHistory =
    read.length > 1 &&
    !choices.layout &&
    choices.kind !== 'facts' &&
    read.every(({ table, attributes }) => table.columns.length === 0 && priceListKind(attributes) === 'prices');
  if (isHistory) return readPriceLists(sources, choices, observer);
  const combined = combineFiles(read);
  return { dataset: combined.dataset, notes: [...notes, ...mergeNotes(contexts), ...combined.notes] };
}
