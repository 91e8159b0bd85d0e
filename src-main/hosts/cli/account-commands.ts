import { Option, type Command } from 'commander';
import type { AccountsResult } from '../../compute/accounts/account-job';
import type { AccountFiles } from '../../compute/accounts/file-accounts';
import { currencySchema } from '../../contract/basics/currency';
import { InputError } from '../../contract/basics/errors';
import { CLIENT_LANGUAGES, type Language } from '../../contract/basics/languages';
import { monthSchema } from '../../contract/basics/month';
import { parseWith, z } from '../../contract/basics/schema';
import type { TableExhibit } from '../../contract/exhibits/exhibit';
import { writeWhole } from '../../service/files/write-file';
import { addBooksFlags, choicesFromBooksFlags, type BooksFlags } from './books-flags';
import { collect, type Shell } from './shell';
import { exhibitsText, noteOf, tableOf } from './text';

export type AccountFlags = Partial<Omit<AccountFiles, 'files' | 'choices'>> & BooksFlags;

interface WorkingFlags {
  working?: string;
  account?: string[];
  language?: Language;
}

const checkedFlags = z.object({
  currency: currencySchema,
  priceCurrency: currencySchema.optional(),
  base: currencySchema.optional(),
  from: monthSchema.optional(),
  to: monthSchema.optional(),
});

export function addAccountFlags(command: Command): Command {
  return addBooksFlags(command)
    .argument('<files...>', "the custodian's transactions, or the positions that an account begins from")
    .option('--positions <file>', "the custodian's positions, to check the books against", collect)
    .option('--prices <file>', 'the closes as they were quoted; without them, only units and cash are given', collect)
    .option('--price-currency <code>', 'of the closes that state none')
    .option('--rates <file>', 'exchange rates')
    .option('--base <code>', 'the currency of which one unit is priced in them')
    .requiredOption('--currency <code>', 'of the figures, and of the files that state none')
    .option('--from <YYYY-MM>', "the first month; by default each account's own")
    .option('--to <YYYY-MM>', 'the last month; by default as far as the books or the prices go');
}

export function accountFilesFrom(
  files: string[],
  { positions = [], prices = [], rates, ...rest }: AccountFlags,
): AccountFiles {
  return {
    files,
    positions,
    prices,
    rates,
    ...parseWith(checkedFlags, rest, 'Correct the flag.'),
    choices: choicesFromBooksFlags(rest),
  };
}

function accountsText({ to, accounts, composite, breaks, notes, warnings }: AccountsResult, currency: string): string {
  const money = (label: string): TableExhibit['columns'][number] => ({ label, unit: 'ratio' });
  const returns = ['Time-weighted', 'Before fees', 'Money-weighted'].map((label) => ({
    label,
    unit: 'percent' as const,
  }));
  const measured = accounts.flatMap(
    ({ name, value, timeWeighted = null, beforeFees = null, moneyWeighted = null, isMoneyWeightedYearly }) =>
      value === undefined
        ? []
        : {
            label: name,
            values: [value, timeWeighted, beforeFees, moneyWeighted, isMoneyWeightedYearly ? 'a year' : 'in all'],
          },
  );
  const whole =
    composite && accounts.length > 1
      ? [{ label: 'Composite', values: [null, composite.timeWeighted, null, null, null] }]
      : [];
  return exhibitsText([
    ...tableOf(
      'Accounts',
      `In ${currency}, to ${to}. Time-weighted returns are for the whole period`,
      [money('Value'), ...returns, { label: '' }],
      [...measured, ...whole],
    ),
    ...accounts.flatMap(({ name, value, positions, cash }) =>
      tableOf(name, `Held on ${to}`, (value === undefined ? ['Units'] : ['Units', 'Value', 'Cost']).map(money), [
        ...positions.map((each) => ({
          label: each.name,
          values: [String(each.units), ...(value === undefined ? [] : [each.value ?? null, each.cost ?? null])],
        })),
        ...Object.entries(cash).map(([code, amount]) => ({
          label: `Cash in ${code}`,
          values: [amount, ...(value === undefined ? [] : [null, null])],
        })),
      ]),
    ),
    ...noteOf(
      'Breaks',
      breaks.map(
        (each) =>
          `${each.account}, ${[each.instrument, each.currency].join(' ').trim()}, on ${each.date}: ${each.booked} booked and ${each.stated} stated. ${each.cause}`,
      ),
    ),
    ...noteOf('Warnings', warnings),
    ...noteOf('How the files were read', notes),
  ]);
}

export function addAccountCommands(shell: Shell): void {
  addAccountFlags(shell.program.command('account'))
    .description("work out what accounts hold and earned, from a custodian's files")
    .option(
      '--working <file.xlsx>',
      "also write a workbook of the days' values and flows, with formulas for the returns",
    )
    .option('--account <name>', "the workbook's account, where there are several; repeat it for a household", collect)
    .addOption(
      new Option('--language <code>', 'of the workbook; English by default').choices(Object.keys(CLIENT_LANGUAGES)),
    )
    .action(async (files: string[], { working, account, language, ...flags }: AccountFlags & WorkingFlags) => {
      if (working === undefined ? (account ?? language) : !/\.xlsx$/i.test(working))
        throw new InputError('No workbook is named for the working.', 'Give one as --working NAME.xlsx.');
      const [input, { runner }] = [accountFilesFrom(files, flags), shell.service()];
      const result = await runner.run('accountFigures', input);
      if (working !== undefined) {
        const wanted = { ...input, names: account ?? [], language: language ?? 'en' };
        await writeWhole(working, await runner.run('workingOfFiles', wanted));
      }
      shell.print(result, () => accountsText(result, input.currency));
    });
}
