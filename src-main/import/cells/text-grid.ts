import { isAscii } from 'node:buffer';
import { SEPARATORS, type Separator } from '../../contract/data/import-choices';
import type { Bytes } from '../large-file';
import { packages } from '../lazy-packages';
import type { ReadContext } from '../read-context';
import { textOf } from '../values/cell';
import { readDate } from '../values/dates';
import { isNumberText } from '../values/numbers';
import { placeOf, sampleIndices, type Grid } from './grid';
import { requireNarrowRows } from './row-width';
import { TextRows } from './text-rows';

const MARKS: Record<Separator, string> = { comma: ',', semicolon: ';', tab: '\t', pipe: '|', space: ' ' };

const PROBE_BYTES = 1 << 20;
const FEW_CELLS = 4;

function splitRecord(line: string, separator: Separator, width?: number): string[] {
  if (separator === 'space') return Array.from(line.matchAll(/"([^"]*)"|\S+/g), (match) => match[1] ?? match[0]);
  const delimiter = MARKS[separator];
  if (!line.includes('"')) return line.split(delimiter, width);
  // Papa Parse takes a quote only at the very start of a cell; files also put spaces or Excel's = before it.
  const tidy = line.replace(new RegExp(`(^|[${delimiter}])(?: +|=)?("[^"]*(?:""[^"]*)*"?)`, 'g'), '$1$2');
  const { data, errors } = packages.papa().parse<string[]>(tidy, { delimiter, newline: '\r\n' });
  return errors.length > 0 ? line.split(delimiter, width) : data.flat();
}

function splitGrid(bytes: Bytes, separator: Separator, isProbe = false): Grid {
  const text = new TextRows(bytes, MARKS[separator].charCodeAt(0));
  if (!isProbe) requireNarrowRows(text);
  const isDelimited = separator !== 'space';

  return {
    rowCount: text.count,
    text: isDelimited ? text : undefined,
    row(index, width) {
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

function detectSeparator(probe: Buffer): [Separator, string] {
  const declared = /^"?sep=(.)/i.exec(probe.toString('utf8', 0, 8))?.[1];
  const named = SEPARATORS.find((separator) => MARKS[separator] === declared);
  if (named) return [named, 'The first line names it.'];

  const present = SEPARATORS.filter((separator) => mayHold(probe, separator));
  if (present.length === 1 && present[0] !== 'space') return [present[0], 'The top of the file has no other mark.'];
  const fits = SEPARATORS.map((separator) => (present.includes(separator) ? fitOf(probe, separator) : 0));
  return [SEPARATORS[fits.indexOf(Math.max(...fits))], 'It splits the rows most evenly into whole dates and numbers.'];
}

export function textGrid(utf8: Bytes, context: ReadContext): Grid {
  const [found, why] = detectSeparator(utf8.subarray(0, PROBE_BYTES));
  context.detected('separator', found, why);
  return splitGrid(utf8, context.choices.separator ?? found);
}
