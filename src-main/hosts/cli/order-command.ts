import type { OrdersResult } from '../../compute/accounts/orders-job';
import { orderTermsSchema, type OrderTerms } from '../../contract/accounts/orders';
import { parseWith } from '../../contract/basics/schema';
import { withCommas } from '../../contract/basics/wording';
import { accountFilesFrom, addAccountFlags, type AccountFlags } from './account-commands';
import type { Shell } from './shell';
import { exhibitsText, noteOf, tableOf } from './text';

function ordersText({ date, orders, exchanges, notes, warnings }: OrdersResult): string {
  const columns = (...labels: string[]): { label: string; unit: 'number' }[] =>
    labels.map((label) => ({ label, unit: 'number' }));
  const money = (amount: number): string => withCommas(amount.toFixed(2));
  return exhibitsText([
    ...tableOf(
      'Orders',
      `At the last closes up to ${date}`,
      columns('Side', 'Instrument', 'Units', 'Price', 'Currency', 'Amount'),
      orders.map(({ account, side, instrument, units, price, currency, amount }) => ({
        label: account,
        values: [side, instrument, String(units), price, currency, money(amount)],
      })),
    ),
    ...noteOf('Orders', orders.length === 0 ? ['There is nothing worth trading.'] : []),
    ...tableOf(
      'Exchanges',
      'At the latest rates',
      columns('From', 'Sold', 'To', 'Bought'),
      exchanges.map(({ account, from, sold, to, bought }) => ({
        label: account,
        values: [from, money(sold), to, money(bought)],
      })),
    ),
    ...noteOf('Warnings', warnings),
    ...noteOf('How the files were read', notes),
  ]);
}

export function addOrderCommand(shell: Shell): void {
  addAccountFlags(shell.program.command('orders'))
    .description("give the orders that take a custodian's accounts to a model")
    .requiredOption('--model <file>', 'its weights, under the headings Instrument and Weight')
    .option('--reserve <share>', 'to keep in cash, such as 0.02', Number)
    .option('--minimum <money>', 'the smallest trade', Number)
    .option('--cost-bps <number>', 'the cost of dealing, in basis points', Number)
    .action(
      async (
        files: string[],
        { model, reserve, minimum, costBps, ...flags }: AccountFlags & OrderTerms & { model: string },
      ) => {
        const terms = parseWith(orderTermsSchema, { reserve, minimum, costBps }, 'Correct the flag.');
        const result = await shell
          .service()
          .runner.run('ordersFromFiles', { ...accountFilesFrom(files, flags), model, terms });
        shell.print(result, () => ordersText(result));
      },
    );
}
