import type { HandlersOf } from '../context';

export const lockHandlers: HandlersOf<'lock'> = {
  'lock.status': (_, { lock }) => lock.status,

  'lock.open': ({ passphrase }, { lock }) => lock.open(passphrase).then(() => null),

  'lock.hide'(_, { lock }) {
    lock.hide();
    return null;
  },

  async 'lock.set'({ passphrase, present }, { lock, uploads }) {
    const recoveryKey = await lock.set(passphrase, present);
    if (lock.isLocked) uploads.sealAll();
    return { ...lock.status, recoveryKey };
  },

  'lock.recoveryKey': ({ present }, { lock }) => lock.recoveryKey(present),

  'lock.backups': (_, { lock }) => lock.lockBackups().then(() => lock.status),
};
