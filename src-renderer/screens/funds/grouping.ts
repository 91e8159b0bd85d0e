import { InputError } from '$contract/basics/errors';
import type { DatasetEntry } from '$contract/library/entries';
import { USUAL_YEARS } from '$contract/funds/fund-screen';
import { mapReferences, referencesOf } from '$contract/strategies/settings';
import { MAX_UNIVERSES, type Universe } from '$contract/funds/universe';
import { groupName, groupOf } from '$compose/funds/universe-study';
import { LIKELY, datasetUnder, datasetsFor } from '../../components/fields/library-choices';
import { savedWork } from '../../state/saved-work.svelte';
import { tickedIds, type Comparison } from './comparison';
import { factFields, universeOfDataset, withUsualCash, withoutUnusedSources } from './universe-edits';

export type Grouping = NonNullable<Comparison['grouping']>;

/** The fact that is likeliest to tell a fund's peers. */
export function peerField(fields: readonly string[]): string | undefined {
  return fields.find((each) => /category|peer group/i.test(each)) ?? fields.find((each) => LIKELY.sector.test(each));
}

export function likelyField(fields: readonly string[]): string | undefined {
  return peerField(fields) ?? fields.at(0);
}

/** Those with several funds and facts to split them by, the newest first. */
export function groupableDatasets(): DatasetEntry[] {
  return datasetsFor('universe').filter((dataset) => factFields([universeOfDataset(dataset)]).length > 0);
}

export function drawsOn(universe: Universe, datasetId: number): boolean {
  return universe.members.some(({ dataset }) => universe.data[dataset]?.library === datasetId);
}

/** Groups the newest funds, unless they are grouped already. Its currency starts afresh, since those in hand may be in another. */
export async function beginGrouping(comparison: Comparison): Promise<void> {
  const dataset = groupableDatasets().at(0);
  if (!dataset)
    throw new InputError(
      'No funds in the library have facts to group them by.',
      'Import a table with a row for each fund and a column such as Category.',
    );
  if (comparison.grouping && drawsOn(comparison.grouping.universe, dataset.id)) return;
  const universe = await withUsualCash(universeOfDataset(dataset));
  const grouping = { universe, field: likelyField(factFields([universe])) ?? '' };
  const { screen, columns, marked, years = USUAL_YEARS } = comparison.settings;
  Object.assign(comparison, { grouping, universeIds: [], settings: { data: {}, years, screen, columns, marked } });
}

/** A row of the table of groups as a universe. */
export function universeOfGroup({ universe, field }: Grouping, label: string): Universe {
  const group = groupOf(universe, field, label === groupName(field, '') ? '' : label);
  const hasField = (key: string): boolean =>
    datasetUnder(universe, key)?.outline.attributes?.fields.includes(field, 1) ?? false;
  const members = group.members.flatMap((part) => {
    const dataset = referencesOf([part.facts, { dataset: part.dataset }], 'dataset').find(hasField);
    return part.where && dataset !== undefined ? { ...part, where: { ...part.where, dataset } } : [];
  });
  return withoutUnusedSources({ ...group, members });
}

function identityOf({ members, data }: Universe): string {
  const parts = mapReferences(members, (key) => String(data[key]?.library));
  return JSON.stringify(
    parts.map(({ dataset, names, where }) => [dataset, names, where?.dataset, where?.field, where?.values]),
  );
}

/** The saved universe that has a group's members, whatever its name, benchmark or cash rate has since become. */
export function savedGroupId(grouping: Grouping, label: string): number | undefined {
  const wanted = identityOf(universeOfGroup(grouping, label));
  return savedWork.universes.items.find(({ value }) => identityOf(value) === wanted)?.id;
}

/** The groups that are being saved, which a second click must not save again. */
const beingSaved = new Set<string>();

/** Ticking a group saves it as a universe, unless it is one already. */
export async function toggleGroup(comparison: Comparison, grouping: Grouping, label: string): Promise<void> {
  if (beingSaved.has(label)) return;
  const save = (): Promise<number> => {
    beingSaved.add(label);
    return savedWork.universes.save(universeOfGroup(grouping, label)).finally(() => beingSaved.delete(label));
  };
  const id = savedGroupId(grouping, label) ?? (await save());
  const ticked = tickedIds(comparison);
  comparison.universeIds = ticked.includes(id)
    ? ticked.filter((other) => other !== id)
    : [...ticked, id].slice(0, MAX_UNIVERSES);
}
