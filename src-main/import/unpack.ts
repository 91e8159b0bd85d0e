import { InputError, within } from '../contract/basics/errors';
import { counted, listed, quoted } from '../contract/basics/wording';
import { decodeFileNames } from './code-pages';
import { LargeFile } from './large-file';
import { packages } from './lazy-packages';
import { LIMITS, pastLimit, requireFewEmptyLines, requireWithin, roomToUnpack, tooTightlyPacked } from './limits';

export interface Source {
  name: string;
  bytes: Buffer | LargeFile;
}

const DEEPEST_NESTING = 3;
const DATA_EXTENSION = /\.(csv|tsv|tab|txt|dat|prn|xls[xmb]?|ods|xml|[oq]fx|html?|gz|zip)$/i;
const NOT_DATA = /(^|\/)(__MACOSX\/|\.|~\$|(read ?me|licen[cs]e)[^/]*$)/i;

export function isZip(bytes: Buffer): boolean {
  return bytes.length >= 4 && [0x04034b50, 0x06054b50].includes(bytes.readUInt32LE(0));
}

/** Whether a file met in a folder or an archive should be read. */
export function isDataFile(path: string): boolean {
  return DATA_EXTENSION.test(path) && !NOT_DATA.test(path);
}

export function baseNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

export function stemOf(path: string): string {
  const base = baseNameOf(path);
  return base.replace(/\.gz$/i, '').replace(DATA_EXTENSION, '') || base;
}

/** Runs a read of an archive, and explains a failure in the user's terms. */
export function unpacking<Value>(work: () => Value, tooLarge = () => pastLimit('bytes')): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError && 'code' in error && error.code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
    throw new InputError(
      'The file is damaged, cut short or locked with a password.',
      'Download or save it again, without a password.',
    );
  }
}

/** Opens archives within one allowance of bytes, so that nesting cannot get round the limit. */
class Unpacker {
  readonly skipped: string[] = [];
  private usedBytes = 0;
  /** What `usedBytes` may reach with the file in hand, by that file's own size. */
  private plausibleBytes = 0;

  unpack({ name, bytes }: Source, depth: number): Source[] {
    if (depth === 0) this.plausibleBytes = this.usedBytes + roomToUnpack(bytes.length);
    const head = bytes.subarray(0, 4);
    if (!isZip(head) && !(head[0] === 0x1f && head[1] === 0x8b)) {
      requireWithin('bytes', (this.usedBytes += bytes.length));
      requireFewEmptyLines(bytes);
      return [{ name, bytes }];
    }
    if (depth >= DEEPEST_NESTING)
      throw new InputError('It holds archives within archives.', 'Unpack it first, and import the files inside.');
    const whole = bytes instanceof LargeFile ? bytes.whole() : bytes;
    if (isZip(whole)) return this.unzip({ name, bytes: whole }, depth);
    const most = Math.min(LIMITS.bytes, this.plausibleBytes);
    const limits = { maxOutputLength: Math.max(most - this.usedBytes, 0) + 1, chunkSize: 1 << 20 };
    const inner = unpacking(
      () => packages.zlib().gunzipSync(whole, limits),
      most < LIMITS.bytes ? tooTightlyPacked : undefined,
    );
    return this.unpack({ name: name.replace(/\.gz$/i, ''), bytes: inner }, depth + 1);
  }

  private unzip(source: Source & { bytes: Buffer }, depth: number): Source[] {
    const AdmZip = packages.admZip();
    const entries = unpacking(() => new AdmZip(source.bytes, { noSort: true }).getEntries()).filter(
      (entry) => !entry.isDirectory,
    );
    const decoded = decodeFileNames(entries.map(({ rawEntryName }) => rawEntryName));
    const names = new Map(entries.map((entry, index) => [entry, decoded[index].replaceAll('\\', '/')]));
    const nameOf = (entry: (typeof entries)[number]): string => names.get(entry) ?? entry.entryName;
    const isWorkbook = entries.some(({ entryName }) => entryName === '[Content_Types].xml' || entryName === 'mimetype');
    const wanted = entries.filter((entry) => isWorkbook || isDataFile(nameOf(entry)));
    const declaredBytes = wanted.reduce((total, { header }) => total + header.size, 0);
    requireWithin('files', wanted.length);
    requireWithin('bytes', this.usedBytes + declaredBytes);
    if (this.usedBytes + declaredBytes > this.plausibleBytes) throw tooTightlyPacked();
    if (isWorkbook) {
      this.usedBytes += declaredBytes;
      return [source];
    }
    if (wanted.length === 0)
      throw new InputError('The archive holds no data file.', 'It should hold CSV, text or Excel files.');
    this.skipped.push(...entries.map(nameOf).filter((name) => !isDataFile(name) && !name.startsWith('__MACOSX')));
    return wanted.flatMap((entry) =>
      this.unpack({ name: nameOf(entry), bytes: unpacking(() => entry.getData()) }, depth + 1),
    );
  }
}

function skippedFilesNote(names: readonly string[]): string[] {
  return names.length === 0
    ? []
    : [`Skipped ${counted(names.length, 'file')} that held no data: ${listed(names.map(quoted))}.`];
}

/** The plain files and workbooks inside any archives. */
export function unpackAll(sources: readonly Source[]): { files: Source[]; notes: string[] } {
  requireWithin('files', sources.length);
  const unpacker = new Unpacker();
  const files = sources.flatMap((source) => within(quoted(source.name), () => unpacker.unpack(source, 0)));
  return { files, notes: skippedFilesNote(unpacker.skipped) };
}

/** As `unpackAll`, but it refuses sources that hold no data file. */
export function unpackDataFiles(sources: readonly Source[]): { files: Source[]; notes: string[] } {
  const { files, notes } = unpackAll(sources);
  if (files.length === 0)
    throw new InputError(
      'There is no data file to read.',
      'Choose CSV, text or Excel files, or a folder or archive of them.',
    );
  return { files, notes };
}
