import type { Runner } from '../../compute/jobs';
import { InputError } from '../../contract/basics/errors';
import { listed } from '../../contract/basics/wording';
import type { LibraryCheck } from '../../contract/library/backup';
import { itemLabel } from '../../contract/library/items';
import type { BackupFolder } from '../../store/database/backups';
import { damagedItems, type Damage } from '../../store/library/damage';
import { keyOf } from '../../store/library/items';
import type { Library } from '../../store/library/library';

/** Reads all that is stored. With `mending`, what is damaged is taken from the backups where they have it. */
export async function checkLibrary(
  runner: Runner,
  mending?: { library: Library; backups: BackupFolder },
): Promise<LibraryCheck> {
  const found = await runner.run('checkLibrary', null);
  const damaged = damagedItems(mending && found.length > 0 ? mending.library.mend(found, mending.backups) : found);
  const left = new Set(damaged.map(keyOf));
  return { damaged, mended: damagedItems(found).filter((item) => !left.has(keyOf(item))) };
}

/** For a backup that found damage. */
export function requireNoDamage(damage: readonly Damage[]): void {
  if (damage.length > 0)
    throw new InputError(
      `Part of the library is damaged: ${listed(damagedItems(damage).map(itemLabel), 5)}.`,
      'Recover it, under Backups in the app or with "ballast check --mend", or erase it. Until then, each backup stays in the folder of backups, marked, and displaces no sound one.',
    );
}
