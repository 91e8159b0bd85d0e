import type PptxGenJS from 'pptxgenjs';
import { parseIsoMonth } from '../../contract/basics/calendar';
import type {
  DrawingItem,
  LinesItem,
  ScatterItem,
  SharesItem,
  TableItem,
} from '../../contract/documents/client-document';
import type { PlotExhibit, Unit } from '../../contract/exhibits/exhibit';
import { monthText } from '../../display/languages/phrasebook';
import { ResearchWords, dateLabel, readBy } from '../../display/languages/reader';
import { mixed } from '../colours';
import { WHITE, type Colours } from '../pdf/house-styles';

/** A chart that PowerPoint draws from a sheet of its own, so that it can be edited there. */
export interface SlideChart {
  type: PptxGenJS.CHART_NAME;
  data: { name: string; labels?: string[]; values: (number | null)[] }[];
  colours: string[];
  options: PptxGenJS.IChartOpts;
}

const NUMBER_FORMATS: Partial<Record<Unit | 'money', string>> = {
  percent: '0%',
  bps: '0.00%',
  money: '#,##0',
  count: '#,##0',
};
const AXIS_LABELS = 10;
// The library documents this value, and its types leave it out.
const REVERSED = 'maxMin' as 'minMax';

function overTime(
  labels: string[],
  lines: { name: string; values: (number | null)[]; colour: string }[],
  unit: Unit | 'money',
): SlideChart {
  return {
    type: 'line',
    data: lines.map(({ name, values }) => ({ name, labels, values })),
    colours: lines.map(({ colour }) => colour),
    options: {
      lineDataSymbol: 'none',
      lineSize: 1.75,
      displayBlanksAs: 'gap',
      catAxisLabelFrequency: String(Math.ceil(labels.length / AXIS_LABELS)),
      valAxisLabelFormatCode: NUMBER_FORMATS[unit] ?? '0.0',
    },
  };
}

export function linesChart(
  { months, series, ranges = [], measure, isLog }: LinesItem,
  colours: Colours,
  locale: string,
): SlideChart {
  const lines = series.map(({ name, values, shade, endText }) => ({
    name: endText ? `${name} (${endText})` : name,
    values,
    colour: colours.of(shade),
  }));
  const edges = ranges.flatMap(({ name, lows, highs }, place) => {
    const colour = mixed(colours.brand, WHITE, place === 0 ? 0.7 : 0.45);
    return [
      { name: `${name} ↑`, values: highs, colour },
      { name: `${name} ↓`, values: lows, colour },
    ];
  });
  const labels = months.map((month) => monthText(parseIsoMonth(month), locale));
  const chart = overTime(labels, [...lines, ...edges], measure);
  return isLog ? { ...chart, options: { ...chart.options, valAxisLogScaleBase: 2 } } : chart;
}

export function sharesChart({ look, series, rows }: SharesItem, colours: Colours): SlideChart {
  const isRing = look === 'doughnut';
  const labels = rows.map(({ label, cells }) => (isRing ? `${label} ${cells[0].text}` : label));
  return {
    type: isRing ? 'doughnut' : 'bar',
    data: series.map(({ name }, place) => ({
      name,
      labels,
      values: rows.map(({ cells }) => cells[place].value ?? null),
    })),
    colours: (isRing ? rows : series).map(({ shade = null }) => colours.of(shade)),
    options: isRing
      ? { holeSize: 60, showLegend: true, legendPos: 'r', showPercent: false }
      : {
          barDir: 'bar',
          catAxisOrientation: REVERSED,
          valAxisHidden: true,
          valGridLine: { style: 'none' },
          showValue: true,
          dataLabelFormatCode: '0.0%',
          barGapWidthPct: 45,
        },
  };
}

export function columnsChart({ columns, rows }: TableItem, colours: Colours): SlideChart {
  const drawn = rows.filter(({ shade }) => shade !== undefined);
  return {
    type: 'bar',
    data: drawn.map(({ label, cells }) => ({
      name: label,
      labels: columns.map((each) => each.label),
      values: cells.map(({ value }) => value ?? null),
    })),
    colours: drawn.map(({ shade = null }) => colours.of(shade)),
    options: { barDir: 'col', valAxisLabelFormatCode: '0%', barGapWidthPct: 60 },
  };
}

/** PowerPoint's sheet has one column of x, so each series is blank in the others' rows. */
function dots(
  series: readonly { name: string; points: { x: number; y: number }[]; colour: string }[],
  options: PptxGenJS.IChartOpts,
): SlideChart {
  const all = series.flatMap(({ points }, owner) => points.map((point) => ({ ...point, owner })));
  return {
    type: 'scatter',
    data: [
      { name: options.catAxisTitle ?? '', values: all.map(({ x }) => x) },
      ...series.map(({ name }, place) => ({ name, values: all.map(({ y, owner }) => (owner === place ? y : null)) })),
    ],
    colours: series.map(({ colour }) => colour),
    options: { lineSize: 0, lineDataSymbolSize: 7, showCatAxisTitle: true, ...options },
  };
}

export function scatterChart({ axes, series }: ScatterItem, colours: Colours): SlideChart {
  const options = {
    catAxisTitle: axes[0],
    valAxisTitle: axes[1],
    showValAxisTitle: true,
    valAxisLabelFormatCode: '0%',
  };
  return dots(
    series.map((each) => ({ ...each, colour: colours.of(each.shade) })),
    options,
  );
}

function plotChart({ x, series, unit }: PlotExhibit, colours: Colours): SlideChart {
  const own = series.map((each) => ({ ...each, colour: colours.of(each.colour) }));
  const valAxisLabelFormatCode = NUMBER_FORMATS[unit] ?? '0.00';
  if (!('categories' in x)) return dots(own, { catAxisTitle: x.label, valAxisLabelFormatCode });
  const labels = x.categories.map((label) => label.replace('\n', ' '));
  return {
    type: 'bar',
    data: own.map(({ name, points }) => ({
      name,
      labels,
      values: labels.map((_, place) => points.find((point) => Math.round(point.x) === place)?.y ?? null),
    })),
    colours: own.map(({ colour }) => colour),
    options: { barDir: 'col', valAxisLabelFormatCode },
  };
}

export function drawingChart({ drawing }: DrawingItem, colours: Colours, locale: string): SlideChart {
  if (drawing.type === 'plot') return plotChart(drawing, colours);
  const lines = drawing.series.flatMap(({ name, values, lows, colour: shade }) => {
    const colour = colours.of(shade);
    const pale = mixed(colour, WHITE, 0.6);
    return lows
      ? [
          { name: `${name} ↑`, values, colour: pale },
          { name: `${name} ↓`, values: lows, colour: pale },
        ]
      : { name, values, colour };
  });
  const chart = overTime(
    readBy(new ResearchWords(locale), () => drawing.dates.map(dateLabel)),
    lines,
    drawing.unit,
  );
  const isStacked = drawing.series.some(({ style }) => style === 'stack');
  return {
    ...chart,
    type: isStacked ? 'area' : 'line',
    options: {
      ...chart.options,
      ...(isStacked && { barGrouping: 'stacked' }),
      ...(drawing.scale === 'log' && { valAxisLogScaleBase: 2 }),
      ...(drawing.axis === 'rank' && { valAxisOrientation: REVERSED }),
    },
  };
}
