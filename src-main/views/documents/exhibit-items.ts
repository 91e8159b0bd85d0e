// The one step from an exhibit's typed values to what a page, a slide or a sheet shows.
import type { Cell, DocumentRow, Item, LinesItem, Measure, TableItem } from '../../contract/documents/client-document';
import type { ChartExhibit, Drawing, Exhibit, TableExhibit, TableRow, Unit } from '../../contract/exhibits/exhibit';
import { formatValue, isTextColumn, unitOf } from '../../display/format';
import type { Phrasebook } from '../../display/languages/phrasebook';
import { heatOf } from '../../display/palette';
import { text } from './drafting';

const MEASURES: Record<Unit, Measure> = {
  percent: 'percent',
  bps: 'percent',
  count: 'count',
  ratio: 'ratio',
  multiple: 'ratio',
  number: 'ratio',
};
/** Decimals on a century's growth only crowd the table. */
const HUGE_RETURN = 100;

function cellOf(table: TableExhibit, row: TableRow, place: number, words: Phrasebook): Cell {
  const [value, unit, column] = [row.values[place], unitOf(table, row, place), table.columns[place]];
  const measure = MEASURES[unit];
  if (typeof value === 'string') return row.exact ? { text: value, value: row.exact[place], measure } : { text: value };
  if (value === null || !Number.isFinite(value)) return words.cell(null, measure);
  const cell =
    unit === measure
      ? words.cell(value, measure, {
          decimals: Math.abs(value) >= HUGE_RETURN ? 0 : (row.decimals ?? column.decimals),
          isSigned: row.isSigned ?? column.isSigned,
          isBare: table.isInPercent,
        })
      : { text: formatValue(value, unit, undefined, words.numberLocale), value, measure };
  const heat = heatOf(table, value);
  return heat === null ? cell : { ...cell, heat };
}

export function tableItem(table: TableExhibit, words: Phrasebook): TableItem {
  const { id, title, subtitle, footnotes, groups, columns, rows, total } = table;
  const rowOf = (row: TableRow): DocumentRow => ({
    label: row.label,
    look: row === total ? 'total' : (row.look ?? (row.isMarked ? 'strong' : undefined)),
    shade: row.colour,
    cells: row.values.map((_, place) => cellOf(table, row, place, words)),
  });
  return {
    type: 'table',
    id,
    title,
    subtitle,
    footnotes,
    groups,
    hasBars: table.look === 'columns',
    columns: columns.map(({ label, colour }, place) => ({ label, shade: colour, isText: isTextColumn(table, place) })),
    rows: [...rows, ...(total ? [total] : [])].map(rowOf),
  };
}

function figuresItem(table: TableExhibit, words: Phrasebook): Item {
  const item = tableItem(table, words);
  const { id, title, subtitle, footnotes, columns, rows } = item;
  const heading = { id, title, subtitle };
  if (table.isTiles) {
    const tiles = rows.map(({ label, cells }) => ({
      label,
      cell: cells[0],
      beneath: columns.length > 1 ? words.say('labelled', { label: columns[1].label, text: cells[1].text }) : undefined,
    }));
    return { ...heading, type: 'tiles', tiles, footnotes };
  }
  if (table.look === 'facts')
    return { ...heading, type: 'facts', facts: rows.map(({ label, cells }) => ({ label, cell: cells[0] })), footnotes };
  if (table.look !== 'bars' && table.look !== 'doughnut') return item;
  const series = columns.map(({ label, shade }, place) => ({ name: label, shade: shade ?? (place > 0 ? null : 0) }));
  return { ...heading, type: 'shares', look: table.look, series, rows, footnotes };
}

/** Null for a chart that takes more than lines over months, with at most one fan behind them. */
function linesItem(chart: ChartExhibit, words: Phrasebook): LinesItem | null {
  const { id, title, subtitle, dates, unit, series, showsEnds } = chart;
  const bands = series.filter(({ lows }) => lows);
  // The first line is the strongest, so a line for reference goes last.
  const lines = series
    .filter(({ lows }) => !lows)
    .sort((a, b) => Number(a.colour === null) - Number(b.colour === null));
  const isFan =
    bands.length <= 2 &&
    bands.every(({ name, colour, values }) => name && colour === bands[0].colour && !values.includes(null));
  const isPlain = !chart.shade && chart.axis !== 'rank' && unit === MEASURES[unit] && isFan;
  const canDraw = lines.every(
    ({ name, style, values }) => name && style !== 'stack' && values.some((value) => value !== null),
  );
  if (!isPlain || !canDraw || lines.length === 0 || dates.length < 2 || dates[0].length > 7) return null;
  const endOf = (values: (number | null)[] = []): string => {
    const last = values.at(-1) ?? null;
    // Three digits of a simulation: more would claim a precision that the draws lack.
    return words.cell(last && bands.length > 0 ? Number(last.toPrecision(3)) : last, MEASURES[unit]).text;
  };
  const present = (values: (number | null)[] = []): number[] => values.filter((value) => value !== null);
  return {
    type: 'lines',
    id,
    title,
    subtitle,
    months: dates,
    measure: MEASURES[unit],
    isLog: chart.scale === 'log',
    series: lines.map(({ name, colour, values, style }) => ({
      name,
      shade: colour,
      values,
      isStepped: style === 'step',
      endText: showsEnds && (bands.length === 0 || colour !== null) ? endOf(values) : undefined,
    })),
    ranges: bands.map(({ name, lows, values }, place) => ({
      name,
      lows: present(lows),
      highs: present(values),
      endTexts: showsEnds && place === 0 ? [endOf(lows), endOf(values)] : undefined,
    })),
  };
}

/** A table or a chart as a document's item, with any overrides from the template, such as its title or its look. */
export function printedAs<Own extends TableExhibit | Drawing>(
  words: Phrasebook,
  own: Own,
  changes?: Partial<Own>,
): Item {
  const exhibit: TableExhibit | Drawing = { ...own, ...(changes as object) };
  if (exhibit.type === 'table') return figuresItem(exhibit, words);
  const { id, title, subtitle } = exhibit;
  const lines = exhibit.type === 'chart' ? linesItem(exhibit, words) : null;
  return lines ?? { type: 'drawing', id, title, subtitle, drawing: exhibit };
}

/** The exhibits as a document's items. */
export function printed(words: Phrasebook, ...exhibits: Exhibit[]): Item[] {
  return exhibits.flatMap((exhibit) =>
    exhibit.type === 'note'
      ? text(exhibit.id, exhibit.title, exhibit.tone === 'plain' ? 'body' : exhibit.tone, exhibit.paragraphs)
      : printedAs(words, exhibit),
  );
}
