import { problemOf, type Outcome } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import type { DatasetOutline } from '../../contract/data/dataset';
import type { ImportChoices } from '../../contract/data/import-choices';
import { emptyInsight, type FileInsight } from '../../contract/library/import-preview';
import { lazy } from '../../core/caching';
import { asImported } from '../../core/series/adjustments';
import { outlineOf } from '../../core/series/summary';
import { readDataset, type ImportObserver, type Imported } from '../../import/read-dataset';
import { loadSources, type NamedPath } from '../../import/read-paths';
import type { Source } from '../../import/unpack';
import type { Workspace } from '../workspace/workspace';

export interface Reading<Value> {
  /** Of the file that failed, or else of the first. */
  insight: FileInsight;
  fileCount: number;
  outcome: Outcome<Value>;
}

/** Reads files and caches the result under `key`, so that storing a previewed import does not read them again. */
export function keptReading<Value>(
  files: NamedPath[],
  key: unknown,
  workspace: Workspace,
  progress: Progress,
  read: (sources: Source[], observer: ImportObserver) => Value,
): Reading<Value> {
  return workspace.keepLast(JSON.stringify([files, key]), () => {
    const insights: FileInsight[] = [];
    const unread = emptyInsight(files[0]?.name ?? '');
    let fileCount = files.length;
    const onFile = (insight: FileInsight, count: number): void => {
      insights.push(insight);
      fileCount = count;
    };
    try {
      const value = read(loadSources(files), { progress, onFile });
      return {
        insight: insights.findLast(({ file }) => file === insights[0].file) ?? unread,
        fileCount,
        outcome: { ok: true, value },
      };
    } catch (error) {
      return { insight: insights.at(-1) ?? unread, fileCount, outcome: { ok: false, problem: problemOf(error) } };
    }
  });
}

export function readAsNew(
  files: NamedPath[],
  choices: ImportChoices,
  workspace: Workspace,
  progress: Progress,
): Reading<Imported & { outline: () => DatasetOutline }> {
  return keptReading(files, choices, workspace, progress, (sources, observer) => {
    const imported = readDataset(sources, choices, observer);
    return { ...imported, outline: lazy(() => outlineOf(asImported(imported.dataset))) };
  });
}
