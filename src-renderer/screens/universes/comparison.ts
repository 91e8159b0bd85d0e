import { InputError } from '$contract/basics/errors';
import { quoted } from '$contract/basics/wording';
import type { DocumentOf } from '$contract/library/documents';
import type { DatasetEntry } from '$contract/library/entries';
import { USUAL_YEARS, type FundScreen } from '$contract/study/fund-screen';
import type { Members } from '$contract/study/members';
import { mapReferences, referencesOf } from '$contract/study/references';
import { MAX_COMPARED, splitReference } from '$contract/study/study';
import { includeDataset } from '$contract/study/study-edits';
import { MAX_UNIVERSES, type ComparisonSettings, type Universe } from '$contract/study/universe';
import { groupName, groupOf } from '$contract/study/universe-study';
import { LIKELY, datasetUnder, datasetsFor } from '../../components/fields/library-choices';
import { cashRateFor } from '../../state/cash-rates.svelte';
import { documents } from '../../state/documents.svelte';
import { copyOf } from '../../state/study.svelte';

/** What the Universes screen has in hand. */
export type Comparison = DocumentOf<'board'>;
export type Grouping = NonNullable<Comparison['grouping']>;

export function toggleShortlisted(settings: ComparisonSettings, name: string): void {
  const { marked = [] } = settings;
  if (!marked.includes(name) && marked.length >= MAX_COMPARED)
    throw new InputError(
      `The shortlist holds at most ${MAX_COMPARED} funds.`,
      `Take one off before adding ${quoted(name)}.`,
    );
  settings.marked = marked.includes(name) ? marked.filter((other) => other !== name) : [...marked, name];
}

export function tickedIds({ universeIds }: Comparison): number[] {
  return universeIds.filter((id) => documents.universes.find(id));
}

function fieldsUnder(universe: Universe, key: string): string[] {
  return datasetUnder(universe, key)?.outline.attributes?.fields.slice(1) ?? [];
}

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

/** The one currency that the library knows all of some universes' datasets to be in. */
export function ownCurrency(universes: readonly Universe[]): string | undefined {
  const stated = universes.flatMap((universe) =>
    universe.members.flatMap(
      ({ dataset, currency }) =>
        datasetUnder(universe, dataset)?.outline.series.map((series) => series.currency ?? currency) ?? [],
    ),
  );
  return new Set(stated).size === 1 ? stated[0] : undefined;
}

/** A new universe starts with the library's cash rate for its currency. */
export function withUsualCash(universe: Universe): Universe {
  const own = copyOf(universe);
  own.riskFree ??= cashRateFor(own, ownCurrency([own]));
  return own;
}

/** All of a dataset's funds. One with no facts of its own takes the newest table that holds nothing else. */
export function wholeDataset(owner: Universe, dataset: DatasetEntry): Members {
  const facts = dataset.outline.attributes
    ? undefined
    : datasetsFor('attributes').find(({ outline }) => outline.series.length === 0);
  return { dataset: includeDataset(owner, dataset), facts: facts && { dataset: includeDataset(owner, facts) } };
}

/** The newest funds that have facts, by the likeliest of those. */
export function likelyGrouping(): Grouping {
  for (const dataset of datasetsFor('universe')) {
    const universe: Universe = { name: dataset.name, data: {}, members: [] };
    universe.members.push(wholeDataset(universe, dataset));
    const fields = factFields([universe]);
    const field =
      fields.find((each) => /category/i.test(each)) ?? fields.find((each) => LIKELY.sector.test(each)) ?? fields.at(0);
    if (field !== undefined) return { universe: withUsualCash(universe), field };
  }
  throw new InputError(
    'No funds in the library have facts to group them by.',
    'Import a table with a row for each fund and a column such as Category.',
  );
}

/** Starts afresh on other funds, since those in hand may be in another currency. */
export function beginGrouping(comparison: Comparison, grouping: Grouping): void {
  const { screen, columns, years = USUAL_YEARS } = comparison.settings;
  Object.assign(comparison, { grouping, universeIds: [], settings: { data: {}, years, screen, columns } });
}

/** A copy with only the datasets that it uses. */
export function withoutUnusedSources(universe: Universe): Universe {
  const { data, members, benchmark = '', riskFree = '' } = universe;
  const used = [
    ...referencesOf(members, 'dataset'),
    ...[benchmark, riskFree].map((reference) => splitReference(reference)?.dataset),
  ];
  return copyOf({ ...universe, data: Object.fromEntries(Object.entries(data).filter(([key]) => used.includes(key))) });
}

/** A row of the table of groups as a universe. */
function universeOfGroup({ universe, field }: Grouping, label: string): Universe {
  const group = groupOf(universe, field, label === groupName(field, '') ? '' : label);
  const members = group.members.flatMap((part) => {
    const dataset = referencesOf([part.facts, { dataset: part.dataset }], 'dataset').find((key) =>
      fieldsUnder(universe, key).includes(field),
    );
    return part.where && dataset !== undefined ? { ...part, where: { ...part.where, dataset } } : [];
  });
  return withoutUnusedSources({ ...group, members });
}

/** The saved universe that has a group's members, whatever its name, benchmark or cash rate has since become. */
export function savedGroupId(grouping: Grouping, label: string): number | undefined {
  const identity = ({ members, data }: Universe): string =>
    JSON.stringify(
      mapReferences(members, (key) => String(data[key]?.library)).map(({ dataset, where }) => [
        dataset,
        where?.dataset,
        where?.field,
        where?.values,
      ]),
    );
  const wanted = identity(universeOfGroup(grouping, label));
  return documents.universes.items.find(({ value }) => identity(value) === wanted)?.id;
}

/** Ticking a group saves it as a universe, unless it is one already. */
export async function toggleGroup(comparison: Comparison, grouping: Grouping, label: string): Promise<void> {
  const id = savedGroupId(grouping, label) ?? (await documents.universes.save(universeOfGroup(grouping, label)));
  const ticked = tickedIds(comparison);
  comparison.universeIds = ticked.includes(id)
    ? ticked.filter((other) => other !== id)
    : [...ticked, id].slice(0, MAX_UNIVERSES);
}

/** The screens tested on the past so far, with this one. Its name makes no new variant. */
export function screensTestedWith({ screensTested = [] }: Comparison, screen: FundScreen): string[] {
  const { rules, scorecard, picks, rebalanceMonths } = screen;
  let digest = 0;
  for (const letter of JSON.stringify([rules, scorecard, picks, rebalanceMonths], (_, value: unknown) =>
    typeof value === 'object' && value && !Array.isArray(value)
      ? Object.entries(value)
          .filter(([, inner]) => inner !== undefined)
          .sort()
      : value,
  ))
    digest = (Math.imul(digest, 31) + letter.charCodeAt(0)) | 0;
  return [...new Set([...screensTested, digest.toString(36)])];
}
