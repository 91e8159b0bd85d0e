import { InputError } from '../../../contract/basics/errors';
import { quoted, unusedName } from '../../../contract/basics/wording';
import type { Rescale } from '../../../contract/data/adjustments';
import { isByMonth, isoDate, type Column, type Table } from '../../../contract/data/dataset';
import type { UpdateAnswers, UpdateStatus } from '../../../contract/data/update';
import { nameKey } from '../../series/attributes';
import { joinedEarlyDays } from '../../series/early-days';
import { stopsShort } from '../../series/partial-months';
import { countRevisedQuotes, joinedQuotes, withQuotes } from '../../series/quotes';
import { isPresent, presentSpan } from '../../stats/basics/missing';
import { changesHistory, doubtAbout, type Doubt } from './doubts';
import type { UpdateEffects } from './effects';
import { isLive, type KnownSeries } from './incoming';
import { hasOwnScale, joinSeries, type JoinedSeries } from './join-series';
import { labelOf, type SeriesMatch } from './match-series';
import { lastDateOf, statusOf } from './series-status';
import { updateDates, type UpdateDates } from './update-dates';

const FEWEST_MEASURED = 12;

/** What the update of one table works with. It may change `repairs`. */
export interface TableUpdate {
  old: Table;
  known: readonly KnownSeries[];
  matches: readonly SeriesMatch[];
  held: UpdateAnswers['held'];
  /** Lets a file through whose history mostly differs from that stored. */
  mayChangeHistory: boolean;
  effects: UpdateEffects;
  /** Null for a paired monthly table, to which no repair applies. */
  repairs: { rescales: Rescale[]; confirmations: { series: string; date: string }[] } | null;
}

/** The values of several files for one series, the latest file on top. */
function combined(name: string, dates: Int32Array, parts: readonly { column: Column; file: string }[]): Column {
  const ordered = parts.toSorted((a, b) => presentSpan(a.column.values)[1] - presentSpan(b.column.values)[1]);
  return ordered.reduce((earlier, later) => {
    const { column, changedRows } = joinSeries(earlier.column, later.column);
    const quotes = joinedQuotes(earlier.column, later.column);
    if (changedRows.length === 0)
      return {
        ...later,
        column: withQuotes(
          { ...column, ...joinedEarlyDays(dates, earlier.column, later.column), source: later.column.source },
          quotes,
        ),
      };
    throw new InputError(
      `${quoted(earlier.file)} and ${quoted(later.file)} both continue ${quoted(name)}, and they disagree.`,
      'Update from one file at a time.',
    );
  }).column;
}

function requireJoinable({ name }: KnownSeries, old: Column, added: Column, { sharedRows }: JoinedSeries): void {
  if (old.kind !== added.kind)
    throw new InputError(
      `${quoted(name)} holds ${old.kind} in the library, but was read as ${added.kind} from the file.`,
      'Choose what the values are, to match.',
    );
  if (sharedRows.length === 0 && hasOwnScale(old))
    throw new InputError(
      `${quoted(name)} ${old.account ? 'is an account' : old.income === 'reinvested' ? 'has its distributions reinvested' : 'is chained from each year’s return so far'}, and the file shares no date with it.`,
      'Export the file again from the last date that the library has.',
    );
}

/** In a long series of measured levels that was never zero, a zero stands for missing. A short file cannot show that itself. */
function withoutPadding({ kind, values }: Column, added: Column): Column {
  const isMeasured =
    kind === 'levels' &&
    !values.some((value) => value <= 0) &&
    values.filter((value) => value % 1 > 0).length >= FEWEST_MEASURED;
  return isMeasured ? { ...added, values: added.values.map((value) => value || NaN) } : added;
}

