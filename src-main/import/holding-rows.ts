import type { HoldingMeasure } from '../contract/portfolios/pasted-holdings';
import { rowsOf } from './cells/grid';
import { sheetsOf } from './cells/sheets';
import { ReadContext } from './read-context';
import type { Source } from './unpack';
import { isBlank, textOf, type Cell } from './values/cell';
import { isNumberCell } from './values/numbers';
import { currencyNamed } from './vocabulary/currencies';

// In the order in which they are preferred, where a statement has several.
export const MEASURE_HEADINGS: [HoldingMeasure, RegExp][] = [
  ['value', /value|amount|wert|betrag|valeur|montant|verdi|beløp/i],
  ['weight', /weight|%|allocation|gewicht|poids|vekt/i],
  ['units', /units|shares|quantity|qty|stück|anzahl|quantité|antall/i],
];
const NAME_HEADING =
  /^((fund|security) )?(name|navn|nom|fund|fonds?|isin|ticker|symbol|code|security|holdings?|position|instrument|asset|titel|date|datum|dato)$/i;
const LAST_HEADING = /^(.+?)[\s,]+(\S+(?: \(.*\)| (?:in )?[A-Z]{3})?)$/;
const QUOTED_OR_PLAIN = /\s*"((?:[^"]|"")*)"\s*(?:,|$)|([^,]*)(?:,|$)/g;
/** A whole cell such as $1,000.00 or 1,00,000, whose commas are not separators. */
const WITH_THOUSANDS =
  /(?<=,)\s*((?:[A-Z]{3} ?)?[-−]?\p{Sc}?[1-9]\d{0,2}(?:,\d{2})*(?:,\d{3})+(?:\.\d+)?(?: ?[A-Z]{3})?)\s*(?=,|$)/gu;

function namesMeasure(text: string): boolean {
  return MEASURE_HEADINGS.some(([, heading]) => heading.test(text));
}

export function isHoldingRow(cells: readonly Cell[]): boolean {
  return cells.some(isNumberCell) && cells.filter((cell) => !isBlank(cell)).length > 1;
}

/** A fund may be called "Value", so the first cell does not show that a row names a measure. */
export function isHeadingRow(cells: readonly Cell[]): boolean {
  const texts = cells.map(textOf);
  return texts.slice(1).some(namesMeasure) || (texts.length > 1 && texts.some((text) => NAME_HEADING.test(text)));
}

function typedCells(line: string): string[] {
  const [, name, amount, after = ''] =
    /^(.*?[^\s,]),?\s+([-−]?\p{Sc}?\d[\d.,']*\s?%?)( ?[^\s\d]{1,3})?\s*$/u.exec(line) ?? [];
  if (name === undefined || !isNumberCell(amount + after)) return [line];
  const [, fund, code] = /^(.*?[^\s,]),?\s+([A-Z]{3})$/.exec(name) ?? [];
  // A fund's name may end in its currency, so it is offered both ways.
  return code && !after && !amount.includes('%') && currencyNamed(code)
    ? [name, `${code} ${amount}`, fund]
    : [name, amount + after];
}

/** As `typedCells`, and a heading such as "Fund Value (CHF)" is split before its last word. */
function typedRows(lines: readonly string[]): string[][] {
  const rows = lines.map(typedCells);
  const first = rows.findIndex(isHoldingRow);
  return rows.map((cells, place) => {
    const parted = place < first ? LAST_HEADING.exec(lines[place].trim())?.slice(1) : undefined;
    return parted && isHeadingRow(parted) ? parted : cells;
  });
}

function commaCells(line: string): string[] {
  return Array.from(line.matchAll(QUOTED_OR_PLAIN))
    .filter((found) => found[0] !== '' || line.endsWith(','))
    .map((found) => found.at(1)?.replaceAll('""', '"') ?? found[2].trim());
}

/** The headings say how many cells a line has. One that has more, and cannot be brought to that many, is left whole. */
function commaRows(lines: readonly string[]): string[][] {
  const rows = lines.map(commaCells);
  const width = rows.slice(0, rows.findIndex(isHoldingRow)).findLast(isHeadingRow)?.length;
  return rows.map((cells, place) => {
    if (width !== undefined && cells.slice(width).every(isBlank)) return cells;
    const joined = lines[place].includes('"') ? cells : commaCells(lines[place].replace(WITH_THOUSANDS, '"$1"'));
    return width === undefined || joined.length === width ? joined : [lines[place]];
  });
}

/** Typed lines such as "IVV 35%" or "IVV USD 400000" have no delimiter, so their last number is the amount. */
export function rowsOfText(text: string): Cell[][] {
  const lines = text.split(/\r\n?|\n/);
  const delimiter = ['\t', ';'].find((each) => text.includes(each));
  const ways = [
    ...(delimiter ? [lines.map((line) => (line.includes(delimiter) ? line.split(delimiter) : typedCells(line)))] : []),
    typedRows(lines),
    commaRows(lines),
  ];
  const counts = ways.map((rows) => rows.filter(isHoldingRow).length);
  const most = Math.max(...counts);
  return most > 0 ? ways[counts.indexOf(most)] : rowsOfFile(Buffer.from(text));
}

export function rowsOfFile(bytes: Source['bytes']): Cell[][] {
  return rowsOf(sheetsOf(bytes, new ReadContext('', {}, () => {}, false))[0].grid());
}
