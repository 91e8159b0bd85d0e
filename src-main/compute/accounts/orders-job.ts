import type { Exchange, Order, OrderTerms } from '../../contract/accounts/orders';
import { isoDay } from '../../contract/basics/calendar';
import { InputError, within } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { warningOf } from '../../contract/documents/document-check';
import { planOrders } from '../../core/accounts/orders';
import { CASH_NAME } from '../../core/study/parse-holdings';
import { percent } from '../../display/format';
import { sum } from '../../core/stats/basics/moments';
import { rowsOfFile } from '../../import/holding-rows';
import { readHoldings } from '../../import/holdings';
import { filesAt, loadSources } from '../../import/read-paths';
import { accountProblems } from '../../views/accounts/account-problems';
import { closingOf, heldBeside } from '../../views/accounts/order-request';
import type { Workspace } from '../workspace/workspace';
import { accountsFromFiles, type AccountFiles } from './file-accounts';
import type { PriceBook } from './price-book';
import { valueAccounts } from './valuation';

export interface OrdersResult {
  /** The day of the holdings and the closes. */
  date: string;
  orders: ({ account: string; units: number } & Omit<Order, 'units'>)[];
  exchanges: ({ account: string } & Exchange)[];
  after: { name: string; value: number; cash: Record<string, number>; weights: Record<string, number> }[];
  notes: string[];
  warnings: string[];
}

function readModel(path: string, prices: PriceBook): Map<string, number> {
  const [{ name, bytes }] = loadSources(filesAt(path));
  return within(name, () => {
    const { lines, measure, unread } = readHoldings(rowsOfFile(bytes));
    if (unread.length > 0)
      throw new InputError(
        `Line ${unread[0].line} has no ${unread[0].lacks}.`,
        'Give each line an instrument and its weight.',
      );
    if (measure !== 'weight')
      throw new InputError('It holds no weights.', 'Head its columns "Instrument" and "Weight".');
    const weights = new Map<string, number>();
    for (const { names, amount } of lines.filter(({ names }) => !CASH_NAME.test(names[0]))) {
      const code = prices.codeOf(names.find((each) => prices.quotes(each)) ?? names[0]);
      weights.set(code, (weights.get(code) ?? 0) + amount / 100);
    }
    return weights;
  });
}

export function ordersFromFiles(
  { model, terms, ...input }: AccountFiles & { model: string; terms: OrderTerms },
  workspace: Workspace,
): OrdersResult {
  if (input.prices.length === 0) throw new InputError('Orders need prices.', 'Add --prices.');
  const { accounts, prices, end: day, notes } = accountsFromFiles(input, workspace);
  const weights = readModel(model, prices);
  const total = sum([...weights.values()]);
  const result: OrdersResult = { date: isoDay(day), orders: [], exchanges: [], after: [], notes, warnings: [] };
  if (total < 0.999) notes.push(`The model's weights add up to ${percent(total)}, and the rest stays in cash.`);
  for (const account of accounts) {
    const [valued, { name }] = [valueAccounts([account], input.currency, prices, day), account];
    const { orders, exchanges, after, shortfall } = planOrders({
      ...within(quoted(name), () => heldBeside(closingOf(valued), weights)),
      ...terms,
    });
    result.orders.push(...orders.map((order) => ({ account: name, ...order, units: Number(order.units) })));
    result.exchanges.push(...exchanges.map((exchange) => ({ account: name, ...exchange })));
    const shares = Array.from(after.values, ([instrument, value]) => [instrument, value / after.value] as const);
    result.after.push({
      name,
      value: after.value,
      cash: Object.fromEntries(after.cash),
      weights: Object.fromEntries(shares),
    });
    result.warnings.push(
      ...accountProblems(valued, { from: day + 1, to: day })
        .filter(({ holds }) => holds)
        .map(warningOf),
    );
    if (shortfall > 0)
      result.warnings.push(
        `${quoted(name)} holds too little to cover its overdraft, by ${input.currency} ${shortfall.toFixed(2)}.`,
      );
  }
  return { ...result, warnings: [...new Set(result.warnings)] };
}
