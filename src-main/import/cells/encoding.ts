import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '../../contract/basics/errors';
import type { Encoding } from '../../contract/data/import-choices';
import { eastAsianEncodingOf } from '../code-pages';
import type { Bytes } from '../large-file';
import { packages } from '../lazy-packages';
import type { ReadContext } from '../read-context';

const PROBE_BYTES = 4096;
const SEARCHED_BYTES = 1 << 19;
const MOST_STRETCHES = 1000;
const CHUNK_BYTES = 1 << 24;
const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);
const CODE_PAGES: Record<string, Encoding> = {
  'windows-1250': 'windows-1250',
  'ISO-8859-2': 'windows-1250',
  'windows-1253': 'windows-1253',
  'ISO-8859-7': 'windows-1253',
  'windows-1254': 'windows-1254',
  'ISO-8859-9': 'windows-1254',
};
const CONFIDENT = 50;
const CHECKED_AT_ONCE = 1 << 20;
const CTRL_Z = 0x1a;
const FITS_UTF8 = 'Every byte fits it.';

/** The distinct stretches of the file that hold bytes beyond ASCII, wherever in its start they are. */
function foreignStretches(bytes: Buffer): Buffer {
  const text = bytes.toString('latin1', 0, SEARCHED_BYTES);
  const stretches = text.slice(0, bytes.length > SEARCHED_BYTES ? text.lastIndexOf('\n') : undefined).split(/[\0-?]+/);
  const foreign = [...new Set(stretches)].filter((stretch) => /[\x80-\xff]/.test(stretch));
  return Buffer.from(foreign.slice(0, MOST_STRETCHES).join(' '), 'latin1');
}

function guessCodePage(bytes: Buffer): Encoding {
  const foreign = foreignStretches(bytes);
  const eastAsian = eastAsianEncodingOf(foreign);
  if (eastAsian) return eastAsian;
  const probe = isAscii(bytes.subarray(0, PROBE_BYTES)) ? foreign : bytes.subarray(0, PROBE_BYTES);
  const text = probe.toString('latin1');
  const words = (text.match(/[A-Za-z\x80-\xff]{2,}/g) ?? []).join(' ');
  // A pound or yen sign beside a figure is a letter in other code pages, and without accents there is nothing to go by.
  if (/[\xa3\xa5] ?\d|\d ?[\xa3\xa5]/.test(text) || !/[\x80-\xff]/.test(words)) return 'windows-1252';
  const [best] = packages.chardet().analyse(Buffer.from(words, 'latin1'));
  // Whole words of high bytes are another alphabet; Western text has only the odd accent.
  if (/[\xc0-\xff]{4}/.test(words))
    return best && CODE_PAGES[best.name] === 'windows-1253' ? 'windows-1253' : 'windows-1251';
  return (best && best.confidence >= CONFIDENT && CODE_PAGES[best.name]) || 'windows-1252';
}

function detectEncoding(bytes: Buffer): [Encoding, string] {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return ['utf-16le', 'The file starts with its mark.'];
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return ['utf-16be', 'The file starts with its mark.'];
  const probe = bytes.subarray(0, PROBE_BYTES);
  const zerosAt = (parity: number): number =>
    !probe.includes(0) ? 0 : probe.filter((byte, index) => byte === 0 && index % 2 === parity).length / probe.length;
  if (zerosAt(1) > 0.3 && zerosAt(0) < 0.05) return ['utf-16le', 'Every second byte is zero.'];
  if (zerosAt(0) > 0.3 && zerosAt(1) < 0.05) return ['utf-16be', 'Every second byte is zero.'];
  if (isAscii(bytes) || isUtf8(bytes)) return ['utf-8', FITS_UTF8];
  return [guessCodePage(bytes), 'The file is not UTF-8, and its letters fit this best.'];
}

function transcode(bytes: Buffer, encoding: Encoding): Buffer {
  const decoder = packages.iconv().getDecoder(encoding);
  const chunks: Buffer[] = [];
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    chunks.push(Buffer.from(decoder.write(bytes.subarray(start, start + CHUNK_BYTES))));
  }
  return Buffer.concat([...chunks, Buffer.from(decoder.end() ?? '')]);
}

/** The same for a file that needs no change but the loss of a byte order mark, with no copy made. Null for any other. */
export function plainTextOf(file: Bytes, context: ReadContext): Bytes | null {
  if ((context.choices.encoding ?? 'utf-8') !== 'utf-8' || file.subarray(0, 5).includes('%PDF-')) return null;
  for (let start = 0; start < file.length;) {
    const window = file.subarray(start, start + CHECKED_AT_ONCE);
    const isLast = start + window.length === file.length;
    // Cut after a character of one byte, so that no other is cut in two.
    const whole = isLast ? window : window.subarray(0, window.findLastIndex((byte) => byte < 0x80) + 1);
    if (whole.length === 0 || whole.includes(0) || !isUtf8(whole) || (isLast && whole.at(-1) === CTRL_Z)) return null;
    start += whole.length;
  }
  context.detected('encoding', 'utf-8', FITS_UTF8);
  let marks = 0;
  while (file.subarray(marks, marks + UTF8_MARK.length).equals(UTF8_MARK)) marks += UTF8_MARK.length;
  return { length: file.length - marks, subarray: (start, end) => file.subarray(start + marks, end + marks) };
}

/** The file's text as UTF-8, without byte order marks. */
export function toUtf8(bytes: Buffer, context: ReadContext): Buffer {
  const [found, why] = detectEncoding(bytes);
  context.detected('encoding', found, why);
  const encoding = context.choices.encoding ?? found;
  let text = encoding === 'utf-8' ? bytes : transcode(bytes, encoding);
  while (text.subarray(0, 3).equals(UTF8_MARK)) text = text.subarray(3);
  // Old programs end a file with zeros or Ctrl-Z.
  while (text.length > 0 && [0, CTRL_Z].includes(text[text.length - 1])) text = text.subarray(0, -1);
  if (text.includes(0) || text.toString('latin1', 0, 5) === '%PDF-') {
    throw new InputError(
      'This is not a text file or a workbook, or it is damaged.',
      'Save or export the data again as CSV or .xlsx.',
    );
  }
  if (!context.choices.encoding && !encoding.startsWith('utf')) {
    context.note(`The text was read as ${encoding}. If names look wrong, choose another encoding.`);
  }
  return text;
}
