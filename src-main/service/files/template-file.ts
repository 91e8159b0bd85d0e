import { readFileSync } from 'node:fs';
import { within } from '../../contract/basics/errors';
import { parseWith } from '../../contract/basics/schema';
import { quoted } from '../../contract/basics/wording';
import { documentTemplateSchema, type DocumentTemplate } from '../../contract/documents/document-template';
import { accessingFile } from '../../import/read-paths';
import { parseJson } from './read-study';

/** Which template is the usual one is each library's own choice, so that is not shared. */
export function templateText(template: DocumentTemplate): string {
  return `${JSON.stringify({ ...template, isUsual: undefined }, null, 2)}\n`;
}

export function parseTemplate(name: string, text: string): DocumentTemplate {
  const remedy = 'Choose a template that was shared from Reports, or written by "ballast templates".';
  const template = within(quoted(name), () => parseWith(documentTemplateSchema, parseJson(text), remedy));
  return { ...template, isUsual: undefined };
}

export function readTemplateFile(path: string): DocumentTemplate {
  return parseTemplate(
    path,
    accessingFile(path, () => readFileSync(path, 'utf8')),
  );
}
