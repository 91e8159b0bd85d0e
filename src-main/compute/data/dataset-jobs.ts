import { InputError } from '../../contract/basics/errors';
import type { CallInput } from '../../contract/calls/calls';
import type { Adjustments } from '../../contract/data/adjustments';
import type { DatasetOutline } from '../../contract/data/dataset';
import type { Finding } from '../../contract/data/findings';
import { makeRepairs } from '../../core/data/checks/repairs';
import { applyAdjustments } from '../../core/series/adjustments';
import { outlineOf } from '../../core/series/summary';
import { repairWords } from '../../views/data/repair-words';
import type { Workspace } from '../workspace/workspace';

export function checks({ id }: { id: number }, workspace: Workspace): Finding[] {
  return workspace.stored(id).findings();
}

/** Also checks that the adjustments name series and dates that exist. */
export function adjustedOutline(
  input: { id: number; version: number; adjustments: Adjustments },
  workspace: Workspace,
): DatasetOutline {
  return outlineOf(
    applyAdjustments(workspace.library().datasets.read(input.id, input.version).dataset, input.adjustments),
  );
}

export function repair(
  { id, version, repairs }: CallInput<'datasets.repair'> & { version: number },
  workspace: Workspace,
): { adjustments: Adjustments; done: string[]; summary: string } {
  const { dataset, adjustments: before } = workspace.library().datasets.read(id, version);
  const { adjustments, made } = makeRepairs(dataset, before, repairs);
  return { adjustments, ...repairWords(made) };
}

export async function exportCsv({ id, part }: CallInput<'datasets.export'>, workspace: Workspace): Promise<Uint8Array> {
  const content = workspace.stored(id).dataset[part];
  if (!content)
    throw new InputError(
      `The dataset has no ${part === 'monthly' ? 'monthly file' : part}.`,
      'Export another part of it.',
    );
  const { attributesCsv, tableCsv } = await import('../../report/csv');
  return 'fields' in content ? attributesCsv(content) : tableCsv(content);
}
