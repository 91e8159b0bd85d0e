import { weekdayOf } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted, unusedName } from '../../contract/basics/wording';
import { EMPTY_TABLE, type Attributes, type Column, type Dataset, type Table } from '../../contract/data/dataset';
import { mergeAttributes } from '../../core/series/attributes';
import { pairWithMonthly } from '../../core/series/pairing';
import { joinedQuotes, withQuotes } from '../../core/series/quotes';
import { sharedDates } from '../../core/series/shared-dates';
import { isPresent } from '../../core/stats/basics/missing';
import { countUpTo } from '../../core/stats/basics/range';
import { pairingNotes } from '../../views/data/pairing-notes';
import { requireWithin } from '../limits';
import { stemOf } from '../unpack';
import type { BuiltTable } from './build-table';

const LONGEST_WEEKEND_IN_DAYS = 4;

export interface ReadFile extends BuiltTable {
  name: string;
  attributes: Attributes | null;
}

/** Two parts of one history, such as a fund's files for two years, agree wherever both have a value. */
function continues(known: Column, added: Column): boolean {
  return (
    known.kind === added.kind &&
    added.values.every((value, row) => !isPresent(value * known.values[row]) || value === known.values[row])
  );
}

/** A heading such as "Close" finds a series only while no other has it. */
function withoutSharedAliases(columns: Column[]): Column[] {
  const uses = Map.groupBy(
    columns.flatMap(({ aliases = [] }) => aliases),
    (alias) => alias,
  );
  return columns.map(({ aliases, ...column }) => {
    const own = aliases?.filter((alias) => uses.get(alias)?.length === 1) ?? [];
    return own.length > 0 ? { ...column, aliases: own } : column;
  });
}

function mergeTables(files: readonly ReadFile[], notes: string[]): Table {
  if (files.length === 1) return files[0].table;
  const { dates, move } = sharedDates(files.map(({ table }) => table));
  const count = files.reduce((total, { table }) => total + table.columns.length, 0);
  requireWithin('series', count);
  requireWithin('cells', count * dates.length);
  const columns = new Map<string, Column>();
  const [joined, renamed] = [new Set<string>(), new Set<string>()];
  for (const { name: file, table, genericNames } of files) {
    for (const column of table.columns) {
      const afterFile = table.columns.length === 1 ? stemOf(file) : `${stemOf(file)} ${column.name}`;
      const isGeneric = genericNames.has(column.name);
      const added = {
        ...column,
        values: move(table, column.values),
        ...(column.quotes && { quotes: move(table, column.quotes) }),
      };
      const account = column.account && {
        ...column.account,
        values: move(table, column.account.values),
        flows: move(table, column.account.flows).map((flow) => flow || 0),
      };
      const known = isGeneric || account ? undefined : columns.get(column.name);
      if (known && continues(known, added)) {
        const values = known.values.map((value, row) => (isPresent(value) ? value : added.values[row]));
        columns.set(column.name, withQuotes({ ...known, values }, joinedQuotes(added, known)));
        joined.add(quoted(column.name));
        continue;
      }
      const name = unusedName(known ? afterFile : column.name, (candidate) => columns.has(candidate));
      if (known) renamed.add(quoted(name));
      columns.set(name, { ...added, name, ...(account && { account }) });
    }
  }
  if (joined.size > 0) notes.push(`Joined from several files into one history: ${listed([...joined])}.`);
  if (renamed.size > 0)
    notes.push(
      `Named after the file, since another file has different values under the same name: ${listed([...renamed])}.`,
    );
  return { frequency: files[0].table.frequency, dates, columns: withoutSharedAliases([...columns.values()]) };
}

/** Monthly prices as a daily table: each on its month's last day that `daily` has, or else on its last weekday. */
function onLastTradingDays(monthly: Table, daily: Table): Table {
  const dates = monthly.dates.map((end) => {
    const last = daily.dates[countUpTo(daily.dates, end) - 1];
    return end - last < LONGEST_WEEKEND_IN_DAYS ? last : end - Math.max(0, weekdayOf(end) - 4);
  });
  return { ...monthly, frequency: 'daily', dates };
}

/** One dataset from many files. Daily and monthly files of the same series are paired. */
export function combineFiles(files: readonly ReadFile[]): { dataset: Dataset; notes: string[] } {
  const notes: string[] = [];
  const attributes = mergeAttributes(files.flatMap((file) => file.attributes ?? []));
  const groups = Map.groupBy(
    files.filter(({ table }) => table.columns.length > 0),
    ({ table }) => table.frequency,
  );
  const [first] = groups.values();
  if (groups.size <= 1)
    return { dataset: { table: first ? mergeTables(first, notes) : EMPTY_TABLE, monthly: null, attributes }, notes };

  const monthlyFiles = groups.get('monthly') ?? [];
  const [daily, monthly] = [groups.get('daily'), groups.get('monthly')].map(
    (group) => group && mergeTables(group, notes),
  );
  const dailyNames = new Set(daily?.columns.map(({ name }) => name.toLowerCase()));
  if (groups.size === 2 && daily && monthly?.columns.every(({ name }) => dailyNames.has(name.toLowerCase()))) {
    const paired = pairWithMonthly({ table: daily, monthly: null, attributes }, monthly);
    return { dataset: paired.dataset, notes: [...notes, ...pairingNotes(paired.pairing)] };
  }
  const areOtherPrices = monthly?.columns.every(
    ({ name, kind, account }) => kind === 'prices' && !account && !dailyNames.has(name.toLowerCase()),
  );
  if (groups.size === 2 && daily && monthly && areOtherPrices) {
    notes.push(
      `Priced only at month ends, among daily prices: ${listed(
        monthly.columns.map(({ name }) => quoted(name)),
        4,
      )}.`,
    );
    const moved = { ...monthlyFiles[0], table: onLastTradingDays(monthly, daily) };
    return {
      dataset: { table: mergeTables([{ ...first[0], table: daily }, moved], notes), monthly: null, attributes },
      notes,
    };
  }
  const examples = Array.from(groups, ([frequency, [{ name }]]) => `${quoted(name)} is ${frequency}`);
  throw new InputError(
    `The files differ in frequency: ${listed(examples)}.`,
    'Import each frequency as a dataset of its own, or choose the frequency "monthly" for all.',
  );
}
