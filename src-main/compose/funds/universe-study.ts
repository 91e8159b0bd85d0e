import { currencySchema } from '../../contract/basics/currency';
import { InputError } from '../../contract/basics/errors';
import { quoted, suggestion, unusedName } from '../../contract/basics/wording';
import { strategiesBeneath } from '../../contract/strategies/linked';
import { mapReferences, type ReferenceKind } from '../../contract/strategies/settings';
import { STUDY_FORMAT, splitReference, type Study } from '../../contract/strategies/study';
import { freeKey } from '../strategies/study-edits';
import type { Universe, UniverseComparison } from '../../contract/funds/universe';

/**
 * Returns a function that rewrites an owner's references for use in `study`. It adds the datasets that they need to the
 * study.
 */
function adopting(
  study: Pick<Study, 'data' | 'universes'>,
  { data, universes = {} }: Pick<Study, 'data' | 'universes'>,
): (reference: string, kind?: ReferenceKind) => string {
  const adopt = (key: string): string => {
    if (!Object.hasOwn(data, key))
      throw new InputError(`There is no dataset ${quoted(key)}.`, suggestion(key, Object.keys(data)));
    const known = Object.keys(study.data).find(
      (other) => JSON.stringify(study.data[other]) === JSON.stringify(data[key]),
    );
    const own = known ?? freeKey(key, { ...study.data, ...study.universes });
    study.data[own] ??= { ...data[key] };
    return own;
  };
  return (reference, kind = 'series') => {
    if (kind === 'dataset')
      return Object.hasOwn(universes, reference)
        ? includeUniverse(study, { name: reference, data, ...universes[reference] })
        : adopt(reference);
    const parts = splitReference(reference);
    return parts ? `${adopt(parts.dataset)}/${parts.column}` : reference;
  };
}

/** The study's name for a copy of a saved universe, which is added to the study if it is not there yet. */
export function includeUniverse(study: Pick<Study, 'data' | 'universes'>, universe: Universe): string {
  const members = mapReferences(universe.members, adopting(study, { data: universe.data }));
  const wanted = universe.name.replaceAll('/', '-');
  const known = Object.entries(study.universes ?? {}).find(
    ([key, own]) => key.startsWith(wanted) && JSON.stringify(own.members) === JSON.stringify(members),
  );
  const key = known?.[0] ?? freeKey(wanted, { ...study.data, ...study.universes });
  study.universes = { ...study.universes, [key]: { members } };
  return key;
}

/** The funds of a universe that have one value of a fact; those that lack it, if the value is empty. */
export function groupOf(whole: Universe, field: string, value: string): Universe {
  const members = whole.members.map((part) => ({
    ...part,
    where: { dataset: (part.facts ?? part).dataset, field, values: [value] },
  }));
  return { ...whole, name: groupName(field, value).slice(0, 200), members };
}

/** The funds that lack the fact are a group too. */
export function groupName(field: string, value: string): string {
  return value || `No ${field}`;
}

/** The study's reference to a universe's benchmark. A saved one brings its strategies, which two universes may share. */
function includeBenchmark(study: Study, universe: Universe, benchmark: string): string {
  const adopt = adopting(study, universe);
  const names = new Map<string, string>();
  for (const strategy of strategiesBeneath(universe.linked?.strategies ?? [], [benchmark])) {
    const own = mapReferences(
      strategy,
      (reference, kind) => (kind === 'series' && names.get(reference)) || adopt(reference, kind),
    );
    const name = unusedName(own.name, (each) =>
      study.strategies.some(
        (other) => other.name === each && JSON.stringify(other) !== JSON.stringify({ ...own, name: each }),
      ),
    );
    if (!study.strategies.some((other) => other.name === name)) study.strategies.push({ ...own, name });
    names.set(strategy.name, name);
  }
  return names.get(benchmark) ?? adopt(benchmark);
}

/** A comparison whose references all lead into one study, so that one currency and one cash rate serve it all. */
export interface JoinedComparison {
  /** Its strategies are those of the saved benchmarks. It has no cash rate yet. */
  study: Study;
  /** The different cash rates that are named: the comparison's own, or else those of its universes. */
  cashRates: string[];
  factors: string[];
  styles: string[];
  universes: (Pick<Universe, 'name' | 'members' | 'benchmark' | 'benchmarkCurrency'> & { key: string })[];
}

export function joinComparison(comparison: UniverseComparison): JoinedComparison {
  const { currency, rates, riskFree, factors = [], styles = [] } = comparison;
  const study: Study = { format: STUDY_FORMAT, data: {}, currency, strategies: [] };
  const shared = adopting(study, { data: comparison.data });
  const universes = comparison.universes.map((universe) => {
    const { name, benchmark, benchmarkCurrency } = universe;
    const key = includeUniverse(study, universe);
    return {
      name,
      key,
      members: study.universes?.[key].members ?? [],
      benchmark: benchmark && includeBenchmark(study, universe, benchmark),
      benchmarkCurrency,
    };
  });
  const cashRates = riskFree
    ? [shared(riskFree)]
    : comparison.universes.flatMap((universe) =>
        universe.riskFree ? adopting(study, universe)(universe.riskFree) : [],
      );
  if (currency && rates) study.rates = mapReferences(rates, shared);
  return {
    study,
    universes,
    cashRates: [...new Set(cashRates)],
    factors: factors.map((each) => shared(each)),
    styles: styles.map((each) => shared(each)),
  };
}

/**
 * A reference to the series with the given currency stated. A source that states it is added to the study if need be.
 */
export function stating(study: Study, reference: string, currency: string | undefined): string {
  const parts = splitReference(reference);
  if (!parts || !currency || !currencySchema.safeParse(currency).success) return reference;
  const data = { [`${parts.dataset} in ${currency}`]: { ...study.data[parts.dataset], currency } };
  return adopting(study, { data })(`${Object.keys(data)[0]}/${parts.column}`);
}
