import { MONTHS_PER_YEAR, parseIsoMonth, yearOf, type Month } from '../../contract/basics/calendar';
import type {
  DatedSeries,
  DrawingItem,
  Item,
  LinesItem,
  ScatterItem,
  TableItem,
} from '../../contract/documents/client-document';
import { sum } from '../../core/stats/basics/moments';
import { range } from '../../core/stats/basics/range';
import { legendOf } from '../../display/charts/legend';
import { dashesOf } from '../../display/charts/look';
import { logTicks } from '../../display/charts/ticks';
import { monthText } from '../../display/languages/phrasebook';
import { LIGHT_THEME } from '../../display/palette';
import { asInk, mixed } from '../colours';
import { circlePath, drawPlot, type Box, type Surface } from '../vector-canvas';
import { axisType, drawValueAxis, keyEntries, keyPieces, roundTicks, scaleOf, spreadOut, tickLabels } from './axes';
import { at, type Canvas } from './canvas';
import { WHITE } from './house-styles';
import { typeOf, type Piece, type Setting } from './pieces';

const BELOW_PLOT = 13;
const ABOVE_PLOT = 7;
const RANGE_TINTS = [0.86, 0.66];

function figure(item: Item, height: number, stretch: number, draw: Piece['draw']): Piece {
  const alt = [item.title, item.subtitle].filter(Boolean).join('. ');
  return { height, stretch, draw: (canvas, box) => canvas.tagged({ type: 'Figure', alt }, () => draw(canvas, box)) };
}

/** The month ends at which the time axis is marked. A year's mark stands where it starts. */
function timeTicks(first: Month, last: Month, width: number, locale: string): { month: Month; text: string }[] {
  const steps = [1, 2, 3, 6, 12, 24, 60, 120, 240];
  const step = steps.find((each) => ((last - first) / each) * (each < 12 ? 52 : 30) <= width) ?? 600;
  return range(first, last)
    .filter((month) => (month + 1) % step === 0)
    .map((month) => ({ month, text: step < MONTHS_PER_YEAR ? monthText(month, locale) : String(yearOf(month + 1)) }));
}

export function linesPieces(setting: Setting, item: LinesItem, width: number): Piece[] {
  const { colours, typesetter, spacing } = setting;
  const { series, ranges = [], measure, isLog } = item;
  const months = item.months.map(parseIsoMonth);
  const all = [...series.flatMap(({ values }) => values), ...ranges.flatMap(({ lows, highs }) => [...lows, ...highs])];
  const isDrawn = (value: number | null | undefined): value is number =>
    typeof value === 'number' && (!isLog || value > 0);
  const present = all.filter(isDrawn);
  const tints = RANGE_TINTS.map((share) => mixed(colours.brand, WHITE, share));
  const ends = [
    ...series.map(({ endText, values, shade }) => ({ text: endText, value: values.at(-1), colour: colours.of(shade) })),
    ...ranges.flatMap(({ endTexts = [], lows, highs }) =>
      endTexts.map((text, side) => ({ text, value: [lows, highs][side].at(-1), colour: colours.muted })),
    ),
  ].flatMap(({ text, value, colour }) =>
    text && isDrawn(value)
      ? { value, line: typesetter.line(text, typeOf(setting, 'table', 'tableBold', asInk(colour))) }
      : [],
  );

  // Many lines differ in their dashes too, so that they read in greyscale.
  const dashesAt = (place: number): number[] => dashesOf(place, { isForPrint: series.length > 4, lineWidth: 1 });

  const draw: Piece['draw'] = (canvas, box) => {
    const ticks = isLog
      ? logTicks(Math.min(...present), Math.max(...present))
      : roundTicks(measure === 'percent' ? [0, ...present] : present, Math.min(7, box.height / 24));
    const labels = tickLabels(setting, ticks, measure);
    const left = Math.max(...labels.map((label) => label.width)) + 4;
    const right = Math.max(0, ...ends.map(({ line }) => line.width + 6));
    const plot = {
      x: box.x + left,
      y: box.y + ABOVE_PLOT,
      width: width - left - right,
      height: box.height - ABOVE_PLOT - BELOW_PLOT,
    };
    const xOf = scaleOf(months, plot.x, plot.x + plot.width);
    const yOf = scaleOf(ticks, plot.y + plot.height, plot.y, isLog);
    const pointsOf = (values: readonly number[]): string[] =>
      values.map((value, place) => at(xOf(months[place]), yOf(value)));
    // A line breaks where it has no value.
    const stretchesOf = ({ values, isStepped }: DatedSeries): [x: number, y: number][][] => {
      const stretches: [number, number][][] = [];
      values.forEach((value, place) => {
        if (!isDrawn(value)) return;
        const follows = place > 0 && isDrawn(values[place - 1]);
        if (!follows) stretches.push([]);
        const from = isStepped && follows ? [place - 1, place] : [place];
        stretches[stretches.length - 1].push(...from.map((each): [number, number] => [xOf(months[each]), yOf(value)]));
      });
      return stretches;
    };
    const pathOf = (points: readonly number[][]): string => `M${points.map((point) => at(...point)).join('L')}`;
    ranges.forEach(({ lows, highs }, place) =>
      canvas.fill(`M${[...pointsOf(highs), ...pointsOf(lows).reverse()].join('L')}Z`, tints[place % tints.length]),
    );
    if (ranges.length === 0) {
      const floor = yOf(measure === 'percent' && !isLog ? 0 : ticks[0]);
      for (const points of stretchesOf(series[0])) {
        const outline = [[points[0][0], floor], ...points, [points[points.length - 1][0], floor]];
        canvas.fill(`${pathOf(outline)}Z`, colours.of(series[0].shade), 0.08);
      }
    }
    drawValueAxis(canvas, setting, plot, ticks, labels, isLog);
    for (const { month, text } of timeTicks(months[0], months[months.length - 1], plot.width, setting.locale)) {
      const line = typesetter.line(text, axisType(setting));
      canvas.stroke(`M${at(xOf(month), plot.y + plot.height)}v2.5`, colours.muted, 0.4);
      const x = Math.max(box.x + line.width / 2, Math.min(xOf(month), box.x + width - line.width / 2));
      canvas.write(line, x, plot.y + plot.height + 8.5, 'centre');
    }
    // A long, jagged line is finer.
    const weight = months.length > plot.width / 2 && measure === 'percent' ? 0.7 : 1;
    for (const [place, line] of [...series.entries()].reverse())
      canvas.stroke(
        stretchesOf(line).map(pathOf).join(''),
        colours.of(line.shade),
        (place === 0 ? 1.35 : 0.95) * weight,
        line.shade === null && ranges.length > 0 ? [3, 2] : dashesAt(place),
      );
    const places = spreadOut(
      ends.map(({ value }) => yOf(value)),
      9,
      plot.y - 2,
      plot.y + plot.height - 2,
    );
    ends.forEach(({ line }, place) => canvas.write(line, plot.x + plot.width + 5, places[place]));
  };
  const key = [
    ...keyEntries(setting, series, 'line').map((entry, place) => ({ ...entry, dashes: dashesAt(place) })),
    ...ranges.map(({ name }, place) => ({ name, colour: tints[place % tints.length], shape: 'box' as const })),
  ];
  const isOfFalls = present.every((value) => value <= 0);
  const height = (isOfFalls ? 92 : width > 400 && measure !== 'percent' ? 150 : 122) * spacing ** 2;
  return [
    ...keyPieces(setting, key, width),
    figure(item, height, measure === 'percent' ? 90 : ranges.length > 0 ? 240 : 120, draw),
  ];
}

