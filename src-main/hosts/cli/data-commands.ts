import { parse } from 'node:path';
import { mappingOf, mappingText } from '../../contract/data/mapping';
import { writeWhole } from '../../service/files/write-file';
import { addImportFlags, choicesFromFlags, type ImportFlags } from './import-flags';
import type { Shell } from './shell';
import { inspectionText } from './text';
import { addUniverseCommands } from './universe-commands';

export function addDataCommands(shell: Shell): void {
  addImportFlags(shell.program.command('inspect'))
    .description('show how files are read, and what the data checks find')
    .argument('<files...>', 'files, archives or folders, read as one dataset')
    .option('--save-mapping <file>', 'write the choices as a mapping, named after that file')
    .action(async (paths: string[], flags: ImportFlags & { saveMapping?: string }) => {
      const choices = await choicesFromFlags(flags, shell);
      const inspection = await shell.fileCommands().inspect(paths, choices);
      if (flags.saveMapping !== undefined) {
        const { fitted, header } = inspection.reading;
        const mapping = mappingOf(parse(flags.saveMapping).name, fitted ?? choices, header ?? undefined);
        await writeWhole(flags.saveMapping, Buffer.from(mappingText(mapping)));
      }
      shell.print(inspection, () => inspectionText(inspection));
    });
  addUniverseCommands(shell);
}
