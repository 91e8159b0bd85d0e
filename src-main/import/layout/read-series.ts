import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { isEventRole, isFlowRole } from '../../contract/data/import-choices';
import { memoised } from '../../core/caching';
import { cellAt } from '../cells/grid';
import { requireWithin } from '../limits';
import type { ReadContext } from '../read-context';
import { textOf } from '../values/cell';
import { isNumberText } from '../values/numbers';
import { currencyNamed, namesCurrency } from '../vocabulary/currencies';
import { fieldOf, isReturnField, mentionsDeposit, mentionsWithdrawal } from '../vocabulary/fields';
import { namesBenchmark, namesName, namesUnitColumn } from '../vocabulary/labels';
import type { LabelTest } from '../vocabulary/matching';
import { axisOf } from './date-axis';
import { NO_DAY, type RawEvents, type RawSeries, type RawTable } from './raw-series';
import { columnsWith, readCells, type ReadCells, type TablePlan } from './read-cells';
import { ownerAmong } from './roles/candidates';

const WIDEST_WITH_FACTS = 60;
/** The codes for percent that statistical offices and central banks share. */
const PERCENT_CODE = /^(PC|PCPA|PT|PA|PC_PA)$/;

function refuseUndatedValues({ name, days, values, place }: RawSeries): void {
  const index = days.findIndex((day, at) => day === NO_DAY && !Number.isNaN(values[at]));
  if (index >= 0)
    throw new InputError(
      `The value of ${quoted(name)} at ${place(index)} has no readable date beside it.`,
      'Have that column ignored, or correct the date.',
    );
}

/** The text of a column that says the same on its first and last rows, such as a currency or a unit. */
function constantText({ grid, rows, headers }: TablePlan, places: readonly number[], isWanted: LabelTest): string {
  const column =
    headers.columns.length > WIDEST_WITH_FACTS ? -1 : headers.columns.findIndex(({ label }) => isWanted(label));
  if (column < 0) return '';
  const [first, last] = places.map((place) => textOf(cellAt(grid.row(rows[place]), column)));
  return first === last ? first : '';
}

/** Adds what the table's columns of text say of the series on these rows. */
function withStatedFacts(series: RawSeries, plan: TablePlan, firstAndLast: readonly number[]): RawSeries {
  const unit = constantText(plan, firstAndLast, namesUnitColumn).replace(PERCENT_CODE, '%');
  const title = constantText(plan, firstAndLast, (label) => /^(title|subject|indicator|measure)$/i.test(label));
  return {
    ...series,
    description: series.description.includes(title) ? series.description : `${series.description} ${title}`.trim(),
    hints: unit && !isNumberText(unit) ? `${series.hints} ${unit}` : series.hints,
    currency: series.currency ?? currencyNamed(constantText(plan, firstAndLast, namesCurrency)),
  };
}

/** Where a column of words says what each amount is, keeps the deposits and withdrawals, each with its sign. */
function flowsByKind({ grid, rows, roles }: TablePlan, amounts: Float64Array): Float64Array {
  const column = roles.indexOf('flow-kind');
  const signOf = memoised((word: string) => Number(mentionsDeposit(word)) - Number(mentionsWithdrawal(word)));
  return amounts.map((amount, place) => Math.abs(amount) * signOf(textOf(cellAt(grid.row(rows[place]), column))));
}

/** One column holds both values and flows, told apart by the words beside it. */
function splitByKind(series: RawSeries, plan: TablePlan): RawSeries {
  const { grid, rows, roles } = plan;
  const isValue = memoised((word: string) => word === '' || isReturnField(fieldOf(word)));
  const kindAt = (place: number): string => textOf(cellAt(grid.row(rows[place]), roles.indexOf('flow-kind')));
  return {
    ...series,
    hasGenericName: true,
    values: series.values.map((value, place) => (isValue(kindAt(place)) ? value : NaN)),
    events: [
      {
        role: 'flow',
        heading: series.heading,
        days: series.days,
        values: flowsByKind(plan, series.values),
        isPercent: false,
      },
    ],
  };
}

function wideSeries(plan: TablePlan, { numbers }: ReadCells): RawSeries[] {
  const { roles, headers, days, axes } = plan;
  const valueColumns = columnsWith(roles, (role) => role === 'value').map((column) => ({
    column,
    ...headers.columns[column],
  }));
  const byInstrument = Map.groupBy(valueColumns, ({ instrument }) => instrument);
  const ownerOf = (column: number): number | undefined => {
    const own = byInstrument.get(headers.columns[column].instrument) ?? valueColumns;
    const assets = own.filter(({ label }) => !namesBenchmark(label));
    return ownerAmong(assets.length > 0 ? assets : own, column)?.column;
  };
  const eventsByOwner = Map.groupBy(columnsWith(roles, isEventRole), ownerOf);
  const closesByOwner = Map.groupBy(
    columnsWith(roles, (role) => role === 'quote'),
    ownerOf,
  );
  const eventsAt = (column: number): RawEvents[] => {
    const reader = numbers.get(column);
    if (!reader) return [];
    const values =
      roles[column] === 'flow' && roles.includes('flow-kind') ? flowsByKind(plan, reader.values) : reader.values;
    const heading = headers.columns[column].hints;
    return [
      { role: roles[column], heading, days: days[axisOf(column, axes, roles)], values, isPercent: reader.isPercent },
    ];
  };
  return valueColumns.flatMap(({ column, label, name, instrument, hints, description, currency, ...header }) => {
    const reader = numbers.get(column);
    if (!reader) return [];
    const isOnlyField = byInstrument.get(instrument)?.length === 1;
    const field = header.field ?? (valueColumns.length === 1 && name === label ? fieldOf(label) : undefined);
    const isGeneric = isReturnField(field) || header.field !== undefined || /^Column [A-Z]+$/.test(label);
    const series: RawSeries = {
      name: instrument === null ? name : isOnlyField ? instrument : `${instrument} ${label}`,
      heading: label,
      aliases: [],
      hasGenericName: instrument === null && isGeneric && (!/^[A-Z]{2,3}$/.test(label) || header.field !== undefined),
      field: isReturnField(field) ? field : header.field,
      hints,
      description,
      currency: currency ?? reader.currency,
      days: days[axisOf(column, axes, roles)],
      values: reader.values,
      isPercent: reader.isPercent,
      place: reader.place,
      events: (eventsByOwner.get(column) ?? []).flatMap(eventsAt),
      closes: closesByOwner.get(column)?.flatMap(eventsAt).at(0),
    };
    if (axes.length > 1) refuseUndatedValues(series);
    return [
      roles.includes('flow-kind') && !roles.some(isFlowRole) && valueColumns.length === 1
        ? splitByKind(series, plan)
        : series,
    ];
  });
}

