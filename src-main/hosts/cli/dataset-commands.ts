import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { UpdateAnswers } from '../../contract/data/update';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { UPDATE_STATUS_LABELS } from '../../display/data-labels';
import type { DatasetOutline } from '../../contract/data/dataset';
import type { DatasetEntry } from '../../contract/library/entries';
import { titleOf } from '../../contract/strategies/study';
import { requireNoQuestions, type UpdateResults } from '../../service/commands/dataset-commands';
import { addImportFlags, choicesFromFlags, splitPair, type ImportFlags } from './import-flags';
import { collect, documentsOf, type Call, type Shell } from './shell';
import { exhibitsText, noteOf } from './text';

const MOST_SERIES_SHOWN = 30;

interface UpdateFlags extends ImportFlags {
  all?: boolean;
  dryRun?: boolean;
  changeHistory?: boolean;
  accept?: boolean;
  rename?: string[];
  add?: string[];
  rescale?: string[];
  skip?: string[];
}

function answersFromFlags({ rename = [], add = [], accept, rescale = [], skip = [], all }: UpdateFlags): UpdateAnswers {
  const malformed = rename.find((pair) => !/.=./.test(pair));
  if (malformed !== undefined)
    throw new InputError(
      `--rename ${quoted(malformed)} is not two names.`,
      'Write it as "name in the library=name in the file".',
    );
  if (all && [rename, add, rescale, skip].flat().length > 0)
    throw new InputError(
      'With --all, a flag cannot say which dataset its series is in.',
      'Update that dataset by its name first.',
    );
  return {
    matches: [
      ...rename.map(splitPair).map(([series, column]) => ({ series, column })),
      ...add.map((column) => ({ column, series: null })),
    ],
    held: [
      ...(accept ? [{ action: 'accept' as const }] : []),
      ...rescale.map((series) => ({ series, action: 'rescale' as const })),
      ...skip.map((series) => ({ series, action: 'skip' as const })),
    ],
  };
}

function updateText({ dataset, summary, notes, series }: UpdateResults['updates'][number]): string {
  const rows = series.slice(0, MOST_SERIES_SHOWN).map(({ name, status, lastBefore, lastAfter, newReturn }) => ({
    label: name,
    values: [UPDATE_STATUS_LABELS[status], lastBefore, lastAfter, newReturn],
  }));
  const overview: Exhibit = {
    type: 'table',
    id: 'update',
    title: dataset,
    subtitle: summary,
    columns: [{ label: 'Status' }, { label: 'Ran to' }, { label: 'Runs to' }, { label: 'New return', unit: 'percent' }],
    rows,
    footnotes: series.length > rows.length ? [`${series.length - rows.length} more; --json lists them all.`] : [],
  };
  return exhibitsText([...(rows.length > 0 ? [overview] : noteOf(dataset, [summary])), ...noteOf('Notes', notes)]);
}

interface Listing {
  datasets: (Pick<DatasetEntry, 'id' | 'name' | 'version' | 'tags'> & Pick<DatasetOutline, 'frequency' | 'series'>)[];
  studies: { id: number; title: string }[];
  universes: { id: number; name: string }[];
  reports: { id: number; title: string }[];
}

async function listingOf(call: Call): Promise<Listing> {
  return {
    datasets: (await call('datasets.list', {})).flatMap(({ id, name, version, tags, isDeleted, outline }) =>
      isDeleted ? [] : { id, name, version, tags, frequency: outline.frequency, series: outline.series },
    ),
    studies: (await call('studies.list', {})).map(({ id, study }) => ({ id, title: titleOf(study) })),
    universes: (await documentsOf(call, 'universe')).map(({ id, value }) => ({ id, name: value.name })),
    reports: (await documentsOf(call, 'report')).map(({ id, value }) => ({ id, title: value.title })),
  };
}

function contentsText({ datasets, studies, universes, reports }: Listing): string {
  const overview: Exhibit = {
    type: 'table',
    id: 'datasets',
    title: 'Datasets',
    subtitle: '--json lists each series too',
    columns: ['Id', 'Version', 'Frequency', 'Series', 'Last'].map((label) => ({ label, unit: 'count' })),
    rows: datasets.map(({ id, name, version, frequency, series }) => ({
      label: name,
      values: [
        id,
        version,
        frequency ?? 'facts',
        series.length,
        series
          .flatMap(({ last }) => last ?? [])
          .sort()
          .at(-1) ?? null,
      ],
    })),
    footnotes: [],
  };
  return exhibitsText([
    overview,
    ...noteOf(
      'Studies',
      studies.map(({ title }) => title),
    ),
    ...noteOf(
      'Universes',
      universes.map(({ name }) => name),
    ),
    ...noteOf(
      'Saved reports',
      reports.map(({ title }) => title),
    ),
  ]);
}

function addUpdate(shell: Shell): void {
  addImportFlags(shell.program.command('update'))
    .description('add newer data to a dataset in the library')
    .argument('<dataset>', 'its name; with --all, the first file or folder')
    .argument('[files...]', 'the newer files')
    .option('--all', 'send each file to the dataset that it continues')
    .option('--dry-run', 'show what would change, and store nothing')
    .option('--change-history', 'go ahead even if past values change')
    .option('--rename <old=new>', 'a series of the library goes by a new name in the file (repeatable)', collect)
    .option('--add <name>', 'a name in the file is a new series (repeatable)', collect)
    .option('--accept', 'what was held back is right as it stands')
    .option('--rescale <series>', 'its move is a split or a change of unit (repeatable)', collect)
    .option('--skip <series>', 'leave it as it is (repeatable)', collect)
    .action(async (first: string, rest: string[], flags: UpdateFlags) => {
      if (!flags.all && rest.length === 0)
        throw new InputError('No file is named.', 'Give the dataset and then its files, or use --all.');
      const { updates, unmatched } = await shell
        .libraryCommands()
        .update(flags.all ? null : first, flags.all ? [first, ...rest] : rest, {
          choices: await choicesFromFlags(flags, shell),
          answers: answersFromFlags(flags),
          mayChangeHistory: flags.changeHistory === true,
          isDryRun: flags.dryRun === true,
        });
      const closing = [
        unmatched.length > 0 && `These continue no dataset: ${listed(unmatched.map(quoted))}.`,
        flags.dryRun && 'This was a dry run: nothing was stored.',
      ];
      shell.print(flags.all ? { updates, unmatched } : updates[0], () =>
        [...updates.map(updateText), ...closing.filter(Boolean)].join('\n\n'),
      );
      updates.forEach((update) => requireNoQuestions(update, flags.all));
    });
}

export function addDatasetCommands(shell: Shell): void {
  addImportFlags(shell.program.command('import'))
    .description('add files to the library as a new dataset')
    .argument('<files...>', 'files or folders')
    .option('--name <name>', "its name in the library; by default, the first file's")
    .option('--currency <code>', 'the currency of the series that state none')
    .action(async (paths: string[], flags: ImportFlags & { name?: string; currency?: string }) => {
      const choices = await choicesFromFlags(flags, shell);
      const { id, name, notes } = await shell.creating(() =>
        shell.libraryCommands().import(paths, { name: flags.name, currency: flags.currency, choices }),
      );
      shell.print({ id, name, notes }, () =>
        exhibitsText(noteOf('Dataset imported', [`It is ${quoted(name)}, with the id ${id}.`, ...notes])),
      );
    });

  shell.program
    .command('list')
    .description('show what the library holds')
    .action(async () => {
      const contents = await shell.withLibrary('reading', listingOf);
      shell.print(contents, () => contentsText(contents));
    });

  addUpdate(shell);
}
