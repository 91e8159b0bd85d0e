import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { isEventRole, isFlowRole } from '../../contract/data/import-choices';
import { hasValues } from '../../core/stats/basics/missing';
import { cellAt, textAt } from '../cells/grid';
import { requireWithin } from '../limits';
import type { ReadContext } from '../read-context';
import { textOf } from '../values/cell';
import { isNumberCell } from '../values/numbers';
import { fieldOf, isReturnField } from '../vocabulary/fields';
import { namesBenchmark, namesName } from '../vocabulary/labels';
import { axisOf } from './date-axis';
import { checkTotals } from './own-totals';
import { NO_DAY, type RawEvents, type RawSeries, type RawTable } from './raw-series';
import { readCells, type ReadCells, type TablePlan } from './read-cells';
import { columnsWith, ownerAmong } from './roles/candidates';
import { givenRoles } from './roles/known-roles';
import { withRowFacts } from './row-facts';
import { withRowTypes } from './row-types';

function refuseUndatedValues({ name, days, values, place }: RawSeries): void {
  const index = days.findIndex((day, at) => day === NO_DAY && !Number.isNaN(values[at]));
  if (index >= 0)
    throw new InputError(
      `The value of ${quoted(name)} at ${place(index)} has no readable date beside it.`,
      'Have that column ignored, or correct the date.',
    );
}

function wideSeries(plan: TablePlan, { numbers }: ReadCells, context: ReadContext): RawSeries[] {
  const { roles, headers, days, axes } = plan;
  const given = new Set(givenRoles(context).map(({ column }) => column));
  const valueColumns = columnsWith(roles, 'value').map((column) => ({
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
  const closesByOwner = Map.groupBy(columnsWith(roles, 'quote'), ownerOf);
  const eventsAt = (column: number): RawEvents[] => {
    const reader = numbers.get(column);
    if (!reader) return [];
    const { hints: heading } = headers.columns[column];
    const { values, isPercent, money: currency } = reader;
    const own = { role: roles[column], heading, currency, values, isPercent, days: days[axisOf(column, axes, roles)] };
    return [{ ...own, column: given.has(column + 1) ? undefined : column + 1 }];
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
    if (!given.has(column + 1) && !roles.includes('id')) reader.requireOneCurrency(column);
    const types = roles.indexOf('flow-kind');
    const hasAmounts =
      series.events.some(({ role }) => isFlowRole(role)) || (valueColumns.length === 1 && !roles.some(isFlowRole));
    if (types < 0 || !hasAmounts || series.events.some(({ role }) => role === 'paid-in' || role === 'units-held'))
      return [series];
    const labels = plan.rows.map((row) => textAt(plan.grid, row, types));
    return [withRowTypes(series, labels, context)];
  });
}

function pick<Values extends Int32Array | Float64Array>(values: Values, indices: readonly number[]): Values {
  const picked = values.slice(0, indices.length) as Values;
  indices.forEach((index, at) => (picked[at] = values[index]));
  return picked;
}

/**
 * The column of names to use for instruments whose codes are only numbers. A research database's numbers are kept,
 * since its users know them.
 */
function nameColumnOf({ roles, headers }: TablePlan, ids: readonly string[]): number {
  const idColumns = columnsWith(roles, 'id');
  if (
    idColumns.length !== 1 ||
    /permno|gvkey/i.test(headers.columns[idColumns[0]].label) ||
    !ids.every((id) => /^\d+$/.test(id))
  )
    return -1;
  const named = columnsWith(roles, 'attribute').filter((column) => namesName(headers.columns[column].label));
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
  const described = roles.includes('id')
    ? columnsWith(roles, (role) => role === 'attribute' || role === 'currency' || role === 'unit').filter(
        (column) => roles[column] !== 'unit' || !isNumberCell(cellAt(named[0].cells, column)),
      )
    : [];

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
      return withRowFacts(own, plan, places);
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
  const flows = [...cells.numbers].filter(([column]) => isFlowRole(plan.roles[column]));
  const summed = flows.map(([column, { values }]) => ({ column, values, heading: plan.headers.columns[column].label }));
  checkTotals(plan.grid, plan.undated, summed, context);
  const fields = wideSeries(plan, cells, context);
  // An empty column, such as one left by a separator at the end of each row, does not count as a second field when
  // naming the series.
  const filled = (): RawSeries[] => fields.filter(({ values }) => hasValues(values));
  if (cells.instruments.size > 0) return longSeries(plan, filled().length > 0 ? filled() : fields, cells.instruments);
  // A panel's thousands of columns have nothing beside them to describe the rows.
  const isDescribed = plan.roles.some((role) => role !== 'value' && role !== 'date');
  const places = [...plan.rows.keys()];
  return { series: fields.map((field) => (isDescribed ? withRowFacts(field, plan, places) : field)), attributes: null };
}
