import { listed } from '$contract/basics/wording';
import type { DatasetEntry } from '$contract/library/entries';
import { linksUsedBy } from '$contract/strategies/linked';
import type { Members } from '$contract/strategies/members';
import { referencesOf } from '$contract/strategies/settings';
import { splitReference } from '$contract/strategies/study';
import { includeDataset } from '$compose/strategies/study-edits';
import type { Universe } from '$contract/funds/universe';
import { groupName } from '$compose/funds/universe-study';
import { datasetUnder, datasetsFor } from '../../components/fields/library-choices';
import { call } from '../../host/service';
import { cashRateFor, cashRates } from '../../state/cash-rates.svelte';
import { copyOf } from '../../state/study.svelte';

/** The datasets from which a universe's facts come. */
export function factDatasets(universe: Universe): DatasetEntry[] {
  return referencesOf(universe.members, 'dataset')
    .flatMap((key) => datasetUnder(universe, key) ?? [])
    .filter(({ outline }) => outline.attributes);
}

export function factFields(universes: readonly Universe[]): string[] {
  return [
    ...new Set(universes.flatMap(factDatasets).flatMap(({ outline }) => outline.attributes?.fields.slice(1) ?? [])),
  ];
}

/** A new universe starts with the library's cash rate for its currency. */
export async function withUsualCash(universe: Universe): Promise<Universe> {
  const own = copyOf(universe);
  if (own.riskFree !== undefined || cashRates().length === 0) return own;
  own.riskFree = cashRateFor(own, (await call('funds.currency', { universes: [own] })) ?? undefined);
  return own;
}

/** All of a dataset's funds. One with no facts of its own takes the newest table that holds nothing else. */
export function wholeDataset(owner: Universe, dataset: DatasetEntry): Members {
  const facts = dataset.outline.attributes
    ? undefined
    : datasetsFor('attributes').find(
        ({ outline, isSimulated }) => outline.series.length === 0 && isSimulated === dataset.isSimulated,
      );
  return { dataset: includeDataset(owner, dataset), facts: facts && { dataset: includeDataset(owner, facts) } };
}

export function universeOfDataset(dataset: DatasetEntry): Universe {
  const universe: Universe = { name: dataset.name, data: {}, members: [] };
  universe.members.push(wholeDataset(universe, dataset));
  return universe;
}

/** What a universe is called until the user names it: after the values that pick its funds, or else its datasets. */
export function usualName(universe: Universe): string {
  const names = universe.members.flatMap(({ dataset, where }) =>
    where?.values.length
      ? where.values.map((value) => groupName(where.field, value))
      : (datasetUnder(universe, dataset)?.name ?? []),
  );
  return listed([...new Set(names)], 3).slice(0, 200);
}

/** A copy with only the datasets and the saved benchmark that it uses. */
export function withoutUnusedSources(universe: Universe): Universe {
  const { data, members, benchmark = '', riskFree = '' } = universe;
  const linked = linksUsedBy(universe.linked, [benchmark]);
  const universes = linked && universe.universes;
  const used = [
    ...referencesOf([members, linked?.strategies, Object.values(universes ?? {})], 'dataset'),
    ...[benchmark, riskFree, ...referencesOf(linked?.strategies)].map(
      (reference) => splitReference(reference)?.dataset,
    ),
  ];
  return copyOf({
    ...universe,
    linked,
    universes,
    data: Object.fromEntries(Object.entries(data).filter(([key]) => used.includes(key))),
  });
}
