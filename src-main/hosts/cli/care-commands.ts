import { Option } from 'commander';
import { InputError } from '../../contract/basics/errors';
import type { LibraryCheck } from '../../contract/library/backup';
import { ITEM_KINDS, itemLabel, statementLabel, type Erasure, type ItemKind } from '../../contract/library/items';
import { itemNamed } from '../../service/library/erasing/erase';
import type { Shell } from './shell';
import { EXIT } from './standard-output';

interface EraseFlags {
  yes?: boolean;
  kind?: ItemKind;
  id?: string;
  keepIssued?: boolean;
  deleteBackups?: boolean;
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`)] : [];
}

function erasureText({ erased, statements, changed, backups }: Erasure, heading: string): string {
  return [
    ...section(heading, [...erased.map(itemLabel), ...statements.map(statementLabel)]),
    ...section(
      'These use it or name it. They stay, and none of your words in them is changed:',
      changed.map((item) => `${itemLabel(item)}: ${item.why.replace(/\p{Cc}/gu, ' ')}`),
    ),
    ...section('These backups still hold it:', backups),
    'Copies that you saved elsewhere, and documents that you exported, are not touched.',
  ].join('\n');
}

/** Checking the library, and erasing from it. */
export function addCareCommands(shell: Shell): void {
  shell.program
    .command('check')
    .description('read all that the library stores, and list what is damaged')
    .option('--mend', 'recover what is damaged from the backups')
    .action(async ({ mend = false }: { mend?: boolean }) => {
      const service = shell.service();
      const check = (): Promise<LibraryCheck> => service.call('library.check', { mends: mend });
      // A library that is too damaged to open can still be checked.
      const { damaged, mended } = await (mend ? service.writing(check) : check());
      const lines = [
        ...section('Recovered from a backup:', mended.map(itemLabel)),
        ...section(mend ? 'Damaged, and in no backup:' : 'Damaged:', damaged.map(itemLabel)),
      ];
      shell.print({ damaged, mended }, () => lines.join('\n') || 'Nothing is damaged.');
      if (damaged.length > 0) process.exitCode = EXIT.badInput;
    });

  shell.program
    .command('erase')
    .description('remove a dataset, study, issued report or client for good')
    .argument('<name>', 'its name or title')
    .option('--yes', 'go ahead; without it, only say what would go')
    .addOption(new Option('--kind <kind>', 'where several things have the name').choices(ITEM_KINDS))
    .option('--id <number>', 'where several of a kind have it')
    .option('--keep-issued', 'keep the issued reports that show it')
    .option('--delete-backups', 'make a new backup, and delete those that hold it')
    .action(async (name: string, { yes, kind, id, keepIssued, deleteBackups }: EraseFlags) => {
      const query = { name, kind, id: id === undefined ? undefined : Number(id) };
      const options = { keepsIssued: keepIssued, deletesBackups: deleteBackups };
      const service = shell.service();
      const erasure = await service[yes ? 'writing' : 'reading']((library) =>
        service.call(yes ? 'bin.erase' : 'bin.previewErasure', { item: itemNamed(library, query), ...options }),
      );
      if (!yes)
        throw new InputError(
          erasureText(erasure, 'This would erase, for good:'),
          'Nothing was changed. Add --yes to go ahead.',
        );
      shell.print(erasure, () => erasureText(erasure, 'Erased:'));
    });
}
