import type { Cell, DocumentRow, TableItem } from '../../contract/documents/client-document';
import { sum } from '../../core/stats/basics/moments';
import { scaleOf } from './axes';
import type { Tag } from './canvas';
import { barsOverColumns } from './chart-pieces';
import {
  LINE,
  keptTogether,
  keptWithNext,
  textBlock,
  typeOf,
  type Piece,
  type Setting,
  type TextBlock,
} from './pieces';
import type { Type } from './typesetter';

const PADDING = 3;
/** Keeps words clear of the figures to their left. */
const TEXT_INDENT = 11;
const SWATCH = 9;
/** In ems. Cells of several words, such as "4 of 31, Q1", need more between them than they have within. */
const GAP_AFTER_WORDS = 1;
const LEAST_CELL_BAR = 36;
const USUAL_COLUMN = 78;
const WIDEST_COLUMN = 160;
const LONGEST_UNBROKEN = 16;
const SMALLEST_TYPE = 5.4;

interface Grid {
  size: number;
  /** The labels' column comes first. */
  widths: number[];
}

/** Words among figures, such as a manager's name. They may wrap, where "4 of 31" may not. */
function isWordy({ text, value }: Cell): boolean {
  return value === undefined && text.length > 14 && /^\p{L}/u.test(text);
}

/** Figures never wrap or clip. The labels are narrowed first, and then the type shrinks. */
function gridFor(setting: Setting, table: TableItem, width: number, size: number): Grid {
  const { typesetter } = setting;
  const strong: Type = { ...typeOf(setting, 'table', 'tableBold'), size };
  const widest = (texts: string[], type: Type): number =>
    texts.reduce((most, text) => Math.max(most, typesetter.width(text, type)), 0) + 2 * PADDING + 0.1;
  const rows = table.rows.filter(({ look }) => look !== 'heading');
  const labels = rows.map(({ label }) => label);
  const swatch = rows.some(({ shade }) => shade !== undefined) ? SWATCH : 0;
  const wanted = widest(labels, strong) + swatch;
  const least = Math.min(wanted, width * (table.columns.length > 7 ? 0.2 : 0.3));
  // A heading's word is broken only if it would starve the other columns.
  const longestWord = width * Math.max(0.28, 0.9 / table.columns.length);
  const needs = table.columns.map(({ label, isText }, column) => {
    const own =
      widest(
        rows.flatMap(({ cells }) => {
          const cell = cells.at(column) ?? { text: '' };
          return !isText && isWordy(cell) ? cell.text.split(' ') : cell.text;
        }),
        strong,
      ) + (table.hasCellBars ? LEAST_CELL_BAR : 0);
    const hasWords = !isText && rows.some(({ cells }) => cells.at(column)?.text.includes(' '));
    const heading = widest(label.split(/[ \n]|(?<=\p{L}-)/u), { ...strong, size: size - 0.6 });
    return (
      Math.max(
        isText ? Math.min(own, width * 0.3) : own + (hasWords ? GAP_AFTER_WORDS * size : 0),
        Math.min(heading, longestWord),
      ) + (isText ? TEXT_INDENT : 0)
    );
  });
  if (sum(needs) + least > width && size > SMALLEST_TYPE) return gridFor(setting, table, width, size - 0.25);
  const room = width - Math.max(Math.min(wanted, width - sum(needs), width * 0.55), Math.min(least, width * 0.12));
  const isFigure = table.columns.map(({ isText }) => !isText);
  const [figures, texts] = [needs.filter((_, place) => isFigure[place]), needs.filter((_, place) => !isFigure[place])];
  const headings = table.columns.flatMap(({ label, isText }) => (isText ? [] : label.split('\n')));
  // Spare room goes to long headings, such as funds' names, before it goes to the labels.
  const roomy = Math.max(USUAL_COLUMN, Math.min(WIDEST_COLUMN, widest(headings, strong) * 0.6));
  const even = Math.min(
    (room - sum(texts)) / figures.length,
    (table.hasBars ?? table.hasCellBars) ? Infinity : Math.max(roomy, ...figures),
  );
  const isEven = even >= Math.max(...figures);
  const widths = needs.map((need, place) =>
    !isFigure[place] ? need : isEven ? even : need + Math.min(0, room) + (room - sum(needs)) / figures.length,
  );
  return { size, widths: [width - sum(widths), ...widths] };
}

