import { InputError } from '$contract/basics/errors';
import { counted, quoted } from '$contract/basics/wording';
import type { Report } from '$contract/documents/report';
import type { Stored } from '$contract/library/plain-items';
import { arrangedBy } from '$compose/documents/layout-edits';
import { call } from '../host/service';
import { notices } from './notices.svelte';
import { savedWork } from './saved-work.svelte';

export function documentsUsing(templateId: number): Stored<'report'>[] {
  return savedWork.reports.items.filter(({ value }) => value.document?.templateId === templateId);
}

function isNameTaken(name: string, ownId?: number): boolean {
  return savedWork.documentTemplates.items.some(({ id, value }) => id !== ownId && value.name === name);
}

export function requireFreeName(name: string, ownId?: number): void {
  if (name === '') throw new InputError('The template has no name.', 'Give it one.');
  if (isNameTaken(name, ownId))
    throw new InputError(`There is a template ${quoted(name)} already.`, 'Choose another name.');
}

/** A new document, with the template that the firm starts its kind with, if it has one. */
export function withUsualTemplate(report: Report): Report {
  const usual = savedWork.documentTemplates.items.find(
    ({ value }) => value.isUsual && value.basedOn === report.document?.template,
  );
  return usual ? arrangedBy(report, usual.id) : report;
}

/** `onchanged` is told after the change, and after its undo. */
export async function useForAll(templateId: number, reports: Stored<'report'>[], onchanged: () => void): Promise<void> {
  async function rewrite(change: (now: Report, before: Report) => Report): Promise<void> {
    for (const { id, value: before } of reports) {
      const now = savedWork.reports.find(id);
      if (now) await call('documents.save', { kind: 'report', id, value: change(now, before) });
    }
    await savedWork.reports.refresh();
    onchanged();
  }
  await rewrite((now) => arrangedBy(now, templateId));
  notices.tell({
    text: `Changed the sections of ${counted(reports.length, 'document')}.`,
    undo: () => rewrite((now, { document }) => arrangedBy(now, document?.templateId ?? document ?? {})),
  });
}
