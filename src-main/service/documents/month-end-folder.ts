import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, ProblemError, problemOf } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { counted } from '../../contract/basics/wording';
import type { CallInput } from '../../contract/calls/calls';
import type { Issued } from '../../contract/library/entries';
import type { ServiceContext } from '../context';
import type { Approval, Draft } from '../issuing/issuing';
import { ClientFolders } from './client-folders';
import { issueMonth } from './month-end-handlers';
import { writeWhole } from '../files/write-file';

/**
 * Refuses a missing folder. Creating it could put clients' documents on this disk, under the path of a disk that is not
 * connected.
 */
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
  const folders = new ClientFolders(folder, library);
  const pathOf = (file: string, month: string | null, id?: number): string =>
    join(folders.pathOf(id, month ?? input.month), file);
  let count = 0;

  async function deliver(file: string, draft: Draft, approval: Approval): Promise<void> {
    const path = pathOf(file, draft.month, approval.savedId);
    const ticket = outbox.add([[draft, approval]]);
    let isSaved = false;
    try {
      await requireFolder(folder);
      await folders.make(approval.savedId, draft.month ?? input.month);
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
