import { z } from '../basics/schema';

const typed = z.string().max(1000);
const nothing = z.strictObject({});

/** Wherever the present passphrase is asked for, the recovery key will do. */
export const LOCK_CALL_INPUTS = {
  'lock.status': nothing,
  /** Opens a locked library, or shows the screen again. */
  'lock.open': z.strictObject({ passphrase: typed }),
  /** Refuses the calls that read, until `lock.open`. */
  'lock.hide': nothing,
  /** Sets a passphrase, changes it, or with null takes it off. */
  'lock.set': z.strictObject({ present: typed.optional(), passphrase: typed.nullable() }),
  'lock.recoveryKey': z.strictObject({ present: typed }),
  /** Puts the older backups under the present passphrase. */
  'lock.backups': nothing,
};

export interface LockStatus {
  /** Whether the library has a passphrase. */
  isLocked: boolean;
  /** Whether it must be entered before anything is shown. */
  isShut: boolean;
  /** The names of the backups that open with no passphrase, and with an earlier one. */
  backups: { plain: string[]; older: string[] };
}

export interface LockCallOutputs {
  'lock.status': LockStatus;
  'lock.open': null;
  'lock.hide': null;
  'lock.set': LockStatus & { recoveryKey: string | null };
  'lock.recoveryKey': string;
  'lock.backups': LockStatus;
}