/** Records the series' new source, and keeps its earlier headings as other names. */
function withSource(column: Column, added: Column, isRenamed: boolean): Column {
  const others = [...(column.aliases ?? []), ...(isRenamed ? [column.source?.heading, added.name] : [])];
  const aliases = [...new Set(others)].filter((alias) => alias !== undefined).filter((alias) => alias !== column.name);
  // A file in which nothing was paid quotes its prices as they are stored.
  const price =
    column.income === 'reinvested' && !column.account ? added.values.findLast((each) => each > 0) : undefined;
  const last =
    added.source?.last ?? (price && added.income !== 'adjusted' ? { quoted: price, stored: price } : undefined);
  return {
    ...column,
    source: added.source && { ...added.source, ...(last && { last }) },
    currency: column.currency ?? added.currency,
    ...(aliases.length > 0 && { aliases }),
  };
}

class TableUpdater {
  private readonly calendar: UpdateDates & Pick<Table, 'frequency'>;
  private readonly dateAt = (row: number): string => isoDate(this.calendar.dates[row], this.calendar.frequency);

  constructor(private readonly update: TableUpdate) {
    const tables = new Set([update.old, ...update.matches.map(({ incoming }) => incoming.table)]);
    this.calendar = { ...updateDates([...tables]), frequency: update.old.frequency };
  }

  table(): Table {
    const { known, matches, effects } = this.update;
    const bySeries = Map.groupBy(matches, (match) => match.known);
    const columns = known.map((series) => this.updated(series, bySeries.get(series) ?? []));
    const taken = new Set(known.flatMap(({ name, column }) => [name, column.name]));
    const { fresh = [], unsure = [] } = Object.groupBy(bySeries.get(null) ?? [], ({ candidates }) =>
      candidates.length > 0 ? 'unsure' : 'fresh',
    );
    for (const { incoming, candidates } of unsure)
      effects.questions.push({
        type: 'name',
        label: labelOf(incoming, this.update.old),
        file: incoming.file,
        candidates: candidates.map(({ name }) => name),
      });
    for (const [label, own] of Map.groupBy(fresh, ({ incoming }) => labelOf(incoming, this.update.old))) {
      const name = unusedName(label, (each) => taken.has(each));
      const column = { ...this.readFor(name, own), name };
      taken.add(name);
      columns.push(column);
      effects.events.push({ type: 'new-series', series: name });
      effects.series.push({
        name,
        status: 'new',
        lastBefore: null,
        lastAfter: lastDateOf(this.calendar, column),
        newReturn: null,
      });
    }
    const { dates, frequency } = this.calendar;
    const last = dates[dates.length - 1];
    if (isByMonth(frequency) && stopsShort(last, frequency)) effects.events.push({ type: 'partial', day: last });
    return { frequency, dates, columns };
  }

  private readFor(name: string, own: readonly SeriesMatch[]): Column {
    const parts = own.map(({ incoming: { table, column, file } }) => {
      const placed = this.calendar.place(table, column);
      if (placed.lostRow !== null) this.update.effects.events.push({ type: 'lost-partial', series: name });
      return { column: placed.column, file };
    });
    return combined(name, this.calendar.dates, parts);
  }

