import { dirname } from 'node:path';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import { ENTER_ITS_PASSPHRASE, RESTORE_THE_REST } from '../../contract/library/backup';
import { itemLabel } from '../../contract/library/items';
import type { NamedPath } from '../../import/read-paths';
import { BackupFolder } from '../../store/database/backups';
import { damagedItems, type Damage } from '../../store/library/damage';
import { replacementOf } from '../../store/database/database';
import { DamagedLibrary, LockedLibrary } from '../../store/database/faults';
import { withKeys, type Key } from '../../store/database/keys';
import { isReadOnly, makePrivateFolder } from '../../store/database/privacy';
import { lockBackups, rekeyFile } from '../../store/library/locking';
import { copyChecked } from '../../store/library/restore';
import type { Workspace } from '../workspace/workspace';

export function checkLibrary(_: null, { environment }: Workspace): Damage[] {
  return copyChecked(environment.libraryPath, () => null);
}

/** If something in the library is damaged, the copy goes among its backups, marked as flawed, and not to `to`. */
export function backUp({ to }: { to: string }, { environment: { libraryPath } }: Workspace): Damage[] {
  const backups = new BackupFolder(libraryPath);
  return copyChecked(libraryPath, (damage) =>
    damage.length === 0 ? to : isReadOnly(libraryPath) ? null : backups.newPath('flawed'),
  );
}

export function rekeyLibrary({ key }: { key: Key | null }, { environment }: Workspace): null {
  rekeyFile(environment.libraryPath, key);
  return null;
}

export function rekeyBackups({ key }: { key: Key }, { environment }: Workspace): null {
  lockBackups(environment.libraryPath, key);
  return null;
}

export interface Restoring extends NamedPath {
  acceptsDamage?: boolean;
  /** The key of the restored library. */
  key: Key | null;
  /** The keys that may open the backup. */
  keys: readonly Key[];
}

/** Checks a backup, and lays a copy of it beside the library. */
export function prepareRestore(
  { name, path, acceptsDamage, key, keys }: Restoring,
  { environment: { libraryPath } }: Workspace,
): Damage[] {
  try {
    makePrivateFolder(dirname(libraryPath));
    const placeFor = (damage: Damage[]): string => {
      if (damage.length === 0 || acceptsDamage) return replacementOf(libraryPath);
      const items = listed(damagedItems(damage).map(itemLabel), 5);
      throw new InputError(`Part of ${quoted(name)} is damaged: ${items}.`, RESTORE_THE_REST);
    };
    return withKeys(keys, () => copyChecked(path, placeFor, key));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error instanceof DamagedLibrary)
      throw new InputError(
        `${quoted(name)} is not a Ballast backup, or is damaged.`,
        'Choose another. Nothing was changed.',
      );
    if (error instanceof LockedLibrary) throw new InputError(`${quoted(name)} is locked.`, ENTER_ITS_PASSPHRASE);
    // An uploaded file's path would mean nothing to the user.
    throw new InputError(error.message.replace(path, name), error.problem.remedy);
  }
}
