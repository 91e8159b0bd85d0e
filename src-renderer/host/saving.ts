import type { Written } from '$contract/calls/desktop';
import type { ProducedFile } from '$contract/library/entries';
import { downloadBackup, downloadFile } from './browser-host';
import { callDesktop, desktop } from './service';

/** Null if the user decided not to save. */
export function saveFile(file: ProducedFile): Promise<Written | null> {
  return desktop ? callDesktop('exports.save', file) : downloadFile(file);
}

/** Lets the user keep a copy of a listed backup, which may be too large to pass through the page. */
export async function saveBackup(name: string): Promise<Written | null> {
  return desktop ? callDesktop('exports.saveBackup', { name }) : downloadBackup(name);
}
