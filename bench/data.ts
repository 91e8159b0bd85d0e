import { closeSync, existsSync, openSync, readFileSync, renameSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { dayOf, isoDay, lastDayOf, weekdayOf, type Day } from '../src-main/contract/basics/calendar';
import { seededRandom } from '../src-main/core/stats/basics/random';
import { range } from '../src-main/core/stats/basics/range';
import { packages } from '../src-main/import/lazy-packages';
import { dayOfSerial } from '../src-main/import/values/dates';
import { ACCOUNTS, MANY_ACCOUNTS, TRANSACTIONS, writeBooks } from './books-data';

export const REAL_PANEL = '../shared/data/panels/sp500_adjclose_wide.csv.gz';
const REAL_MARKET = '../shared/data/french/F-F_Research_Data_Factors_daily.csv';

/** Assets by weekdays. */
export const SIMULATED_PANELS = {
  base: [512, 5130],
  wide: [5120, 5130],
  long: [512, 51_300],
  large: [5000, 7830],
  broad: [2000, 5130],
  sheet: [2000, 2500],
  holdings: [62, 5220],
  mixes: [24, 6530],
} as const;
export type DataName =
  keyof typeof SIMULATED_PANELS | keyof typeof TRANSACTIONS | 'panel' | 'market' | 'funds' | 'workbook';

function weekdays(count: number): Day[] {
  const last = dayOf(2025, 12, 31);
  return range(last - 2 * count, last)
    .filter((day) => weekdayOf(day) < 5)
    .slice(-count);
}

function writeRows(path: string, names: string[], days: Day[], cellsOf: (row: number) => string[]): void {
  const file = openSync(path, 'w');
  writeSync(file, `Date,${names.join()}\n`);
  days.forEach((day, row) => writeSync(file, `${isoDay(day)},${cellsOf(row).join()}\n`));
  closeSync(file);
}

/** Prices that follow one market, and are drawn back towards 100. Every fifth asset lists late. */
function writePanel(path: string, [assets, rows]: readonly [number, number]): void {
  const { uniform, normal } = seededRandom(1);
  const stocks = range(1, assets).map((number) => ({
    name: `S${number}`,
    level: 0,
    risk: 0.005 + 0.02 * uniform(),
    listed: number % 5 === 0 ? uniform() * rows * 0.9 : 0,
  }));
  writeRows(
    path,
    stocks.map(({ name }) => name),
    weekdays(rows),
    (row) => {
      const market = 0.01 * normal();
      return stocks.map((stock) => {
        stock.level += market + stock.risk * normal() - stock.level / 2000;
        return row < stock.listed ? '' : (100 * Math.exp(stock.level)).toPrecision(7);
      });
    },
  );
}

function writeFunds(path: string): void {
  const { normal } = seededRandom(2);
  const names = range(1, 5000).map((number) => `Fund ${number}`);
  writeRows(path, names, range(2006 * 12, 2025 * 12 + 11).map(lastDayOf), () => {
    const market = 0.006 + 0.035 * normal();
    return names.map(() => (market + 0.02 * normal()).toFixed(6));
  });
}

function writeMarket(path: string): void {
  if (!existsSync(REAL_MARKET)) {
    const { normal } = seededRandom(3);
    return writeRows(path, ['Market'], weekdays(26_088), (row) => [
      (0.0003 + 0.008 * Math.exp(Math.sin(row / 200) / 2) * normal()).toFixed(4),
    ]);
  }
  const rows = readFileSync(REAL_MARKET, 'utf8').matchAll(/^(\d{4})(\d\d)(\d\d), *([-\d.]+)/gm);
  const lines = Array.from(
    rows,
    ([, year, month, day, percent]) => `${year}-${month}-${day},${(+percent / 100).toFixed(4)}`,
  );
  writeFileSync(path, `Date,Market\n${lines.join('\n')}\n`);
}

/** A CSV file of dates and numbers as Excel would save it. SheetJS lays out the header, and is too slow for the rest. */
function writeWorkbook(path: string, csv: string): void {
  const [header, ...rows] = readFileSync(csv, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  const { utils, write } = packages.sheetJs();
  const book = utils.book_new(utils.aoa_to_sheet([header, [{ t: 'n', v: 0, z: 'yyyy-mm-dd' }]]), 'Prices');
  const zip = new (packages.admZip())(write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true }) as Buffer);
  const sheet = 'xl/worksheets/sheet1.xml';
  const [head, tail] = zip.readAsText(sheet).split(/<row r="2".*<\/row>/);
  const letters = header.map((_, column) => utils.encode_col(column));
  const body = rows.map(([date, ...prices], index) => {
    const row = index + 2;
    const cells = prices.map((price, column) => price && `<c r="${letters[column + 1]}${row}"><v>${price}</v></c>`);
    const serial = Date.parse(date) / 86_400_000 - dayOfSerial(0);
    return Buffer.from(`<row r="${row}"><c r="A${row}" s="1"><v>${serial}</v></c>${cells.join('')}</row>`);
  });
  const sized = head.replace(/(<dimension ref="A1:[A-Z]+)2/, (_, start: string) => `${start}${rows.length + 1}`);
  const copy = new (packages.admZip())();
  for (const { entryName } of zip.getEntries()) {
    const own =
      entryName === sheet ? [Buffer.from(sized), ...body, Buffer.from(tail)] : [Buffer.from(zip.readAsText(entryName))];
    copy.addFile(entryName, Buffer.concat(own));
  }
  writeFileSync(path, copy.toBuffer());
}

/** A file that both sides read, or for books a folder of them. It is made in `folder` unless it is there. */
export function dataFile(name: DataName, folder: string): string {
  const isBooks = name === 'books' || name === 'books-tenfold' || name === 'books-many';
  const path = join(folder, isBooks ? name : `${name}.${name === 'workbook' ? 'xlsx' : 'csv'}`);
  if (existsSync(path)) return path;
  const unfinished = `${path}.part`;
  if (isBooks) writeBooks(unfinished, TRANSACTIONS[name], name === 'books-many' ? MANY_ACCOUNTS : ACCOUNTS);
  else if (name === 'workbook') writeWorkbook(unfinished, dataFile('sheet', folder));
  else if (name === 'funds') writeFunds(unfinished);
  else if (name === 'market') writeMarket(unfinished);
  else if (name !== 'panel') writePanel(unfinished, SIMULATED_PANELS[name]);
  else if (existsSync(REAL_PANEL)) writeFileSync(unfinished, gunzipSync(readFileSync(REAL_PANEL)));
  else writePanel(unfinished, SIMULATED_PANELS.base);
  renameSync(unfinished, path);
  return path;
}
