import type { Problem } from '../basics/errors';

export const BACKUP_REASONS = {
  daily: 'Daily',
  manual: 'Made on request',
  upgrade: 'Before an upgrade',
  replaced: 'Before a restore',
};
export type BackupReason = keyof typeof BACKUP_REASONS;

export interface BackupEntry {
  /** Its file's name. */
  name: string;
  madeAt: string;
  reason: BackupReason;
  bytes: number;
}

export interface LibraryStatus {
  /** Why the library is not open, if it is not. */
  problem: Problem | null;
  path: string;
  logPath: string;
  /** The newest comes first. */
  backups: BackupEntry[];
}
