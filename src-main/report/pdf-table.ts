import type { TableExhibit } from '../contract/exhibit';
import { formatRow, isTextColumn } from '../contract/format';
import { LIGHT_THEME, seriesColour } from '../contract/palette';
import { COLOURS, CONTENT_WIDTH, GAP, MARGIN, STYLES, type Page, type TextStyle } from './page';

const PADDING = { cell: 4, row: 2.2 };
const WIDEST = { labels: 190, column: 120 };
const LONGEST_UNBROKEN_TABLE = 420;

interface Row {
  cells: string[];
  styles: TextStyle[];
}

class TableDrawing {
  private readonly header: Row;
  private readonly body: Row[];
  private readonly widths: number[];

  constructor(
    private readonly page: Page,
    private readonly table: TableExhibit,
  ) {
    const count = table.columns.length;
    const size = count > 5 ? 7.2 : 8.2;
    const styles = [
      { size },
      ...table.columns.map((_, index): TextStyle => ({ size, align: isTextColumn(table, index) ? 'left' : 'right' })),
    ];
    const headerStyles = styles.map((style): TextStyle => ({ ...style, size: size - 0.7, weight: 'bold' }));
    this.header = { cells: ['', ...table.columns.map(({ label }) => label)], styles: headerStyles };
    this.body = table.rows.map((row) => ({ cells: [row.label, ...formatRow(table, row)], styles }));
    const labelsNeed =
      Math.max(0, ...table.rows.map(({ label }) => page.widthOf(label, styles[0]))) + 2 * PADDING.cell + 1;
    const columnWidth = Math.min(WIDEST.column, (CONTENT_WIDTH - Math.min(labelsNeed, WIDEST.labels)) / count);
    this.widths = [CONTENT_WIDTH - columnWidth * count, ...table.columns.map(() => columnWidth)];
  }

  private leftOf(column: number): number {
    return MARGIN.side + this.widths.slice(0, column).reduce((sum, width) => sum + width, 0);
  }

  private cellHeight({ cells, styles }: Row, column: number): number {
    return this.page.heightOf(cells[column], this.widths[column] - PADDING.cell, styles[column]);
  }

  private heightOf(row: Row): number {
    return Math.max(...row.cells.map((_, column) => this.cellHeight(row, column))) + 2 * PADDING.row;
  }

  private drawRow(row: Row): void {
    const { page } = this;
    const height = this.heightOf(row);
    row.cells.forEach((text, column) => {
      const top = row === this.header ? height - PADDING.row - this.cellHeight(row, column) : PADDING.row + 0.8;
      page.write(
        text,
        this.leftOf(column) + (column > 0 ? PADDING.cell : 0),
        page.y + top,
        this.widths[column] - PADDING.cell,
        row.styles[column],
      );
    });
    page.y += height;
    page.rule(page.y);
  }

  private drawHeader(): void {
    this.drawRow(this.header);
    this.table.columns.forEach(({ colour }, index) => {
      const stroke = colour === undefined ? COLOURS.navy : seriesColour(colour, LIGHT_THEME);
      this.page.rule(
        this.page.y,
        stroke,
        colour === undefined ? 0.6 : 1.6,
        this.leftOf(index + 1) + PADDING.cell,
        this.widths[index + 1] - PADDING.cell,
      );
    });
  }

  draw(): void {
    const { page, table } = this;
    const footnotes = table.footnotes.join(' ');
    const footnoteHeight = footnotes ? page.heightOf(footnotes, CONTENT_WIDTH, STYLES.subheading) + 3 : 0;
    const whole = [this.header, ...this.body].reduce(
      (sum, row) => sum + this.heightOf(row),
      page.headingHeight(table) + footnoteHeight,
    );
    page.reserve(Math.min(whole, LONGEST_UNBROKEN_TABLE));
    page.heading(table);
    page.y += page.headingHeight(table) - PADDING.row;
    this.drawHeader();
    for (const row of this.body) {
      if (page.reserve(this.heightOf(row) + (row === this.body.at(-1) ? footnoteHeight : 0))) this.drawHeader();
      this.drawRow(row);
    }
    if (footnotes) page.write(footnotes, MARGIN.side, page.y + 3, CONTENT_WIDTH, STYLES.subheading);
    page.y += footnoteHeight + GAP;
  }
}

export function drawTable(page: Page, table: TableExhibit): void {
  new TableDrawing(page, table).draw();
}