/** `widths` are the table's own, with its labels' column first. */
export function barsOverColumns(setting: Setting, table: TableItem, widths: readonly number[]): Piece {
  const rows = table.rows.filter(({ shade }) => shade !== undefined);
  const values = rows.flatMap(({ cells }) => cells.flatMap(({ value }) => value ?? []));
  return figure(table, 72 * setting.spacing ** 2, 60, (canvas, box) => {
    const plot = { x: box.x + widths[0], y: box.y + 5, width: box.width - widths[0], height: box.height - 9 };
    const ticks = roundTicks([0, ...values], Math.min(6, box.height / 17));
    const yOf = drawValueAxis(canvas, setting, plot, ticks, tickLabels(setting, ticks, 'percent'));
    rows.forEach(({ cells, shade = null }, place) =>
      cells.forEach(({ value }, column) => {
        if (value === undefined) return;
        const step = Math.min(22, (widths[column + 1] * 0.7) / rows.length);
        const x = box.x + sum(widths.slice(0, column + 1)) + widths[column + 1] / 2 + (place - rows.length / 2) * step;
        canvas.box(
          { x: x + 0.4, y: yOf(0), width: step - 0.8, height: yOf(value) - yOf(0) },
          setting.colours.of(shade),
        );
      }),
    );
  });
}

