import { quoted } from '$contract/basics/wording';
import type { Written } from '$contract/calls/desktop';
import type { ProducedFile } from '$contract/library/entries';
import { printPdf } from '../host/printing';
import { saveFile } from '../host/saving';
import { callDesktop } from '../host/service';
import { notices, type NoticeAction } from './notices.svelte';

function waysTo({ handle, canOpen }: Written): NoticeAction[] {
  if (handle === undefined) return [];
  const open = { label: 'Open', run: () => callDesktop('exports.open', { handle }) };
  const show = { label: 'Show in folder', run: () => callDesktop('exports.show', { handle }) };
  return canOpen ? [open, show] : [show];
}

/** Says that something has been written, and offers the ways to it. */
export function tellOf(written: Written, text: string): void {
  notices.tell({ text, actions: waysTo(written) });
}

/** False if the user decided not to save. */
export async function deliver(file: ProducedFile): Promise<boolean> {
  const written = await saveFile(file);
  if (written) tellOf(written, `Exported ${quoted(written.name)}.`);
  return written !== null;
}

/** False if the user decided not to print. */
export async function print(file: ProducedFile): Promise<boolean> {
  const preparing = { text: 'Preparing the pages for printing…' };
  notices.tell(preparing);
  return printPdf(file).finally(() => notices.dismiss(preparing));
}
