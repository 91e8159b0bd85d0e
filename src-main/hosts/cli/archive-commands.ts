import { resolve } from 'node:path';
import { dateLabel } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { DatasetEntry, ReportEntry } from '../../contract/library/entries';
import type { Restatement } from '../../contract/documents/month-end';
import { FORMAT_WORDS, restatementLines } from '../../display/restatement-words';
import { datasetNamed } from '../../service/commands/dataset-commands';
import { writeWhole } from '../../service/files/write-file';
import { monthFlag } from './month-end-commands';
import { wholeNumber, type Call, type Shell } from './shell';
import { exhibitsText, noteOf } from './text';

type Listed = ReportEntry & { restated: Restatement | null };

function archiveText(reports: readonly Listed[]): string {
  const notes = reports.flatMap(({ id, title, genre, client, month, createdAt, accepted, format, restated }) =>
    noteOf(`#${id} ${genre}: ${title}${client && `, for ${client}`}${FORMAT_WORDS[format]}`, [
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
      shell.withLibrary('reading', async (call) => {
        const chosen = (await call('reports.list', { month })).filter(
          (each) => each.client.toLowerCase() === (client ?? each.client).toLowerCase(),
        );
        const reports: Listed[] = [];
        for (const entry of chosen) {
          const [restated = null] = await call('reports.restated', { ids: [entry.id] });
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
      const { name, base64 } = await shell.withLibrary('reading', (call) => call('reports.file', { id }));
      const file = resolve(output ?? name);
      await writeWhole(file, Buffer.from(base64, 'base64'));
      shell.print({ file }, () => `Wrote ${file}`);
    });
}

async function entryOf(call: Call, name: string): Promise<DatasetEntry> {
  return datasetNamed(await call('datasets.list', {}), name);
}

function addVersions(shell: Shell): void {
  shell.program
    .command('versions')
    .description("list a dataset's versions")
    .argument('<dataset>', 'its name')
    .action(async (name: string) => {
      const { versions } = await shell.withLibrary('reading', async (call) =>
        call('datasets.detail', { id: (await entryOf(call, name)).id }),
      );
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
      shell.withLibrary('writing', async (call) => {
        const { id, version } = await entryOf(call, name);
        if (version === 1) throw new InputError(`${quoted(name)} has only one version.`, 'Nothing was changed.');
        const revertedTo = to ?? version - 1;
        await call('datasets.revert', { id, version: revertedTo });
        const { version: now } = await entryOf(call, name);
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
