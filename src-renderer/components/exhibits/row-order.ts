import type { TableExhibit } from '$contract/exhibits/exhibit';
import { figureIn } from './row-filter';

export interface Order {
  /** −1 for the rows' labels. */
  column: number;
  sign: number;
}

const COLLATOR = new Intl.Collator('en', { numeric: true });

/** The places of a table's rows. Blanks go last, whichever way the rest is sorted. */
export function sortedRows({ rows, columns }: TableExhibit, order: Order | null): number[] {
  const places = [...rows.keys()];
  if (!order || order.column >= columns.length) return places;
  const { column, sign } = order;
  const texts = rows.map(({ label, values }) => (column < 0 ? label : values[column]));
  const figures = columns[column]?.unit ? texts.map(figureIn) : null;
  const isBlank = (place: number): number => Number(texts[place] === null || texts[place] === '');
  return places.sort(
    (a, b) =>
      isBlank(a) - isBlank(b) ||
      sign *
        ((figures && figures[a] - figures[b]) ||
          (typeof texts[a] === 'string' ? COLLATOR.compare(texts[a], String(texts[b])) : 0)),
  );
}
