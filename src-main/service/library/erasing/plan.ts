import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { PlainItem } from '../../../contract/library/plain-items';
import { SAVED_SCHEMAS, nounOf, type ItemKey, type ItemKind } from '../../../contract/library/items';
import type { Study } from '../../../contract/strategies/study';
import { freeKey } from '../../../compose/strategies/study-edits';
import type { ErasedSeries } from '../../../store/data/erase-series';
import { linksToSeries } from '../../../store/library/report-links';
import { byKind, isSaved, keyOf, type SavedItem, type StoredItem } from '../../../store/library/items';
import type { Library } from '../../../store/library/library';
import { mapDataKeys, mapNames } from '../../../store/references/targets';
import { textsIn } from '../../../store/references/texts';
import { idReferencesOf, uses } from '../../../store/references/uses';
import { issuedWith, leadingTo, withBelongings } from '../../stored-work/belongings';
import { accountsAmong, ordersWithoutNames, seriesCounting, tracesInBooks } from './books';
import { firstMention, mentionFinder, type MentionFinder } from '../../stored-work/mentions';
import { statementsBehind, type Statement } from './statements';

export interface ErasurePlan {
  erased: StoredItem[];
  /** Those that are taken out of datasets which stay. */
  statements: Statement[];
  series: ErasedSeries[];
  /** What uses it or names it, with the reason for the user. */
  staying: { item: StoredItem; why: string }[];
  /** The items that refer to an erased dataset or keep something of an erased account, with their new values. */
  released: { item: SavedItem; value: object }[];
  /** The names of custodians' files to remove from the books that stay. */
  files: string[];
  /** Every name of the erased things. */
  names: string[];
}

/** The kinds by whose names others refer to them. */
const NAMED_BY_OTHERS: readonly ItemKind[] = [
  'dataset',
  'study',
  'client',
  'portfolio',
  'benchmark',
  'universe',
  'clientAccount',
  'composite',
  'mandate',
];

export function requireItem(all: readonly StoredItem[], { kind, id }: ItemKey): StoredItem {
  const item = all.find((each) => each.kind === kind && each.id === id);
  if (item) return item;
  throw new InputError(`The library has no ${nounOf(kind)} ${id}.`, 'It may have been erased. Choose another.');
}

/** All the work, and the item itself if it is in the archive. */
export function workWith({ kind, id }: ItemKey, library: Library): StoredItem[] {
  return [...library.items.working(), ...(kind === 'issued' ? library.catalogue.items([id]) : [])];
}

function idsOfKind(items: readonly StoredItem[], kind: ItemKind): Set<number> {
  return new Set(items.flatMap((item) => (item.kind === kind ? item.id : [])));
}

/** A study knows a dataset by the name that it had when it was first used. A default cash rate is simply removed. */
function withoutDatasets({ kind, value }: SavedItem, datasets: ReadonlySet<number>): object {
  if (kind === 'cashRates')
    return { rates: (value as PlainItem<'cashRates'>).rates.filter(({ dataset }) => !datasets.has(dataset)) };
  return mapDataKeys(SAVED_SCHEMAS[kind], value, (key, data) => {
    const { library = 0 } = data[key];
    const twins = Object.keys(data).filter((other) => data[other].library === library);
    const wanted = [`Erased dataset ${library}`, twins.indexOf(key) || ''].join(' ').trim();
    return datasets.has(library) ? freeKey(wanted, data) : key;
  });
}

/** A name that another item of the same kind also has does not count as a trace of this one. */
function namesOfErased(erased: readonly StoredItem[], staying: readonly StoredItem[], library: Library): string[] {
  const outlines = new Map(library.datasets.list().map(({ id, outline }) => [id, outline]));
  function namesOf({ kind, id, name, value }: StoredItem): string[] {
    if (kind === 'study') return [name, ...((value as Study | null)?.strategies.map((each) => each.name) ?? [])];
    const series = kind === 'dataset' ? (outlines.get(id)?.series ?? []) : [];
    return NAMED_BY_OTHERS.includes(kind)
      ? [name, ...series.flatMap((each) => [each.name, ...(each.aliases ?? [])])]
      : [];
  }
  const kinds = new Set(erased.map(({ kind }) => kind));
  const shared = new Set(staying.filter(({ kind }) => kinds.has(kind)).flatMap(namesOf));
  return erased.flatMap(namesOf).filter((name) => name && !shared.has(name));
}

