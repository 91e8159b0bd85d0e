import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../contract/basics/errors';
import { counted, listed, quoted, suggestion } from '../../contract/basics/wording';
import { CLIENT_GENRES } from '../../contract/documents/client-settings';
import type { DocumentTemplate } from '../../contract/documents/document-template';
import type { Report } from '../../contract/documents/report';
import { arrangedBy } from '../../compose/documents/layout-edits';
import { readTemplateFile, templateText } from '../../service/files/template-file';
import { writeWhole } from '../../service/files/write-file';
import { documentsOf, type Shell } from './shell';

/** One of the firm's own: a shared file, or one in the library by its name or its number as #3. */
export async function findTemplate(
  shell: Shell,
  given: string,
  kinds: readonly string[] = [],
): Promise<DocumentTemplate> {
  if (/\.json$/i.test(given)) return readTemplateFile(given);
  const hasLibrary = shell.flags.library !== undefined || existsSync(shell.service().environment.libraryPath);
  const all = hasLibrary ? await shell.withLibrary('reading', (call) => documentsOf(call, 'documentTemplate')) : [];
  const found = all.filter(({ id, value }) => value.name === given || `#${id}` === given);
  if (found.length === 1) return found[0].value;
  if (found.length > 1)
    throw new InputError(
      `Several templates are named ${quoted(given)}.`,
      `Give its number: ${listed(found.map(({ id }) => `#${id}`))}.`,
    );
  const known = [...kinds, ...all.map(({ value }) => value.name)];
  throw new InputError(
    `There is no template ${quoted(given)}.`,
    known.length > 0 ? suggestion(given, known) : 'Save one under Reports, or give a shared template’s file.',
  );
}

export function withTemplate(report: Report, template: DocumentTemplate | undefined): Report {
  if (!template) return report;
  if (report.document?.template === template.basedOn) return arrangedBy(report, template);
  throw new InputError(
    `The template ${quoted(template.name)} is for the kind ${quoted(CLIENT_GENRES[template.basedOn])}, and this document is of the kind ${quoted(report.genre)}.`,
    'Choose another. "ballast templates" lists them.',
  );
}

async function addTemplate(shell: Shell, path: string, replaces: boolean): Promise<void> {
  const value = readTemplateFile(path);
  const { id, name, receipt } = await shell.withLibrary('writing', (call) =>
    call('sharing.take', { kind: 'documentTemplate', value, replaces }),
  );
  const replaced = receipt?.setAside.length
    ? `Replaced the template ${quoted(name)}. The version that you had is in the bin.`
    : `You have this version of ${quoted(name)} already.`;
  shell.print({ id, name }, () => (receipt ? replaced : `Added the template ${quoted(name)}.`));
}

async function listTemplates(shell: Shell): Promise<void> {
  const templates = await shell.withLibrary('reading', async (call) => {
    const reports = await documentsOf(call, 'report');
    return (await documentsOf(call, 'documentTemplate')).map(({ id, value: { name, basedOn } }) => {
      const documents = reports.filter(({ value }) => value.document?.templateId === id).length;
      return { id, name, basedOn, documents };
    });
  });
  const lines = templates.map(
    ({ id, name, basedOn, documents }) =>
      `#${id}  ${quoted(name)}: ${CLIENT_GENRES[basedOn].toLowerCase()}, used by ${counted(documents, 'document')}`,
  );
  shell.print({ templates }, () => lines.join('\n') || 'There is no template yet. Save one under Reports.');
}

export function addTemplateCommand(shell: Shell): void {
  shell.program
    .command('templates')
    .description('list the firm’s own templates, share one, or add one')
    .argument('[name]', 'with -o: the template to share, or its number as #3')
    .option('-o, --output <file>', 'write it to a file, NAME.json')
    .option('--add <file>', 'add a shared template to the library')
    .option('--replace', 'with --add: in place of your template of that name, and not beside it')
    .action(
      async (
        name: string | undefined,
        { output, add, replace = false }: { output?: string; add?: string; replace?: boolean },
      ) => {
        if (
          (name === undefined) !== (output === undefined) ||
          (add !== undefined && name !== undefined) ||
          (replace && !add)
        )
          throw new InputError('These flags do not go together.', 'Give NAME -o FILE, or --add FILE, or neither.');
        if (add !== undefined) return addTemplate(shell, add, replace);
        if (name === undefined || output === undefined) return listTemplates(shell);
        await writeWhole(output, Buffer.from(templateText(await findTemplate(shell, name))));
        shell.print({ file: resolve(output) }, () => `Wrote ${resolve(output)}`);
      },
    );
}
