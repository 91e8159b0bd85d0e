// A study is a value, and knows its strategies by name. The library gives each an id, by which all else knows it.
import { createHash } from 'node:crypto';
import { unusedName } from '../../contract/basics/wording';
import { rulesOf } from '../../contract/strategies/live-record';
import type { Study } from '../../contract/strategies/study';
import type { Database } from '../database/database';
import { nextId } from '../database/ids';
import { insertSealed, updateSealed } from '../database/seals';

const LONGEST_NAME = 180;

interface Traits {
  name: string;
  type: string;
  /** A digest. */
  rules: string;
  /** In its study. Null once it has been deleted. */
  place: number | null;
}
type StrategyRow = Traits & { id: number };
type Likeness = (before: StrategyRow, now: Traits) => boolean;

function rowsOf(database: Database, studyId: number): StrategyRow[] {
  return database
    .prepare<[number], StrategyRow>(
      'SELECT id, name, type, rules, place FROM strategies WHERE study_id = ? ORDER BY id',
    )
    .all(studyId);
}

/** What shows that a strategy is one that the study had before, from the surest sign to the weakest. */
function likenesses(living: readonly StrategyRow[], strategies: readonly Traits[]): Likeness[] {
  const [oldNames, newNames] = [living, strategies].map((all) => new Set(all.map(({ name }) => name)));
  const keepsName: Likeness = (before, now) => before.place !== null && before.name === now.name;
  if (oldNames.size === newNames.size && living.every(({ name }) => newNames.has(name))) return [keepsName];
  const keepsRules: Likeness = (before, now) => before.place !== null && before.rules === now.rules;
  const isUnchanged: Likeness = (before, now) => keepsName(before, now) && keepsRules(before, now);
  const isRenamed: Likeness = (before, now) => keepsRules(before, now) && !newNames.has(before.name);
  const isRenamedInPlace: Likeness = (before, now) => isRenamed(before, now) && before.place === now.place;
  const isBroughtBack: Likeness = (before, now) => before.name === now.name && before.rules === now.rules;
  const isRenamedAndEdited: Likeness = (before, now) =>
    living.length === strategies.length && before.place === now.place && before.type === now.type;
  return [isUnchanged, isRenamedInPlace, isRenamed, isBroughtBack, keepsName, keepsRules, isRenamedAndEdited];
}

/**
 * Brings a study's ids up to date with what has just been stored. A renamed strategy keeps its id, and a strategy whose
 * deletion is undone gets its id back. `study` is in its stored form, in which a series' new name changes no rules.
 */
export function identifyStrategies(database: Database, studyId: number, study: Study): void {
  const strategies = study.strategies.map(({ name, type }, place): Traits => {
    const rules = createHash('sha256').update(rulesOf(study, name)).digest('base64');
    return { name, type, rules, place };
  });
  const rows = rowsOf(database, studyId);
  const [unclaimed, earlier] = [new Set(rows.toReversed()), new Map<Traits, StrategyRow>()];
  const living = rows.filter(({ place }) => place !== null);
  for (const isSame of likenesses(living, strategies))
    for (const now of strategies.filter((each) => !earlier.has(each))) {
      const before = [...unclaimed].find((row) => isSame(row, now));
      if (before && unclaimed.delete(before)) earlier.set(now, before);
    }
  for (const now of strategies) {
    const before = earlier.get(now);
    if (!before)
      insertSealed(database, 'strategies', { id: nextId(database, 'strategies'), study_id: studyId, ...now });
    else if (before.name !== now.name || before.rules !== now.rules || before.place !== now.place)
      updateSealed(database, 'strategies', { id: before.id }, { ...now });
  }
  for (const { id, place } of unclaimed)
    if (place !== null) updateSealed(database, 'strategies', { id }, { place: null });
}

/**
 * Records a strategy that was deleted before strategies had ids, so that a new strategy of the same name does not
 * inherit its references.
 */
export function addDeletedStrategy(database: Database, studyId: number, name: string): void {
  const row = { id: nextId(database, 'strategies'), study_id: studyId, name, type: '', rules: '' };
  insertSealed(database, 'strategies', row);
}

/** The ids of a study's strategies, by name. A deleted one says so in its name, once another has taken that name. */
export function strategyIdsOf(database: Database, studyId: number): Map<string, number> {
  const rows = rowsOf(database, studyId);
  const ids = new Map(rows.flatMap(({ id, name, place }) => (place === null ? [] : [[name, id] as const])));
  for (const { id, name } of rows.filter(({ place }) => place === null).reverse()) {
    const wanted = ids.has(name) ? `${name.slice(0, LONGEST_NAME)} (deleted)` : name;
    const free = unusedName(wanted, (each) => ids.has(each));
    ids.set(free, id);
  }
  return ids;
}
