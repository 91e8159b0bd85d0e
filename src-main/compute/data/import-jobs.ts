import { CANCELLED, InputError, ProblemError, unwrap } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { listed } from '../../contract/basics/wording';
import { NO_ADJUSTMENTS } from '../../contract/data/adjustments';
import type { Dataset, DatasetOutline } from '../../contract/data/dataset';
import type { Finding } from '../../contract/data/findings';
import { FILE_KINDS, type FileKind, type ImportChoices } from '../../contract/data/import-choices';
import type { UpdateAnswers, UpdateChanges } from '../../contract/data/update';
import { hasJustHeadings, type Mapping } from '../../contract/data/mapping';
import type { FileInsight, ImportPreview } from '../../contract/library/import-preview';
import { applyAdjustments, asImported } from '../../core/series/adjustments';
import { outlineOf } from '../../core/series/summary';
import { sum } from '../../core/stats/basics/moments';
import { today } from '../../contract/basics/calendar';
import { requireNoFutureDate } from '../../core/data/update/stray-dates';
import { updateDataset } from '../../core/data/update/update-dataset';
import { readDataset } from '../../import/read-dataset';
import { filesAt, loadSources, type NamedPath } from '../../import/read-paths';
import { openForStaging } from '../../store/database/database';
import type { NewVersion } from '../../store/data/datasets';
import { layoutKeysOf, type LayoutKeys } from '../../store/data/layouts';
import { TableStore, storedBytes } from '../../store/tables/tables';
import { findingsOf } from '../../views/data/findings';
import { seriesChart } from '../../views/data/series-exhibits';
import { updateChanges } from '../../views/data/update-changes';
import { keptReading, readAsNew, type Reading } from './last-reading';
import { readUpdate } from './update/read-update';
import { updateTarget, withoutContradictions } from './update/stored-forms';
import type { Workspace } from '../workspace/workspace';

const VALUES_IN_A_STAGE = 200_000;

interface ImportInput {
  files: NamedPath[];
  /** Left out, the choices remembered for this layout are used, if there are any. */
  choices?: ImportChoices;
  into?: number;
  answers?: UpdateAnswers;
  /** Lets an update through whose history mostly differs from that stored. */
  mayChangeHistory?: boolean;
  /** The series to draw; the first by default. */
  charted?: string;
}

/** The result of reading files: their series, and the version that they would make. */
interface Prepared {
  read: Dataset[];
  notes: string[];
  version: NewVersion;
  changes: UpdateChanges | null;
}

function filesLabel(files: readonly NamedPath[]): string {
  return listed(
    files.map(({ name }) => name),
    3,
  );
}

function prepareImport(
  { files, choices = {} }: ImportInput,
  workspace: Workspace,
  progress: Progress,
): Reading<Prepared> {
  const { outcome, ...known } = readAsNew(files, choices, workspace, progress);
  if (!outcome.ok) return { ...known, outcome };
  const { dataset, notes, outline } = outcome.value;
  const version = {
    dataset,
    notes,
    adjustments: NO_ADJUSTMENTS,
    outline: outline(),
    summary: `Imported from ${filesLabel(files)}.`,
  };
  return { ...known, outcome: { ok: true, value: { read: [dataset], notes, version, changes: null } } };
}

function prepareUpdate(input: ImportInput, into: number, workspace: Workspace, progress: Progress): Reading<Prepared> {
  const { files, choices = {}, answers = {}, mayChangeHistory = false } = input;
  const basedOn = workspace.library().datasets.label(into).version;
  return keptReading(
    files,
    [choices, into, basedOn, answers, mayChangeHistory],
    workspace,
    progress,
    (sources, observer) => {
      const target = updateTarget(workspace.library(), into, basedOn);
      const matched = readUpdate(sources, { target, choices, answers }, observer);
      requireNoFutureDate(
        target.dataset.table,
        matched.main.map(({ incoming }) => incoming),
        today(),
      );
      const { dataset, adjustments, effects } = updateDataset(target, matched, answers, mayChangeHistory);
      const changes = updateChanges(effects);
      const version = {
        basedOn,
        dataset,
        adjustments,
        notes: [...matched.notes, ...changes.notes],
        outline: outlineOf(applyAdjustments(dataset, adjustments)),
        summary: `Updated from ${filesLabel(files)}. ${changes.summary}`,
      };
      const read = matched.files.map(({ table, attributes }) => ({ table, attributes, monthly: null }));
      return { read, notes: matched.notes, version, changes };
    },
  );
}

