import { lastDayOf, monthOfDay } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { hasReturns, isByMonth, isoDate, type Column, type Dataset, type Table } from '../../contract/data/dataset';
import type { ChangedValue } from '../../contract/data/update';
import { mergeAttributes } from '../series/attributes';
import { pairWithMonthly, type Pairing } from '../series/pairing';
import { rowReturns } from '../series/returns';
import { sharedDates } from '../series/shared-dates';
import { isPresent } from '../stats/missing';

const CHANGES_SHOWN = 200;
// Adjusted prices are rounded anew at each download, which moves returns by less than this.
const SAME_RETURN_FROM_PRICES = 1e-6;
const SAME_VALUE = 1e-12;

export type UpdateEvent =
  | { type: 'first-series'; count: number }
  | { type: 'new-series' | 'absent'; names: string[] }
  | { type: 'taken-as'; heading: string; series: string }
  | { type: 'unchecked-join'; series: string }
  | { type: 'paired'; pairing: Pairing }
  | { type: 'facts' };

export type UpdateEffects = Pick<ChangeLog, 'addedCount' | 'changedCount' | 'lastAdded' | 'changed' | 'events'>;

/** Collects what an update does. */
class ChangeLog {
  addedCount = 0;
  changedCount = 0;
  lastAdded = '';
  changed: ChangedValue[] = [];
  readonly events: UpdateEvent[] = [];

  record(change: ChangedValue): void {
    this.changedCount++;
    if (this.changed.push(change) > CHANGES_SHOWN * 10) this.changed = this.largest();
  }

  largest(): ChangedValue[] {
    return this.changed
      .toSorted((a, b) => Math.abs(b.after - b.before) - Math.abs(a.after - a.before))
      .slice(0, CHANGES_SHOWN);
  }
}

/** The old prices on the scale of the new, which differs after every dividend where prices are adjusted. */
function rebased(old: Column, added: Column, log: ChangeLog): Float64Array {
  const shared = [...old.values.keys()].filter((row) => old.values[row] > 0 && added.values[row] > 0);
  if (shared.length === 0) {
    if (old.income === 'reinvested') {
      throw new InputError(
        `${quoted(old.name)} has its distributions reinvested, and the file shares no date with it.`,
        'Export the file again from the last date that the library has.',
      );
    }
    if (old.income === 'adjusted') log.events.push({ type: 'unchecked-join', series: old.name });
    return old.values;
  }
  const ratioAt = (row: number): number => added.values[row] / old.values[row];
  // A first price that alone differs is a correction, not a new scale; but a lone shared price can only be a scale.
  const isCorrection =
    shared.length > 1
      ? Math.abs(ratioAt(shared[1]) - 1) < SAME_VALUE
      : old.income !== 'adjusted' && old.income !== 'reinvested';
  const ratio = isCorrection ? 1 : ratioAt(shared[0]);
  return ratio === 1 ? old.values : old.values.map((price) => price * ratio);
}

function updateColumn(table: Table, old: Column, added: Column, log: ChangeLog): Column {
  if (old.kind !== added.kind) {
    throw new InputError(
      `${quoted(old.name)} holds ${old.kind} in the library, but was read as ${added.kind} from the file.`,
      'Choose what the values are, to match.',
    );
  }
  const kept = old.kind === 'prices' ? rebased(old, added, log) : old.values;
  const merged = {
    ...old,
    values: kept.map((value, row) => (isPresent(added.values[row]) ? added.values[row] : value)),
  };
  const [before, after] = [old, merged].map((column) => (hasReturns(old.kind) ? rowReturns(column) : column.values));
  const tolerance = old.kind === 'prices' ? SAME_RETURN_FROM_PRICES : SAME_VALUE;
  merged.values.forEach((value, row) => {
    const date = (): string => isoDate(table.dates[row], table.frequency);
    if (isPresent(value) && !isPresent(old.values[row])) {
      log.addedCount++;
      if (date() > log.lastAdded) log.lastAdded = date();
    } else if (Math.abs(after[row] - before[row]) > tolerance) {
      log.record({
        series: old.name,
        date: date(),
        before: before[row],
        after: after[row],
        unit: old.kind === 'levels' ? 'number' : 'percent',
      });
    }
  });
  return merged;
}

