import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { version } from '../../package.json';
import type { HandlersOf } from './context';

/** None of these needs the library to be open. */
export const libraryHandlers: HandlersOf<'library' | 'app'> = {
  'library.status': (_, { keeper }) => keeper.status,
  'library.backUp': async (_, { keeper }) => ({ name: await keeper.backUp('manual') }),

  async 'library.restore'(source, { keeper, uploads }) {
    await keeper.restore(
      'name' in source
        ? { name: source.name, path: keeper.backups.pathOf(source.name) }
        : uploads.paths([source.file])[0],
    );
    uploads.discard();
    return null;
  },

  async 'library.startAfresh'(_, { keeper }) {
    await keeper.restore(null);
    return null;
  },

  'app.about': async (_, { environment }) => ({
    version,
    notices: await readFile(join(environment.resources, 'NOTICES.txt'), 'utf8'),
  }),

  'app.log'({ text }, { log }) {
    log.write(`In the window: ${text}`);
    return null;
  },
};
