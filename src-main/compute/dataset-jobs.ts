import { InputError } from '../contract/basics/errors';
import type { CallInput } from '../contract/calls/calls';
import type { Adjustments } from '../contract/data/adjustments';
import type { DatasetOutline } from '../contract/data/dataset';
import type { Finding } from '../contract/data/findings';
import { applyAdjustments } from '../core/series/adjustments';
import { outlineOf } from '../core/series/summary';
import type { Workspace } from './workspace';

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

export async function exportCsv({ id, part }: CallInput<'datasets.export'>, workspace: Workspace): Promise<Uint8Array> {
  const content = workspace.stored(id).dataset[part];
  if (!content)
    throw new InputError(
      `The dataset has no ${part === 'monthly' ? 'monthly file' : part}.`,
      'Export another part of it.',
    );
  const { attributesCsv, tableCsv } = await import('../report/csv');
  return 'fields' in content ? attributesCsv(content) : tableCsv(content);
}
