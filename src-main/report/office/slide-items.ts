import type PptxGenJS from 'pptxgenjs';
import type { Item, TableItem, TextItem, TilesItem } from '../../contract/documents/client-document';
import type { Colours } from '../client/house-styles';
import { tableOf } from './item-table';
import { columnsChart, drawingChart, linesChart, scatterChart, sharesChart, type SlideChart } from './slide-charts';

/** In inches. */
export interface Area {
  x: number;
  y: number;
  w: number;
  h: number;
}

export interface SlideLook {
  colours: Colours;
  fontFace: string;
  locale: string;
}

export function hex(colour: string): string {
  return colour.slice(1);
}

function addChart(
  slide: PptxGenJS.Slide,
  { type, data, colours: own, options }: SlideChart,
  area: Area,
  { colours, fontFace }: SlideLook,
  altText: string,
): void {
  const quiet = hex(colours.muted);
  slide.addChart(type, data, {
    ...area,
    altText,
    chartColors: own.map(hex),
    invertedColors: own.map(hex),
    showLegend: data.length > 1,
    legendPos: 't',
    legendFontSize: 11,
    legendFontFace: fontFace,
    catAxisLabelPos: 'low',
    catAxisLabelColor: quiet,
    valAxisLabelColor: quiet,
    catAxisLabelFontFace: fontFace,
    valAxisLabelFontFace: fontFace,
    catAxisLabelFontSize: 11,
    valAxisLabelFontSize: 11,
    catAxisTitleFontSize: 11,
    valAxisTitleFontSize: 11,
    dataLabelFontSize: 10,
    valAxisLineShow: false,
    valGridLine: { color: hex(colours.rule), size: 0.5 },
    catGridLine: { style: 'none' },
    ...options,
  });
}

function addTable(
  slide: PptxGenJS.Slide,
  { groups, columns, rows }: TableItem,
  area: Area,
  { colours }: SlideLook,
): void {
  const none = { type: 'none' } as const;
  const cell = (text: string, options: PptxGenJS.TableCellProps): PptxGenJS.TableCell => ({
    text,
    options: {
      valign: 'middle',
      border: [none, none, { type: 'solid', pt: 0.5, color: hex(colours.rule) }, none],
      ...options,
    },
  });
  const heading = { bold: true, color: hex(colours.brand), fill: { color: hex(colours.wash) } };
  const alignOf = (column: number): 'left' | 'right' => (columns[column].isText ? 'left' : 'right');
  const all = [
    ...(groups
      ? [
          [
            cell('', heading),
            ...groups.map(({ label, span }) => cell(label, { ...heading, colspan: span, align: 'center' })),
          ],
        ]
      : []),
    ...(columns.some(({ label }) => label)
      ? [
          [
            cell('', heading),
            ...columns.map(({ label }, column) => cell(label, { ...heading, align: alignOf(column) })),
          ],
        ]
      : []),
    ...rows.map(({ label, cells, look }) => {
      const type = {
        bold: Boolean(look) && look !== 'quiet',
        color: hex(look === 'quiet' ? colours.muted : colours.ink),
      };
      return [
        cell(label, type),
        ...columns.map((_, column) => cell(cells.at(column)?.text ?? '', { ...type, align: alignOf(column) })),
      ];
    }),
  ];
  const longest = Math.max(...rows.map(({ label }) => label.length));
  const first = Math.min(
    area.w * (columns.length > 3 ? 0.36 : 0.5),
    Math.max(1.2, longest * 0.09 + 0.3, area.w - columns.length * 2.4),
  );
  const colW = [first, ...columns.map(() => (area.w - first) / columns.length)];
  slide.addTable(all, {
    x: area.x,
    y: area.y,
    w: area.w,
    colW,
    rowH: Math.min(0.46, area.h / all.length),
    fontSize: columns.length > 9 || all.length > 11 ? 10 : 12,
  });
}

function addTiles(slide: PptxGenJS.Slide, { tiles }: TilesItem, { x, y, w }: Area, { colours }: SlideLook): void {
  const step = (w + 0.2) / tiles.length;
  const quiet = { fontSize: 13, color: hex(colours.muted), breakLine: true };
  tiles.forEach(({ label, cell, beneath = '' }, place) =>
    slide.addText(
      [
        { text: label, options: quiet },
        { text: cell.text, options: { fontSize: 28, color: hex(colours.brand), breakLine: true } },
        { text: beneath, options: quiet },
      ],
      {
        x: x + place * step,
        y,
        w: step - 0.2,
        h: 2,
        margin: 12,
        fill: { color: hex(colours.wash) },
      },
    ),
  );
}

/** Headings, bold, italics and bullets are PowerPoint's own. The first item's heading is the slide's. */
export function addTexts(slide: PptxGenJS.Slide, items: readonly TextItem[], area: Area, { colours }: SlideLook): void {
  const runs = items.flatMap(({ title, look, paragraphs }, place): PptxGenJS.TextProps[] => {
    const type = {
      fontSize: look === 'small-print' ? 9 : 14,
      color: hex(look === 'warning' ? colours.warning : colours.ink),
    };
    const body = paragraphs.flatMap(({ runs: own, item }) =>
      own.map(({ text, isBold, isItalic }, index) => ({
        text: index === 0 && item && /\d/.test(item.marker) ? `${item.marker} ${text}` : text,
        options: {
          ...type,
          bold: isBold,
          italic: isItalic,
          breakLine: index === own.length - 1,
          ...(index === 0 && item && !/\d/.test(item.marker) && { bullet: true, indentLevel: item.depth - 1 }),
        },
      })),
    );
    return place > 0 && title
      ? [{ text: title, options: { ...type, bold: true, color: hex(colours.brand), breakLine: true } }, ...body]
      : body;
  });
  slide.addText(runs, { ...area, valign: 'top', margin: 0, paraSpaceAfter: 7 });
}

export function addItem(slide: PptxGenJS.Slide, item: Exclude<Item, TextItem>, area: Area, look: SlideLook): void {
  const { colours, locale } = look;
  const draw = (chart: SlideChart, within = area): void => addChart(slide, chart, within, look, item.title);
  if (item.type === 'lines') return draw(linesChart(item, colours, locale));
  if (item.type === 'shares') return draw(sharesChart(item, colours));
  if (item.type === 'scatter') return draw(scatterChart(item, colours));
  if (item.type === 'drawing') return draw(drawingChart(item, colours));
  if (item.type === 'tiles') return addTiles(slide, item, area, look);
  const table = tableOf(item, locale);
  if (!table) return;
  const above = table.hasBars ? area.h - 0.36 * (table.rows.length + 1) : 0;
  if (table.hasBars) draw(columnsChart(table, colours), { ...area, h: above - 0.1 });
  addTable(slide, table, { ...area, y: area.y + above, h: area.h - above }, look);
}
