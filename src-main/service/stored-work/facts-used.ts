import type { Attributes } from '../../contract/data/dataset';
import type { LibraryContents } from '../../contract/portfolios/contents';
import type { PortfolioSubject } from '../../contract/portfolios/subject';
import { withLinksInPlace } from '../../contract/strategies/linked';
import { referencesOf } from '../../contract/strategies/settings';
import { factRows } from '../../core/series/attributes';
import { dataUsedBy } from '../../core/study/data-used';

/**
 * A portfolio can use every table of facts. Its document keeps only those that describe something in it, so that
 * deleting the others does not affect it.
 */
export function withFactsUsed(
  subject: PortfolioSubject,
  { datasets }: LibraryContents,
  factsOf: (dataset: number) => Attributes | null,
): PortfolioSubject {
  const { study, own, current, design, factTables } = subject;
  if (factTables.length === 0) return subject;
  const whole = withLinksInPlace(study);
  const held = [
    ...dataUsedBy(whole, [own.strategy, ...(current ? [current.strategy] : []), ...(design?.parts ?? [])]),
  ].flatMap(([key, names]) => {
    const all = datasets.find(({ id }) => id === whole.data[key].library)?.outline.series ?? [];
    return all.filter(({ name, aliases = [] }) => !names || [name, ...aliases].some((each) => names.has(each)));
  });
  const describesNone = (key: string): boolean => {
    const facts = factsOf(study.data[key].library ?? 0);
    return !facts || !factRows(facts, held).some(Boolean);
  };
  const idle = factTables.filter(describesNone);
  // A universe may pick its members by such a table.
  const picking = Object.values(whole.universes ?? {}).flatMap((universe) => referencesOf(universe, 'dataset'));
  const data = Object.entries(study.data).filter(([key]) => !idle.includes(key) || picking.includes(key));
  return {
    ...subject,
    study: { ...study, data: Object.fromEntries(data) },
    factTables: factTables.filter((key) => !idle.includes(key)),
  };
}
