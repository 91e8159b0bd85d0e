import { resolve } from 'node:path';
import { GIVEN, askFor } from './passphrase';
import type { Shell } from './shell';

export function addLibraryCommands(shell: Shell): void {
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
    .option('--accept-damage', 'restore the rest of a backup in which something is damaged')
    .action(async (path: string | undefined, { acceptDamage }: { acceptDamage?: boolean }) => {
      const { from, kept } = await shell.creating(() =>
        shell.libraryCommands().restore(path && resolve(path), acceptDamage, {
          known: shell.passphrase ?? GIVEN.present,
          ask: async () => GIVEN.ofBackup ?? askFor('The backup’s passphrase'),
        }),
      );
      shell.print({ from, kept }, () => `Restored ${from}${kept ? `\nThe library that was there is now ${kept}` : ''}`);
    });
}
