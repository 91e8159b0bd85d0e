import type { CallInput } from '../contract/calls';
import { InputError } from '../contract/errors';
import type { Exhibit } from '../contract/exhibit';
import type { DatasetOutline } from '../contract/import-preview';
import type { Adjustments, Finding } from '../contract/library';
import { seriesExhibits } from '../core/analyses/series-exhibits';
import { applyAdjustments } from '../core/series/adjustments';
import { findColumn } from '../core/series/return-series';
import { outlineOf } from '../core/series/summary';
import { attributesCsv, tableCsv } from '../report/csv';
import type { Workspace } from './workspace';

export function checks({ id }: { id: number }, workspace: Workspace): Finding[] {
  return workspace.stored(id).findings();
}

export function series(input: CallInput<'datasets.series'>, workspace: Workspace): Exhibit[] {
  const { dataset } = workspace.stored(input.id);
  return seriesExhibits(dataset, findColumn(dataset.table, input.series));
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

export function exportCsv({ id, part }: CallInput<'datasets.export'>, workspace: Workspace): Uint8Array {
  const content = workspace.stored(id).dataset[part];
  if (!content)
    throw new InputError(
      `The dataset has no ${part === 'monthly' ? 'monthly file' : part}.`,
      'Export another part of it.',
    );
  return 'fields' in content ? attributesCsv(content) : tableCsv(content);
}
