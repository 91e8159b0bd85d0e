import { itemsOf } from '../../../../src-main/contract/documents/client-document';

/** The order in which an item is read. A field that is in neither list is read last, so a new one is never missed. */
const READING_ORDER =
  `item title subtitle label name text runs cell beneath groups columns months axes x y values endText series
  lows highs endTexts ranges cells rows facts tiles scales paragraphs footnotes`.split(/\s+/);
const NEVER_PRINTED = ['id', 'type', 'look', 'measure', 'shade', 'span', 'depth', 'language', 'locale'];

const NUMBER = /([−-]?)(?:[A-Z]{3}\s)?(\d+(?:,\d{3})*)(?:\.(\d+))?(%?)/;
/** Expected values are stored to eleven digits. */
const PRECISION = 1e-9;

/** What is printed or drawn, in order: `{ text }`, `{ value }`, or a cell that has both. */
function partsOf(node) {
  if (typeof node === 'string') return [{ text: node.replace(/\s/g, ' ') }];
  if (typeof node === 'number') return [{ value: node }];
  if (typeof node !== 'object') return [];
  if (node === null) return [{ text: 'gap' }];
  if (Array.isArray(node)) return node.flatMap(partsOf);
  if ('text' in node && node.value !== undefined) return Number.isNaN(node.value) ? partsOf(node.text) : [node];
  const unknown = Object.keys(node).filter((key) => !READING_ORDER.includes(key) && !NEVER_PRINTED.includes(key));
  return [...READING_ORDER, ...unknown].flatMap((key) => partsOf(node[key] ?? undefined));
}

/** A waterfall as its bars, in their order. Its scale is no figure. */
function asRead(item) {
  const { x, series } = item.drawing ?? {};
  if (!x?.categories) return item;
  const points = series.flatMap((each) => each.points).sort((a, b) => a.x - b.x);
  const rows = points.map(({ x: place, y, caption, low, high }) => ({
    label: x.categories[place],
    cell: { text: caption, value: y },
    values: low === undefined ? [] : [low, high],
  }));
  return { ...item, drawing: undefined, rows };
}

/** The parts of a document's head, of each of its items, and of each figure that its commentary can quote. */
export function printedIn({ document: { sections, ...head }, fields }) {
  const places = [
    ['head', head],
    ...sections.map(({ id, title }) => [`section ${id}`, title]),
    ...itemsOf(sections).map((item) => [item.id, asRead(item)]),
    ...fields.figures.map(({ token, text }) => [`{{${token}}}`, text]),
  ];
  const printed = {};
  for (const [place, node] of places) (printed[place] ??= []).push(...partsOf(node));
  return printed;
}

/** The first number in a text, and how far rounding may have moved it. */
function firstNumber(text, isPercent = false) {
  const found = NUMBER.exec(text);
  if (!found) return null;
  const [whole, sign, units, decimals = '', percent] = found;
  const scale = percent || isPercent ? 0.01 : 1;
  const value = (sign ? -scale : scale) * Number(`${units.replaceAll(',', '')}.${decimals}`);
  return { value, rounding: 0.5 * scale * 10 ** -decimals.length, end: found.index + whole.length };
}

/** A simulated figure is expected as `{ low, high }`. */
function agrees(expected, { value, rounding = 0 }) {
  const { low, high } = typeof expected === 'number' ? { low: expected, high: expected } : expected;
  const slack = rounding + PRECISION * Math.max(1, Math.abs(value));
  return value >= low - slack && value <= high + slack;
}

/** What is left of a part once the expected piece is found at its front, or null if it is not there. */
function after(part, piece) {
  const { text, value, measure } = part;
  if (value !== undefined) {
    if (typeof piece === 'string' || !agrees(piece, part)) return null;
    const printed = text === undefined ? part : firstNumber(text, measure === 'percent');
    const isTrue = printed && (text?.startsWith('Under') ? value < printed.value : agrees(value, printed));
    return isTrue ? (text?.slice(printed.end) ?? '') : null;
  }
  if (typeof piece === 'string') {
    const start = text.indexOf(piece);
    return start < 0 || /\d/.test(text.slice(0, start)) ? null : text.slice(start + piece.length);
  }
  const printed = firstNumber(text);
  return printed && agrees(piece, printed) ? text.slice(printed.end) : null;
}

/**
 * The first difference between what is printed and what is expected, or null. The expected numbers, and words such as
 * names and dates, must come in their order. Other words may stand between them, but no other digit.
 */
export function firstDifference(parts, expected) {
  let next = 0;
  for (const whole of parts) {
    let part = whole;
    for (let rest; next < expected.length && (rest = after(part, expected[next])) !== null; next++)
      part = { text: rest };
    if (part.value === undefined && !/\d/.test(part.text)) continue;
    const wanted = next < expected.length ? JSON.stringify(expected.slice(next, next + 3)) : 'no further figure';
    return `${JSON.stringify(whole)} has ${JSON.stringify(part.value ?? part.text)} where ${wanted} is expected`;
  }
  return next < expected.length ? `${JSON.stringify(expected[next])} is expected, and is not printed` : null;
}

/** The first difference at each place of a document. */
export function differencesOf(written, expected) {
  const printed = printedIn(written);
  return Object.keys({ ...printed, ...expected }).flatMap((place) => {
    const difference = firstDifference(printed[place] ?? [], expected[place] ?? []);
    return difference ? `${place}: ${difference}` : [];
  });
}
