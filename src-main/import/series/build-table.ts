import { isoDay } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { Column, Table } from '../../contract/data/dataset';
import { isFlowRole } from '../../contract/data/import-choices';
import { earlyDaysOf } from '../../core/series/early-days';
import { stopsShort } from '../../core/series/partial-months';
import { hasValues, isPresent } from '../../core/stats/basics/missing';
import { lowestIn } from '../../core/stats/basics/series-passes';
import { numbered, type RawSeries, type RawTable } from '../layout/raw-series';
import type { ReadContext } from '../read-context';
import { baseNameOf } from '../unpack';
import { namesBenchmark } from '../vocabulary/labels';
import { requireBelievableGrowth } from './absurd';
import { alignSeries, onStoredDates, sharedMonthsNote, sortedDistinct } from './align';
import { anchored } from './anchors';
import { blankMissingCodes, blankPlaceholders } from './cleaning';
import { quotedCloses } from './closes';
import { decideBases } from './factors';
import { decideForms } from './forms/decide-forms';
import { tableHintsOf } from './forms/guess-form';
import { kindOfForm } from './forms/stored-values';
import { decideFrequency, isValuedByMonth, storedDates } from './frequency';
import { aliasesOf, namedAfterInstrument } from './naming';
import { choicesFor } from './series-choices';
import { currencyAbove, requireOneCurrency } from './stated-facts';
import { withStatedPairs } from './stated-pairs';
import { accountOn, statementOf, timeWeighted } from './statement';
import { storedOf, withOpenings } from './stored-series';

/** The series that hold a number, each under a name of its own. */
function usableSeries(raw: RawTable, context: ReadContext): RawSeries[] {
  const { kept = [], empty = [] } = Object.groupBy(raw.series, ({ values }) => (hasValues(values) ? 'kept' : 'empty'));
  const named = empty.filter(({ name }) => !/^Column [A-Z]+$/.test(name));
  if (named.length > 0)
    context.note(`Dropped for holding no number: ${listed(named.map(({ name }) => quoted(name)))}.`);
  if (kept.length === 0)
    throw new InputError(
      'No column holds a number.',
      'Choose another sheet or table, or give another column the role of values.',
    );
  const stated = namedAfterInstrument(kept, raw, context);
  const names = numbered(stated.map(({ name }) => name));
  const renamed = names.filter((name, index) => name !== stated[index].name).map(quoted);
  if (renamed.length > 0) context.note(`Some series share a name, so they were numbered: ${listed(renamed)}.`);
  return stated.map((each, index) => ({ ...each, name: names[index] }));
}

function noteOddities({ dates, columns }: Table, context: ReadContext): void {
  const ruinous = columns.flatMap(({ name, kind, values }) => {
    const loss = kind === 'returns' && lowestIn(values) < -1 ? values.findIndex((value) => value < -1) : -1;
    return loss >= 0 ? `${quoted(name)} on ${isoDay(dates[loss])}` : [];
  });
  if (ruinous.length > 0)
    context.note(
      `A loss of more than 100% was read for ${listed(ruinous, 3)}. Check that these returns are not in percent.`,
    );
  const excess = columns.filter(({ basis }) => basis === 'excess').map(({ name }) => quoted(name));
  if (excess.length > 0) context.note(`Read as returns over cash (self-financing): ${listed(excess)}.`);
}

export interface BuiltTable {
  table: Table;
  /** The series that are named after their file, since their headings say nothing of whose they are. */
  genericNames: Set<string>;
}

