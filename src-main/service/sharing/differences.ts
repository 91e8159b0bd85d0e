// How a newer version of an item differs from the one that the library has, in words.
import { isDeepStrictEqual } from 'node:util';
import { fieldNamed } from '../../contract/basics/refusals/field-names';
import { listed, quoted } from '../../contract/basics/wording';
import { latestAllocation } from '../../compose/portfolios/allocations';
import { itemName, type LibraryContents } from '../../contract/portfolios/contents';
import type { Portfolio } from '../../contract/portfolios/saved-portfolios';
import { formatBrief } from '../../display/format';
import type { Layout, PlacedSection } from '../../contract/documents/layout';

type Fields = Record<string, unknown>;

/** Settings that hold other fields. A screen names the fields inside, and not the group. */
const GROUPS = ['measurement', 'choices'];
const OWN_NAMES: Partial<Record<string, string>> = { allocations: 'Holdings', omitted: 'Parts left out' };

function fieldsOf(value: object): Fields {
  const entries = Object.entries(JSON.parse(JSON.stringify(value)) as Fields);
  return Object.fromEntries(
    entries.flatMap(([key, inner]) => (GROUPS.includes(key) ? Object.entries(inner as Fields) : [[key, inner]])),
  );
}

function sectionChanges({ sections: old = [] }: Layout, { sections: fresh = [] }: Layout): string[] {
  const labelOf = (section: PlacedSection): string => {
    if (section.type === 'page')
      return `the page that starts ${quoted(Object.values(section.text).join(' ').slice(0, 40))}`;
    return quoted(section.type === 'exhibit' ? section.title : section.id.replaceAll('-', ' '));
  };
  const among = (all: PlacedSection[], { id }: PlacedSection): PlacedSection | undefined =>
    all.find((each) => each.id === id);
  const line = (verb: string, own: PlacedSection[]): string[] =>
    own.length > 0 ? [`${verb} ${listed(own.map(labelOf))}`] : [];
  return [
    ...line(
      'Adds',
      fresh.filter((each) => each.type !== 'usual' && !among(old, each)),
    ),
    ...line(
      'Takes out',
      old.filter((each) => each.type !== 'usual' && !among(fresh, each)),
    ),
    ...line(
      'Changes',
      old.filter((each) => !isDeepStrictEqual(among(fresh, each) ?? each, each)),
    ),
  ];
}

/** Empty if they are the same. */
export function differences(before: object, after: object): string[] {
  const [old, fresh] = [fieldsOf(before), fieldsOf(after)];
  const keys = Object.keys({ ...old, ...fresh }).filter((key) => !isDeepStrictEqual(old[key], fresh[key]));
  const others = keys.filter((key) => key !== 'name').map((key) => OWN_NAMES[key] ?? fieldNamed(key, []).name);
  return [
    ...(keys.includes('name') ? [`It becomes ${quoted(String(fresh.name))}`] : []),
    ...(others.length > 0 ? [`Changed: ${listed([...new Set(others)], 10)}`] : []),
    ...(keys.includes('sections') ? sectionChanges(old, fresh) : []),
  ];
}

/** One line for each holding whose latest weight differs. */
export function weightChanges(before: Portfolio, after: Portfolio, contents: LibraryContents): string[] {
  const [old, fresh] = [before, after].map((portfolio) => {
    const weights = new Map<string, number>();
    for (const { item, weight } of latestAllocation(portfolio).holdings) {
      const name = itemName(contents, item) ?? 'A deleted holding';
      weights.set(name, (weights.get(name) ?? 0) + weight);
    }
    return weights;
  });
  return [...new Set([...old.keys(), ...fresh.keys()])].flatMap((name) => {
    const [from, to] = [old.get(name) ?? 0, fresh.get(name) ?? 0];
    return from === to ? [] : `${name}: from ${formatBrief(from, 'percent')} to ${formatBrief(to, 'percent')}`;
  });
}