function seriesOf(statements: readonly Statement[]): ErasedSeries[] {
  return Array.from(
    Map.groupBy(statements, ({ dataset }) => dataset),
    ([dataset, own]) => {
      const find = mentionFinder(own.flatMap(({ names }) => names));
      return { dataset, columns: own.map(({ column }) => column), isAbout: (text) => find(text) !== undefined };
    },
  );
}

type Going = Pick<ErasurePlan, 'erased' | 'statements' | 'series'>;

function usersOf({ erased, statements }: Going, staying: readonly StoredItem[], library: Library): Set<StoredItem> {
  const directory = library.directory();
  const ofStatements = staying.filter((item) =>
    statements.some(
      ({ dataset, column }) =>
        uses(item, { kind: 'series', dataset, column }, directory) ||
        uses(item, { kind: 'all series', dataset }, directory),
    ),
  );
  const first = [...erased, ...ofStatements];
  return new Set(leadingTo(first, staying, (item) => idReferencesOf(item).map(keyOf)).slice(erased.length));
}

/** The texts that an item will still have. A name that is stored as an id disappears with the erased thing. */
function textsLeftBy({ erased, series }: Going, library: Library): (item: StoredItem) => string[] {
  const directory = library.directory();
  const [datasets, studies] = [idsOfKind(erased, 'dataset'), idsOfKind(erased, 'study')];
  return (item) => {
    if (item.kind === 'dataset') {
      const own = series.find(({ dataset }) => dataset === item.id);
      const { label, ofSeries } = library.datasets.texts(item.id);
      return [item.name, ...label, ...ofSeries.filter((text) => !own?.isAbout(text))];
    }
    if (!isSaved(item)) return [item.name];
    const nameless = mapNames(SAVED_SCHEMAS[item.kind], item.value, directory, (target) => {
      if (target.kind === 'strategy') return studies.has(target.study) ? '?' : undefined;
      const isTakenOut = series.some(
        ({ dataset, columns }) => dataset === target.dataset && columns.includes(target.column),
      );
      return datasets.has(target.dataset) || isTakenOut ? '?' : undefined;
    });
    return textsIn(withoutDatasets({ ...item, value: nameless }, datasets));
  };
}

function stayingBecause(
  item: StoredItem,
  mention: string | undefined,
  ...others: (string | false | undefined)[]
): ErasurePlan['staying'] {
  const reasons = [...others, mention && `Says “${mention}”`].filter(Boolean);
  return reasons.length > 0 ? [{ item, why: reasons.join(' ') }] : [];
}

/** The issued reports that stay, and either are among those `showing` it or have its name in their words. */
function issuedThatStay(
  { showing, erased }: Record<'showing' | 'erased', ReadonlySet<number>>,
  [findInUsers, findInOthers]: MentionFinder[],
  { catalogue }: Library,
): ErasurePlan['staying'] {
  const inOthers = catalogue.search(findInOthers);
  const ids = [...new Set([...showing, ...inOthers.keys()])].filter((id) => !erased.has(id));
  const inUsers = ids.some((id) => showing.has(id)) ? catalogue.search(findInUsers) : inOthers;
  return catalogue.items(ids).flatMap((item) => {
    const isShown = showing.has(item.id);
    return stayingBecause(item, (isShown ? inUsers : inOthers).get(item.id), isShown && 'Its PDF shows it.');
  });
}

