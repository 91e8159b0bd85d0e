import { Option, type Command } from 'commander';
import { booksChoicesSchema, type FileChoices } from '../../contract/accounts/books-import';
import { parseWith } from '../../contract/basics/schema';
import { DATE_ORDERS, DECIMAL_MARKS } from '../../contract/data/import-choices';
import { readBooksMappingFile } from '../../service/files/read-mapping';
import { splitPair } from './import-flags';
import { collect } from './shell';

export interface BooksFlags extends Pick<FileChoices, 'dates' | 'decimal' | 'currency' | 'date' | 'account'> {
  mapping?: string;
  type?: string[];
}

/** The flags that say how a custodian's files are read. */
export function addBooksFlags(command: Command): Command {
  return command
    .option('--mapping <file>', 'a mapping from the import screen, for the files that have its headings')
    .option('--type <label=type>', 'what rows with a label are, or leave-out (repeatable)', collect)
    .addOption(new Option('--dates <order>', 'the order of day, month and year').choices(DATE_ORDERS))
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(DECIMAL_MARKS));
}

export function choicesFromBooksFlags({
  mapping,
  type,
  dates,
  decimal,
  currency,
  date,
  account,
}: BooksFlags): FileChoices {
  const forAll = {
    ...{ dates, decimal, currency, date, account },
    offered: mapping === undefined ? undefined : readBooksMappingFile(mapping),
    types: type?.map(splitPair).map(([label, means]) => ({ label, means })),
  };
  return parseWith(booksChoicesSchema, { forAll }, 'Correct the flag.').forAll ?? {};
}
