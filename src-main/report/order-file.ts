// The one file that takes a list of orders to the custodian.
import Papa from 'papaparse';
import type { Named } from '../contract/calls/orders';
import { ORDER_COLUMNS, type OrderColumn, type OrderFile, type Sending } from '../contract/accounts/order-lists';
import { BYTE_ORDER_MARK, FORMULA } from './csv';

/** A figure keeps the digits that it is to be written with. */
type Cell = string | { figure: string } | undefined;

function linesOf(sent: Named & Sending, { omitsExchanges }: OrderFile): Partial<Record<OrderColumn, Cell>>[] {
  const money = (amount: number): Cell => ({ figure: amount.toFixed(2) });
  const orders = sent.orders.map(
    ({ instrument, name, isin, ticker, side, units, price, amount, currency, isAmount }) => ({
      code: instrument,
      name,
      isin,
      ticker,
      side: side === 'buy' ? 'Buy' : 'Sell',
      units: isAmount ? undefined : { figure: units },
      price: { figure: String(Number(price.toPrecision(12))) },
      amount: money(amount),
      currency,
    }),
  );
  const exchanges = (omitsExchanges ? [] : sent.exchanges).map(({ from, to, sold }) => ({
    code: `${from}/${to}`,
    name: `Sell ${from}, buy ${to}`,
    side: 'Exchange',
    amount: money(sold),
    currency: from,
  }));
  // Sorted so that each group of orders pays for the next.
  const [sales, purchases] = ['Sell', 'Buy'].map((side) => orders.filter((order) => order.side === side));
  return [...sales, ...exchanges, ...purchases].map((line) => ({
    ...line,
    account: sent.number,
    accountName: sent.name,
    date: sent.sentOn,
  }));
}

async function workbookOf(rows: Cell[][]): Promise<Buffer> {
  const { utils, write } = await import('@e965/xlsx');
  const typed = (cell: Cell): object | null =>
    typeof cell === 'object' ? { t: 'n', v: Number(cell.figure) } : cell ? { t: 's', v: cell, z: '@' } : null;
  const sheet = utils.aoa_to_sheet(rows.map((cells) => cells.map(typed)));
  sheet['!cols'] = rows[0].map(() => ({ wch: 16 }));
  return write(utils.book_new(sheet, 'Orders'), { type: 'buffer', bookType: 'xlsx', compression: true }) as Buffer;
}

export async function writeOrderFile(
  accounts: readonly (Named & Sending)[],
  file: OrderFile,
): Promise<{ extension: 'csv' | 'xlsx'; bytes: Buffer }> {
  const { format, columns } = file;
  const lines = accounts.flatMap((sent) =>
    linesOf(sent, file).map((line, place) => ({ ...line, reference: `L${sent.list}-${sent.account}-${place + 1}` })),
  );
  const rows: Cell[][] = [
    columns.map(({ holds, heading }) => heading || ORDER_COLUMNS[holds]),
    ...lines.map((line) => columns.map(({ holds }) => line[holds])),
  ];
  if (format === 'workbook') return { extension: 'xlsx', bytes: await workbookOf(rows) };
  const [delimiter, mark] = format === 'commas' ? [',', '.'] : [';', ','];
  const texts = rows.map((cells) =>
    cells.map((cell) => (typeof cell === 'object' ? cell.figure.replace('.', mark) : (cell ?? ''))),
  );
  const text = Papa.unparse(texts, { delimiter, escapeFormulae: FORMULA });
  return { extension: 'csv', bytes: Buffer.from(`${BYTE_ORDER_MARK}${text}\r\n`) };
}
