import { readFileSync } from 'node:fs';
import { booksMappingSchema, type BooksMapping } from '../../contract/accounts/mapping';
import { within } from '../../contract/basics/errors';
import { parseWith } from '../../contract/basics/schema';
import { quoted } from '../../contract/basics/wording';
import { mappingSchema, type Mapping } from '../../contract/data/mapping';
import { accessingFile } from '../../import/read-paths';
import { parseJson } from './read-study';

export function parseMapping(name: string, text: string): Mapping {
  const remedy = 'Choose a mapping that was exported from the import screen, or written by "inspect --save-mapping".';
  return within(quoted(name), () => parseWith(mappingSchema, parseJson(text), remedy));
}

export function readMappingFile(path: string): Mapping {
  return parseMapping(
    path,
    accessingFile(path, () => readFileSync(path, 'utf8')),
  );
}

export function parseBooksMapping(name: string, text: string): BooksMapping {
  const remedy = "Choose a mapping that was exported while importing a custodian's file.";
  return within(quoted(name), () => parseWith(booksMappingSchema, parseJson(text), remedy));
}

export function readBooksMappingFile(path: string): BooksMapping {
  return parseBooksMapping(
    path,
    accessingFile(path, () => readFileSync(path, 'utf8')),
  );
}
