import { isAscii } from 'node:buffer';
import { SEPARATORS, type Separator } from '../../contract/data/import-choices';
import { memoised } from '../../core/caching';
import { packages } from '../lazy-packages';
import type { ReadContext } from '../read-context';
import { textOf } from '../values/cell';
import { readDate } from '../values/dates';
import { isNumberText } from '../values/numbers';
import { placeOf, sampleIndices, type Grid } from './grid';
import { requireNarrowRows } from './row-width';
import { LINE_FEED, QUOTE, RETURN, TextRows } from './text-rows';

const MARKS: Record<Separator, string> = { comma: ',', semicolon: ';', tab: '\t', pipe: '|', space: ' ' };
const SPACE = 32;
const LONGEST_QUOTED_CELL = 32_768;
const PROBE_BYTES = 1 << 20;
const FEW_CELLS = 4;
// Each layout that is tried looks through the top of the file.
const TOP_ROWS_KEPT = 60;

/** Where the quoted cell that opens at `open` closes; `open` itself for a stray quote, which must not swallow the file. */
function closingQuote(bytes: Buffer, open: number, mark: number): number {
  for (let at = open + 1; at < Math.min(bytes.length, open + LONGEST_QUOTED_CELL); at++) {
    if (bytes[at] !== QUOTE) continue;
    if (bytes[at + 1] === QUOTE) at++;
    else return at + 1 === bytes.length || [mark, LINE_FEED, RETURN, SPACE].includes(bytes[at + 1]) ? at : open;
  }
  return open;
}

/** The offset at which each record starts, and then the file's length. */
function recordStarts(bytes: Buffer, mark: number): number[] {
  const starts = [0];
  const find = (byte: number, from: number): number => (bytes.indexOf(byte, from) + 1 || Infinity) - 1;
  let [feed, back, quote] = [-1, -1, -1];
  for (let at = 0; at < bytes.length; at++) {
    if (feed < at) feed = find(LINE_FEED, at);
    if (back < at) back = find(RETURN, at);
    if (quote < at) quote = find(QUOTE, at);
    at = Math.min(feed, back, quote);
    if (at === Infinity) break;
    if (at === feed || (at === back && feed !== at + 1)) starts.push(at + 1);
    else if (at === quote && (at === starts[starts.length - 1] || bytes[at - 1] === mark))
      at = closingQuote(bytes, at, mark);
  }
  if (starts[starts.length - 1] < bytes.length) starts.push(bytes.length);
  return starts;
}

function splitRecord(line: string, separator: Separator, width?: number): string[] {
  if (separator === 'space') return Array.from(line.matchAll(/"([^"]*)"|\S+/g), (match) => match[1] ?? match[0]);
  const delimiter = MARKS[separator];
  if (!line.includes('"')) return line.split(delimiter, width);
  // Papa Parse takes a quote only at the very start of a cell; files also put spaces or Excel's = before it.
  const tidy = line.replace(new RegExp(`(^|[${delimiter}])(?: +|=)"`, 'g'), '$1"');
  const { data, errors } = packages.papa().parse<string[]>(tidy, { delimiter, newline: '\r\n' });
  return errors.length > 0 ? line.split(delimiter, width) : data.flat();
}

function splitGrid(bytes: Buffer, separator: Separator, isProbe = false): Grid {
  const mark = MARKS[separator].charCodeAt(0);
  const starts = recordStarts(bytes, mark);
  if (!isProbe) requireNarrowRows(bytes, starts, mark);
  const text = new TextRows(bytes, mark, starts);
  const isDelimited = separator !== 'space';
  const topRow = memoised((index: number) => splitRecord(text.lineOf(index), separator));
  return {
    rowCount: text.count,
    text: isDelimited ? text : undefined,
    row(index, width) {
      if (width === undefined && index < TOP_ROWS_KEPT) return topRow(index).slice();
      const few = isDelimited && width !== undefined && width <= FEW_CELLS && text.firstCells(index, width);
      return few || splitRecord(text.lineOf(index), separator, width);
    },
    place: placeOf,
    isCommaSeparated: separator === 'comma',
  };
}

function mayHold(probe: Buffer, separator: Separator): boolean {
  if (separator !== 'space') return probe.includes(MARKS[separator]);
  return !isAscii(probe) || [' ', '\t', '"'].some((mark) => probe.includes(mark));
}

/** Rewards rows that split into whole dates and numbers, and rows of equal length. A wrong mark leaves other marks in the cells. */
function fitOf(probe: Buffer, separator: Separator): number {
  const grid = splitGrid(probe, separator, true);
  const rows = sampleIndices(grid.rowCount)
    .map((index) => grid.row(index, 40).map(textOf))
    .filter((cells) => cells.length > 1);
  if (rows.length === 0) return 0;
  const isWhole = (cell: string): boolean => cell === '' || isNumberText(cell) || readDate(cell) !== null;
  const wholeness = rows.reduce((total, cells) => total + cells.filter(isWhole).length / cells.length, 0);
  const dated = rows.filter((cells) => cells.some((cell) => readDate(cell) !== null)).length;
  const commonest = Math.max(...Array.from(Map.groupBy(rows, (cells) => cells.length).values(), (same) => same.length));
  const holdsOtherMarks = rows.filter((cells) => cells.some((cell) => /[;\t|]/.test(cell))).length;
  return (wholeness + dated + commonest - holdsOtherMarks) * (separator === 'space' ? 0.5 : 1);
}

function detectSeparator(bytes: Buffer): [Separator, string] {
  const declared = /^"?sep=(.)/i.exec(bytes.toString('utf8', 0, 8))?.[1];
  const named = SEPARATORS.find((separator) => MARKS[separator] === declared);
  if (named) return [named, 'The first line names it.'];
  const probe = bytes.subarray(0, PROBE_BYTES);
  const present = SEPARATORS.filter((separator) => mayHold(probe, separator));
  if (present.length === 1 && present[0] !== 'space') return [present[0], 'No other mark is in the file.'];
  const fits = SEPARATORS.map((separator) => (present.includes(separator) ? fitOf(probe, separator) : 0));
  return [SEPARATORS[fits.indexOf(Math.max(...fits))], 'It splits the rows most evenly into whole dates and numbers.'];
}

export function textGrid(utf8: Buffer, context: ReadContext): Grid {
  const [found, why] = detectSeparator(utf8);
  context.detected('separator', found, why);
  return splitGrid(utf8, context.choices.separator ?? found);
}
