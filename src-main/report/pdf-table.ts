import { majorColumns, partOf, type TableExhibit } from '../contract/exhibits/exhibit';
import { sum } from '../core/stats/basics/moments';
import { formatRow, isTextColumn } from '../display/format';
import { cellShade, seriesColour } from '../display/palette';
import { GAP, MARGIN, STYLES, type Page, type TextStyle } from './page';
import { paintOf } from './vector-canvas';

const PADDING = { cell: 5, row: 2.2 };
const WIDEST = { text: 200, column: 110 };
const LONGEST_UNBROKEN_TABLE = 340;
const MOST_COLUMNS = 13;
const NARROWEST_LABELS = 60;

interface Row {
  cells: string[];
  styles: TextStyle[];
  shades: (string | null)[];
}

/** Figures never wrap. Words get what is left, and any room to spare goes to the figures and then the labels. */
function columnWidths(page: Page, header: Row, body: Row[]): number[] {
  const widest = (texts: string[], style: TextStyle): number =>
    Math.max(
      0,
      ...texts
        .toSorted((a, b) => b.length - a.length)
        .slice(0, 12)
        .map((text) => page.widthOf(text, style)),
    ) +
    PADDING.cell +
    1;
  const needs = header.cells.map((label, column) => {
    const style = (body.find(({ styles }) => styles[column].weight) ?? body.at(0) ?? header).styles[column];
    const own =
      (column > 0 && style.align === 'left' ? 3 * PADDING.cell : 0) +
      widest(
        // Words among figures may wrap.
        body.flatMap(({ cells }) =>
          style.align === 'right' && /^\p{L}/u.test(cells[column]) ? cells[column].split(' ') : cells[column],
        ),
        style,
      );
    return {
      isText: style.align !== 'right',
      width: Math.max(Math.min(own, WIDEST.text), Math.min(widest(label.split(' '), header.styles[column]), 54)),
    };
  });
  const [texts, figures] = [true, false].map((isText) =>
    needs.filter((need) => need.isText === isText).map(({ width }) => width),
  );
  const spare = page.width - sum(texts) - sum(figures);
  if (spare < 0) return needs.map(({ isText, width }) => (isText ? width + (spare * width) / sum(texts) : width));
  const even = Math.min(WIDEST.column, (page.width - sum(texts)) / figures.length);
  const widths = needs.map(({ isText, width }) =>
    isText ? width : even >= Math.max(...figures) ? even : width + spare / figures.length,
  );
  return widths.with(0, page.width - sum(widths.slice(1)));
}

class TableDrawing {
  private readonly header: Row;
  private readonly body: Row[];
  private readonly widths: number[];
  private readonly footnotes: string;

  constructor(
    private readonly page: Page,
    private readonly table: TableExhibit,
  ) {
    const count = table.columns.length;
    const size = count > 11 ? 6.6 : count > 6 ? 7.3 : 8.2;
    const styles = [
      { size },
      ...table.columns.map((_, index): TextStyle => ({ size, align: isTextColumn(table, index) ? 'left' : 'right' })),
    ];
    this.header = {
      cells: ['', ...table.columns.map(({ label }) => label)],
      styles: styles.map((style) => ({ ...style, size: Math.max(6.4, size - 0.7), weight: 'bold' })),
      shades: [],
    };
    this.body = table.rows.map((row) => ({
      cells: [row.label, ...formatRow(table, row, page.locale)],
      styles: row.isMarked ? styles.map((style): TextStyle => ({ ...style, weight: 'bold' })) : styles,
      shades: [null, ...row.values.map((value) => cellShade(table, value, page.theme))],
    }));
    this.widths = columnWidths(page, this.header, this.body);
    this.footnotes = table.footnotes.join(' ');
  }

  get hasRoomForLabels(): boolean {
    const [width] = this.widths;
    return (
      width >= NARROWEST_LABELS ||
      this.body.every(({ cells, styles }) => this.page.widthOf(cells[0], styles[0]) <= width)
    );
  }

  /** Of as much as is kept together with its heading. */
  get openingHeight(): number {
    const { page, header, body } = this;
    const heightOf = (rows: Row[]): number =>
      page.headingHeight(this.table) + sum(rows.map((row) => this.heightOf(row)));
    const whole = heightOf([header, ...body.slice(0, 40)]) + this.footnoteHeight;
    return whole <= LONGEST_UNBROKEN_TABLE ? whole : heightOf([header, ...body.slice(0, 5)]);
  }

