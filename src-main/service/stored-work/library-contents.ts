import { InputError } from '../../contract/basics/errors';
import type { LibraryContents } from '../../contract/portfolios/contents';
import { requireNoCircle, withFreshLinks } from '../../compose/portfolios/links';
import type { Study } from '../../contract/strategies/study';
import type { Universe } from '../../contract/funds/universe';
import { lazy } from '../../core/caching';
import type { Library } from '../../store/library/library';

export function contentsOf(library: Library): LibraryContents {
  return library.contents();
}

/**
 * Updates the copies that studies and universes keep of saved items. A copy whose source is unfinished or deleted is
 * left as it was.
 */
export function refreshLinks(library: Library): void {
  const contents = lazy(() => contentsOf(library));
  const changed = <Value extends Study | Universe>(owner: Value): Value | null => {
    if (!owner.linked) return null;
    try {
      const fresh = withFreshLinks(owner, contents());
      return JSON.stringify(fresh) === JSON.stringify(owner) ? null : fresh;
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  };
  for (const { id, study } of library.studies.list()) {
    const fresh = changed(study);
    if (fresh) library.items.rewrite({ kind: 'study', id }, fresh);
  }
  for (const { id, value } of library.plainItems.list('universe')) {
    const fresh = changed(value);
    if (fresh) library.plainItems.save('universe', fresh, id);
  }
}

/** Stores a study, and updates all the work that holds its strategies. */
export function saveStudy(library: Library, study: Study, id?: number): number {
  return library.transaction(() => {
    const saved = library.studies.save(study, id);
    if (study.linked) {
      const contents = contentsOf(library);
      for (const { name } of study.strategies) requireNoCircle(contents, { study: saved, strategy: name });
    }
    refreshLinks(library);
    return saved;
  });
}
