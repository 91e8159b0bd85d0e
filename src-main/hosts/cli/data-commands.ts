import { addImportFlags, choicesFromFlags, type ImportFlags } from './import-flags';
import type { Shell } from './shell';
import { inspectionText } from './text';
import { addUniverseCommands } from './universe-commands';

export function addDataCommands(shell: Shell): void {
  addImportFlags(shell.program.command('inspect'))
    .description('show how files are read, and what the data checks find')
    .argument('<files...>', 'files, archives or folders, read as one dataset')
    .action(async (paths: string[], flags: ImportFlags) => {
      const inspection = await shell.fileCommands().inspect(paths, choicesFromFlags(flags));
      shell.print(inspection, () => inspectionText(inspection));
    });
  addUniverseCommands(shell);
}
