import { isoDay } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted, suggestion, unusedName } from '../../contract/basics/wording';
import type { Column, Income, SeriesKind, Table } from '../../contract/data/dataset';
import type { ValueForm } from '../../contract/data/value-forms';
import { isPresent, presentSpan } from '../../core/stats/missing';
import type { RawSeries, RawTable } from '../layout/raw-series';
import type { ReadContext } from '../read-context';
import { alignSeries, onStoredDates, sharedMonthsNote, sortedDistinct } from './align';
import { blankMissingCodes, blankPlaceholders, reinvested } from './cleaning';
import { detectBases } from './factors';
import { decideFrequency, storedDates } from './frequency';
import { decideForms } from './value-forms';

const KINDS: Record<ValueForm, SeriesKind> = {
  prices: 'prices',
  returns: 'returns',
  'returns-percent': 'returns',
  'yield-percent': 'yield',
  levels: 'levels',
  'exchange-rates': 'exchange-rates',
};

/** The series that hold a number, each under a name of its own. */
function usableSeries(all: readonly RawSeries[], context: ReadContext): RawSeries[] {
  const { kept = [], empty = [] } = Object.groupBy(all, ({ values }) =>
    presentSpan(values)[0] >= 0 ? 'kept' : 'empty',
  );
  const named = empty.filter(({ name }) => !/^Column [A-Z]+$/.test(name));
  if (named.length > 0)
    context.note(`Dropped for holding no number: ${listed(named.map(({ name }) => quoted(name)))}.`);
  if (kept.length === 0)
    throw new InputError('No column holds a number.', 'The file needs at least one column of prices or returns.');
  const taken = new Set<string>();
  const renamed: string[] = [];
  const series = kept.map((each) => {
    const name = unusedName(each.name, (candidate) => taken.has(candidate));
    taken.add(name);
    if (name !== each.name) renamed.push(quoted(name));
    return { ...each, name };
  });
  if (renamed.length > 0) context.note(`Some series share a name, so they were numbered: ${listed(renamed)}.`);
  for (const { name } of context.choices.series ?? []) {
    if (!taken.has(name) && !context.isOneOfSeveral)
      throw new InputError(
        `A choice was made for ${quoted(name)}, but there is no such series.`,
        suggestion(name, [...taken]),
      );
  }
  return series;
}

function storedValues(series: RawSeries, form: ValueForm, context: ReadContext): Float64Array {
  if (form === 'prices') return series.distributions.length > 0 ? reinvested(series, context) : series.values;
  return form.endsWith('-percent') && !series.isPercent ? series.values.map((value) => value / 100) : series.values;
}

function incomeOf({ field, hints, distributions }: RawSeries, preamble: string): Income | undefined {
  if (distributions.some(({ values }) => values.some((amount) => amount > 0))) return 'reinvested';
  if (field === 'total-return' || field === 'adjusted' || /total return|\b(TR|NR|GR|adj)\b/i.test(hints))
    return 'adjusted';
  return field || /\bprice (index|return)|level\W+price/i.test(`${hints} ${preamble}`) ? 'left-out' : undefined;
}

function noteOddities({ dates, columns }: Table, context: ReadContext): void {
  const ruinous: string[] = [];
  for (const { name, kind, values } of columns) {
    const loss = kind === 'returns' ? values.findIndex((value) => value < -1) : -1;
    if (loss >= 0) ruinous.push(`${quoted(name)} on ${isoDay(dates[loss])}`);
  }
  if (ruinous.length > 0)
    context.note(
      `A loss of more than 100% was read for ${listed(ruinous, 3)}. Check that these returns are not in percent.`,
    );
}

export interface BuiltTable {
  table: Table;
  /** The names that say nothing of whose series they are. */
  genericNames: Set<string>;
}

/** Turns raw series into a table: sorted, aligned, of a known frequency and kind, and decimal. */
export function buildTable(raw: RawTable, context: ReadContext): BuiltTable {
  blankMissingCodes(raw.series, context);
  const usable = usableSeries(raw.series, context);
  const days = sortedDistinct(usable.map((series) => series.days));
  const series = alignSeries(usable, days, context);
  // Rows that are dated but empty throughout, as in a monthly series on a daily calendar, say nothing of the frequency.
  const filledDays = days.filter((_, row) => series.some(({ values }) => isPresent(values[row])));
  const frequency = decideFrequency(filledDays, raw.isByMonth, context);
  const forms = decideForms(series, raw, frequency, context);
  context.insight.forms = series.map(({ name }, index) => ({ name, values: forms[index] }));
  blankPlaceholders(series, forms, context);

  const stored = storedDates(days, frequency, context);
  const dates = sortedDistinct([stored]);
  const shared = dates.length < days.length && sharedMonthsNote(series, stored, frequency);
  if (shared) context.note(shared);
  const bases = detectBases(
    series.map(({ name }) => name),
    raw.preamble,
  );
  const chosenBases = new Map(context.choices.series?.map(({ name, basis }) => [name, basis]));
  const columns = series.map((each, index): Column => {
    const kind = KINDS[forms[index]];
    const basis = chosenBases.get(each.name) ?? context.choices.basis ?? (kind === 'returns' ? bases[index] : 'total');
    const income = kind === 'prices' ? incomeOf(each, raw.preamble) : undefined;
    return {
      name: each.name,
      kind,
      basis,
      income,
      values: onStoredDates(storedValues(each, forms[index], context), stored, dates, kind === 'returns'),
    };
  });
  const excess = columns.filter(({ basis }) => basis === 'excess').map(({ name }) => quoted(name));
  if (excess.length > 0) context.note(`Read as returns over cash (self-financing): ${listed(excess)}.`);
  const table = { frequency, dates, columns };
  noteOddities(table, context);
  return {
    table,
    genericNames: new Set(series.filter(({ hasGenericName }) => hasGenericName).map(({ name }) => name)),
  };
}
