import type { TableExhibit } from '../contract/exhibits/exhibit';
import { formatRow } from '../display/format';
import { COLOURS, GAP, MARGIN, STYLES, type Page } from './page';

const HEIGHT = 56;
const INSET = 11;

/** Key figures, set large, with those of the second column beneath them. */
export function drawTiles(page: Page, table: TableExhibit): void {
  const [own, other] = table.columns;
  const caption = `${own.label}${other ? `, and beneath it ${other.label}` : ''}. ${table.subtitle}`;
  const width = page.width / table.rows.length;
  page.reserve(HEIGHT + page.heightOf(caption, page.width, STYLES.subheading));
  page.box(MARGIN.side, page.y, page.width, HEIGHT, COLOURS.wash);
  table.rows.forEach((row, place) => {
    const [x, [figure, beneath]] = [MARGIN.side + place * width + INSET, formatRow(table, row, page.locale)];
    if (place > 0) page.box(x - INSET, page.y + 9, 0.5, HEIGHT - 18, COLOURS.rule);
    page.tagged('P', () => {
      page.write(row.label, x, page.y + 8, width - INSET, STYLES.subheading);
      page.write(figure, x, page.y + 18, width - INSET, { size: 17, weight: 'bold', colour: page.brand });
      if (other) page.write(beneath, x, page.y + 40, width - INSET, STYLES.subheading);
    });
  });
  page.y += HEIGHT + 3;
  page.y += page.tagged('P', () => page.write(caption, MARGIN.side, page.y, page.width, STYLES.subheading)) + GAP * 0.8;
}
