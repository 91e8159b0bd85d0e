import { InputError } from '../contract/basics/errors';
import { idsIn, portfolioTitle, type LibraryContents } from '../contract/portfolios/contents';
import { requireNoCircle, withFreshLinks } from '../contract/portfolios/links';
import type { Study } from '../contract/study/study';
import type { Universe } from '../contract/study/universe';
import { lazy } from '../core/caching';
import type { Library } from '../store/library';

export function contentsOf(library: Library): LibraryContents {
  return library.contents();
}

/** Has the studies and universes that use saved things follow them. What is unfinished or deleted stays as it last was. */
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
    if (fresh) library.studies.rewrite(id, fresh);
  }
  for (const { id, value } of library.documents.list('universe')) {
    const fresh = changed(value);
    if (fresh) library.documents.save('universe', fresh, id);
  }
}

/** A strategy that keeps its place under a new name has been renamed. */
function renamesBetween(before: Study, after: Study): Map<string, string> {
  const [old, now] = [before, after].map(({ strategies }) => strategies.map(({ name }) => name));
  const pairs = old.length === now.length ? old.map((name, place) => [name, now[place]] as const) : [];
  return new Map(pairs.filter(([from, to]) => !now.includes(from) && !old.includes(to)));
}

function followStrategyRenames(library: Library, studyId: number, renames: ReadonlyMap<string, string>): void {
  const renamed = <Value>(value: Value): Value =>
    JSON.parse(JSON.stringify(value), (_, inner: unknown) => {
      const isItem = typeof inner === 'object' && inner !== null && 'study' in inner && 'strategy' in inner;
      return isItem && inner.study === studyId
        ? { ...inner, strategy: renames.get(String(inner.strategy)) ?? inner.strategy }
        : inner;
    }) as Value;
  for (const kind of ['portfolio', 'benchmark', 'universe'] as const)
    for (const { id, value } of library.documents.list(kind))
      if (idsIn(value, 'study').includes(studyId)) library.documents.save(kind, renamed(value), id);
  for (const { id, study } of library.studies.list())
    if (idsIn(study, 'study').includes(studyId)) library.studies.rewrite(id, renamed(study));
}

/** Stores a study, and has all that holds its strategies follow. */
export function saveStudy(library: Library, study: Study, id?: number): number {
  return library.transaction(() => {
    const before = library.studies.list().find((each) => each.id === id)?.study;
    const saved = library.studies.save(study, id);
    const renames = renamesBetween(before ?? study, study);
    if (renames.size > 0) followStrategyRenames(library, saved, renames);
    if (study.linked) {
      const contents = contentsOf(library);
      for (const { name } of study.strategies) requireNoCircle(contents, { study: saved, strategy: name });
    }
    refreshLinks(library);
    return saved;
  });
}

/** The names of the portfolios and benchmarks that use a dataset directly. */
export function portfoliosUsing(library: Library, datasetId: number): string[] {
  const contents = contentsOf(library);
  const uses = ({ value }: { value: object }): boolean => idsIn(value, 'dataset').includes(datasetId);
  return [
    ...contents.portfolios.filter(uses).map(({ value }) => portfolioTitle(contents, value)),
    ...contents.benchmarks.filter(uses).map(({ value }) => value.name),
  ];
}