/** Turns raw series into a table: sorted, aligned, of a known frequency and kind, and decimal. */
export function buildTable(raw: RawTable, context: ReadContext): BuiltTable {
  blankMissingCodes(raw.series, context);
  const written = usableSeries(raw, context);
  const choices = choicesFor(written, context);
  const tableCurrency = currencyAbove(raw);
  for (const each of written) requireOneCurrency(each, tableCurrency);
  const isSaidAccount = ({ name }: RawSeries): boolean => context.choices.kind === 'statement' && !namesBenchmark(name);
  const chosenForms = choices.map(
    (choice, index) =>
      choice?.values ?? context.choices.values ?? (isSaidAccount(written[index]) ? 'account-values' : undefined),
  );
  const usable = written.map((each, index) => anchored(each, chosenForms[index], context));
  const statements = usable.map((each, index) => {
    const form = chosenForms[index];
    const isAccount = form ? form === 'account-values' : each.events.some(({ role }) => isFlowRole(role));
    if (!isAccount && each.events.some(({ role }) => isFlowRole(role)))
      context.note(
        `The deposits and withdrawals beside ${quoted(each.name)} were not taken out, since it was not chosen as an account.`,
      );
    return isAccount ? statementOf(each, context) : null;
  });
  const dated = usable.map((each, index) =>
    statements[index] ? timeWeighted(each, statements[index], context) : each,
  );
  const days = sortedDistinct(dated.map((each) => each.days));
  const aligned = alignSeries(dated, days, context);
  // Rows that are dated but empty throughout, as in a monthly series on a daily calendar, say nothing of the frequency.
  const filledDays = days.filter((_, row) => aligned.some(({ values }) => isPresent(values[row])));
  const isStatement = statements.every(Boolean);
  const frequency = decideFrequency(filledDays, raw.isByMonth || (isStatement && isValuedByMonth(filledDays)), context);
  const forms = decideForms(aligned, chosenForms, tableHintsOf(raw, frequency), context);
  const series = withStatedPairs(aligned, forms, raw, context);
  context.insight.forms = series.map(({ name }, index) => ({ name, values: forms[index] }));
  blankPlaceholders(series, forms, context);
  if (series.every(({ values }) => !hasValues(values)))
    throw new InputError(
      `${quoted(series[0].heading)} holds nothing but zeros.`,
      'Give another column the role of values, or choose another sheet.',
    );

  const stored = storedDates(days, frequency, context);
  const dates = sortedDistinct([stored]);
  const shared = dates.length < days.length && !isStatement && sharedMonthsNote(series, stored, frequency);
  if (shared) context.note(shared);
  const bases = decideBases(
    series.map(({ name, heading, hasGenericName }) => (hasGenericName ? heading : name)),
    forms.map(
      (form, index) =>
        choices[index]?.basis ?? context.choices.basis ?? (kindOfForm(form) === 'returns' ? undefined : 'total'),
    ),
    raw.preamble,
    context,
  );
  const headings = Map.groupBy(series, ({ heading }) => heading);
  const file = baseNameOf(context.insight.file);
  const contents = series.map((each, index) => storedOf(each, forms[index], raw, frequency, context));
  const isMoved = frequency === 'monthly' && !raw.isByMonth && days.some((day) => stopsShort(day, frequency));
  const columns = series.map((each, index): Column => {
    const kind = kindOfForm(forms[index]);
    const { last, figures = null } = contents[index];
    const quotes = statements[index] ? null : quotedCloses(each, figures, context);
    const aliases = aliasesOf(each, headings.get(each.heading)?.length !== 1);
    const currency = kind === 'prices' || kind === 'returns' ? (each.currency ?? tableCurrency) : undefined;
    return {
      name: each.name,
      kind,
      basis: bases[index],
      income: contents[index].income,
      values: onStoredDates(contents[index].values, stored, dates, kind === 'returns'),
      source: {
        file,
        heading: each.heading,
        form: forms[index],
        ...(last && { last }),
        ...(raw.layout && { layout: raw.layout }),
      },
      ...(aliases.length > 0 && { aliases }),
      ...(currency && { currency }),
      ...(isMoved && earlyDaysOf(days, contents[index].values)),
      ...(quotes && { quotes: onStoredDates(quotes, stored, dates, false) }),
    };
  });
  const table = withOpenings(
    { frequency, dates, columns },
    contents.map(({ opening }) => opening),
    context,
  );
  statements.forEach((entries, index) => {
    if (entries) table.columns[index].account = accountOn(table.dates, entries, frequency);
  });
  // Among many files, one with wild prices is a matter for the data checks.
  if (!context.isOneOfSeveral)
    requireBelievableGrowth(
      table,
      table.columns.filter((_, index) => !chosenForms[index]),
    );
  noteOddities(table, context);
  return {
    table,
    genericNames: new Set(series.filter(({ hasGenericName }) => hasGenericName).map(({ name }) => name)),
  };
}
