// Calls and study files name series and strategies. The library stores their ids, and this is the one edge between the two.
import { listed } from '../../contract/basics/wording';
import type { Report } from '../../contract/documents/report';
import { SAVED_SCHEMAS, type SavedKind } from '../../contract/library/items';
import type { Database } from '../database/database';
import type { Directory } from './directory';
import { escaped, standIn, textOf, type StandInKind } from './stand-ins';
import { mapNames } from './targets';

/**
 * Text that the report takes from its subject is stored as the subject's id. Text that the user wrote instead is kept.
 */
function followingSubject(named: Report, stored: Report, directory: Directory): object {
  const following = (text: string | undefined, kind: StandInKind, id: number | undefined): string | undefined =>
    id !== undefined && text === textOf(kind, id, directory) ? standIn(kind, id) : undefined;
  const [view, storedView] = [named.views.at(0), stored.views.at(0)];
  const portfolio = view && 'portfolioId' in view ? view.portfolioId : undefined;
  const client = directory.holderOf(view);
  const account = view?.kind === 'account' && 'account' in view.of ? view.of.account : undefined;
  const subjectOf = (each: typeof view): string | undefined =>
    each && ('strategy' in each ? each.strategy : 'board' in each ? each.board.fund : undefined);
  const universes = (view && 'universeIds' in view && view.universeIds) || [];
  const title =
    following(named.title, 'account', account) ??
    following(named.title, 'client', client) ??
    following(named.title, 'portfolio', portfolio) ??
    (named.title === subjectOf(view) ? subjectOf(storedView) : undefined) ??
    following(named.title, 'study', view && 'studyId' in view ? view.studyId : undefined) ??
    following(named.title, 'universe', universes.at(0)) ??
    (named.title === listed(universes.map((id) => textOf('universe', id, directory) ?? ''))
      ? listed(universes.map((id) => standIn('universe', id)))
      : undefined);
  const language = following(named.language, 'language', client);
  return {
    ...stored,
    title: title ?? stored.title,
    client: following(named.client, 'client', directory.clientOf(named)) ?? stored.client,
    language: language ?? stored.language,
    locale: (language && following(named.locale, 'locale', client)) ?? stored.locale,
  };
}

/** A name that fits nothing in the library is stored as it is. */
export function storedForm<Value extends object>(kind: SavedKind, value: Value, directory: Directory): Value {
  const named = escaped(value);
  const stored = mapNames(SAVED_SCHEMAS[kind], named, directory, (target) => {
    const id = target.kind === 'series' ? directory.seriesId(target) : directory.strategyId(target.study, target.name);
    return id === undefined ? undefined : standIn(target.kind, id);
  });
  const isReport = kind === 'report' || kind === 'template';
  return isReport ? (followingSubject(named as Report, stored as Report, directory) as Value) : stored;
}

/**
 * A deleted strategy is remembered only while something refers to it. Its name may include a name that is being erased.
 */
export function forgetUnusedStrategies(database: Database): void {
  const deleted = database.prepare<[], number>('SELECT id FROM strategies WHERE place IS NULL').pluck().all();
  const forget = database.prepare(`DELETE FROM strategies WHERE id = :id
    AND NOT EXISTS (SELECT 1 FROM documents WHERE instr(value, :standIn))
    AND NOT EXISTS (SELECT 1 FROM studies WHERE instr(document, :standIn))`);
  for (const id of deleted) forget.run({ id, standIn: standIn('strategy', id) });
}