  private updated(series: KnownSeries, own: readonly SeriesMatch[]): Column {
    const { old: table, effects, held = [] } = this.update;
    const { name, isExcluded } = series;
    const { column: old, lostRow } = this.calendar.place(table, series.column);
    const finish = (column: Column, status: UpdateStatus, newReturn: number | null = null, shown = column): Column => {
      if (lostRow !== null && !isPresent(column.values[lostRow]))
        effects.events.push({ type: 'lost-partial', series: name });
      if (!isExcluded)
        effects.series.push({
          name,
          status,
          lastBefore: lastDateOf(table, series.column),
          lastAfter: lastDateOf(this.calendar, shown),
          newReturn,
        });
      return column;
    };
    const answer =
      held.findLast((each) => each.series !== undefined && nameKey(each.series) === nameKey(name)) ??
      held.findLast((each) => each.series === undefined);
    if (own.length === 0 || (answer?.action === 'skip' && answer.series !== undefined)) {
      effects.events.push({ type: own.length === 0 ? 'absent' : 'skipped', series: name });
      return finish(old, isLive(table, series.column) ? 'not-updated' : 'ended');
    }

    const added = withoutPadding(old, this.readFor(name, own));
    const joined = joinSeries(old, added);
    requireJoinable(series, old, added, joined);
    const doubt = isExcluded ? null : doubtAbout(series, old, added, joined);
    const factor = doubt?.type === 'move' && answer?.action === 'rescale' ? doubt.factor : null;
    const { status, newReturn } = statusOf(this.calendar, old, joined, factor ?? 1);
    if (doubt && answer?.action !== 'accept' && !factor && !(changesHistory(doubt) && this.update.mayChangeHistory)) {
      effects.questions.push({ type: 'doubt', series: name, kind: old.kind, doubt, dateAt: this.dateAt });
      return finish(old, 'held', newReturn, joined.column);
    }
    this.record(series, joined, own);
    this.keepRepairsTrue(series, joined, doubt, factor);
    const isRenamed = own.some((match) => match.isRenamed);
    const isBehind =
      status === 'unchanged' && isLive(table, series.column) && this.calendar.dates.length > table.dates.length;
    const isPlain = ['partial', 'updated', 'unchanged', 'restated'].includes(status);
    const quotes = joinedQuotes(old, added);
    const dated = { ...joined.column, ...joinedEarlyDays(this.calendar.dates, old, added) };
    const column = withQuotes(withSource(dated, added, isRenamed), quotes);
    if (column.quotes) effects.quoteCount += countRevisedQuotes(old, quotes);
    return finish(column, isRenamed && isPlain ? 'renamed' : isBehind ? 'not-updated' : status, newReturn);
  }

  private record({ name, column: old }: KnownSeries, joined: JoinedSeries, own: readonly SeriesMatch[]): void {
    const { effects } = this.update;
    const { before, after, addedRows, changedRows, sharedRows } = joined;
    effects.addedCount += addedRows.length;
    const last = addedRows.at(-1);
    if (last !== undefined && this.dateAt(last) > effects.lastAdded) effects.lastAdded = this.dateAt(last);
    const unit = old.kind === 'levels' ? 'number' : 'percent';
    for (const row of changedRows)
      effects.recordChange({ series: name, date: this.dateAt(row), before: before[row], after: after[row], unit });
    if (sharedRows.length === 0 && (old.income === 'adjusted' || old.source?.form.startsWith('cumulative')))
      effects.events.push({ type: 'unchecked-join', series: name });
    for (const { incoming, isRenamed } of own) {
      const label = labelOf(incoming, this.update.old);
      if (isRenamed || ![name, old.name].map(nameKey).includes(nameKey(incoming.column.name)))
        effects.events.push({ type: 'taken-as', label, series: name, isAnswer: isRenamed });
    }
  }

  /**
   * Keeps the repairs in step with the update: it confirms an accepted move, rescales for a change of unit, and drops a
   * rescale that the source has now made itself.
   */
  private keepRepairsTrue(
    { name, column }: KnownSeries,
    { after, changedRows }: JoinedSeries,
    doubt: Doubt | null,
    factor: number | null,
  ): void {
    const { repairs, effects } = this.update;
    if (!repairs) return;
    const series = column.name;
    repairs.rescales = repairs.rescales.filter((rescale) => {
      const row =
        rescale.series === series ? changedRows.find((each) => this.dateAt(each) === rescale.date) : undefined;
      if (row === undefined || Math.abs(Math.log1p(after[row])) > Math.abs(Math.log((1 + after[row]) / rescale.factor)))
        return true;
      effects.events.push({ type: 'rescale-dropped', rescale: { ...rescale, series: name } });
      return false;
    });
    if (doubt?.type !== 'move' || column.kind === 'yield') return;
    if (!factor)
      return void repairs.confirmations.push(...doubt.rows.map((row) => ({ series, date: this.dateAt(row) })));
    const rescale = { series, date: this.dateAt(doubt.row), factor };
    repairs.rescales.push(rescale);
    effects.events.push({ type: 'rescaled', rescale: { ...rescale, series: name } });
  }
}

/** The table with the files' values on top. Whatever they lack is kept, and so is each series that is held back. */
export function updateTable(update: TableUpdate): Table {
  return new TableUpdater(update).table();
}