class TableLayout {
  private readonly grid: Grid;
  private readonly tag: Tag = { type: 'Table' };
  /** Striped and shaded rows have an edge for their text to keep clear of. */
  private readonly inset: number;

  constructor(
    private readonly setting: Setting,
    private readonly table: TableItem,
    private readonly width: number,
  ) {
    this.grid = gridFor(setting, table, width, setting.style.sizes.table + (width > 400 ? 0.4 : 0));
    this.inset =
      setting.style.isStriped || table.rows.some(({ cells }) => cells.some(({ heat }) => heat)) ? PADDING : 0;
  }

  pieces(): Piece[] {
    const { table, setting, grid } = this;
    const repeated = this.header(false);
    const rows = table.rows.map((row, place) => ({ ...this.row(row, place), repeated }));
    const bars = table.hasBars ? [barsOverColumns(setting, table, grid.widths)] : [];
    return [
      ...keptWithNext([...bars, ...this.header(true)]),
      ...keptTogether(rows, rows.length > LONGEST_UNBROKEN ? 4 : Infinity),
    ];
  }

  /** Where a column's text is anchored, and how much room it has. */
  private placeOf(column: number): { x: number; room: number; align: 'left' | 'right' | 'centre' } {
    const { widths } = this.grid;
    const [left, own] = [sum(widths.slice(0, column + 1)), widths[column + 1]];
    if (this.table.columns[column].isText)
      return { x: left + TEXT_INDENT, room: own - TEXT_INDENT - PADDING, align: 'left' };
    if (this.table.hasBars) return { x: left + own / 2, room: own - PADDING, align: 'centre' };
    return { x: left + own - this.inset, room: own - 2 * PADDING, align: 'right' };
  }

  private groupHeadings(type: Type, isRead: boolean): Piece[] {
    const { setting, grid, table } = this;
    if (!table.groups) return [];
    let first = 1;
    const groups = table.groups.map(({ label, span }) => {
      const [left, width] = [sum(grid.widths.slice(0, first)) + 5, sum(grid.widths.slice(first, (first += span))) - 5];
      return { left, width, block: textBlock(setting, label, { ...type, colour: setting.colours.brand }, width) };
    });
    const height = Math.max(...groups.map(({ block }) => block.height)) + 3;
    const draw: Piece['draw'] = (canvas, { x, y }) => {
      const parent = { type: 'TR', parent: this.tag };
      for (const { left, width, block } of groups.filter((each) => each.block.height > 0)) {
        canvas.tagged(isRead ? { type: 'TH', parent, scope: 'Column' } : null, () =>
          block.draw(canvas, x + left + width / 2, y + height - 2 - block.height, 'centre'),
        );
        canvas.rule(x + left, y + height, width, setting.colours.rule, 0.6);
      }
    };
    return [{ height, draw }];
  }

  /** One that is repeated on a later page is not read out again. */
  private header(isRead: boolean): Piece[] {
    const { setting, table, grid, width } = this;
    const { colours } = setting;
    if (table.columns.every(({ label }) => !label)) return [];
    const type = { ...typeOf(setting, 'table', 'tableBold', colours.muted), size: grid.size - 0.6 };
    const blocks = table.columns.map(({ label }, column) => textBlock(setting, label, type, this.placeOf(column).room));
    const height = Math.max(...blocks.map((block) => block.height)) + 6;
    const draw: Piece['draw'] = (canvas, { x, y }) => {
      const parent = { type: 'TR', parent: this.tag };
      if (isRead) canvas.tagged({ type: 'TH', parent, scope: 'Column' }, () => undefined);
      canvas.rule(x, y + height, width, colours.muted, 0.5);
      blocks.forEach((block, column) => {
        const [{ x: left, align, room }, { shade }] = [this.placeOf(column), table.columns[column]];
        canvas.tagged(isRead ? { type: 'TH', parent, scope: 'Column' } : null, () =>
          block.draw(canvas, x + left, y + height - 3 - block.height, align),
        );
        if (shade !== undefined && align === 'right')
          canvas.rule(x + left - room, y + height - 0.6, room + this.inset, colours.of(shade), 1.8);
      });
    };
    return [...this.groupHeadings(type, isRead), { height, draw }];
  }

