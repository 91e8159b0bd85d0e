import { InputError } from '../../contract/basics/errors';
import { LargeFile, type Bytes } from '../large-file';
import type { ReadContext } from '../read-context';
import { isZip, type Source } from '../unpack';
import { plainTextOf, toUtf8 } from './encoding';
import { textGrid } from './text-grid';
import { isMarkup, isOldWorkbook, markupSheets, workbookSheets, type Sheet } from './workbook';

const HEAD_BYTES = 1024;

function sheetOfText(utf8: Bytes, context: ReadContext): Sheet[] {
  const grid = textGrid(utf8, context);
  return [{ name: '', grid: () => grid }];
}

/** A file's sheets, recognised from its bytes and not from its name. A text file has one, with no name. */
export function sheetsOf(bytes: Source['bytes'], context: ReadContext): Sheet[] {
  if (bytes instanceof LargeFile) {
    const text = plainTextOf(bytes, context);
    return text && !isMarkup(text.subarray(0, HEAD_BYTES))
      ? sheetOfText(text, context)
      : sheetsOf(bytes.whole(), context);
  }
  if (isZip(bytes) || isOldWorkbook(bytes)) return workbookSheets(bytes);
  const utf8 = toUtf8(bytes, context);
  if (utf8.length < HEAD_BYTES && utf8.toString().trim() === '')
    throw new InputError('The file is empty.', 'Export or download it again.');
  return isMarkup(utf8) ? markupSheets(utf8) : sheetOfText(utf8, context);
}
