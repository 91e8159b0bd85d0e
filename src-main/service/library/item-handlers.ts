import { InputError } from '../../contract/basics/errors';
import { parseWith } from '../../contract/basics/schema';
import { sourcesOf } from '../../contract/exhibits/view';
import { PLAIN_SCHEMAS } from '../../contract/library/plain-items';
import { itemIn } from '../../contract/portfolios/contents';
import type { Client } from '../../contract/accounts/client';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import { requireNoCircle } from '../../compose/portfolios/links';
import type { Library } from '../../store/library/library';
import type { HandlersOf } from '../context';
import { contentsOf, refreshLinks } from '../stored-work/library-contents';
import { requireLibraryOnly } from '../stored-work/recipe';
import { keepNameDistinct } from '../accounts/client-names';
import { keepSumsOfClient, withSumsKept } from './stated-currencies';

/** Each kind of document starts with one template at most: the one that was last chosen for that. */
function keepOneUsual(library: Library, chosen: number): void {
  const all = library.plainItems.list('documentTemplate');
  const { basedOn, isUsual } = itemIn(all, chosen) ?? {};
  for (const { id, value } of all)
    if (isUsual && id !== chosen && value.isUsual && value.basedOn === basedOn)
      library.plainItems.save('documentTemplate', { ...value, isUsual: undefined }, id);
}

export const itemHandlers: HandlersOf<'documents'> = {
  'documents.list'({ kind }, { library, edits }) {
    edits.noteListed(kind);
    return library.plainItems.list(kind);
  },

  'documents.save'({ kind, id, value, editor }, { library, edits }) {
    if (kind === 'liveRecord')
      throw new InputError('A live record cannot be edited.', 'Go live with other rules to start a new one.');
    if (kind === 'keptSeries') throw new InputError("An account's series cannot be edited.", 'Change the account.');
    if (kind === 'orders') throw new InputError('Orders are not saved whole.', 'Use the calls for orders.');
    const checked = parseWith(PLAIN_SCHEMAS[kind], value, 'Correct the value. Nothing was changed.');
    requireLibraryOnly(
      'views' in checked ? checked.views.flatMap(sourcesOf) : 'data' in checked ? Object.values(checked.data) : [],
    );
    return edits.save(library, { kind, id, value: checked, editor }, () => {
      if (kind === 'client') keepSumsOfClient(library, checked as Client, id);
      const stated = kind === 'portfolio' ? withSumsKept(library, checked as Portfolio, id) : checked;
      const saved = library.plainItems.save(kind, stated, id);
      if (kind === 'portfolio' || kind === 'benchmark') {
        requireNoCircle(contentsOf(library), kind === 'portfolio' ? { portfolio: saved } : { benchmark: saved });
        refreshLinks(library);
      }
      if (kind === 'documentTemplate') keepOneUsual(library, saved);
      return saved;
    });
  },

  'documents.delete'({ kind, id }, { library }) {
    library.plainItems.setDeleted(kind, id, true);
    return null;
  },

  'documents.restore'({ kind, id }, { library }) {
    library.plainItems.setDeleted(kind, id, false);
    if (kind === 'client') keepNameDistinct(id, library);
    return null;
  },
};
