import type PptxGenJS from 'pptxgenjs';
import type {
  Item,
  PictureItem,
  RiskScaleItem,
  TableItem,
  TextItem,
  TilesItem,
} from '../../contract/documents/client-document';
import { WHITE, type Colours } from '../pdf/house-styles';
import { tableOf } from './item-table';
import { columnsChart, drawingChart, linesChart, scatterChart, sharesChart, type SlideChart } from './slide-charts';
import { PARAGRAPH_GAP_POINTS, SCALE_ROW, pointsOf, tableSizes, type Area } from './slide-room';

export interface SlideLook {
  colours: Colours;
  fontFace: string;
  locale: string;
  /** How much type is enlarged. */
  zoom: number;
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
  // The library leaves a zero out of the chart's workbook, unless it comes as text.
  const withZeros = data.map((each) => ({ ...each, values: each.values.map((value) => (value === 0 ? '0' : value)) }));
  slide.addChart(type, withZeros, {
    ...area,
    altText,
    chartColors: own.map(hex),
    invertedColors: own.map(hex),
    showLegend: data.length > 1 && data.some(({ name }) => name),
    legendPos: 't',
    legendFontSize: 11,
    legendFontFace: fontFace,
    catAxisLabelPos: 'low',
    catAxisMajorTickMark: 'none',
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

function addTable(slide: PptxGenJS.Slide, table: TableItem, area: Area, { colours, zoom }: SlideLook): void {
  const { groups, columns, rows } = table;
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
        ...columns.map((_, column) => {
          const { text = '', heat = 0 } = cells.at(column) ?? {};
          return cell(text, {
            ...type,
            align: alignOf(column),
            ...(heat !== 0 && { fill: { color: hex(colours.ofHeat(heat)) } }),
          });
        }),
      ];
    }),
  ];
  const { points, widths, heights, height } = tableSizes(table, area.w, zoom);
  slide.addTable(all, {
    ...area,
    colW: widths,
    rowH: heights.map((each) => (each * area.h) / height),
    fontSize: points,
  });
}

function addTiles(slide: PptxGenJS.Slide, { tiles }: TilesItem, area: Area, { colours, zoom }: SlideLook): void {
  const step = (area.w + 0.2) / tiles.length;
  const quiet = { fontSize: Math.round(11 * zoom), color: hex(colours.muted), breakLine: true };
  tiles.forEach(({ label, cell, beneath = '' }, place) =>
    slide.addText(
      [
        { text: label, options: quiet },
        { text: cell.text, options: { fontSize: Math.round(24 * zoom), color: hex(colours.brand), breakLine: true } },
        { text: beneath, options: quiet },
      ],
      { ...area, x: area.x + place * step, w: step - 0.2, margin: 12, fill: { color: hex(colours.wash) } },
    ),
  );
}

function addRiskScales(slide: PptxGenJS.Slide, { scales }: RiskScaleItem, area: Area, { colours }: SlideLook): void {
  const labelWidth = Math.min(1.8, area.w * 0.3);
  const boxes = { x: area.x + labelWidth, w: Math.min(5, area.w - labelWidth) };
  const step = boxes.w / 7;
  scales.forEach(({ label, riskClass, shade }, place) => {
    const row = { y: area.y + place * SCALE_ROW, h: SCALE_ROW - 0.1, margin: 0, fontSize: 13 };
    slide.addText(label, { ...row, x: area.x, w: labelWidth, color: hex(colours.ink) });
    for (let box = 1; box <= 7; box++) {
      const isOwn = box === riskClass;
      slide.addText(String(box), {
        ...row,
        x: boxes.x + (box - 1) * step,
        w: step - 0.05,
        align: 'center',
        bold: isOwn,
        color: hex(isOwn ? WHITE : colours.muted),
        fill: { color: hex(isOwn ? colours.of(shade) : colours.wash) },
      });
    }
  });
  const ends = { y: area.y + scales.length * SCALE_ROW - 0.05, h: 0.25, w: boxes.w / 2, margin: 0, fontSize: 10 };
  const [lower, higher] = scales[0].ends;
  slide.addText(lower, { ...ends, x: boxes.x, color: hex(colours.muted) });
  slide.addText(higher, { ...ends, x: boxes.x + ends.w - 0.05, align: 'right', color: hex(colours.muted) });
}

/** Bold, italics and bullets are PowerPoint's own. */
function addText(slide: PptxGenJS.Slide, text: TextItem, area: Area, { colours, zoom }: SlideLook): void {
  const type = { fontSize: pointsOf(text, zoom), color: hex(text.look === 'warning' ? colours.warning : colours.ink) };
  const runs = text.paragraphs.flatMap(({ runs: own, item }) =>
    own.map(({ text: words, isBold, isItalic }, index) => ({
      text: index === 0 && item && /\d/.test(item.marker) ? `${item.marker} ${words}` : words,
      options: {
        ...type,
        bold: isBold,
        italic: isItalic,
        breakLine: index === own.length - 1,
        ...(index === 0 && item && !/\d/.test(item.marker) && { bullet: true, indentLevel: item.depth - 1 }),
      },
    })),
  );
  slide.addText(runs, { ...area, valign: 'top', margin: 0, paraSpaceAfter: PARAGRAPH_GAP_POINTS });
}

function addPicture(slide: PptxGenJS.Slide, { picture, alt }: PictureItem, { x, y, w, h }: Area): void {
  const scale = Math.min(w / picture.width, h / picture.height);
  const size = { w: picture.width * scale, h: picture.height * scale };
  slide.addImage({ data: `image/jpeg;base64,${picture.jpeg}`, altText: alt, x: x + (w - size.w) / 2, y, ...size });
}

export function addItem(slide: PptxGenJS.Slide, item: Item, area: Area, look: SlideLook): void {
  const { colours, locale, zoom } = look;
  const draw = (chart: SlideChart, within = area): void => addChart(slide, chart, within, look, item.title);
  if (item.type === 'text') return addText(slide, item, area, look);
  if (item.type === 'picture') return addPicture(slide, item, area);
  if (item.type === 'lines') return draw(linesChart(item, colours, locale));
  if (item.type === 'shares') return draw(sharesChart(item, colours));
  if (item.type === 'scatter') return draw(scatterChart(item, colours));
  if (item.type === 'drawing') return draw(drawingChart(item, colours, locale));
  if (item.type === 'tiles') return addTiles(slide, item, area, look);
  if (item.type === 'risk-scale') return addRiskScales(slide, item, area, look);
  const table = tableOf(item, locale);
  if (!table) return;
  const above = table.hasBars ? Math.max(1, area.h - tableSizes(table, area.w, zoom).height) : 0;
  if (table.hasBars) draw(columnsChart(table, colours), { ...area, h: above - 0.1 });
  addTable(slide, table, { ...area, y: area.y + above, h: area.h - above }, look);
}
