import { InputError } from '../../contract/basics/errors';
import { strategiesBeneath } from '../../contract/strategies/linked';
import { splitReference, type Study } from '../../contract/strategies/study';
import { MAX_UNIVERSES, type Universe, type UniverseComparison } from '../../contract/funds/universe';

/** The universes from which the named strategies select, or else the study's own, or else its datasets of funds. */
function universeKeys(study: Study, names: readonly string[]): string[] {
  const strategies = names.length > 0 ? strategiesBeneath(study.strategies, names) : study.strategies;
  const selected = strategies.flatMap((strategy) => ('universe' in strategy ? strategy.universe : []));
  if (selected.length > 0 || study.universes)
    return [...new Set(selected.length > 0 ? selected : Object.keys(study.universes ?? {}))];
  const others = [study.rates?.dataset, study.riskFree && splitReference(study.riskFree)?.dataset];
  const all = Object.keys(study.data);
  return all.length > 1 ? all.filter((key) => !others.includes(key)) : all;
}

/** A study's universes side by side. The funds that the named strategies merely hold join the shortlist. */
export function comparisonOfStudy(
  study: Study,
  names: readonly string[],
  marked: readonly string[] = [],
): UniverseComparison {
  const { data, from, to, riskFree, currency, rates, benchmark, strategies } = study;
  const keys = universeKeys(study, names);
  if (keys.length === 0 || keys.length > MAX_UNIVERSES)
    throw new InputError(
      `A fund selection takes from 1 to ${MAX_UNIVERSES} universes, and the study has ${keys.length}.`,
      'Name the selections whose universes you want with --strategy, or give the files to "ballast compare".',
    );
  const measured = benchmark
    ? {
        benchmark,
        linked: { items: [], strategies: strategiesBeneath(strategies, [benchmark]) },
        universes: study.universes,
      }
    : {};
  const universes = keys.map((name): Universe => ({
    name,
    data,
    members: study.universes?.[name]?.members ?? [{ dataset: name }],
    ...measured,
  }));
  const held = strategies.flatMap(
    (each) => (each.type === 'hold' && names.includes(each.name) && splitReference(each.of)?.column) || [],
  );
  return {
    data,
    universes,
    from,
    to,
    riskFree,
    currency,
    rates,
    needsCash: true,
    marked: [...new Set([...marked, ...held])],
  };
}
