import { mapMarked } from '../../contract/basics/marks';
import { unusedName } from '../../contract/basics/wording';
import { linksUsedBy, withLinksInPlace } from '../../contract/strategies/linked';
import type { Members } from '../../contract/strategies/members';
import { mapReferences, referencesOf, type ReferenceKind } from '../../contract/strategies/settings';
import type { Strategy } from '../../contract/strategies/strategy';
import { MAX_COMPARED, splitReference, studySchema, type Study } from '../../contract/strategies/study';

/** A study, a universe, or anything else that refers to datasets by names of its own. */
export type HasData = Pick<Study, 'data' | 'linked' | 'universes'>;

/** A dataset of the library. */
interface Named {
  id: number;
  name: string;
}

export const LONGEST_NAME = 190;

export function mapStudyReferences(study: Study, replace: (reference: string, kind: ReferenceKind) => string): Study {
  // The study's own universes are left to the caller, since it knows which of them are in use.
  const mapped = mapMarked(studySchema, { ...study, universes: undefined }, (found, { is }) =>
    is === 'reference' || is === 'dataset' ? replace(String(found), is === 'dataset' ? is : 'series') : found,
  );
  return { ...mapped, universes: study.universes };
}

export function freeKey(name: string, taken: object): string {
  return unusedName(name.replaceAll('/', '-'), (key) => key in taken);
}

/** The study's name for a library dataset, which is added to the study if it is not there yet. */
export function includeDataset(study: HasData, { id, name }: Named): string {
  const known = Object.keys(study.data).find((key) => study.data[key].library === id);
  const key = known ?? freeKey(name, { ...study.data, ...study.universes });
  study.data[key] ??= { library: id };
  return key;
}

/** A copy with only the datasets that it uses, each under the name that the library now gives it. */
export function withoutUnusedData(study: Study, datasets: readonly Named[]): Study {
  const data: Study['data'] = {};
  const newKeys = new Map<string, string>();
  const carry = (oldKey: string): string => {
    if (!Object.hasOwn(study.data, oldKey)) return oldKey;
    const source = study.data[oldKey];
    const key =
      newKeys.get(oldKey) ??
      freeKey(datasets.find(({ id }) => id === source.library)?.name ?? oldKey, { ...study.universes, ...data });
    newKeys.set(oldKey, key);
    data[key] = source;
    return key;
  };
  const universes: NonNullable<Study['universes']> = {};
  const carryUniverse = (key: string, { members }: { members: Members[] }): string => {
    universes[key] ??= { members: mapReferences(members, carry) };
    return key;
  };
  const used: string[] = [];
  mapStudyReferences({ ...study, linked: undefined }, (reference) => (used.push(reference), reference));
  const { strategies } = withLinksInPlace(study);
  const renamed = mapStudyReferences({ ...study, linked: linksUsedBy(study.linked, used) }, (reference, kind) => {
    if (kind === 'dataset')
      return study.universes && Object.hasOwn(study.universes, reference)
        ? carryUniverse(reference, study.universes[reference])
        : carry(reference);
    const parts = strategies.some(({ name }) => name === reference) ? null : splitReference(reference);
    return parts ? `${carry(parts.dataset)}/${parts.column}` : reference;
  });
  return { ...renamed, data, universes: Object.keys(universes).length > 0 ? universes : undefined };
}

/**
 * The study in another currency. Data that states no currency is taken to be in the study's old one, and is converted
 * from that.
 */
export function inCurrency(study: Study, currency: string | undefined): Study {
  const own = study.currency;
  if (!currency || !own || own === currency) return { ...study, currency: currency ?? own };
  const data = Object.fromEntries(
    Object.entries(study.data).map(([key, source]) => [key, { ...source, currency: source.currency ?? own }]),
  );
  return { ...study, data, currency };
}

export function freeStrategyName(study: Study, wanted: string): string {
  const { strategies } = withLinksInPlace(study);
  return unusedName(wanted.slice(0, LONGEST_NAME), (name) => strategies.some((other) => other.name === name));
}

export function withRenamedStrategy(study: Study, from: string, to: string): Study {
  return mapMarked(studySchema, study, (found, { is }) =>
    found === from && (is === 'strategy' || is === 'reference') ? to : found,
  );
}

/** The strategies that are built directly on the named one. */
export function dependentsOf(study: Study, name: string): Strategy[] {
  return study.strategies.filter((strategy) => referencesOf(strategy).includes(name));
}

/** Puts back a strategy that `earlier` had, with what it drew on. Changes made to the study since then stay. */
export function withStrategyBack(study: Study, earlier: Study, name: string): Study {
  const place = earlier.strategies.findIndex((strategy) => strategy.name === name);
  const isCompared = earlier.compare?.includes(name) && (study.compare?.length ?? MAX_COMPARED) < MAX_COMPARED;
  return {
    ...study,
    data: { ...earlier.data, ...study.data },
    universes: earlier.universes ? { ...earlier.universes, ...study.universes } : study.universes,
    linked: study.linked ?? earlier.linked,
    strategies: study.strategies.toSpliced(place, 0, earlier.strategies[place]),
    compare: isCompared ? [...(study.compare ?? []), name] : study.compare,
  };
}

export function withoutStrategy(study: Study, name: string): Study {
  return {
    ...study,
    strategies: study.strategies.filter((strategy) => strategy.name !== name),
    compare: study.compare?.filter((other) => other !== name),
  };
}
