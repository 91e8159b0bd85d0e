import type { Runner } from '../../compute/jobs';
import { currencySchema } from '../../contract/basics/currency';
import { InputError, within } from '../../contract/basics/errors';
import { parseWith, z } from '../../contract/basics/schema';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { ImportChoices } from '../../contract/data/import-choices';
import type { UpdateAnswers, UpdateChanges } from '../../contract/data/update';
import type { DatasetEntry } from '../../contract/library/entries';
import { nameSchema } from '../../contract/strategies/references';
import { applyAdjustments } from '../../core/series/adjustments';
import { outlineOf } from '../../core/series/summary';
import type { NamedPath } from '../../import/read-paths';
import type { Library } from '../../store/library/library';
import { freeDatasetName } from '../stored-work/dataset-names';
import { nameFor } from '../data/import-handlers';

const MOST_QUESTIONS_SHOWN = 8;

export interface ImportOptions {
  name?: string;
  currency?: string;
  choices: ImportChoices;
}

export interface UpdateOptions {
  choices: ImportChoices;
  answers: UpdateAnswers;
  mayChangeHistory: boolean;
  isDryRun: boolean;
}

export interface UpdateResults {
  updates: (UpdateChanges & { dataset: string })[];
  /** The files that continue no dataset. */
  unmatched: string[];
}

function given(choices: ImportChoices): ImportChoices {
  return Object.fromEntries(Object.entries(choices).filter(([, value]: [string, unknown]) => value !== undefined));
}

export async function importFiles(
  files: NamedPath[],
  options: ImportOptions,
  library: Library,
  runner: Runner,
): Promise<{ id: number; name: string; notes: string[] }> {
  const choices = given(options.choices);
  const { layoutKeys } = Object.keys(choices).length > 0 ? await runner.run('recall', { files }) : { layoutKeys: null };
  const { version } = await runner.run('prepareVersion', { files, choices });
  const { name, currency } = parseWith(
    z.object({ name: nameSchema, currency: currencySchema.optional() }),
    { name: options.name?.trim() ?? nameFor(files), currency: options.currency },
    'Correct the flag.',
  );
  const adjustments = { ...version.adjustments, currency };
  const outline = currency ? outlineOf(applyAdjustments(version.dataset, adjustments)) : version.outline;
  return library.transaction(() => {
    if (freeDatasetName(name, library) !== name)
      throw new InputError(
        `The library already has a dataset ${quoted(name)}.`,
        'Add to it with "ballast update", or give another --name.',
      );
    const id = library.datasets.create(
      { name, description: '', isSimulated: false },
      { ...version, adjustments, outline },
    );
    if (layoutKeys) library.layouts.remember(layoutKeys, choices, id);
    return { id, name, notes: version.notes };
  });
}

async function filesByDataset(
  name: string | null,
  files: NamedPath[],
  library: Library,
  runner: Runner,
): Promise<[DatasetEntry, NamedPath[]][]> {
  if (name === null) {
    const found = await runner.run('findContinuations', { files });
    if (found.length === 0)
      throw new InputError('No file continues a dataset of the library.', 'Name the dataset, or use "ballast import".');
    return found.map(({ dataset, files: places }) => [
      library.datasets.entry(dataset),
      places.map((place) => files[place]),
    ]);
  }
  return [[datasetNamed(library.datasets.list(), name), files]];
}

export function datasetNamed(all: readonly DatasetEntry[], name: string): DatasetEntry {
  const datasets = all.filter(({ isDeleted }) => !isDeleted);
  const entry = datasets.find((each) => each.name === name);
  if (entry) return entry;
  throw new InputError(
    `The library has no dataset ${quoted(name)}.`,
    suggestion(
      name,
      datasets.map((each) => each.name),
    ),
  );
}

/** Throws if the update has a question, which each flag that it names would answer. */
export function requireNoQuestions({ questions }: UpdateChanges, isOneOfMany = false): void {
  if (questions.length === 0) return;
  const lines = questions
    .slice(0, MOST_QUESTIONS_SHOWN)
    .flatMap(({ message, options }) => [
      message,
      ...options.map(({ flag, label }) => `  ${flag.padEnd(28)}  ${label}`),
    ]);
  const more = questions.length - MOST_QUESTIONS_SHOWN;
  throw new InputError(
    [...lines, ...(more > 0 ? [`There are ${more} more; --dry-run --json lists them all.`] : [])].join('\n'),
    isOneOfMany
      ? 'Nothing was changed. Update this dataset by its name, with the flags that answer, and then run --all again.'
      : 'Nothing was changed. Run it again with the flags that answer.',
  );
}

function requireSameHistory({ summary, changed }: UpdateChanges): void {
  if (changed.length > 0)
    throw new InputError(
      `${summary} The largest change is to ${quoted(changed[0].series)} on ${changed[0].date}.`,
      'Nothing was changed. Add --change-history to go ahead.',
    );
}

/** All of the datasets are updated, or none is. */
export async function updateFromFiles(
  name: string | null,
  all: NamedPath[],
  options: UpdateOptions,
  library: Library,
  runner: Runner,
): Promise<UpdateResults> {
  const { answers, mayChangeHistory, isDryRun } = options;
  const groups = await filesByDataset(name, all, library, runner);
  const updates: UpdateResults['updates'] = [];
  const writes: (() => void)[] = [];
  for (const [{ id: into, name: dataset }, files] of groups) {
    const { layoutKeys, remembered } = await runner.run('recall', { files, into });
    const choices = { ...remembered, ...given(options.choices) };
    const { version, changes } = await runner.run('prepareVersion', {
      files,
      into,
      choices,
      answers,
      mayChangeHistory,
    });
    if (!changes) continue;
    updates.push({ dataset, ...changes });
    if (isDryRun) continue;
    within(quoted(dataset), () => {
      requireNoQuestions(changes, name === null);
      if (!mayChangeHistory) requireSameHistory(changes);
    });
    if (changes.isEmpty) continue;
    writes.push(() => {
      if (layoutKeys && Object.keys(given(options.choices)).length > 0)
        library.layouts.remember(layoutKeys, choices, into);
      library.datasets.addVersion(into, version);
    });
  }
  library.transaction(() => writes.forEach((write) => write()));
  const used = new Set(groups.flatMap(([, files]) => files));
  return { updates, unmatched: all.filter((file) => !used.has(file)).map((file) => file.name) };
}
