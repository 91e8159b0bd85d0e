import { InputError } from '../../contract/basics/errors';
import type { Key } from '../../store/database/keys';
import { WrongPassphrase, keyFor } from '../../store/library/locking';

export interface Passphrases {
  /** One that the user has given already, which may be the backup's too. */
  known?: string;
  ask?: () => Promise<string | undefined>;
}

/** For a locked backup whose key the library does not have. */
export async function keyOfBackup(path: string, { known, ask }: Passphrases): Promise<Key> {
  for (const source of [() => known, ask]) {
    const typed = await source?.();
    try {
      if (typed) return await keyFor(path, typed);
    } catch (error) {
      if (!(error instanceof WrongPassphrase)) throw error;
    }
  }
  throw new InputError(
    `The backup "${path}" needs the passphrase or the recovery key that it was made under.`,
    'Type it at a terminal, or put it in BALLAST_BACKUP_PASSPHRASE. Nothing was changed.',
  );
}
