import { resolve } from 'node:path';
import { dateLabel } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { ReportEntry } from '../../contract/library/entries';
import type { Restatement } from '../../contract/library/month-end';
import { restatementLines } from '../../display/restatement-words';
import { datasetNamed } from '../../service/dataset-commands';
import { revertDataset } from '../../service/dataset-handlers';
import { reportFileName } from '../../service/issuing';
import { writeWhole } from '../../service/write-file';
import { monthFlag } from './month-end-commands';
import { wholeNumber, type Shell } from './shell';
import { exhibitsText, noteOf } from './text';

type Listed = ReportEntry & { restated: Restatement | null };

function archiveText(reports: readonly Listed[]): string {
  const notes = reports.flatMap(({ id, title, genre, client, month, createdAt, accepted, restated }) =>
    noteOf(`#${id} ${genre}: ${title}${client && `, for ${client}`}`, [
      `${month ? `For ${dateLabel(month)}, issued` : 'Issued'} on ${dateLabel(createdAt.slice(0, 10))}.`,
      ...accepted.map((message) => `Issued despite: ${message}`),
      ...(restated ? restatementLines(restated) : []),
    ]),
  );
  return exhibitsText(notes) || 'The archive has no such report.';
}

function addArchive(shell: Shell): void {
  shell.program
    .command('archive')
    .description('list the reports that were issued, and say which have been restated since')
    .option('--client <name>', 'only those for this client')
    .addOption(monthFlag('--month', 'only those for this month'))
    .action(({ client, month }: { client?: string; month?: string }) =>
      shell.libraryCommands().reading(async (library, runner) => {
        const chosen = library.reports
          .list()
          .filter(
            (each) =>
              each.client.toLowerCase() === (client ?? each.client).toLowerCase() &&
              each.month === (month ?? each.month),
          );
        const reports: Listed[] = [];
        for (const entry of chosen) {
          const [restated = null] = await runner.run('restatements', { ids: [entry.id] });
          shell.progress.show(reports.push({ ...entry, restated }) / chosen.length);
        }
        shell.print({ reports }, () => archiveText(reports));
      }),
    );

  shell.program
    .command('fetch')
    .description('write a copy of an issued report, as it was sent')
    .argument('<id>', 'its number in the archive', wholeNumber)
    .option('-o, --output <pdf>', 'where to write it; by default, here under its own name')
    .action(async (id: number, { output }: { output?: string }) => {
      const { recipe, pdf } = await shell.libraryCommands().reading((library) => library.reports.read(id));
      const file = resolve(output ?? reportFileName(recipe.report, recipe.issue?.month ?? null));
      await writeWhole(file, pdf);
      shell.print({ file }, () => `Wrote ${file}`);
    });
}

function addVersions(shell: Shell): void {
  shell.program
    .command('versions')
    .description("list a dataset's versions")
    .argument('<dataset>', 'its name')
    .action(async (name: string) => {
      const { versions } = await shell
        .libraryCommands()
        .reading((library) => library.datasets.detail(datasetNamed(library, name).id));
      const lines = versions.map(
        ({ number, createdAt, summary }) => `${number}, ${dateLabel(createdAt.slice(0, 10))}: ${summary}`,
      );
      shell.print({ versions }, () => exhibitsText(noteOf(`Versions of ${quoted(name)}`, lines)));
    });

  shell.program
    .command('revert')
    .description('take a dataset back to an earlier version; the later ones are kept')
    .argument('<dataset>', 'its name')
    .option('--to <version>', 'by default, the one before the latest', wholeNumber)
    .action((name: string, { to }: { to?: number }) =>
      shell.libraryCommands().writing((library) => {
        const { id, version } = datasetNamed(library, name);
        if (version === 1) throw new InputError(`${quoted(name)} has only one version.`, 'Nothing was changed.');
        const revertedTo = to ?? version - 1;
        revertDataset(library, id, revertedTo);
        const now = library.datasets.label(id).version;
        shell.print(
          { id, revertedTo, version: now },
          () => `${quoted(name)} is as it was in version ${revertedTo}. That is its version ${now}.`,
        );
      }),
    );
}

export function addArchiveCommands(shell: Shell): void {
  addArchive(shell);
  addVersions(shell);
}