function prepare(input: ImportInput, workspace: Workspace, progress: Progress): Reading<Prepared> {
  return input.into === undefined
    ? prepareImport(input, workspace, progress)
    : prepareUpdate(input, input.into, workspace, progress);
}

/** The newest saved mapping whose headings are just those of the first file. */
function mappingFor(
  files: NamedPath[],
  insight: FileInsight,
  workspace: Workspace,
  progress: Progress,
): Mapping | undefined {
  const saved = workspace.library().plainItems.list('mapping');
  return saved.findLast(({ value: { choices } }) => {
    const { header, sheet, separator, encoding } = choices;
    if (!header || (sheet !== undefined && !insight.sheets.includes(sheet))) return false;
    // With these choices, the file may split into different cells than it did without them.
    const seen =
      (sheet ?? separator ?? encoding)
        ? readAsNew(files, { sheet, separator, encoding }, workspace, progress).insight
        : insight;
    return [...seen.top, seen.header?.headings ?? []].some((row) => hasJustHeadings(header.headings, row));
  })?.value;
}

/** The files' layout, and the choices of the mapping that is saved for it, or else those last made for it. */
export function recall(
  { files, into }: ImportInput,
  workspace: Workspace,
  progress: Progress,
): { layoutKeys: LayoutKeys | null; remembered: ImportChoices | null; mapping: string | null } {
  const library = workspace.library();
  const { insight } = readAsNew(files, {}, workspace, progress);
  const [layoutKeys, saved] = [layoutKeysOf(insight), mappingFor(files, insight, workspace, progress)];
  const remembered = saved?.choices ?? (layoutKeys && library.layouts.recall(layoutKeys));
  const known = { layoutKeys, mapping: saved?.name ?? null };
  if (!remembered || into === undefined) return { ...known, remembered };
  const own = withoutContradictions(remembered, updateTarget(library, into, library.datasets.label(into).version));
  return { ...known, remembered: Object.keys(own).length > 0 ? own : null };
}

export function preview(
  input: ImportInput,
  workspace: Workspace,
  progress: Progress,
): ImportPreview & { changes: UpdateChanges | null; layoutKeys: LayoutKeys | null } {
  const { layoutKeys, remembered, mapping } = input.choices
    ? { layoutKeys: null, remembered: null, mapping: null }
    : recall(input, workspace, progress);
  const choices = remembered ?? input.choices ?? {};
  const { insight: whole, fileCount, outcome } = prepare({ ...input, choices }, workspace, progress);
  const insight = { ...whole, top: [] };
  const known = {
    insight,
    layoutKeys,
    fileCount,
    choices: insight.fitted ?? choices,
    isRemembered: remembered !== null,
    mapping,
  };
  if (!outcome.ok) return { ...known, outline: null, chart: null, changes: null, notes: [], problem: outcome.problem };

  const { read, notes, changes, version } = outcome.value;
  const drawable = read.flatMap(({ table }) => table.columns.map((column) => ({ table, column })));
  const charted = drawable.find(({ column }) => column.name === input.charted) ?? drawable.at(0);
  const outlines = changes ? read.map((dataset) => outlineOf(asImported(dataset))) : [version.outline];
  const formOf = new Map(read[0].table.columns.map(({ name, source }) => [name, source?.form]));
  const forms = insight.forms.map(({ name, values }) => ({ name, values: formOf.get(name) ?? values }));
  // In an update these two come from the dataset, whatever the file alone suggests.
  const detections = insight.detections.filter(
    ({ choice }) => !changes || (choice !== 'values' && choice !== 'frequency'),
  );
  const shown =
    charted &&
    asImported({ table: { ...charted.table, columns: [charted.column] }, monthly: null, attributes: null }).table;
  return {
    ...known,
    insight: { ...insight, forms, detections },
    outline: {
      ...(outlines.find(({ frequency }) => frequency) ?? outlines[0]),
      series: outlines.flatMap(({ series }) => series),
    },
    chart: shown ? seriesChart(shown, shown.columns[0]) : null,
    notes,
    changes,
    problem: null,
  };
}

