import { searchable } from '../../contract/basics/wording';
import type { SeriesKind } from '../../contract/data/dataset';
import { itemKey, type LibraryItem, type SeriesItem } from '../../contract/strategies/library-item';
import { titleOf } from '../../contract/strategies/study';
import { itemIn, type LibraryContents } from '../../contract/portfolios/contents';

/** Something that can be chosen from the library. */
export interface LibraryChoice {
  item: LibraryItem;
  name: string;
  /** Where it is from: its dataset, study or client, or its kind. */
  source: string;
  /** Other names, such as ISIN and ticker. */
  codes: readonly string[];
}

/** Saved benchmarks, portfolios and strategies. Proposals are drafts, and are left out. */
export function savedChoices({ benchmarks, portfolios, clients, studies }: LibraryContents): LibraryChoice[] {
  const choice = (item: LibraryItem, name: string, source: string): LibraryChoice => ({
    item,
    name,
    source,
    codes: [],
  });
  return [
    ...benchmarks.map(({ id, value }) => choice({ benchmark: id }, value.name, 'Benchmark')),
    ...portfolios
      .filter(({ value }) => value.proposalFor === undefined)
      .map(({ id, value }) =>
        choice({ portfolio: id }, value.name, itemIn(clients, value.client)?.name ?? 'Model portfolio'),
      ),
    ...studies.flatMap(({ id, study }) =>
      study.strategies.map(({ name }) => choice({ study: id, strategy: name }, name, `Strategy in ${titleOf(study)}`)),
    ),
  ];
}

/**
 * The series of each instrument that has several, the main one first. A series that is in the bin or excluded does not
 * count.
 */
export function joinedSeries(datasets: LibraryContents['datasets']): SeriesItem[][] {
  const all = datasets.flatMap(({ joined = [] }) => joined);
  if (all.length === 0) return [];
  const present = new Map(
    datasets.map(({ id, isDeleted, outline }) => [
      id,
      new Set(isDeleted ? [] : outline.series.map(({ name }) => name)),
    ]),
  );
  return all
    .map((own) => own.filter(({ dataset, series }) => present.get(dataset)?.has(series)))
    .filter(({ length }) => length > 1);
}

/** The newest dataset comes first. An instrument with several series is offered once, and is found by the names of all. */
export function seriesChoices(
  { datasets }: Pick<LibraryContents, 'datasets'>,
  kinds: readonly SeriesKind[],
): LibraryChoice[] {
  const all = datasets
    .filter(({ isDeleted }) => !isDeleted)
    .sort((a, b) => b.id - a.id)
    .flatMap(({ id, name: source, outline }) =>
      outline.series.flatMap(({ name, kind, aliases = [] }): LibraryChoice | [] =>
        kinds.includes(kind) ? { item: { dataset: id, series: name }, name, source, codes: aliases } : [],
      ),
    );
  const choices = new Map(all.map((choice) => [itemKey(choice.item), choice]));
  for (const series of joinedSeries(datasets)) {
    const [main, ...others] = series.flatMap((item) => choices.get(itemKey(item)) ?? []);
    for (const { item, name, codes } of others) {
      main.codes = [...main.codes, name, ...codes];
      choices.delete(itemKey(item));
    }
  }
  return [...choices.values()];
}

/**
 * The choices that contain every word typed. An exact name or code comes first, then one that starts with the search.
 * Choices with a `text`, such as the manual's sections, come last. That text must be `searchable` already.
 */
export function searchChoices<Choice extends Omit<LibraryChoice, 'item'> & { text?: string }>(
  choices: readonly Choice[],
  typed: string,
): Choice[] {
  const wanted = searchable(typed);
  if (wanted === '') return [...choices];
  const words = wanted.split(/\s+/);
  const ranked = choices.flatMap((choice) => {
    const names = [choice.name, ...choice.codes].map(searchable);
    const hasWords = (text: string): boolean => words.every((word) => text.includes(word));
    const tests = [
      names.includes(wanted),
      names.some((name) => name.startsWith(wanted)),
      hasWords(names.join(' ')),
      hasWords([...names, searchable(choice.source)].join(' ')),
      choice.text !== undefined && hasWords([...names, choice.text].join(' ')),
    ];
    return tests.includes(true)
      ? { choice, rank: tests.indexOf(true) + (choice.text === undefined ? 0 : tests.length) }
      : [];
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ choice }) => choice);
}
