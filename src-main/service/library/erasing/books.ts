// What an erased account leaves outside its own books: the names of files that it shared, and instruments that only it held.
import type { Account, PricingSettings } from '../../../contract/accounts/account';
import type { Layouts } from '../../../contract/accounts/books-import';
import type { KeptSeries } from '../../../contract/accounts/kept-series';
import type { OrderSettings, Sending } from '../../../contract/accounts/order-lists';
import { searchable, unusedName } from '../../../contract/basics/wording';
import { numberKey } from '../../../contract/accounts/account';
import type { StoredItem } from '../../../store/library/items';
import type { Library } from '../../../store/library/library';
import { firstMention, mentionFinder, type MentionFinder } from '../../stored-work/mentions';

export const ERASED_FILE_NAME = 'Erased file name';
/** A shorter number could just as well be part of a date. */
const SHORTEST_NUMBER = 5;

export interface TracesInBooks {
  /** File names in the books of the accounts that stay. Each becomes `ERASED_FILE_NAME`. */
  files: string[];
  /** The items that Ballast keeps for all accounts, with the values that they are left with. */
  cleaned: Map<StoredItem, object>;
  /** Why an item that stays is listed. */
  reasons: Map<StoredItem, string>;
}

export function accountsAmong(items: readonly StoredItem[]): Account[] {
  return items.flatMap(({ kind, value }) => (kind === 'clientAccount' && value ? (value as Account) : []));
}

/** The series of households that stay, whose stored values and flows include those of an account that goes. */
export function seriesCounting(going: readonly StoredItem[], all: readonly StoredItem[]): StoredItem[] {
  const accounts = new Set(going.flatMap(({ kind, id }) => (kind === 'clientAccount' ? id : [])));
  const countsOne = ({ kind, value }: StoredItem): boolean =>
    kind === 'keptSeries' && Boolean((value as KeptSeries | null)?.counted?.some((id) => accounts.has(id)));
  return all
    .filter((item) => countsOne(item) && !going.includes(item))
    .flatMap((item) => [
      item,
      ...all.filter(({ kind, id }) => kind === 'dataset' && id === (item.value as KeptSeries).dataset),
    ]);
}

/** A file's name runs its words together, as in berg_family_U1234567.csv. */
function fileNameTest(erased: readonly StoredItem[], staying: readonly StoredItem[]): (file: string) => boolean {
  const spaced = (text: string): string => searchable(text).replace(/[\s_.-]+/g, ' ');
  const namesOf = (items: readonly StoredItem[]): string[] =>
    items.flatMap(({ kind, name }) => (kind === 'client' || kind === 'clientAccount' ? spaced(name) : []));
  const shared = new Set(namesOf(staying));
  const names = namesOf(erased).filter((name) => !shared.has(name));
  const find = mentionFinder([...names, ...names.map((name) => name.replaceAll(' ', ''))]);
  const numbers = accountsAmong(erased).map(({ number }) => numberKey(number));
  return (file) =>
    find(spaced(file)) !== undefined ||
    numbers.some((number) =>
      number.length >= SHORTEST_NUMBER
        ? numberKey(file).includes(number)
        : /\D/.test(number) && spaced(file).split(' ').includes(spaced(number)),
    );
}

/** An instrument is kept if it is another name for one that stays. */
function withoutInstruments(pricing: PricingSettings, codes: ReadonlySet<string>): PricingSettings {
  const kept = new Set(pricing.securities.filter(({ code }) => !codes.has(code)));
  for (const { sameAs } of kept)
    for (const each of sameAs === undefined ? [] : pricing.securities) if (each.code === sameAs) kept.add(each);
  return { ...pricing, securities: pricing.securities.filter((each) => kept.has(each)) };
}

/** A mapping is first named after its file. */
function withoutFileNames(layouts: Layouts, isNamed: (file: string) => boolean): Layouts {
  const mappings = [...layouts.mappings];
  mappings.forEach((mapping, place) => {
    if (!isNamed(mapping.name)) return;
    const name = unusedName(ERASED_FILE_NAME, (each) => mappings.some((other) => other.name === each));
    mappings[place] = { ...mapping, name };
  });
  return { ...layouts, mappings };
}

/**
 * A sent list of orders keeps the names that its model and its mandate had on that day. These are the lists that name an erased
 * one, with the values that they are left with. An older list has no ids, and is known by the name alone.
 */
export function ordersWithoutNames(
  erased: readonly StoredItem[],
  staying: readonly StoredItem[],
): [StoredItem, object][] {
  const isErased = (kind: string, id?: number, name?: string): boolean =>
    erased.some((item) => item.kind === kind && (id === undefined ? item.name === name : item.id === id));
  return staying.flatMap((item): [StoredItem, object][] => {
    const sent = item.kind === 'orders' && (item.value as { sent?: Sending } | null)?.sent;
    if (!sent) return [];
    const names = {
      ...(isErased('portfolio', sent.madeBy?.model, sent.model) && { model: 'Erased model' }),
      ...(isErased('mandate', sent.madeBy?.mandate, sent.mandate) && { mandate: 'Erased mandate' }),
    };
    return Object.keys(names).length > 0 ? [[item, { ...item.value, sent: { ...sent, ...names } }]] : [];
  });
}

/** `find` looks for the names of what is erased. The rows of the accounts that stay are listed if they name it, and never changed. */
export function tracesInBooks(
  erased: readonly StoredItem[],
  staying: readonly StoredItem[],
  find: MentionFinder,
  { bookings }: Library,
): TracesInBooks {
  const traces: TracesInBooks = { files: [], cleaned: new Map(), reasons: new Map() };
  if (!erased.some(({ kind }) => kind === 'client' || kind === 'clientAccount')) return traces;
  const isNamed = fileNameTest(erased, staying);
  const onlyTheirs = new Set(
    erased.flatMap(({ kind, id }) => (kind === 'clientAccount' ? bookings.texts(id).instruments : [])),
  );
  const files = new Set<string>();
  for (const item of staying.filter(({ kind }) => kind === 'clientAccount')) {
    const own = bookings.texts(item.id);
    for (const code of own.instruments) onlyTheirs.delete(code);
    for (const file of own.files) files.add(file);
    const mention = firstMention([...own.notes, ...own.instruments], find);
    if (mention) traces.reasons.set(item, `A transaction says “${mention}”`);
  }
  traces.files = [...files].filter(isNamed);

  for (const item of staying.filter(({ value }) => value)) {
    if (item.kind === 'pricing')
      traces.cleaned.set(item, withoutInstruments(item.value as PricingSettings, onlyTheirs));
    if (item.kind === 'orderSettings') {
      const dealings = (item.value as OrderSettings).dealings.filter(({ instrument }) => !onlyTheirs.has(instrument));
      traces.cleaned.set(item, { ...item.value, dealings });
    }
    if (item.kind === 'layouts') traces.cleaned.set(item, withoutFileNames(item.value as Layouts, isNamed));
  }
  return traces;
}
