import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { writeWhole } from '../write-file';
import { EXIT, type Shell } from './shell';

export function addLibraryCommands(shell: Shell): void {
  shell.program
    .command('month-end')
    .description('issue every saved report in the library again')
    .requiredOption('-o, --output <folder>', 'where to write them')
    .action(async ({ output }: { output: string }) => {
      // If the folder cannot be made, writing each report says why.
      await mkdir(output, { recursive: true }).catch(() => {});
      const reports = await shell.libraryCommands().monthEnd(async (file, pdf) => {
        await writeWhole(join(output, file), pdf);
        console.error(`Wrote ${file}`);
      });
      for (const { file, problem, warnings } of reports)
        for (const text of problem ? [`${problem.message} ${problem.remedy}`] : warnings)
          console.error(`${file}: ${text}`);
      const failed = reports.filter(({ problem }) => problem).length;
      shell.print({ reports }, () => `${reports.length - failed} of ${reports.length} reports were issued.`);
      if (failed > 0) process.exitCode = EXIT.badInput;
    });

  shell.program
    .command('backup')
    .description('write the whole library as one file')
    .argument('<file>', 'where to write it')
    .action(async (path: string) => {
      const file = resolve(path);
      await shell.libraryCommands().backUp(file);
      shell.print({ file }, () => `Wrote ${file}`);
    });

  shell.program
    .command('restore')
    .description("put a backup in the library's place, and keep the library that was there")
    .argument('[file]', 'the backup; by default, the last that Ballast made')
    .action(async (path?: string) => {
      const { from, kept } = await shell.libraryCommands().restore(path && resolve(path));
      shell.print({ from, kept }, () => `Restored ${from}${kept ? `\nThe library that was there is now ${kept}` : ''}`);
    });
}
