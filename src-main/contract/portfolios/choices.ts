import type { SeriesKind } from '../data/dataset';
import type { LibraryItem } from '../study/library-item';
import { titleOf } from '../study/study';
import { documentIn, type LibraryContents } from './contents';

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
        choice({ portfolio: id }, value.name, documentIn(clients, value.client)?.name ?? 'Model portfolio'),
      ),
    ...studies.flatMap(({ id, study }) =>
      study.strategies.map(({ name }) => choice({ study: id, strategy: name }, name, `Strategy in ${titleOf(study)}`)),
    ),
  ];
}

/** The newest dataset comes first. */
export function seriesChoices(
  { datasets }: Pick<LibraryContents, 'datasets'>,
  kinds: readonly SeriesKind[],
): LibraryChoice[] {
  return datasets
    .filter(({ isDeleted }) => !isDeleted)
    .sort((a, b) => b.id - a.id)
    .flatMap(({ id, name: source, outline }) =>
      outline.series.flatMap(({ name, kind, aliases = [] }) =>
        kinds.includes(kind) ? { item: { dataset: id, series: name }, name, source, codes: aliases } : [],
      ),
    );
}

/** Those that have every word typed. An exact name or code comes first, then one that starts so. */
export function searchChoices<Choice extends Omit<LibraryChoice, 'item'>>(
  choices: readonly Choice[],
  typed: string,
): Choice[] {
  const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().trim();
  const wanted = plain(typed);
  if (wanted === '') return [...choices];
  const words = wanted.split(/\s+/);
  const ranked = choices.flatMap((choice) => {
    const names = [choice.name, ...choice.codes].map(plain);
    const hasWords = (text: string): boolean => words.every((word) => text.includes(word));
    const tests = [
      names.includes(wanted),
      names.some((name) => name.startsWith(wanted)),
      hasWords(names.join(' ')),
      hasWords([...names, plain(choice.source)].join(' ')),
    ];
    return tests.includes(true) ? { choice, rank: tests.indexOf(true) } : [];
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ choice }) => choice);
}
