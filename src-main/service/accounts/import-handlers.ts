import type { HandlersOf } from '../context';
import { producedFile } from '../files/produced-file';
import { parseBooksMapping } from '../files/read-mapping';
import { bookFiles } from './book-files';

export const booksImportHandlers: HandlersOf<'books'> = {
  async 'books.find'({ files }, { uploads, slow }, progress) {
    const places = await slow.run('findBooksFiles', { files: uploads.paths(files) }, progress);
    return places.map((place) => files[place]);
  },

  'books.preview': ({ files, choices }, { uploads, slow }, progress) =>
    slow.run('previewBooks', { files: uploads.paths(files), choices }, progress),

  async 'books.commit'({ files, choices, owners, keepsUploads }, context, progress) {
    const { uploads, slow } = context;
    const prepared = await slow.run('prepareBooks', { files: uploads.paths(files), choices }, progress);
    // Throws if a file has changed while it was being read.
    uploads.paths(files);
    const stored = bookFiles(context.library, prepared, owners);
    uploads.noteStored(files);
    if (!keepsUploads) uploads.discard();
    return stored;
  },

  'books.shareMapping': ({ mapping }) =>
    producedFile(`${mapping.name} mapping`, 'json', Buffer.from(`${JSON.stringify(mapping, null, 2)}\n`)),

  'books.openMapping': ({ name, text }) => parseBooksMapping(name, text),
};