function pick<Values extends Int32Array | Float64Array>(values: Values, indices: readonly number[]): Values {
  const picked = values.slice(0, indices.length) as Values;
  indices.forEach((index, at) => (picked[at] = values[index]));
  return picked;
}

/** The column of names to call instruments by, where their codes are mere numbers. A research database's numbers are the names that its users know. */
function nameColumnOf({ roles, headers }: TablePlan, ids: readonly string[]): number {
  const idColumns = columnsWith(roles, (role) => role === 'id');
  if (
    idColumns.length !== 1 ||
    /permno|gvkey/i.test(headers.columns[idColumns[0]].label) ||
    !ids.every((id) => /^\d+$/.test(id))
  )
    return -1;
  const named = columnsWith(roles, (role) => role === 'attribute').filter((column) =>
    namesName(headers.columns[column].label),
  );
  return named.find((column) => /na[mv]|nom|名/i.test(headers.columns[column].label)) ?? named.at(0) ?? -1;
}

function longSeries(
  plan: TablePlan,
  fields: readonly RawSeries[],
  instruments: ReadCells['instruments'],
): Pick<RawTable, 'series' | 'attributes'> {
  requireWithin('series', instruments.size * fields.length);
  const { grid, rows, roles, headers, sections } = plan;
  const nameColumn = nameColumnOf(plan, [...instruments.keys()]);
  const latest = Array.from(instruments, ([id, places]) => {
    const last = places.reduce((best, place) => (plan.days[0][place] > plan.days[0][best] ? place : best));
    const cells = grid.row(rows[last]);
    return { id, places, last, cells, stated: nameColumn < 0 ? id : textOf(cellAt(cells, nameColumn)) || id };
  });
  const sharers = Map.groupBy(latest, ({ stated }) => stated);
  const named = latest.map((each) => ({
    ...each,
    name: sharers.get(each.stated)?.length === 1 ? each.stated : `${each.stated} (${each.id})`,
  }));
  const described = columnsWith(roles, (role) => role === 'attribute');

  const series = named.flatMap(({ id, name, places, cells }) => {
    const days = pick(plan.days[0], places);
    const description = described.map((column) => textOf(cellAt(cells, column))).join(' ');
    return fields.map((field) => {
      const nameWith = (own: string): string => (fields.length === 1 ? own : `${own} ${field.name}`);
      const own: RawSeries = {
        ...field,
        name: nameWith(name),
        aliases: [nameWith(id)],
        hasGenericName: false,
        description,
        days,
        values: pick(field.values, places),
        place: (index: number) => field.place(places[index]),
        events: field.events.map((events) => ({ ...events, days, values: pick(events.values, places) })),
        closes: field.closes && { days, values: pick(field.closes.values, places) },
      };
      return withStatedFacts(own, plan, [places[0], places[places.length - 1]]);
    });
  });
  const idColumn = roles.indexOf('id');
  const factColumns = described.map((column) => (column === nameColumn ? idColumn : column));
  const hasSections = sections.length > 0 && !plan.areSectionsInstruments;
  if (factColumns.length === 0 && !hasSections) return { series, attributes: null };
  const labelOf = (column: number): string => (column < 0 ? 'Name' : headers.columns[column].label);
  return {
    series,
    attributes: {
      fields: [
        ...[nameColumn < 0 ? idColumn : nameColumn, ...factColumns].map(labelOf),
        ...(hasSections ? ['Section'] : []),
      ],
      rows: named.map(({ name, cells, last }) => [
        name,
        ...factColumns.map((column) => textOf(cellAt(cells, column))),
        ...(hasSections ? [sections[last]] : []),
      ]),
    },
  };
}

export function readSeries(plan: TablePlan, context: ReadContext): Pick<RawTable, 'series' | 'attributes'> {
  const cells = readCells(plan, context);
  const fields = wideSeries(plan, cells);
  if (cells.instruments.size > 0) return longSeries(plan, fields, cells.instruments);
  return { series: fields.map((field) => withStatedFacts(field, plan, [0, plan.rows.length - 1])), attributes: null };
}
