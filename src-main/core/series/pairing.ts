import { monthOfDay, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { Column, Dataset, Table } from '../../contract/data/dataset';
import { isPresent } from '../stats/basics/missing';
import { median } from '../stats/basics/quantile';
import { datedReturns } from './columns';
import { presentMonths, valueAt } from './monthly';
import { monthlyReturns } from './returns';

// Published monthly factors differ from their compounded daily ones, but by far less than their own size.
const LARGEST_TYPICAL_DIFFERENCE = 0.6;
const SMALLEST_TELLING_DIFFERENCE = 0.005;

/** What is odd about a daily file and its monthly one. */
export interface Pairing {
  /** The monthly file's last month, if the daily one goes well beyond it. */
  earlyEnd: Month | null;
  dailyOnly: string[];
  disagreeing: string[];
}

function disagrees(daily: Table, monthly: Table, name: string): boolean {
  const [compounded, published] = [daily, monthly].map((table) =>
    monthlyReturns(datedReturns(table, table.columns.filter((column) => column.name === name)[0])),
  );
  const shared = presentMonths(published).filter((month) => isPresent(valueAt(compounded, month)));
  const difference = median(shared.map((month) => Math.abs(valueAt(published, month) - valueAt(compounded, month))));
  const size = median(shared.map((month) => Math.abs(valueAt(compounded, month))));
  return shared.length === 0 || difference > Math.max(size * LARGEST_TYPICAL_DIFFERENCE, SMALLEST_TELLING_DIFFERENCE);
}

/** Gives daily data its published monthly returns. Columns are matched by name, whatever the case. */
export function pairWithMonthly(dataset: Dataset, monthly: Table): { dataset: Dataset; pairing: Pairing } {
  const daily = dataset.table;
  if (daily.frequency !== 'daily' || monthly.frequency !== 'monthly') {
    throw new InputError(
      `A daily file pairs with a monthly one, but these are ${daily.frequency} and ${monthly.frequency}.`,
      'Give the daily file first, and the monthly one as its pair.',
    );
  }
  // A one-instrument file's series is named after the file, so the two files can be matched only by the heading.
  const keysOf = ({ name, aliases = [] }: Column): string[] => [name, ...aliases].map((key) => key.toLowerCase());
  const byName = new Map([
    ...monthly.columns.flatMap((column) => keysOf(column).map((key) => [key, column] as const)),
    ...monthly.columns.map((column) => [column.name.toLowerCase(), column] as const),
  ]);
  const columns = daily.columns.flatMap((own) => {
    const { name, basis } = own;
    const column = keysOf(own)
      .flatMap((key) => byName.get(key) ?? [])
      .at(0);
    return column ? [{ ...column, name, basis }] : [];
  });
  const namesOf = (table: Table): string =>
    listed(
      table.columns.map(({ name }) => quoted(name)),
      4,
    );
  if (columns.length === 0) {
    throw new InputError(
      `The daily file has ${namesOf(daily)}, and the monthly one ${namesOf(monthly)}: no name is in both.`,
      'Pair files with the same column names.',
    );
  }
  const paired = { ...monthly, columns };
  const names = new Set(columns.map(({ name }) => name));
  const lastMonth = ({ dates }: Table): Month => monthOfDay(dates[dates.length - 1]);
  const pairing = {
    earlyEnd: lastMonth(monthly) < lastMonth(daily) - 1 ? lastMonth(monthly) : null,
    dailyOnly: daily.columns.map(({ name }) => name).filter((name) => !names.has(name)),
    disagreeing: [...names].slice(0, 200).filter((name) => disagrees(daily, paired, name)),
  };
  return { dataset: { ...dataset, monthly: paired }, pairing };
}
