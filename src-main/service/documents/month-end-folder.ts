import { mkdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError, ProblemError, problemOf } from '../../contract/basics/errors';
import { folderNameFor } from '../../contract/basics/file-name';
import type { Progress } from '../../contract/basics/progress';
import { counted, unusedName } from '../../contract/basics/wording';
import type { CallInput } from '../../contract/calls/calls';
import type { Stored } from '../../contract/library/plain-items';
import type { Issued } from '../../contract/library/entries';
import type { ServiceContext } from '../context';
import type { Approval, Draft } from '../issuing/issuing';
import { issueMonth } from './month-end-handlers';
import { notWritten, writeWhole } from '../files/write-file';

const FOR_NO_CLIENT = 'General';

/** By report. Two clients never share a folder, even where a file system cannot tell their names apart. */
function clientFolders(saved: readonly Stored<'report'>[]): Map<number, string> {
  const byClient = new Map([['', FOR_NO_CLIENT]]);
  const comparable = (name: string): string => name.normalize().toLowerCase();
  const taken = new Set([comparable(FOR_NO_CLIENT)]);
  function folderOf(client = ''): string {
    const name = byClient.get(client) ?? unusedName(folderNameFor(client), (each) => taken.has(comparable(each)));
    byClient.set(client, name);
    taken.add(comparable(name));
    return name;
  }
  return new Map(saved.map(({ id, value }) => [id, folderOf(value.client)]));
}

/** To make it again could put clients' documents on this disk, under the name of one that is not connected. */
async function requireFolder(folder: string): Promise<void> {
  if ((await stat(folder).catch(() => null))?.isDirectory()) return;
  throw new InputError(
    `The folder for month end, "${folder}", cannot be found.`,
    'Connect its drive, or choose another folder.',
  );
}

function stoppedAfter(count: number): ProblemError {
  return new ProblemError({
    kind: 'cancelled',
    message: `Month end was stopped after ${counted(count, 'document')}.`,
    remedy: 'What was issued is in the folder and in the archive.',
  });
}

/** Writes each document to `folder/client/month`, and archives it once it is there. Each result's `file` is its path. */
export async function fileMonthEnd(
  input: CallInput<'monthEnd.issue'>,
  folder: string,
  context: ServiceContext,
  progress?: Progress,
): Promise<Issued[]> {
  await requireFolder(folder);
  const { library, outbox } = context;
  const folders = clientFolders(library.plainItems.list('report'));
  const pathOf = (file: string, month: string | null, id = 0): string =>
    join(folder, folders.get(id) ?? FOR_NO_CLIENT, month ?? input.month, file);
  let count = 0;

  async function deliver(file: string, draft: Draft, approval: Approval): Promise<void> {
    const path = pathOf(file, draft.month, approval.savedId);
    const ticket = outbox.add([[draft, approval]]);
    let isSaved = false;
    try {
      await requireFolder(folder);
      await mkdir(dirname(path), { recursive: true }).catch((error: unknown) =>
        Promise.reject(notWritten(path, error)),
      );
      await writeWhole(path, draft.file);
      isSaved = true;
    } finally {
      await outbox.settle(ticket, isSaved, library);
    }
    count++;
  }

  try {
    const results = await issueMonth(input, context, deliver, progress);
    return results.map((result) => ({ ...result, file: pathOf(result.file, result.asOf, result.id) }));
  } catch (error) {
    throw count > 0 && problemOf(error).kind === 'cancelled' ? stoppedAfter(count) : error;
  }
}