function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function scatterPieces(setting: Setting, item: ScatterItem, width: number): Piece[] {
  const { colours, typesetter } = setting;
  const points = item.series.flatMap(({ points: own, shade }) =>
    own.map((point) => ({ ...point, colour: colours.of(shade) })),
  );
  const isSparse = points.length < 60;
  const draw: Piece['draw'] = (canvas, box) => {
    const across = roundTicks(
      points.map(({ x }) => x),
      width / 60,
    );
    const up = roundTicks(
      points.map(({ y }) => y),
      Math.min(8, box.height / 28),
    );
    const labels = tickLabels(setting, up, 'percent');
    const left = Math.max(...labels.map((label) => label.width)) + 4;
    const plot = { x: box.x + left, y: box.y + 18, width: width - left - 12, height: box.height - 41 };
    const [xOf, yOf] = [scaleOf(across, plot.x, plot.x + plot.width), drawValueAxis(canvas, setting, plot, up, labels)];
    const [xName, yName] = item.axes.map((text) => typesetter.line(text, axisType(setting)));
    canvas.write(yName, box.x, box.y + 7);
    canvas.write(xName, plot.x + plot.width / 2, box.y + box.height - 4, 'centre');
    tickLabels(setting, across, 'percent').forEach((line, place) =>
      canvas.write(line, xOf(across[place]), plot.y + plot.height + 8.5, 'centre'),
    );
    for (const { x, y, colour } of points.filter(({ label }) => !label))
      canvas.fill(
        circlePath(xOf(x), yOf(y), isSparse ? 2.8 : points.length > 400 ? 1.3 : 2),
        colour,
        isSparse ? 0.8 : 0.45,
      );
    // A labelled point is a disc with its label in it. One that would cover another steps aside, on a leader.
    const taken: Box[] = [];
    for (const { x, y, colour, label } of points) {
      if (!label) continue;
      const discs = range(0, 48).map((turn) => {
        const [reach, angle] = [Math.ceil(turn / 8) * 14, (turn * Math.PI) / 4];
        return {
          x: xOf(x) + reach * Math.sin(angle) - 6,
          y: yOf(y) - reach * Math.cos(angle) - 6,
          width: 12,
          height: 12,
        };
      });
      const disc = discs.find((each) => !taken.some((other) => overlaps(each, other))) ?? discs[0];
      taken.push(disc);
      canvas.stroke(`M${at(xOf(x), yOf(y))}L${at(disc.x + 6, disc.y + 6)}`, colours.ink, 0.5);
      canvas.fill(circlePath(xOf(x), yOf(y), 1.5), colours.ink);
      canvas.fill(circlePath(disc.x + 6, disc.y + 6, 6.4), WHITE);
      canvas.fill(circlePath(disc.x + 6, disc.y + 6, 5.6), asInk(colour));
      canvas.write(
        typesetter.line(label, typeOf(setting, 'small', 'tableBold', WHITE)),
        disc.x + 6,
        disc.y + 6,
        'centre',
      );
    }
  };
  const key = keyEntries(
    setting,
    item.series.filter(({ name }) => name),
    'dot',
  );
  // In a narrow column it is as tall as the lines beside it.
  const [height, stretch] = width > 400 ? [190, 130] : [122, 120];
  return [...keyPieces(setting, key, width), figure(item, height * setting.spacing ** 2, stretch, draw)];
}

function surfaceOf(canvas: Canvas, setting: Setting): Surface {
  const { pdf } = canvas;
  const lineOf = (
    text: string,
    size: number,
    colour = setting.colours.ink,
  ): ReturnType<Setting['typesetter']['line']> => setting.typesetter.line(text, { role: 'table', size, colour });
  return {
    save: () => void pdf.save(),
    restore: () => void pdf.restore(),
    transform: (matrix) => void pdf.transform(...matrix),
    clip: (path) => void pdf.path(path).clip(),
    fill: (path, { colour, opacity }) => canvas.fill(path, colour, opacity),
    stroke: (path, { colour, opacity }, width, dashes) => {
      if (opacity > 0) canvas.stroke(path, mixed(WHITE, colour, opacity), width, dashes);
    },
    text: (text, left, baseline, size, { colour }) =>
      canvas.write(lineOf(text, size, colour), left, baseline - size * 0.35),
    widthOf: (text, size) => lineOf(text, size).width,
  };
}

const KEY_SHAPES = { line: 'line', dot: 'dot', block: 'box', shade: 'box' } as const;

export function drawingPieces(setting: Setting, item: DrawingItem, width: number): Piece[] {
  const { colours, style, locale, spacing } = setting;
  const { drawing } = item;
  const theme = {
    ...LIGHT_THEME,
    series: LIGHT_THEME.series.map((_, place) => colours.of(place)),
    neutral: colours.of(null),
    text: colours.muted,
    grid: colours.rule,
  };
  const key = legendOf(drawing).map(({ name, colour, shape }, place) => ({
    name,
    colour: mixed(WHITE, colours.of(colour), shape === 'shade' ? 0.45 : 1),
    shape: KEY_SHAPES[shape],
    dashes: dashesOf(place, { isForPrint: drawing.type === 'chart', lineWidth: 1 }),
  }));
  const hasDots = drawing.series.some((each) => each.style === 'dots');
  const draw: Piece['draw'] = (canvas, box) =>
    drawPlot(
      surfaceOf(canvas, setting),
      drawing,
      { ...box, height: Math.floor(box.height) },
      theme,
      locale,
      style.sizes.small,
    );
  return [
    ...keyPieces(setting, key, width),
    figure(item, (width < 400 ? 122 : hasDots ? 180 : 140) * spacing ** 2, 90, draw),
  ];
}