  draw(): void {
    const { page, table, footnotes } = this;
    page.reserve(this.openingHeight);
    page.heading(table);
    page.y += page.headingHeight(table) - PADDING.row;
    const element = page.group('Table');
    this.drawHeader(element);
    for (const row of this.body) {
      if (page.reserve(this.heightOf(row) + (row === this.body.at(-1) ? this.footnoteHeight : 0)))
        this.drawHeader(null);
      this.drawRow(row, element);
    }
    element.end();
    if (footnotes)
      page.tagged('P', () => page.write(footnotes, MARGIN.side, page.y + 3, page.width, STYLES.subheading));
    page.y += this.footnoteHeight + GAP;
  }

  private get footnoteHeight(): number {
    return this.footnotes ? this.page.heightOf(this.footnotes, this.page.width, STYLES.subheading) + 3 : 0;
  }

  private leftOf(column: number): number {
    return MARGIN.side + sum(this.widths.slice(0, column));
  }

  private roomIn(column: number): number {
    return this.widths[column] - PADDING.cell * (column > 0 && this.header.styles[column].align === 'left' ? 2.4 : 1);
  }

  private cellHeight({ cells, styles }: Row, column: number): number {
    const isFigure = styles[column].align === 'right' && !/\p{L}/u.test(cells[column]);
    return this.page.heightOf(isFigure ? '0' : cells[column], this.roomIn(column), styles[column]);
  }

  private heightOf(row: Row): number {
    return Math.max(...row.cells.map((_, column) => this.cellHeight(row, column))) + 2 * PADDING.row;
  }

  /** A row with no table to belong to is a repeated header, which is not read out again. */
  private drawRow(row: Row, table: PDFKit.PDFStructureElement | null): void {
    const { page } = this;
    const [height, element] = [this.heightOf(row), table && page.group('TR', table)];
    row.cells.forEach((text, column) => {
      const [left, width, shade] = [this.leftOf(column), this.widths[column], row.shades[column]];
      const top = row === this.header ? height - PADDING.row - this.cellHeight(row, column) : PADDING.row + 0.8;
      const isSetLeft = row.styles[column].align === 'left';
      const indent = column === 0 ? 0 : PADDING.cell * (isSetLeft ? 2.4 : this.table.shading ? 0.6 : 1);
      const write = (): number =>
        page.write(text, left + indent, page.y + top, this.roomIn(column), row.styles[column]);
      if (shade) page.box(left, page.y, width, height, paintOf(shade).colour, paintOf(shade).opacity);
      const scope = row === this.header ? 'Column' : column === 0 ? 'Row' : undefined;
      if (element) page.tagged(scope ? 'TH' : 'TD', write, element, { scope });
      else page.decoration(write);
    });
    element?.end();
    page.y += height;
    page.rule(page.y);
  }

  private drawHeader(table: PDFKit.PDFStructureElement | null): void {
    const { page } = this;
    this.drawRow(this.header, table);
    page.rule(page.y, page.brand, 0.6);
    this.table.columns.forEach(({ colour }, index) => {
      if (colour !== undefined)
        page.rule(
          page.y,
          seriesColour(colour, page.theme),
          1.8,
          this.leftOf(index + 1) + PADDING.cell,
          this.widths[index + 1] - PADDING.cell,
        );
    });
  }
}

/** Too many columns for the page go into further tables below. */
function drawingsOf(page: Page, table: TableExhibit, most = table.isList ? 9 : MOST_COLUMNS): TableDrawing[] {
  const columns = majorColumns(table);
  const grouping = columns.find((column) => table.columns[column].isGroup);
  if (grouping !== undefined) {
    const others = columns.filter((column) => column !== grouping);
    return [...Map.groupBy(table.rows.keys(), (place) => table.rows[place].values[grouping])].flatMap(([name, rows]) =>
      drawingsOf(page, { ...partOf(table, rows, others), title: `${table.title}: ${name}` }),
    );
  }
  const size = Math.ceil(columns.length / Math.ceil(columns.length / most));
  const parts = columns.length > 0 ? [...Map.groupBy(columns, (_, place) => Math.floor(place / size)).values()] : [[]];
  const drawings = parts.map(
    (part, place) =>
      new TableDrawing(page, {
        ...partOf(table, undefined, part),
        title: place > 0 ? `${table.title}, continued` : table.title,
      }),
  );
  return size > 1 && !drawings.every(({ hasRoomForLabels }) => hasRoomForLabels)
    ? drawingsOf(page, table, size - 1)
    : drawings;
}

export function tableOpeningHeight(page: Page, table: TableExhibit): number {
  return drawingsOf(page, table)[0].openingHeight;
}

export function drawTable(page: Page, table: TableExhibit): void {
  for (const drawing of drawingsOf(page, table)) drawing.draw();
}
