import type { Problem } from '../basics/errors';
import type { NamedItem } from './items';

export const BACKUP_REASONS = {
  daily: 'Daily',
  manual: 'Made on request',
  upgrade: 'Before an upgrade',
  replaced: 'Before a restore',
  flawed: 'Holds something damaged',
};
/** The remedy for a backup that is sound but for some of its items. */
export const RESTORE_THE_REST = 'Choose another, or restore the rest of this one. Nothing was changed.';
/** The remedy for a backup whose key is not known. */
export const ENTER_ITS_PASSPHRASE =
  'Give the passphrase or the recovery key that it was made under. Nothing was changed.';
export type BackupReason = keyof typeof BACKUP_REASONS;

export interface BackupEntry {
  /** Its file's name. */
  name: string;
  madeAt: string;
  reason: BackupReason;
  bytes: number;
}

export interface LibraryCheck {
  damaged: NamedItem[];
  /** The items that were damaged, and have been recovered from a backup. */
  mended: NamedItem[];
}

export interface LibraryStatus {
  /** Why the library is not open, if it is not. */
  problem: Problem | null;
  path: string;
  logPath: string;
  /** The newest comes first. */
  backups: BackupEntry[];
  isReadOnly: boolean;
  /** The damage found so far. The library is not read again to look for more. */
  damaged: NamedItem[];
}
