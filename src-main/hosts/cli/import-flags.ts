import { existsSync, statSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { InputError } from '../../contract/basics/errors';
import { parseWith } from '../../contract/basics/schema';
import { quoted, suggestion } from '../../contract/basics/wording';
import { BASES, FREQUENCIES } from '../../contract/data/dataset';
import type { Mapping } from '../../contract/data/mapping';
import { VALUE_FORMS } from '../../contract/data/value-forms';
import { readMappingFile } from '../../service/files/read-mapping';
import { environmentFor } from '../places';
import { collect, documentsOf, type Shell } from './shell';
import * as choices from '../../contract/data/import-choices';

const ONE_OF: [flag: string, meaning: string, values: readonly string[]][] = [
  ['--kind <name>', 'what the file is', choices.FILE_KINDS],
  ['--values <kind>', 'what the numbers are', VALUE_FORMS],
  ['--dates <order>', 'the order of day, month and year', choices.DATE_ORDERS],
  ['--decimal <mark>', 'the decimal mark', choices.DECIMAL_MARKS],
  ['--separator <mark>', 'what separates cells', choices.SEPARATORS],
  ['--encoding <name>', 'the text encoding', choices.ENCODINGS],
  ['--layout <name>', 'how the table is laid out', choices.LAYOUTS],
  ['--frequency <name>', 'how often the data comes', FREQUENCIES],
  ['--basis <name>', 'whether returns include cash', BASES],
  ['--market <basis>', 'whether a market such as MKT, beside factors, includes cash', BASES],
  ['--duplicates <which>', 'which value to keep where a date has two', choices.DUPLICATE_RULES],
  [
    '--years <naming>',
    'whether a financial year is named after the year in which it starts or ends',
    choices.YEAR_NAMINGS,
  ],
  ['--unreadable <what>', 'read cells that are neither numbers nor dates as missing', ['skip']],
];

export interface ImportFlags extends Record<string, unknown> {
  mapping?: string;
  type?: string[];
  role?: string[];
  series?: string[];
}

export function addImportFlags(command: Command): Command {
  for (const [flag, meaning, values] of ONE_OF) command.addOption(new Option(flag, meaning).choices(values));
  return command
    .option('--mapping <name or file>', 'a mapping in the library or in a file, whose choices the other flags add to')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--block <number>', 'which of several tables, from 1')
    .option('--header-row <number>', 'the row of headings, from 1')
    .option('--first-row <number>', 'the first row of data, from 1')
    .option('--year <number>', 'the year of a table of days by months')
    .option('--type <label=type>', `what rows with a label are: ${choices.ROW_TYPES.join(', ')} (repeatable)`, collect)
    .option('--role <column=role>', `the role of a column, from 1: ${choices.ROLES.join(', ')} (repeatable)`, collect)
    .option('--series <name=kind>', "what one series' numbers are (repeatable)", collect);
}

export function splitPair(pair: string): [string, string] {
  const equals = pair.lastIndexOf('=');
  return [pair.slice(0, equals), pair.slice(equals + 1)];
}

const NUMBERED = ['block', 'headerRow', 'firstRow', 'year'];

/** A file comes before a mapping of the same name in the library. */
async function mappingNamed(name: string, shell: Shell): Promise<Mapping> {
  const isFile = existsSync(name) && !statSync(name).isDirectory();
  if (isFile || !existsSync(environmentFor(shell.flags.library).libraryPath)) return readMappingFile(name);
  const saved = await shell.withLibrary('reading', (call) => documentsOf(call, 'mapping'));
  const found = saved.find(({ value }) => value.name === name);
  if (found) return found.value;
  const names = saved.map(({ value }) => value.name);
  throw new InputError(
    `There is no file at ${quoted(name)}, and no mapping of that name in the library.`,
    names.length > 0 ? suggestion(name, names) : 'Save one on the import screen, or with "inspect --save-mapping".',
  );
}

export async function choicesFromFlags(
  { mapping, role, type, series, ...flags }: ImportFlags,
  shell: Shell,
): Promise<choices.ImportChoices> {
  const saved = mapping === undefined ? {} : (await mappingNamed(mapping, shell)).choices;
  const plain = Object.entries(flags)
    .filter(([name]) => name in choices.importChoicesSchema.shape)
    .map(([name, value]) => [name, NUMBERED.includes(name) ? Number(value) : value] as const);
  const added = (old: readonly object[] = [], more: readonly object[] = []): object[] | undefined =>
    old.length + more.length > 0 ? [...old, ...more] : undefined;
  const written = {
    ...saved,
    ...Object.fromEntries(plain),
    roles: added(
      saved.roles,
      role?.map(splitPair).map(([column, name]) => ({ column: Number(column), role: name })),
    ),
    types: added(
      saved.types,
      type?.map(splitPair).map(([label, name]) => ({ label, type: name })),
    ),
    series: added(
      saved.series,
      series?.map(splitPair).map(([name, values]) => ({ name, values })),
    ),
  };
  return parseWith(choices.importChoicesSchema, written, 'Run "ballast inspect --help" for the flags.');
}
