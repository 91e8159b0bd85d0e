import type {
  CellValue,
  Drawing,
  Exhibit,
  NoteExhibit,
  PlotExhibit,
  PlotPoint,
  PlotSeries,
  TableColumn,
  TableExhibit,
  TableRow,
  Unit,
} from '../../contract/exhibits/exhibit';
import { sum } from '../../core/stats/basics/moments';
import { BLANK } from '../../display/format';
import { say } from '../../display/languages/reader';

export type Heading = [id: string, title: string, subtitle: string];

/** A number that does not exist becomes a blank. */
export function row(label: string, values: readonly (CellValue | undefined)[], unit?: Unit, hint?: string): TableRow {
  const cells = values.map((value) =>
    typeof value === 'string' || (typeof value === 'number' && Number.isFinite(value)) ? value : null,
  );
  return { label, values: cells, ...(unit && { unit }), ...(hint && { hint }) };
}

/** A row of one field of each item. */
export function rowOf<Key extends string>(
  label: string,
  items: readonly Partial<Record<Key, CellValue>>[],
  key: Key,
  unit?: Unit,
  hint?: string,
): TableRow {
  return row(
    label,
    items.map((item) => item[key]),
    unit,
    hint,
  );
}

/** A column is its label, its label and unit, or written out. */
export function table(
  [id, title, subtitle]: Heading,
  columns: readonly (string | [string, Unit] | TableColumn)[],
  rows: TableRow[],
  ...footnotes: string[]
): TableExhibit {
  const written = columns.map((column) =>
    typeof column === 'string'
      ? { label: column }
      : Array.isArray(column)
        ? { label: column[0], unit: column[1] }
        : column,
  );
  return { type: 'table', id, title, subtitle, columns: written, rows, footnotes: footnotes.filter(Boolean) };
}

/** Nothing, if there is nothing to say. */
export function notes(
  id: string,
  title: string,
  tone: NoteExhibit['tone'],
  paragraphs: readonly string[],
): NoteExhibit[] {
  const said = [...new Set(paragraphs.filter(Boolean))];
  return said.length > 0 ? [{ type: 'note', id, title, tone, paragraphs: said }] : [];
}

/** The notes, with advice for whoever works in Ballast. */
export function advised(said: readonly NoteExhibit[], advice: readonly string[]): NoteExhibit[] {
  const distinct = [...new Set(advice.filter(Boolean))];
  return said.map((note) => (distinct.length > 0 ? { ...note, advice: distinct } : note));
}

export function plot(
  [id, title, subtitle]: Heading,
  x: PlotExhibit['x'],
  unit: Unit,
  series: PlotSeries[],
  width: PlotExhibit['width'] = 'full',
): PlotExhibit {
  const drawable = series.map((each) => ({
    ...each,
    points: each.points.filter((point) => Number.isFinite(point.x + point.y)),
  }));
  return { type: 'plot', id, title, subtitle, x, unit, width, series: drawable };
}

const SHARE_OF_A_CATEGORY = 0.74;

/** Where one of several bars or boxes stands within each category, and how broad it is. */
export function slot(place: number, count: number): { offset: number; breadth: number } {
  const step = SHARE_OF_A_CATEGORY / count;
  return { offset: (place - (count - 1) / 2) * step, breadth: step * 0.88 };
}

/** Groups of bars, one group for each category. */
export function bars(
  sets: readonly { name: string; colour: number | null; values: readonly (number | null)[] }[],
): PlotSeries[] {
  return sets.map(({ name, colour, values }, place) => {
    const { offset, breadth } = slot(place, sets.length);
    return {
      name,
      colour,
      style: 'bars',
      breadth,
      points: values.map((y, x): PlotPoint => ({ x: x + offset, y: y ?? NaN })),
    };
  });
}

/** Marks exhibits whose every word came from the reader's phrasebook or from the user. */
export function translated<Own extends Exhibit>(exhibits: readonly Own[]): Own[] {
  return exhibits.map((exhibit) => ({ ...exhibit, isTranslated: true }));
}

/** With other places in the palette. */
export function recoloured<Own extends Exhibit>(exhibit: Own, colourFor: (colour: number) => number): Own {
  const each = <Part extends { colour?: number | null }>(parts: readonly Part[]): Part[] =>
    parts.map((part) => (typeof part.colour === 'number' ? { ...part, colour: colourFor(part.colour) } : part));
  if (exhibit.type === 'note') return exhibit;
  if (exhibit.type === 'table') return { ...exhibit, columns: each(exhibit.columns), rows: each(exhibit.rows) };
  return { ...exhibit, series: each<Drawing['series'][number]>(exhibit.series) };
}

export function sentences(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** A footnote that says what a dash means, if any of the rows has one. */
export function blankNote(rows: readonly TableRow[], meaning: string): string {
  return rows.some(({ values }) => values.includes(null)) ? `${BLANK} ${meaning}` : '';
}

/** At most `most` plain rows: the largest by `sizeOf`, in their order, and then the sum of the others. */
export function folded(rows: readonly TableRow[], most: number, sizeOf: (row: TableRow) => number): TableRow[] {
  const plain = rows.filter(({ look }) => !look);
  if (plain.length <= most) return [...rows];
  const others = plain.toSorted((a, b) => sizeOf(b) - sizeOf(a)).slice(most - 1);
  const sums = others[0].values.map((_, place) => sum(others.map(({ values }) => Number(values[place]))));
  const rest: TableRow = { ...row(say('others', { count: others.length }), sums, others[0].unit), look: 'quiet' };
  return [...plain.filter((each) => !others.includes(each)), rest, ...rows.filter(({ look }) => look)];
}
