import { attempt, unwrap } from '$contract/basics/errors';
import type { Progress } from '$contract/basics/progress';
import { counted } from '$contract/basics/wording';
import type { CallInput } from '$contract/calls/calls';
import type { Issued } from '$contract/library/entries';
import { call, callDesktop, desktop } from '../../host/service';
import { tellOf } from '../../state/exporting';
import { folders } from '../../state/folders.svelte';
import { notices } from '../../state/notices.svelte';
import { send } from '../../state/reporting.svelte';

type Batch = CallInput<'monthEnd.issue'>;

/** Asks for the folder the first time. If none is chosen, nothing is issued. */
async function intoTheFolder(batch: Batch, progress: Progress): Promise<Issued[]> {
  if (!folders.paths.monthEnd) await folders.choose('monthEnd');
  if (!folders.paths.monthEnd) return [];
  progress(0);
  const filed = await attempt(() => callDesktop('monthEnd.file', batch, progress));
  // What is wrong with one document comes with its result, so a refusal of them all is about the folder.
  if (!filed.ok && filed.problem.kind === 'input') {
    const actions = [{ label: 'Choose a folder', run: () => folders.choose('monthEnd') }];
    notices.tell({
      text: `${filed.problem.message} ${filed.problem.remedy}`,
      isProblem: true,
      isPassing: true,
      actions,
    });
    return [];
  }
  const { results, written } = unwrap(filed);
  const count = results.filter(({ status }) => status === 'issued').length;
  if (written) tellOf(written, `Issued ${counted(count, 'document')}.`);
  if (count < results.length)
    notices.tell({
      text: `${counted(results.length - count, 'document')} could not be issued. The list says why.`,
      isProblem: true,
    });
  return results;
}

/** A browser can write to no folder. */
async function asAZip(batch: Batch, progress: Progress): Promise<Issued[]> {
  progress(0);
  const { results, outgoing } = await call('monthEnd.issue', batch, progress);
  const isSaved = outgoing !== null && (await send(outgoing));
  return results.filter(({ status }) => isSaved || status !== 'issued');
}

export const issueMonth = desktop ? intoTheFolder : asAZip;
