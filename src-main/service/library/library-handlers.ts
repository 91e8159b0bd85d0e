import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { version } from '../../../package.json';
import type { HandlersOf } from '../context';

/** None of these needs the library to be open. */
export const libraryHandlers: HandlersOf<'library' | 'app'> = {
  'library.status': (_, { lifecycle }) => lifecycle.status,
  'library.outsideChanges': (_, { lifecycle }) => (lifecycle.isOpen ? lifecycle.library.outsideChanges : null),
  'library.backUp': async (_, { lifecycle }) => ({ name: await lifecycle.backUp('manual') }),

  'library.check': ({ mends }, { lifecycle }) => lifecycle.check(mends),

  async 'library.restore'(source, { lifecycle, lock, uploads }) {
    const backup =
      'name' in source
        ? { name: source.name, path: lifecycle.backups.pathOf(source.name) }
        : uploads.paths([source.file])[0];
    await lock.restore({ ...backup, acceptsDamage: source.acceptsDamage }, source.passphrase);
    uploads.discard();
    return null;
  },

  async 'library.startAfresh'(_, { lock }) {
    await lock.startAfresh();
    return null;
  },

  'app.about': async (_, { environment }) => ({
    version,
    notices: await readFile(join(environment.resources, 'NOTICES.txt'), 'utf8'),
  }),

  'app.log'({ text }, { log }) {
    log.fault('In the window', text);
    return null;
  },
};
