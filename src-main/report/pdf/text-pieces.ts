import type { Item, Paragraph, TextItem } from '../../contract/documents/client-document';
import type { Tag } from './canvas';
import { WHITE } from './house-styles';
import {
  keptTogether,
  keptWithNext,
  paragraphPieces,
  space,
  textBlock,
  typeOf,
  type Piece,
  type Setting,
} from './pieces';
import type { Type } from './typesetter';

const LIST_INDENT = 13;
const CALLOUT_INSET = 9;

export function sectionHeading(setting: Setting, title: string, width: number): Piece[] {
  const { colours, style } = setting;
  const block = textBlock(setting, title, typeOf(setting, 'section', 'display', colours.brand), width);
  const heading: Piece = {
    height: block.height + (style.name === 'banner' ? 16 : 10),
    draw(canvas, { x, y }) {
      canvas.pdf.outline.addItem(title);
      canvas.tagged({ type: 'H2' }, () => block.draw(canvas, x, y));
      if (style.name === 'banner') canvas.rule(x, y + block.height + 4, 30, colours.accent, 2);
    },
  };
  return [heading];
}

/** An item's title and subtitle, which stay with what follows them. */
export function itemHeading(setting: Setting, { title, subtitle }: Item, width: number, level: string): Piece[] {
  const { colours, style } = setting;
  const isFilled = style.heading === 'filled';
  const [inset, above, below] = { 'rule-below': [0, 0, 3], 'rule-above': [0, 4, 0], filled: [5, 2.6, 2.6] }[
    style.heading
  ];
  const type = typeOf(setting, 'heading', 'heading', isFilled ? WHITE : colours.brand);
  const block = textBlock(setting, title, type, width - 2 * inset);
  const height = above + block.height + below;
  const heading: Piece = {
    height: height + (style.heading === 'rule-above' ? 1.5 : 3.5),
    draw(canvas, { x, y }) {
      if (level === 'H2') canvas.pdf.outline.addItem(title);
      if (isFilled) canvas.box({ x, y, width, height }, colours.brand);
      else if (style.heading === 'rule-above') canvas.rule(x, y, width, colours.ink, 0.5);
      else canvas.rule(x, y + height, width, colours.brand, 0.7);
      canvas.tagged({ type: level }, () => block.draw(canvas, x + inset, y + above));
    },
  };
  const quiet = { ...typeOf(setting, 'small', 'text', colours.muted), size: style.sizes.small + 0.5 };
  return keptWithNext([
    ...(title ? [heading] : []),
    ...(subtitle ? paragraphPieces(setting, [{ text: subtitle, type: quiet }], width) : []),
    ...(title || subtitle ? [space(2)] : []),
  ]);
}

export function footnotePieces(setting: Setting, { footnotes = [] }: Item, width: number): Piece[] {
  const text = footnotes.filter(Boolean).join(' ');
  const type = typeOf(setting, 'small', 'text', setting.colours.muted);
  return text ? [space(3.5, 0, true), ...keptTogether(paragraphPieces(setting, [{ text, type }], width), 4)] : [];
}

function richPieces(setting: Setting, paragraphs: readonly Paragraph[], plain: Type, width: number): Piece[] {
  const { typesetter } = setting;
  let list: Tag | undefined;
  return paragraphs.flatMap(({ runs, item }, place) => {
    const spans = runs.map(({ text, isBold, isItalic }) => {
      const role = isBold ? 'bold' : isItalic ? 'italic' : plain.role;
      const isSlanted = isItalic && (isBold || !typesetter.hasItalic);
      return { text, type: isBold || isItalic ? { ...plain, role, isSlanted } : plain };
    });
    const gap = place === 0 ? [] : [space(plain.size * (item && list ? 0.22 : 0.5))];
    list = item && (list ?? { type: 'L' });
    const tag = item && { type: 'LBody', parent: { type: 'LI', parent: list } };
    const indent = item && {
      width: Math.min(item.depth, 4) * LIST_INDENT + (item.marker.length > 2 ? 5 : 0),
      marker: typesetter.line(item.marker, { ...plain, colour: setting.colours.brand }),
    };
    return spans.length > 0 ? [...gap, ...paragraphPieces(setting, spans, width, tag, indent)] : [];
  });
}

/** Text on a wash, with a bar down its left side. */
function callout(setting: Setting, { title, paragraphs, look }: TextItem, width: number): Piece[] {
  const { colours } = setting;
  const [wash, bar] = look === 'warning' ? [colours.warningWash, colours.warning] : [colours.wash, colours.accent];
  const [type, inner] = [typeOf(setting, 'table'), width - 2 * CALLOUT_INSET];
  const heading = title
    ? paragraphPieces(setting, [{ text: title, type: { ...type, role: 'bold', colour: bar } }], inner)
    : [];
  const pieces = [space(5), ...heading, ...richPieces(setting, paragraphs, type, inner), space(5)];
  const washed = pieces.map((piece): Piece => ({
    ...piece,
    isSpace: false,
    draw(canvas, box) {
      // Each overlaps the next, or a viewer would show a seam between them.
      const height = box.height + (piece === pieces.at(-1) ? 0 : 0.6);
      canvas.box({ ...box, height }, wash);
      canvas.box({ ...box, height, width: 2 }, bar);
      piece.draw(canvas, { ...box, x: box.x + CALLOUT_INSET, width: inner });
    },
  }));
  return keptTogether(washed, 10);
}

export function textPieces(setting: Setting, item: TextItem, width: number): Piece[] {
  const { colours } = setting;
  if (item.look === 'warning' || item.look === 'caveat') return callout(setting, item, width);
  if (item.look !== 'small-print') return richPieces(setting, item.paragraphs, typeOf(setting, item.look), width);
  const type = { ...typeOf(setting, 'table', 'heading', colours.brand) };
  return [
    ...keptWithNext([...paragraphPieces(setting, [{ text: item.title, type }], width, { type: 'H3' }), space(1.5)]),
    ...richPieces(setting, item.paragraphs, typeOf(setting, 'small', 'text', '#3c4552'), width),
  ];
}
