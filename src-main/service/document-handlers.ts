import { InputError } from '../contract/basics/errors';
import { parseWith } from '../contract/basics/schema';
import { sourcesOf } from '../contract/exhibits/view';
import { DOCUMENT_SCHEMAS } from '../contract/library/documents';
import type { Client, Portfolio } from '../contract/portfolios/documents';
import { requireNoCircle } from '../contract/portfolios/links';
import type { HandlersOf } from './context';
import { contentsOf, refreshLinks } from './library-contents';
import { requireLibraryOnly } from './recipe';
import { keepSumsOfClient, withSumsKept } from './stated-currencies';

export const documentHandlers: HandlersOf<'documents'> = {
  'documents.list'({ kind }, { library, edits }) {
    edits.noteListed(kind);
    return library.documents.list(kind);
  },

  'documents.save'({ kind, id, value, editor }, { library, edits }) {
    if (kind === 'liveRecord')
      throw new InputError('A live record cannot be edited.', 'Go live with other rules to start a new one.');
    const checked = parseWith(DOCUMENT_SCHEMAS[kind], value, 'Correct the value. Nothing was changed.');
    requireLibraryOnly(
      'views' in checked ? checked.views.flatMap(sourcesOf) : 'data' in checked ? Object.values(checked.data) : [],
    );
    return edits.save(library, { kind, id, value: checked, editor }, () => {
      if (kind === 'client') keepSumsOfClient(library, checked as Client, id);
      const stated = kind === 'portfolio' ? withSumsKept(library, checked as Portfolio, id) : checked;
      const saved = library.documents.save(kind, stated, id);
      if (kind === 'portfolio' || kind === 'benchmark') {
        requireNoCircle(contentsOf(library), kind === 'portfolio' ? { portfolio: saved } : { benchmark: saved });
        refreshLinks(library);
      }
      return saved;
    });
  },

  'documents.delete'({ kind, id }, { library }) {
    library.documents.setDeleted(kind, id, true);
    return null;
  },

  'documents.restore'({ kind, id }, { library }) {
    library.documents.setDeleted(kind, id, false);
    return null;
  },
};
