import { monthOfDay, MONTHS_PER_YEAR, lastDayOf } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import { isByMonth, type Income, type LastQuote, type Frequency, type Table } from '../../contract/data/dataset';
import { isYearToDate, type ValueForm } from '../../contract/data/value-forms';
import { isPresent, presentSpan } from '../../core/stats/basics/missing';
import { mean } from '../../core/stats/basics/moments';
import type { RawSeries, RawTable } from '../layout/raw-series';
import { ReadContext } from '../read-context';
import { reinvested } from './distributions';
import { ROWS_PER_YEAR } from './forms/clues';
import { decimalValues, kindOfForm } from './forms/stored-values';
import { adjustedForSplits } from './splits';
import { incomeOf } from './stated-facts';
import { chainedOverYears } from './year-to-date';

interface Stored {
  values: Float64Array;
  income?: Income;
  /** The price at the end of the period before the first, where the file implies one. */
  opening?: number;
  last?: LastQuote;
  /** The file's own prices, where the values were worked out from them. */
  figures?: Float64Array;
}

function lastQuoteOf(figures: Float64Array, prices: Float64Array): LastQuote | undefined {
  const row = prices.findLastIndex((price) => price > 0);
  return row < 0 ? undefined : { quoted: figures[row], stored: prices[row] };
}

const FEWEST_TO_JUDGE_A_START = 6;

/** A cumulative return whose first value is no larger than one period's move set out from zero a period before. */
function impliesOpening(growth: Float64Array): boolean {
  const present = growth.filter(isPresent);
  const moves = present.slice(1).map((value, index) => Math.abs(value / present[index] - 1));
  return present.length >= FEWEST_TO_JUDGE_A_START && present[0] !== 1 && Math.abs(present[0] - 1) <= 4 * mean(moves);
}

/** What is stored for a series, by the rules of its form. */
export function storedOf(
  series: RawSeries,
  form: ValueForm,
  raw: RawTable,
  frequency: Frequency,
  context: ReadContext,
): Stored {
  const values = decimalValues(series, form);
  if (form === 'account-values') {
    // An account opened in the middle of a month has earned something by that month's end.
    const [first, second] = series.days.filter((_, row) => isPresent(values[row]));
    const opensInItsFirstMonth =
      isByMonth(frequency) && second !== undefined && monthOfDay(first) === monthOfDay(second);
    return { values, income: 'reinvested', opening: opensInItsFirstMonth ? values.find(isPresent) : undefined };
  }
  if (isYearToDate(form)) {
    const chained = chainedOverYears(values, series);
    const month = monthOfDay(series.days[presentSpan(values)[0]]) % MONTHS_PER_YEAR;
    const opensTheYear = isByMonth(frequency) && month < MONTHS_PER_YEAR / ROWS_PER_YEAR[frequency];
    return { values: chained, opening: opensTheYear ? 1 : undefined, last: lastQuoteOf(values, chained) };
  }
  if (form !== 'prices')
    return {
      values,
      opening: kindOfForm(form) === 'prices' && isByMonth(frequency) && impliesOpening(values) ? 1 : undefined,
    };
  const withIncome = series.events.length > 0 ? reinvested(series, frequency) : null;
  if (withIncome)
    context.note('Distributions were reinvested on their dates, so the prices stored are a total return index.');
  const adjusted = adjustedForSplits(withIncome ?? values, series, context);
  const hasSplit = series.events.some(
    ({ role, values: factors }) => role === 'split' && factors.some((factor) => factor > 0 && factor !== 1),
  );
  const income = incomeOf(series, raw.preamble);
  return {
    values: adjusted,
    income: withIncome ? 'reinvested' : income,
    figures: (withIncome || hasSplit) && income !== 'adjusted' ? values : undefined,
    last: withIncome || hasSplit ? lastQuoteOf(values, adjusted) : undefined,
  };
}

/** Puts each opening price on the row before its series' first, adding a row to the table if need be. */
export function withOpenings(table: Table, openings: readonly (number | undefined)[], context: ReadContext): Table {
  const opened = table.columns.filter((_, index) => openings[index] !== undefined);
  if (opened.length === 0) return table;
  context.note(
    `The first value is a return too, counted from the end of the period before: ${listed(
      opened.map(({ name }) => quoted(name)),
      4,
    )}.`,
  );
  const needsRow = opened.some(({ values }) => isPresent(values[0]));
  const before = lastDayOf(monthOfDay(table.dates[0]) - MONTHS_PER_YEAR / ROWS_PER_YEAR[table.frequency]);
  const columns = table.columns.map((column, index) => {
    const onNewDates = (own: Float64Array): Float64Array => Float64Array.from(needsRow ? [NaN, ...own] : own);
    const values = onNewDates(column.values);
    const opening = openings[index];
    if (opening !== undefined) values[presentSpan(values)[0] - 1] = opening;
    return { ...column, values, ...(column.quotes && { quotes: onNewDates(column.quotes) }) };
  });
  return { ...table, dates: needsRow ? Int32Array.of(before, ...table.dates) : table.dates, columns };
}