/** With an update's changes, whose questions must be answered before the version is stored. */
export function prepareVersion(
  input: ImportInput,
  workspace: Workspace,
  progress: Progress,
): Pick<Prepared, 'version' | 'changes'> {
  const { version, changes } = unwrap(prepare(input, workspace, progress).outcome);
  return { version, changes };
}

/** The version without its columns. `writeStaged` writes those, unless the update is stored as changes. */
export function stage(input: ImportInput, workspace: Workspace, progress: Progress): NewVersion {
  const { version, changes } = prepareVersion(input, workspace, progress);
  const [question] = changes?.questions ?? [];
  if (question) throw new InputError(question.message, 'Nothing was changed. Answer the question first.');
  const { table } = version.dataset;
  const { into } = input;
  const changedTable =
    (into && version.basedOn && workspace.library().datasets.changesTo(into, version.basedOn, table)) || undefined;
  workspace.staged = { key: JSON.stringify(input.files), table };
  return { ...version, changedTable, dataset: { ...version.dataset, table: { ...table, columns: [] } } };
}

/** A few columns at a time, so that the app's own writes get their turn. `into` is a table that has been begun. */
export function writeStaged(
  { files, into }: { files: NamedPath[]; into: number },
  { staged, environment }: Workspace,
  progress: Progress,
): void {
  if (staged?.key !== JSON.stringify(files)) throw new ProblemError(CANCELLED);
  const { dates, columns } = staged.table;
  const step = Math.ceil(VALUES_IN_A_STAGE / dates.length);
  const database = openForStaging(
    environment.libraryPath,
    sum(columns.map(({ values, quotes }) => storedBytes(values) + (quotes ? storedBytes(quotes) : 0))),
  );
  try {
    const tables = new TableStore(database);
    for (let first = 0; first < columns.length; first += step) {
      database.transaction(() => tables.append(into, columns.slice(first, first + step), first)).immediate();
      progress(first / columns.length);
    }
    database.pragma('wal_checkpoint(PASSIVE)');
  } finally {
    database.close();
  }
}

/** What the first file was taken for, and what became of its columns and labels. */
type FileReading = Pick<FileInsight, 'columns' | 'labels' | 'crossChecks' | 'header' | 'fitted'> & {
  kind: FileKind | null;
};
export type Inspection = DatasetOutline & { notes: string[]; checks: Finding[]; reading: FileReading };

export function inspect({ paths, choices }: { paths: string[]; choices: ImportChoices }): Inspection {
  const insights: FileInsight[] = [];
  const sources = loadSources(paths.flatMap(filesAt));
  const { dataset, notes } = readDataset(sources, choices, { onFile: (insight) => insights.push(insight) });
  const { detections, columns, labels, crossChecks, header, fitted } =
    insights.findLast(({ file }) => file === insights[0].file) ?? insights[0];
  const kind =
    FILE_KINDS.find((each) => detections.some(({ choice, value }) => choice === 'kind' && value === each)) ?? null;
  const reading = { kind, columns, labels, crossChecks, header, fitted };
  return { ...outlineOf(asImported(dataset)), notes, checks: findingsOf(asImported(dataset).table), reading };
}
