import type { CellValue, TableExhibit, TableRow } from '$contract/exhibits/exhibit';
import { searchable } from '$contract/basics/wording';

const COMPARISON = /^(.+?)\s*([<>])=?\s*([-−]?\d*\.?\d+)\s*%?$/;

/** A cell of a column of figures as a number. "4 of 31" is 4, and a blank is NaN. */
export function figureIn(value: CellValue): number {
  return typeof value === 'string' ? parseInt(value.replaceAll(',', '')) : (value ?? NaN);
}

/** Filters such as "bond, Sharpe > 0.5, volatility < 10": words to find in a row's text, and limits on its figures. */
export function rowFilter(
  { columns }: TableExhibit,
  query: string,
): { passes: (row: TableRow) => boolean; fault?: string } {
  let fault: string | undefined;
  const tests = query.split(',').map((part): ((row: TableRow) => boolean) => {
    const text = part.trim().toLowerCase();
    const [, name, sign, number] = COMPARISON.exec(text) ?? [];
    const wanted = searchable(text);
    if (!name)
      return ({ label, values }) =>
        [label, ...values].some((value) => typeof value === 'string' && searchable(value).includes(wanted));
    const labels = columns.map(({ label, unit }) => (unit ? label.toLowerCase() : ''));
    const column = [
      labels.findIndex((label) => label.startsWith(name)),
      labels.findIndex((label) => label.includes(name)),
    ].find((found) => found >= 0);
    if (column === undefined) fault = `No column of figures is called "${name}".`;
    const limit = Number(number.replace('−', '-')) / (columns[column ?? 0].unit === 'percent' ? 100 : 1);
    return ({ values }) => {
      const value = column === undefined ? NaN : figureIn(values[column]);
      return !Number.isNaN(value) && (value === limit ? text.includes('=') : value > limit === (sign === '>'));
    };
  });
  return { passes: (row) => tests.every((test) => test(row)), fault };
}
