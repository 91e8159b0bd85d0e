import type {
  FactsItem,
  RiskScale,
  RiskScaleItem,
  SharesItem,
  TilesItem,
} from '../../contract/documents/client-document';
import { sum } from '../../core/stats/basics/moments';
import { range } from '../../core/stats/basics/range';
import { axisType, keyEntries, keyPieces, scaleOf } from './axes';
import { at, type Canvas, type Tag } from './canvas';
import { WHITE } from './house-styles';
import { heightOf, keptTogether, space, textBlock, typeOf, type Piece, type Setting } from './pieces';
import { tablePieces } from './table-pieces';

export const RISK_SCALE_HEIGHT = 38;

/** A label on the left and its value on the right. A long value goes beneath. */
export function factsPieces(setting: Setting, { facts }: FactsItem, width: number): Piece[] {
  const { colours, spacing } = setting;
  const table: Tag = { type: 'Table' };
  const rows = facts.map(({ label, cell }): Piece => {
    const name = textBlock(setting, label, typeOf(setting, 'table', 'table', colours.muted), width);
    const value = textBlock(setting, cell.text, typeOf(setting, 'table', 'tableBold'), width);
    const isBeside = name.width + value.width + 8 <= width;
    const text = isBeside ? name.height : name.height + value.height + 1;
    return {
      height: text + 6.4 * spacing,
      stretch: 3,
      draw(canvas, { x, y, height }) {
        const [top, parent] = [y + (height - text) / 2, { type: 'TR', parent: table }];
        canvas.tagged({ type: 'TH', parent, scope: 'Row' }, () => name.draw(canvas, x, top));
        canvas.tagged({ type: 'TD', parent }, () =>
          isBeside ? value.draw(canvas, x + width, top, 'right') : value.draw(canvas, x, top + name.height + 1),
        );
        canvas.rule(x, y + height, width, colours.rule);
      },
    };
  });
  return keptTogether(rows);
}

export function tilesPieces(setting: Setting, { tiles }: TilesItem, width: number): Piece[] {
  const { colours, style, typesetter } = setting;
  const [gap, inset] = style.name === 'editorial' ? [18, 0] : [8, 10];
  const own = (width - gap * (tiles.length - 1)) / tiles.length;
  const [room, quiet] = [own - 2 * inset, typeOf(setting, 'table', 'table', colours.muted)];
  const large = typeOf(setting, 'section', 'display', colours.brand);
  const size = large.size * Math.min(1.1, ...tiles.map(({ cell }) => room / typesetter.width(cell.text, large)));
  const blocks = tiles.map(({ label, cell, beneath = '' }) => ({
    label: textBlock(setting, label, quiet, room),
    figure: typesetter.line(cell.text, { ...large, size }),
    beneath: textBlock(setting, beneath, quiet, room),
  }));
  const [above, below] = (['label', 'beneath'] as const).map((key) =>
    Math.max(...blocks.map((each) => each[key].height)),
  );
  const height = above + size * 1.5 + below + 18;
  const draw: Piece['draw'] = (canvas, { x, y }) =>
    blocks.forEach(({ label, figure, beneath }, place) => {
      const left = x + place * (own + gap);
      if (style.name !== 'editorial') canvas.box({ x: left, y, width: own, height }, colours.wash);
      if (style.name !== 'banner') canvas.rule(left, y, own, colours.accent, 1.2);
      canvas.tagged({ type: 'P' }, () => {
        label.draw(canvas, left + inset, y + 9);
        canvas.write(figure, left + inset, y + 9 + above + size * 0.75);
        beneath.draw(canvas, left + inset, y + 9 + above + size * 1.5);
      });
    });
  return [{ height, draw }];
}

/** `tones` are for the text, the empty boxes, the filled box and the figure in it. */
export function drawRiskScale(
  canvas: Canvas,
  setting: Setting,
  { label, riskClass, ends }: RiskScale,
  { x, y, width }: { x: number; y: number; width: number },
  tones: { text: string; empty: string; filled: string; onFilled: string },
): void {
  const { typesetter } = setting;
  const [quiet, step] = [{ ...axisType(setting), colour: tones.text }, (width + 2) / 7];
  canvas.tagged({ type: 'Figure', alt: `${label}: ${riskClass} / 7` }, () => {
    canvas.write(typesetter.shortened(label, { ...quiet, role: 'tableBold' }, width), x, y + 4);
    for (const each of range(1, 7)) {
      const [left, isOwn] = [x + (each - 1) * step, each === riskClass];
      canvas.box({ x: left, y: y + 11, width: step - 2, height: 16 }, isOwn ? tones.filled : tones.empty);
      const type = typeOf(setting, 'body', isOwn ? 'tableBold' : 'table', isOwn ? tones.onFilled : tones.text);
      canvas.write(typesetter.line(String(each), type), left + step / 2 - 1, y + 19, 'centre');
    }
    canvas.write(typesetter.shortened(ends[0], quiet, width / 2 - 2), x, y + 33.5);
    canvas.write(typesetter.shortened(ends[1], quiet, width / 2 - 2), x + width, y + 33.5, 'right');
  });
}

export function riskScalePieces(setting: Setting, { scales }: RiskScaleItem, width: number): Piece[] {
  const { colours } = setting;
  const pieces = scales.map((scale): Piece => ({
    height: RISK_SCALE_HEIGHT + 6,
    draw: (canvas, { x, y }) =>
      drawRiskScale(
        canvas,
        setting,
        scale,
        { x, y: y + 3, width: Math.min(width, 260) },
        {
          text: colours.muted,
          empty: '#e9ecf0',
          filled: colours.of(scale.shade),
          onFilled: WHITE,
        },
      ),
  }));
  return keptTogether(pieces);
}