  /** Where a figure's bar starts and ends, from the table's left edge. It keeps clear of the column's widest figure. */
  private cellBar(column: number, value: number): [from: number, to: number] {
    const { setting, grid, table } = this;
    const cells = table.rows.flatMap((row) => row.cells.at(column) ?? []);
    const values = cells.flatMap((cell) => cell.value ?? []);
    const type = { ...typeOf(setting, 'table', 'tableBold'), size: grid.size };
    const figures = Math.max(...cells.map(({ text }) => setting.typesetter.width(text, type)));
    const { x, room } = this.placeOf(column);
    const xOf = scaleOf(
      [Math.min(0, ...values), Math.max(1e-9, ...values)],
      x - room + 2 * PADDING,
      x - figures - PADDING,
    );
    return [xOf(0), xOf(value)];
  }

  private row({ label, cells, look, shade }: DocumentRow, place: number): Piece {
    const { setting, grid, width, inset, table } = this;
    const { colours, style, spacing } = setting;
    const colour = look === 'quiet' ? colours.muted : look === 'heading' ? colours.brand : colours.ink;
    const type = {
      ...typeOf(setting, 'table', look && look !== 'quiet' ? 'tableBold' : 'table', colour),
      size: grid.size,
    };
    const indent = inset + (shade === undefined ? 0 : SWATCH);
    const name = textBlock(setting, label, type, (look === 'heading' ? width : grid.widths[0]) - indent - PADDING);
    const wraps = (cell: Cell, column: number): boolean => Boolean(table.columns[column].isText) || isWordy(cell);
    // A figure takes one line, so it is set only when it is drawn. A long table has tens of thousands.
    const blockOf = (cell: Cell, column: number): TextBlock =>
      textBlock(setting, cell.text, type, wraps(cell, column) ? this.placeOf(column).room : Infinity);
    const heights = cells.map((cell, column) =>
      wraps(cell, column) ? blockOf(cell, column).height : type.size * LINE,
    );
    const padding = (table.rows.length > 30 ? 3.6 : 5.6) * spacing;
    return {
      height: Math.max(name.height, ...heights) + padding + (look === 'heading' ? 3 : 0),
      stretch: 3,
      keepsWithNext: look === 'heading',
      draw: (canvas, box) => {
        const [{ x, y, height }, parent] = [box, { type: 'TR', parent: this.tag }];
        const middle = y + height / 2 + (look === 'heading' ? 1.5 : 0);
        if (style.isStriped && place % 2 === 1) canvas.box(box, colours.wash);
        cells.forEach(({ heat }, column) => {
          const left = x + sum(grid.widths.slice(0, column + 1));
          if (heat) canvas.box({ ...box, x: left, width: grid.widths[column + 1] }, colours.ofHeat(heat));
        });
        if (look === 'total') canvas.rule(x, y, width, colours.muted, 0.5);
        else if (!style.isStriped || place === table.rows.length - 1) canvas.rule(x, y + height, width, colours.rule);
        if (shade !== undefined)
          canvas.box({ x: x + inset, y: middle - 2.75, width: 5.5, height: 5.5 }, colours.of(shade));
        for (const [column, { value }] of table.hasCellBars ? cells.entries() : []) {
          const [from, to] = this.cellBar(column, value ?? 0);
          if (from !== to)
            canvas.box({ x: x + from, y: middle - 4, width: to - from, height: 8 }, colours.of(shade ?? null));
        }
        canvas.tagged({ type: 'TH', parent, scope: 'Row' }, () =>
          name.draw(canvas, x + indent, middle - name.height / 2),
        );
        cells.map(blockOf).forEach((block, column) => {
          const { x: left, align } = this.placeOf(column);
          canvas.tagged({ type: 'TD', parent }, () => block.draw(canvas, x + left, middle - block.height / 2, align));
        });
      },
    };
  }
}

export function tablePieces(setting: Setting, table: TableItem, width: number): Piece[] {
  return new TableLayout(setting, table, width).pieces();
}
