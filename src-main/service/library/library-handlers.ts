import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { version } from '../../../package.json';
import type { NamedPath } from '../../import/read-paths';
import type { HandlersOf } from '../context';

/** None of these needs the library to be open. */
export const libraryHandlers: HandlersOf<'library' | 'app'> = {
  'library.status': (_, { lifecycle }) => lifecycle.status,
  'library.outsideChanges': (_, { lifecycle }) => (lifecycle.isOpen ? lifecycle.library.outsideChanges : null),
  'library.backUp': async (_, { lifecycle }) => ({ name: await lifecycle.backUp('manual') }),

  'library.check': ({ mends }, { lifecycle }) => lifecycle.check(mends),

  async 'library.restore'(source, { lifecycle, lock, uploads }) {
    const restore = (backup: NamedPath): Promise<void> =>
      lock.restore({ ...backup, acceptsDamage: source.acceptsDamage }, source.passphrase);
    if ('name' in source) await restore({ name: source.name, path: lifecycle.backups.pathOf(source.name) });
    else await uploads.asGiven(source.file, restore);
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
