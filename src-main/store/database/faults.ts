import { InputError, errorCode, messageOf } from '../../contract/basics/errors';
import { ENTER_THE_PASSPHRASE } from '../../contract/library/privacy';

const SAFE = 'Nothing was changed.';

export class DamagedLibrary extends InputError {
  constructor(path: string) {
    super(
      `The library at "${path}" is damaged.`,
      'Restore a backup, under Backups in the app or with "ballast restore". The damaged file is kept.',
    );
  }
}

export class LockedLibrary extends InputError {
  constructor(path: string) {
    super(`The library at "${path}" is locked.`, ENTER_THE_PASSPHRASE);
  }
}

/** One stored thing that is not as it was written, in a library that is otherwise sound. */
export class DamagedItem extends InputError {
  constructor(what: string) {
    super(
      `${what} is damaged.`,
      'Recover it from a backup, under Backups in the app or with "ballast check --mend". The rest of the library can be used.',
    );
  }
}

/** A fault of the disk or the database as something that the user can act on. Any other error is given back. */
export function explained(error: unknown, libraryPath: string): unknown {
  const code = errorCode(error);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return new DamagedLibrary(libraryPath);
  if (/^(SQLITE_FULL|SQLITE_IOERR_SHMSIZE|ENOSPC|EDQUOT)/.test(code)) return diskIsFull();
  if (/^SQLITE_(BUSY|LOCKED)/.test(code))
    return new InputError(
      `Another program is using the library at "${libraryPath}".`,
      `Let it finish or close it, and try again. ${SAFE}`,
    );
  // A library of an older format is read through views.
  if (/^(SQLITE_READONLY|EROFS)/.test(code) || (code === 'SQLITE_ERROR' && messageOf(error).endsWith('it is a view')))
    return new InputError(
      `The library at "${libraryPath}" is read-only.`,
      `To make changes, copy it to a folder of your own and open it there. ${SAFE}`,
    );
  if (/^(SQLITE_(CANTOPEN|IOERR|PERM)|EACCES|EPERM)/.test(code))
    return new InputError(
      `The library at "${libraryPath}" cannot be written to. Its disk may be read-only, full or disconnected.`,
      `Check the disk and your right to write there, and try again. ${SAFE}`,
    );
  return error;
}

export async function explaining<Value>(libraryPath: string, work: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    throw explained(error, libraryPath);
  }
}

export function diskIsFull(): InputError {
  return new InputError('The disk is full.', `Free some space, and try again. ${SAFE}`);
}