function barPieces(setting: Setting, { rows, series }: SharesItem, width: number): Piece[] {
  const { colours, typesetter, spacing } = setting;
  const [type, table] = [typeOf(setting, 'table', 'table'), { type: 'Table' }];
  const figures = Math.max(...rows.flatMap(({ cells }) => cells.map(({ text }) => typesetter.width(text, type)))) + 7;
  const names = Math.min(
    width * 0.46,
    Math.max(width * 0.2, ...rows.map(({ label }) => typesetter.width(label, type) + 10)),
  );
  const values = rows.flatMap(({ cells, look }) => (look === 'total' ? [] : cells.flatMap(({ value }) => value ?? [])));
  const xOf = scaleOf([Math.min(0, ...values), Math.max(1e-9, ...values)], names, width - figures);
  const step = series.length > 1 ? type.size + 1.4 : type.size + 2;
  const pieces = rows.map(({ label, cells, look }): Piece => {
    const own = look === 'total' ? { ...type, role: 'tableBold' as const } : type;
    const name = textBlock(setting, label, own, names - 6);
    return {
      height: Math.max(name.height, step * cells.length) + 5 * spacing,
      stretch: 5,
      draw(canvas, { x, y, height }) {
        const parent = { type: 'TR', parent: table };
        canvas.tagged({ type: 'TH', parent, scope: 'Row' }, () => name.draw(canvas, x, y + (height - name.height) / 2));
        cells.forEach(({ text, value = 0 }, place) => {
          const middle = y + height / 2 + (place - (cells.length - 1) / 2) * step;
          const bar = { x: x + xOf(0), y: middle - step / 2 + 1, width: xOf(value) - xOf(0), height: step - 2 };
          if (look !== 'total')
            canvas.box(bar, colours.of(look === 'quiet' && series.length === 1 ? null : series[place].shade));
          canvas.tagged({ type: 'TD', parent }, () =>
            canvas.write(typesetter.line(text, own), x + width, middle, 'right'),
          );
        });
        canvas.rule(x, look === 'total' ? y : y + height, width, look === 'total' ? colours.muted : colours.rule);
      },
    };
  });
  const key = series.length > 1 ? keyPieces(setting, keyEntries(setting, series, 'box'), width) : [];
  return [...key, ...keptTogether(pieces, pieces.length > 16 ? 4 : Infinity)];
}

function drawRing(
  canvas: Canvas,
  { colours }: Setting,
  { rows }: SharesItem,
  x: number,
  y: number,
  radius: number,
): void {
  const total = sum(rows.map(({ cells }) => cells[0].value ?? 0));
  const point = (turn: number, reach: number): string =>
    at(x + reach * Math.sin(2 * Math.PI * turn), y - reach * Math.cos(2 * Math.PI * turn));
  const inner = radius * 0.62;
  const edges = rows.map((_, place) => sum(rows.slice(0, place).map(({ cells }) => cells[0].value ?? 0)) / total);
  rows.forEach(({ shade = null }, place) => {
    const [from, to] = [edges[place], edges.at(place + 1) ?? 1];
    // In two halves, since one arc cannot make a whole circle.
    const [middle, arc] = [
      (from + to) / 2,
      (reach: number, sweep: number, turn: number): string => `A${at(reach, reach)} 0 0 ${sweep} ${point(turn, reach)}`,
    ];
    const path = `M${point(from, radius)}${arc(radius, 1, middle)}${arc(radius, 1, to)}L${point(to, inner)}${arc(inner, 0, middle)}${arc(inner, 0, from)}Z`;
    canvas.fill(path, colours.of(shade));
  });
  if (rows.length > 1)
    canvas.stroke(edges.map((turn) => `M${point(turn, inner)}L${point(turn, radius)}`).join(''), WHITE, 1);
}

/** The ring stands beside its table where there is room, and above it in a sidebar. */
function doughnutPieces(setting: Setting, item: SharesItem, width: number): Piece[] {
  const [diameter, isBeside] = [84 * setting.spacing, width > 215];
  const indent = isBeside ? diameter + 16 : 0;
  const rows = tablePieces(setting, { ...item, type: 'table', columns: [{ label: '' }] }, width - indent);
  const ring = (canvas: Canvas, x: number, y: number): void =>
    canvas.tagged({ type: 'Figure', alt: item.title }, () => drawRing(canvas, setting, item, x, y, diameter / 2));
  if (!isBeside) {
    const draw: Piece['draw'] = (canvas, { x, y, height }) => ring(canvas, x + width / 2, y + height / 2);
    return keptTogether([{ height: diameter + 10, stretch: 10, draw }, ...rows]);
  }
  const draw: Piece['draw'] = (canvas, { x, y, height }) => {
    ring(canvas, x + diameter / 2, y + height / 2);
    let top = y + (height - heightOf(rows)) / 2;
    for (const row of rows) {
      row.draw(canvas, { x: x + indent, y: top, width: width - indent, height: row.height });
      top += row.height;
    }
  };
  return [space(2, 0, true), { height: Math.max(diameter + 2, heightOf(rows)), draw }];
}

export function sharesPieces(setting: Setting, item: SharesItem, width: number): Piece[] {
  return (item.look === 'bars' ? barPieces : doughnutPieces)(setting, item, width);
}
