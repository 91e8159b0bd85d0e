import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Option } from 'commander';
import { dateLabel } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { monthSchema } from '../../contract/basics/month';
import { parseWith, z } from '../../contract/basics/schema';
import { counted, listed } from '../../contract/basics/wording';
import { PROBLEM_KINDS, type ProblemKind } from '../../contract/documents/document-check';
import type { Issued } from '../../contract/library/entries';
import type { Checklist } from '../../contract/documents/month-end';
import { EVENT_HEADINGS, progressWords } from '../../display/checklist-words';
import { sharedRemarks } from '../../display/shared-remarks';
import { archive } from '../../service/issuing/issuing';
import { storeLivePositions } from '../../service/strategies/live-records';
import { addMissingReviews } from '../../service/documents/account-reviews';
import { issueAll } from '../../service/documents/month-end';
import { writeWhole } from '../../service/files/write-file';
import type { Shell } from './shell';
import { EXIT } from './standard-output';
import { exhibitsText, noteOf } from './text';

interface MonthEndFlags {
  output?: string;
  asOf?: string;
  dryRun?: boolean;
  addReviews?: boolean;
  goAhead?: ProblemKind[];
}

export function monthFlag(flag: string, description: string): Option {
  const option = new Option(`${flag} <YYYY-MM>`, description);
  const key = option.attributeName();
  const schema = z.object({ [key]: monthSchema });
  return option.argParser((text) => parseWith(schema, { [key]: text }, `Correct ${flag}.`)[key]);
}

function outcomeText(reports: readonly Issued[], { asOf, dryRun }: MonthEndFlags): string {
  const countOf = (status: Issued['status']): number => reports.filter((each) => each.status === status).length;
  const rest = (['held', 'failed'] as const).flatMap((status) =>
    countOf(status) > 0 ? `${countOf(status)} ${status}` : [],
  );
  return [
    `${countOf('issued')} of ${reports.length} reports ${dryRun ? 'would be' : 'were'} issued${asOf ? ` for ${dateLabel(asOf)}` : ''}${rest.length > 0 ? `: ${listed(rest)}` : ''}.`,
    ...(dryRun ? ['This was a dry run: nothing was written or stored.'] : []),
  ].join('\n');
}

async function monthEnd(shell: Shell, flags: MonthEndFlags): Promise<void> {
  const { output = '', asOf, dryRun = false, addReviews, goAhead = [] } = flags;
  if (!output && !dryRun) throw new InputError('No folder is named for the reports.', 'Add -o FOLDER, or --dry-run.');
  if (addReviews && dryRun)
    throw new InputError('--add-reviews stores reviews, and a dry run stores nothing.', 'Leave one of them out.');
  const service = shell.service();
  const { runner } = service;
  const reports = await service[dryRun ? 'reading' : 'writing'](async (library) => {
    if (addReviews) shell.warn(`Added ${counted(addMissingReviews(library), 'account review')}.`);
    if (!dryRun) await storeLivePositions(library, runner, asOf);
    if (library.plainItems.list('report').length === 0 && library.plainItems.list('liveRecord').length > 0) return [];
    return issueAll(library, {
      asOf,
      isAccepted: ({ kind }) => goAhead.includes(kind),
      // The bar is for the whole, and not for each report's own progress.
      runners: [{ run: (name, input) => runner.run(name, input, () => {}) }],
      progress: shell.progress.show,
      async deliver(file, draft, approval) {
        if (dryRun) return;
        // If the folder cannot be made, writing each report says why.
        await mkdir(output, { recursive: true }).catch(() => {});
        await writeWhole(join(output, file), draft.file);
        archive(library, draft, approval);
        shell.warn(`Wrote ${file}`);
      },
    });
  });
  const shared = sharedRemarks(
    reports.map(({ problem, problems }) => (problem ? [] : problems.filter(({ holds }) => !holds))),
  );
  for (const [words, { count }] of shared) shell.warn(`${count} reports: ${words}`);
  for (const { file, status, problem, warnings } of reports)
    for (const text of problem
      ? [`${status === 'held' ? 'Held. ' : ''}${problem.message} ${problem.remedy}`]
      : warnings.filter((words) => !shared.has(words)))
      shell.warn(`${file}: ${text}`);
  if (!asOf && reports.some(({ problems }) => problems.some(({ holds }) => holds)))
    shell.warn('With --as-of, a report with such problems is held back.');
  shell.print({ reports, ...(dryRun && { dryRun }) }, () => outcomeText(reports, flags));
  if (reports.some(({ status }) => status !== 'issued')) process.exitCode = EXIT.badInput;
}

function checklistText(month: string, { datasets, events }: Checklist): string {
  const kinds = Map.groupBy(events, ({ kind }) => kind);
  return exhibitsText([
    ...noteOf(
      `Data for ${dateLabel(month)}`,
      datasets.map((dataset) => `${dataset.name}: ${progressWords(dataset)}`),
    ),
    ...[...kinds].flatMap(([kind, own]) =>
      noteOf(
        EVENT_HEADINGS[kind],
        own.map(({ subject, text }) => `${subject}. ${text}`),
      ),
    ),
  ]);
}

export function addMonthEndCommands(shell: Shell): void {
  shell.program
    .command('month-end')
    .description('issue every saved report in the library again, and store the positions of live strategies')
    .option('-o, --output <folder>', 'where to write them')
    .addOption(monthFlag('--as-of', 'the month to report; a report that fails its check for it is held'))
    .option('--add-reviews', 'first save a review for each client who has accounts and no review of them')
    .option('--dry-run', 'check every report, and write and store nothing')
    .addOption(new Option('--go-ahead <kinds...>', 'issue despite problems of these kinds').choices(PROBLEM_KINDS))
    .action((flags: MonthEndFlags) => monthEnd(shell, flags));

  shell.program
    .command('checklist')
    .description("show which data has reached a month, and the month's findings, drifts and trades")
    .addOption(monthFlag('--as-of', 'the month; by default, the one in hand'))
    .action(({ asOf }: { asOf?: string }) =>
      shell.withLibrary('reading', async (call) => {
        const month = asOf ?? (await call('monthEnd.month', {}));
        const checklist = await call('monthEnd.checklist', { month });
        shell.print({ asOf: month, ...checklist }, () => checklistText(month, checklist));
      }),
    );
}
