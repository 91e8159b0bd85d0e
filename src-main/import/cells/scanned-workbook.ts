import type * as SheetJs from '@e965/xlsx';
import type { IZipEntry } from 'adm-zip';
import { InputError } from '../../contract/basics/errors';
import { memoised } from '../../core/caching';
import { packages } from '../lazy-packages';
import { unpacking } from '../unpack';
import type { Cell } from '../values/cell';
import { placeOf, type Grid } from './grid';
import { SheetScanner, UnusualSheet } from './sheet-scanner';
import { cellOf, numberReader, parseWorkbook, rowsOfSheet } from './sheetjs-cells';

const [STORED, DEFLATED] = [0, 8];
const PIECE_BYTES = 1 << 16;
// The library's types leave out the size of its pieces, which it passes on to zlib.
const INFLATING = { async: false, chunkSize: 1 << 20 } as const;
const MARKER = 'The sheet in the entry ';

export function isWorksheet({ entryName }: IZipEntry): boolean {
  return /^xl\/worksheets\/[^/]+\.xml$/.test(entryName);
}

/** Inflates an entry a piece at a time, and checks its length and its checksum. */
function scanEntry(entry: IZipEntry): SheetScanner {
  const { size, crc, method, encrypted } = entry.header;
  if (encrypted || (method !== STORED && method !== DEFLATED)) throw new UnusualSheet();
  const scanner = new SheetScanner(size);
  const inflater = new (packages.minizlib().InflateRaw)(INFLATING);
  const packed = entry.getCompressedData();
  let [length, checksum] = [0, 0];
  function take(piece: Buffer): void {
    if ((length += piece.length) > size) throw new UnusualSheet();
    checksum = packages.zlib().crc32(piece, checksum);
    scanner.add(piece);
  }
  inflater.on('data', take);
  for (let start = 0; start < packed.length; start += PIECE_BYTES) {
    const piece = packed.subarray(start, start + PIECE_BYTES);
    if (method === DEFLATED) inflater.write(piece);
    else take(piece);
  }
  inflater.close();
  if (length !== size || checksum !== crc || !scanner.isComplete) throw new UnusualSheet();
  return scanner;
}

/** A worksheet with these cells down its first column. */
function sheetOf(cells: readonly string[]): Buffer {
  const rows = cells.map((cell, index) => `<row r="${index + 1}"><c r="A${index + 1}"${cell}</row>`);
  return Buffer.from(`<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`, 'latin1');
}

function gridOfScan({ rowEnds, kinds, values }: SheetScanner, book: SheetJs.WorkBook, name: string): Grid {
  const specimens = [undefined, ...Array.from(rowsOfSheet(book, name), (row) => row?.[0])];
  const cells = specimens.map((specimen) => cellOf(specimen, book));
  const readers: ((value: number) => Cell)[] = [];
  return {
    rowCount: rowEnds.findLastIndex((end, row) => end > (rowEnds[row - 1] ?? 0)) + 1,
    row(index, width = Infinity) {
      const start = index > 0 ? rowEnds[index - 1] : 0;
      const end = Math.min(rowEnds[index], start + width);
      const row = new Array<Cell>(Math.max(0, end - start)).fill('');
      for (let at = start; at < end; at++) {
        const kind = kinds[at];
        if (kind === 0) continue;
        if (Number.isNaN(values[at])) row[at - start] = cells[kind] ?? '';
        else if (typeof cells[kind] === 'number') row[at - start] = values[at];
        else row[at - start] = (readers[kind] ??= numberReader(specimens[kind], book))(values[at]);
      }
      return row;
    },
    place: placeOf,
    isCommaSeparated: false,
  };
}

/**
 * An .xlsx file whose sheets are never held as text. SheetJS reads copies of it in which they are tiny: first to say which
 * entry each sheet is, and then to interpret the scan's specimens. A grid is null where SheetJS must read the whole file.
 */
export function scannedSheets(entries: readonly IZipEntry[]): { name: string; grid: () => Grid | null }[] {
  const dataOf = memoised((entry: IZipEntry) => unpacking(() => entry.getData()));
  function copyWith(cellsOf: (place: number) => readonly string[]): Buffer {
    const copy = new (packages.admZip())();
    entries.forEach((entry, place) => {
      const data = isWorksheet(entry) ? sheetOf(cellsOf(place)) : dataOf(entry);
      copy.addFile(entry.entryName, data).header.method = STORED;
    });
    return copy.toBuffer();
  }

  const marked = parseWorkbook(
    copyWith((place) => [` t="str"><v>${MARKER}${place}</v></c>`]),
    {},
  );
  return marked.SheetNames.map((name, index) => ({
    name,
    grid() {
      const own = entries.findIndex((_, place) => rowsOfSheet(marked, name)[0]?.[0]?.v === `${MARKER}${place}`);
      if (own < 0) return null;
      let scan: SheetScanner;
      try {
        scan = scanEntry(entries[own]);
      } catch (error) {
        // The full reader decides whether the file is damaged.
        if (error instanceof InputError) throw error;
        return null;
      }
      const copy = copyWith((place) => (place === own ? scan.specimens : []));
      return gridOfScan(scan, parseWorkbook(copy, { sheets: index }), name);
    },
  }));
}
