import { CANCELLED, ProblemError, problemOf, unwrap, type Outcome } from '../contract/basics/errors';
import type { Progress } from '../contract/basics/progress';
import { listed } from '../contract/basics/wording';
import { NO_ADJUSTMENTS } from '../contract/data/adjustments';
import type { Column, DatasetOutline } from '../contract/data/dataset';
import type { Finding } from '../contract/data/findings';
import type { ImportChoices } from '../contract/data/import-choices';
import type { UpdateChanges } from '../contract/data/update';
import type { FileInsight, ImportPreview } from '../contract/library/import-preview';
import { applyAdjustments, asImported } from '../core/series/adjustments';
import { outlineOf } from '../core/series/summary';
import { updateDataset } from '../core/update/update-dataset';
import { readDataset, type Imported } from '../import/read-dataset';
import { filesAt, loadSources, type NamedPath } from '../import/read-paths';
import type { NewVersion } from '../store/datasets';
import { layoutKeysOf, type LayoutKeys } from '../store/layouts';
import { findingsOf } from '../views/data/findings';
import { seriesChart } from '../views/data/series-exhibits';
import { updateChanges } from '../views/data/update-changes';
import type { Workspace } from './workspace';

const VALUES_IN_A_STAGE = 200_000;

interface ImportInput {
  files: NamedPath[];
  /** Left out, the choices remembered for this layout are used, if there are any. */
  choices?: ImportChoices;
  into?: number;
  /** The series to draw; the first by default. */
  charted?: string;
}

interface Reading {
  insight: FileInsight;
  fileCount: number;
  outcome: Outcome<Imported>;
}

function read(files: NamedPath[], choices: ImportChoices, workspace: Workspace, progress: Progress): Reading {
  return workspace.keepLast(JSON.stringify([files, choices]), () => {
    const insights: FileInsight[] = [];
    const unread: FileInsight = {
      file: files[0].name,
      detections: [],
      sheets: [],
      blocks: [],
      cells: null,
      layoutKey: null,
      forms: [],
    };
    let fileCount = files.length;
    const onFile = (insight: FileInsight, count: number): void => {
      insights.push(insight);
      fileCount = count;
    };
    try {
      const value = readDataset(loadSources(files), choices, { progress, onFile });
      return { insight: insights[0], fileCount, outcome: { ok: true, value } };
    } catch (error) {
      return { insight: insights.at(-1) ?? unread, fileCount, outcome: { ok: false, problem: problemOf(error) } };
    }
  });
}

function versionFrom(
  { dataset, notes }: Imported,
  { files, into }: ImportInput,
  workspace: Workspace,
): { version: NewVersion; changes: UpdateChanges | null } {
  const from = listed(
    files.map(({ name }) => name),
    3,
  );
  if (into === undefined) {
    return {
      version: {
        dataset,
        notes,
        adjustments: NO_ADJUSTMENTS,
        outline: outlineOf(asImported(dataset)),
        summary: `Imported from ${from}.`,
      },
      changes: null,
    };
  }
  const { datasets } = workspace.library();
  const basedOn = datasets.label(into).version;
  const { dataset: old, adjustments } = datasets.read(into, basedOn);
  const { dataset: updated, effects } = updateDataset(old, dataset);
  const changes = updateChanges(effects);
  const outline = outlineOf(applyAdjustments(updated, adjustments));
  return {
    version: {
      basedOn,
      dataset: updated,
      notes: [...notes, ...changes.notes],
      adjustments,
      outline,
      summary: `Updated from ${from}. ${changes.summary}`,
    },
    changes,
  };
}

export function preview(
  input: ImportInput,
  workspace: Workspace,
  progress: Progress,
): ImportPreview & { changes: UpdateChanges | null; layoutKeys: LayoutKeys | null } {
  let reading = read(input.files, input.choices ?? {}, workspace, progress);
  const layoutKeys = layoutKeysOf(reading.insight);
  const remembered = !input.choices && layoutKeys ? workspace.library().layouts.recall(layoutKeys) : null;
  if (remembered) reading = read(input.files, remembered, workspace, progress);
  const { insight, fileCount, outcome } = reading;
  const known = {
    insight,
    layoutKeys,
    fileCount,
    choices: remembered ?? input.choices ?? {},
    isRemembered: remembered !== null,
  };
  const unread = { outline: null, chart: null, changes: null, notes: [] };
  if (!outcome.ok) return { ...known, ...unread, problem: outcome.problem };

  const { dataset, notes } = outcome.value;
  const { columns } = dataset.table;
  const charted = columns.find(({ name }) => name === input.charted) ?? columns.at(0);
  const shown = {
    ...known,
    outline: outlineOf(asImported(dataset)),
    chart: charted ? seriesChart(dataset.table, charted) : null,
    notes,
  };
  try {
    return {
      ...shown,
      problem: null,
      changes: input.into === undefined ? null : versionFrom(outcome.value, input, workspace).changes,
    };
  } catch (error) {
    return { ...shown, problem: problemOf(error), changes: null };
  }
}

export function prepareVersion(input: ImportInput, workspace: Workspace, progress: Progress): NewVersion {
  return versionFrom(unwrap(read(input.files, input.choices ?? {}, workspace, progress).outcome), input, workspace)
    .version;
}

/** The version without its columns, which wait for `stagedColumns`. */
export function stage(
  input: ImportInput,
  workspace: Workspace,
  progress: Progress,
): { version: NewVersion; columnCount: number } {
  const version = prepareVersion(input, workspace, progress);
  const { table } = version.dataset;
  workspace.staged = { key: JSON.stringify(input.files), table };
  return {
    version: { ...version, dataset: { ...version.dataset, table: { ...table, columns: [] } } },
    columnCount: table.columns.length,
  };
}

export function stagedColumns({ files, from }: { files: NamedPath[]; from: number }, { staged }: Workspace): Column[] {
  if (staged?.key !== JSON.stringify(files)) throw new ProblemError(CANCELLED);
  const { dates, columns } = staged.table;
  return columns.slice(from, from + Math.ceil(VALUES_IN_A_STAGE / dates.length));
}

export type Inspection = DatasetOutline & { notes: string[]; checks: Finding[] };

export function inspect({ paths, choices }: { paths: string[]; choices: ImportChoices }): Inspection {
  const { dataset, notes } = readDataset(loadSources(paths.flatMap(filesAt)), choices);
  return { ...outlineOf(asImported(dataset)), notes, checks: findingsOf(asImported(dataset).table) };
}
