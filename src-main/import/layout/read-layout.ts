import { InputError } from '../../contract/basics/errors';
import { listed, quoted, suggestion } from '../../contract/basics/wording';
import { rowsOf, isWide, ROWS_SEARCHED_FOR_A_HEADER, type Grid } from '../cells/grid';
import type { Sheet } from '../cells/workbook';
import { AS_FACTS } from '../questions';
import type { ReadContext } from '../read-context';
import { isBlank, textOf } from '../values/cell';
import { isNumberCell } from '../values/numbers';
import { findHeaderRow } from './attributes';
import { findBooks, refuseBooks } from './books';
import { fittedChoices, lacksHeadings, withChosenRows } from './chosen-rows';
import { findDateAxes } from './date-axis';
import { layoutsOf, type Reading } from './layouts';
import { previewUnread } from './preview-cells';

const ROWS_KNOWN_BY_A_MAPPING = 30;

function noTable(grid: Grid | undefined, context: ReadContext): InputError {
  const rows = grid ? rowsOf(grid, 0, ROWS_SEARCHED_FOR_A_HEADER) : [];
  const filled = [...rows.keys()].filter((row) => !rows[row].every(isBlank));
  if (!grid || filled.length === 0) return new InputError('The file is empty.', 'Export or download it again.');
  previewUnread(grid, context);
  if (context.choices.layout)
    return new InputError(
      `No table with the layout ${quoted(context.choices.layout)} was found.`,
      'Leave the layout to be detected.',
    );
  if (filled.length === 1)
    return new InputError(
      'The file has one row only, and no data under it.',
      'Export it again with its rows of dates and values.',
    );
  const example = filled.find((row) => rows[row].some(isNumberCell));
  const facts = findHeaderRow(grid) >= 0 ? AS_FACTS : undefined;
  if (example === undefined || findDateAxes(grid, context).length > 0) {
    return new InputError(
      'No dates with numbers beside them were found.',
      'Choose another sheet, separator or layout, or give a column the role of dates.',
      facts,
    );
  }
  return new InputError(
    `No column of dates was found; ${grid.place(example)} starts with ${quoted(textOf(rows[example][0]))}.`,
    'Give a column the role of dates, or two the roles of year and month, or choose another separator. For a table without dates, choose the layout "attributes".',
    facts,
  );
}

function wantedSheets(sheets: readonly Sheet[], context: ReadContext): Sheet[] {
  const { sheet: wanted } = context.choices;
  const names = sheets.map(({ name }) => name).filter(Boolean);
  context.insight.sheets = names;
  if (wanted === undefined) return [...sheets];
  const found = sheets.filter(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (found.length > 0) return found;
  throw new InputError(
    `There is no sheet ${quoted(wanted)}.`,
    names.length > 0 ? suggestion(wanted, names) : 'A text file has no sheets: leave the sheet out.',
  );
}

/**
 * The readings of the first sheet that holds a history, the likeliest first. If there is none, a sheet of facts is
 * read, or a sheet of transactions or positions is reported as such.
 */
export function* readingsOf(sheets: readonly Sheet[], context: ReadContext): Generator<Reading, void> {
  const given = context.choices;
  const open = (sheet: Sheet): Grid | null => {
    const whole = sheet.grid();
    const fitted = fittedChoices(whole, given);
    if (!fitted) return null;
    [context.sheet, context.choices] = [sheet.name, fitted];
    context.insight.fitted = fitted === given ? null : fitted;
    context.insight.top = rowsOf(whole, 0, isWide(whole) ? 1 : ROWS_KNOWN_BY_A_MAPPING).map((cells) =>
      cells.map(textOf),
    );
    if (fitted.headerRow ?? fitted.firstRow) previewUnread(whole, context);
    return withChosenRows(whole, fitted);
  };
  const settleOn = (sheet: Sheet): void => {
    if (sheets.length === 1 || given.sheet !== undefined) return;
    const others = sheets.filter((other) => other !== sheet).map(({ name }) => quoted(name));
    context.detected('sheet', sheet.name, 'It is the first sheet with a table of data.');
    context.note(`Only the sheet ${quoted(sheet.name)} was read, and not ${listed(others)}.`);
  };

  const candidates = wantedSheets(sheets, context);
  let fallback: { sheet: Sheet; reading: Reading } | undefined;
  for (const sheet of candidates) {
    const grid = open(sheet);
    if (!grid) continue;
    const books = findBooks(grid, context);
    const layouts = layoutsOf(grid, context);
    const first: Reading | undefined = books
      ? { layout: 'attributes', read: () => refuseBooks(books, grid, context) }
      : (layouts.next().value ?? undefined);
    if (first?.layout === 'attributes') fallback ??= { sheet, reading: first };
    if (!first || first.layout === 'attributes') continue;
    settleOn(sheet);
    yield first;
    // If a history was rejected, do not fall back to reading it as facts.
    for (const next of layouts) if (next.layout !== 'attributes') yield next;
    return;
  }
  const sheet = fallback?.sheet ?? candidates.at(0);
  const grid = sheet && open(sheet);
  if (sheet && !grid) {
    previewUnread(sheet.grid(), context);
    throw lacksHeadings(given.header?.headings ?? []);
  }
  if (!fallback) throw noTable(grid ?? undefined, context);
  settleOn(fallback.sheet);
  yield fallback.reading;
}
