import type { BooksPreview } from '../../contract/accounts/books-import';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { LOOKALIKES_TITLE, booksSummary, lookalikeNotes, notesOnFile } from '../../display/books-labels';
import { addBooksFlags, choicesFromBooksFlags, type BooksFlags } from './books-flags';
import { splitPair } from './import-flags';
import { collect, wholeNumber, type Shell } from './shell';
import { exhibitsText, noteOf, tableOf } from './text';

interface BookFlags extends BooksFlags {
  client?: string[];
  newClients?: boolean;
  dryRun?: boolean;
  undo?: number;
}

function importText({ files, accounts, lookalikes }: BooksPreview, batch: number | null, isDryRun = false): string {
  const table = tableOf(
    'Accounts',
    'Their transactions in the files',
    ['Client', 'New', 'Booked before', 'Corrected', 'Positions on'].map((label) => ({ label })),
    accounts.map(({ name, client, added, repeated, corrected, positions }) => ({
      label: name,
      values: [client, ...[added, repeated, corrected].map(String), positions.join(', ')],
    })),
  );
  const outcome =
    batch === null
      ? `The files ${isDryRun ? 'would bring' : 'bring'} ${booksSummary(accounts)}. Nothing was stored.`
      : `Stored ${booksSummary(accounts)}. "ballast book --undo ${batch}" takes it back.`;
  return exhibitsText([
    ...table,
    ...noteOf(LOOKALIKES_TITLE, lookalikeNotes(lookalikes)),
    ...noteOf('How the files were read', files.flatMap(notesOnFile)),
    ...noteOf('Import', [outcome]),
  ]);
}

export function addBookCommand(shell: Shell): void {
  addBooksFlags(shell.program.command('book'))
    .description("bring the library's accounts up to date from a custodian's transactions and positions")
    .argument('[files...]', 'files or folders')
    .option('--currency <code>', 'of the files that state none')
    .option('--date <YYYY-MM-DD>', 'of the positions that state none')
    .option('--account <number>', 'of the files that name none')
    .option('--client <number=name>', "a new account's client, which is made if there is none (repeatable)", collect)
    .option('--new-clients', 'make a client for each other new account')
    .option('--dry-run', 'say what would happen, and store nothing')
    .option('--undo <batch>', 'take back an import', wholeNumber)
    .action(async (paths: string[], flags: BookFlags) => {
      const { undo: batch, client = [], newClients = false, dryRun = false } = flags;
      if (paths.length > 0 === (batch !== undefined))
        throw new InputError('There must be either files or --undo.', 'Name the files, or the batch to take back.');
      if (batch !== undefined) {
        await shell.withLibrary('writing', (call) => call('accounts.setUndone', { batch, isUndone: true }));
        return shell.print({ batch, isUndone: true }, () => `Took back the import ${batch}.`);
      }
      const unpaired = client.find((pair) => !/.=./.test(pair));
      if (unpaired !== undefined)
        throw new InputError(`${quoted(unpaired)} is no account's client.`, 'Write --client "NUMBER=Name".');
      const options = {
        choices: choicesFromBooksFlags(flags),
        clients: new Map(client.map(splitPair)),
        newClients,
        dryRun,
      };
      const { preview, batch: stored } = await shell.creating(() => shell.libraryCommands().book(paths, options));
      const files = preview.files.map(({ file, layout, leftOut, checks, notes }) => ({
        file,
        layout,
        leftOut,
        checks,
        notes,
      }));
      shell.print({ batch: stored, accounts: preview.accounts, lookalikes: preview.lookalikes, files }, () =>
        importText(preview, stored, dryRun),
      );
    });
}
