import { InputError, within } from '../contract/basics/errors';
import type { Progress } from '../contract/basics/progress';
import { listed, quoted } from '../contract/basics/wording';
import { EMPTY_TABLE, type Dataset } from '../contract/data/dataset';
import type { ImportChoices } from '../contract/data/import-choices';
import type { FileInsight } from '../contract/library/import-preview';
import { sheetsOf } from './cells/sheets';
import { readLayout } from './layout/read-layout';
import { buildTable } from './series/build-table';
import { combineFiles, type ReadFile } from './series/combine';
import { Trace } from './trace';
import { unpackAll, type Source } from './unpack';

export interface Imported {
  dataset: Dataset;
  notes: string[];
}

export interface ImportObserver {
  progress?: Progress;
  /** Called as each file is begun. The insight fills as the file is read, so it is there even if reading fails. */
  onFile?: (insight: FileInsight, fileCount: number) => void;
}

function readFile({ name, bytes }: Source, trace: Trace): ReadFile {
  const raw = readLayout(sheetsOf(bytes, trace), trace);
  const built =
    raw.series.length > 0 ? buildTable(raw, trace) : { table: EMPTY_TABLE, genericNames: new Set<string>() };
  return { ...built, name, attributes: raw.attributes };
}

/** Each note once, with the files that it concerns unless that is all of them. */
function mergeNotes(traces: readonly Trace[]): string[] {
  const all = traces.flatMap(({ notes, insight }) => notes.map((text) => ({ text, file: quoted(insight.file) })));
  return Array.from(
    Map.groupBy(all, ({ text }) => text),
    ([text, own]) =>
      own.length === traces.length
        ? text
        : `${listed(
            own.map(({ file }) => file),
            3,
          )}: ${text}`,
  );
}

/** Reads files, or archives of files, as one dataset: bytes, then cells, then layout, then series. */
export function readDataset(
  sources: readonly Source[],
  choices: ImportChoices,
  observer: ImportObserver = {},
): Imported {
  const { files, notes } = unpackAll(sources);
  if (files.length === 0)
    throw new InputError(
      'There is no data file to read.',
      'Choose CSV, text or Excel files, or a folder or archive of them.',
    );
  const traces: Trace[] = [];
  const read = files.map((file, index) => {
    const trace = new Trace(
      file.name,
      choices,
      (share) => observer.progress?.((index + share) / files.length),
      files.length > 1,
    );
    traces.push(trace);
    observer.onFile?.(trace.insight, files.length);
    return within(quoted(file.name), () => readFile(file, trace));
  });
  const combined = combineFiles(read);
  return { dataset: combined.dataset, notes: [...notes, ...mergeNotes(traces), ...combined.notes] };
}
