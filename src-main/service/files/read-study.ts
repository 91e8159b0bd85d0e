import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, messageOf, within } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { parseStudy, type Study } from '../../contract/strategies/study';
import { accessingFile, noteInput } from '../../import/read-paths';

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw new InputError(
      `This is not valid JSON: ${messageOf(error).replace(/\p{Cc}/gu, ' ')}.`,
      'Correct it. A missing or an extra comma is the usual cause.',
    );
  }
}

export function readStudyFile(path: string): { study: Study; folder: string } {
  const bytes = accessingFile(path, () => readFileSync(path));
  const text = bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8');
  const [study, folder] = [within(quoted(path), () => parseStudy(parseJson(text))), dirname(resolve(path))];
  // Its data files are inputs even if this run does not come to read them.
  for (const { file, monthlyFile } of Object.values(study.data))
    for (const each of [file, monthlyFile]) if (each) noteInput(resolve(folder, each));
  return { study, folder };
}
