import { InputError } from '../../contract/basics/errors';
import type { ReadContext } from '../read-context';
import { isZip } from '../unpack';
import { toUtf8 } from './encoding';
import { textGrid } from './text-grid';
import { isMarkup, isOldWorkbook, markupSheets, workbookSheets, type Sheet } from './workbook';

/** A file's sheets, told from its bytes and not from its name. A text file has one, with no name. */
export function sheetsOf(bytes: Buffer, context: ReadContext): Sheet[] {
  if (isZip(bytes) || isOldWorkbook(bytes)) return workbookSheets(bytes);
  const utf8 = toUtf8(bytes, context);
  if (utf8.length < 1024 && utf8.toString().trim() === '')
    throw new InputError('The file is empty.', 'Export or download it again.');
  if (isMarkup(utf8)) return markupSheets(utf8);
  const grid = textGrid(utf8, context);
  return [{ name: '', grid: () => grid }];
}