/** It reads no issued report, so the archive's size hardly shows in its time. */
export function planErasure(library: Library, key: ItemKey, keepsIssued = false): ErasurePlan {
  const all = workWith(key, library);
  const target = requireItem(all, key);
  const owned = withBelongings([target], all);
  const allBut = (items: readonly StoredItem[]): StoredItem[] => {
    const gone = new Set(items);
    return all.filter((item) => !gone.has(item));
  };
  const found = target.kind === 'client' ? statementsBehind(owned, allBut(owned), library) : [];
  const taken = new Set(found.flatMap(({ dataset, takesDataset }) => (takesDataset ? dataset : [])));
  const erased = [
    ...owned,
    ...seriesCounting(owned, all),
    ...Array.from(taken, (id) => requireItem(all, { kind: 'dataset', id })),
  ];
  const statements = found.filter(({ isShared, takesDataset }) => !isShared && !takesDataset);
  const going = { erased, statements, series: seriesOf(statements) };

  const others = allBut(erased);
  const users = usersOf(going, others, library);
  // Its own name is searched for everywhere. The names of its parts, such as a dataset's tickers, are searched for only
  // in what uses it.
  const ownNames = [
    target.name,
    ...accountsAmong(erased).map(({ number }) => number),
    ...found.flatMap(({ names, isShared }) => (isShared ? [] : names[0])),
  ];
  const names = [...ownNames, ...statements.flatMap((each) => each.names), ...namesOfErased(erased, others, library)];
  const [findInUsers, findInOthers] = [names, NAMED_BY_OTHERS.includes(target.kind) ? ownNames : []].map(mentionFinder);
  const textsOf = textsLeftBy(going, library);
  const { files, cleaned, reasons } = tracesInBooks(erased, others, findInOthers, library);
  for (const [item, value] of ordersWithoutNames(erased, others)) cleaned.set(item, value);
  // A series' doubts are worked out again, without the names of what has gone.
  for (const item of others)
    if (item.kind === 'keptSeries' && item.value && firstMention(textsIn(item.value), findInUsers))
      cleaned.set(item, { ...item.value, doubts: [], madeFrom: '' });
  const asLeft = <Item extends StoredItem>(item: Item): Item => ({ ...item, value: cleaned.get(item) ?? item.value });
  const workThatStays = others.flatMap((item) => {
    if (item.kind === 'keptSeries') return [];
    const shared = item.kind === 'dataset' && found.find(({ dataset, isShared }) => isShared && dataset === item.id);
    const find = users.has(item) ? findInUsers : findInOthers;
    // Working out which texts stay is slow, and most items have the name in none at all.
    const mayMention = !item.value || firstMention(textsIn(item.value), find) !== undefined;
    return stayingBecause(
      item,
      mayMention ? firstMention(textsOf(asLeft(item)), find) : undefined,
      users.has(item) && 'Uses it.',
      reasons.get(item),
      shared && `Holds the statement ${quoted(shared.names[0])}, which other work uses.`,
    );
  });

  const { catalogue } = library;
  const ownIssued = issuedWith(owned, all, library);
  const issued = keepsIssued ? [] : catalogue.items(ownIssued);
  const links = [...[...erased, ...users].map(keyOf), ...statements.flatMap(linksToSeries)];
  const archive = {
    showing: new Set([...ownIssued, ...catalogue.linkedTo(links)]),
    erased: idsOfKind([target, ...issued], 'issued'),
  };
  const staying = [...workThatStays, ...issuedThatStay(archive, [findInUsers, findInOthers], library)].sort((a, b) =>
    byKind(a.item, b.item),
  );
  const datasets = idsOfKind(erased, 'dataset');
  const ofDatasets = [...users].filter((item) =>
    idReferencesOf(item).some(({ kind, id }) => kind === 'dataset' && datasets.has(id)),
  );
  const released = [...new Set([...ofDatasets, ...cleaned.keys()])]
    .filter(isSaved)
    .map((item) => ({ item, value: withoutDatasets(asLeft(item), datasets) }));
  return { ...going, erased: [...erased, ...issued], staying, released, files, names };
}
