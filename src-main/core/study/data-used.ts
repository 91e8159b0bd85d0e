import { referencesOf } from '../../contract/strategies/settings';
import { splitReference, type Study } from '../../contract/strategies/study';

/** The datasets beneath some strategies, each with the columns used; null stands for all of them. */
export function dataUsedBy(study: Study, names: readonly string[]): Map<string, Set<string> | null> {
  const used = new Map<string, Set<string> | null>();
  const visit = (reference: string, before: number): void => {
    const place = study.strategies.slice(0, before).findIndex(({ name }) => name === reference);
    if (place >= 0) {
      for (const key of referencesOf(study.strategies[place], 'dataset'))
        for (const own of study.universes?.[key] ? referencesOf(study.universes[key], 'dataset') : [key])
          used.set(own, null);
      return referencesOf(study.strategies[place]).forEach((inner) => visit(inner, place));
    }
    const parts = splitReference(reference);
    if (parts && used.get(parts.dataset) !== null)
      used.set(parts.dataset, (used.get(parts.dataset) ?? new Set<string>()).add(parts.column));
  };
  for (const name of names) visit(name, study.strategies.length);
  if (study.riskFree !== undefined) visit(study.riskFree, 0);
  if (study.currency && study.rates && !used.has(study.rates.dataset)) used.set(study.rates.dataset, new Set());
  return used;
}