function updateTable(old: Table, added: Table, log: ChangeLog): Table {
  const { dates, move } = sharedDates([old, added]);
  const table = { frequency: old.frequency, dates, columns: [] };
  const onDates = (source: Table, column: Column): Column => ({ ...column, values: move(source, column.values) });
  const incoming = new Map(added.columns.map((column) => [column.name, column]));
  if (old.columns.length === 1 && added.columns.length === 1 && !incoming.has(old.columns[0].name)) {
    log.events.push({ type: 'taken-as', heading: added.columns[0].name, series: old.columns[0].name });
    incoming.clear();
    incoming.set(old.columns[0].name, added.columns[0]);
  }
  const absent: string[] = [];
  const columns = old.columns.map((column) => {
    const match = incoming.get(column.name);
    incoming.delete(column.name);
    if (match) return updateColumn(table, onDates(old, column), onDates(added, match), log);
    absent.push(column.name);
    return onDates(old, column);
  });
  if (absent.length > 0) log.events.push({ type: 'absent', names: absent });
  if (incoming.size > 0) log.events.push({ type: 'new-series', names: [...incoming.keys()] });
  return { ...table, columns: [...columns, ...Array.from(incoming.values(), (column) => onDates(added, column))] };
}

function updateTables(old: Dataset, added: Table, log: ChangeLog): Dataset {
  const { table, monthly } = old;
  // A row or two cannot show their own frequency.
  if (added.dates.length < 3 && added.frequency !== table.frequency && !(monthly && added.frequency === 'monthly')) {
    const dates = isByMonth(table.frequency) ? added.dates.map((day) => lastDayOf(monthOfDay(day))) : added.dates;
    if (new Set(dates).size === dates.length && (isByMonth(table.frequency) || !isByMonth(added.frequency))) {
      return updateTables(old, { ...added, dates, frequency: table.frequency }, log);
    }
  }
  if (table.columns.length === 0) {
    log.events.push({ type: 'first-series', count: added.columns.length });
    return { ...old, table: added };
  }
  if (added.frequency === table.frequency) return { ...old, table: updateTable(table, added, log) };
  if ([table.frequency, added.frequency].sort().join() !== 'daily,monthly') {
    throw new InputError(
      `The dataset is ${table.frequency}, but the file is ${added.frequency}.`,
      'Import the file as a dataset of its own.',
    );
  }
  const paired =
    table.frequency === 'daily' ? pairWithMonthly(old, added) : pairWithMonthly({ ...old, table: added }, table);
  if (table.frequency === 'monthly' && (paired.dataset.monthly?.columns.length ?? 0) < table.columns.length) {
    throw new InputError(
      'The daily file lacks some of the series of this monthly dataset.',
      'Import the daily file as a dataset of its own, and update that from the monthly file.',
    );
  }
  if (monthly && paired.dataset.monthly) return { ...old, monthly: updateTable(monthly, paired.dataset.monthly, log) };
  log.events.push({ type: 'paired', pairing: paired.pairing });
  return paired.dataset;
}

/** The dataset with a newer file's values on top, and what that changes. Whatever the file lacks is kept. */
export function updateDataset(old: Dataset, added: Dataset): { dataset: Dataset; effects: UpdateEffects } {
  const log = new ChangeLog();
  const tables = [added.table, added.monthly].filter((table): table is Table => Boolean(table?.columns.length));
  const updated = tables.reduce((dataset, table) => updateTables(dataset, table, log), old);
  const attributes = mergeAttributes([old.attributes, added.attributes].filter((each) => each !== null));
  if (JSON.stringify(attributes) !== JSON.stringify(old.attributes)) log.events.push({ type: 'facts' });
  log.changed = log.largest();
  return { dataset: { ...updated, attributes }, effects: log };
}
