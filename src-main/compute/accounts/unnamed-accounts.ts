// Many custodians' files do not say whose they are.
import { numberKey } from '../../contract/accounts/account';
import type { FilePreview } from '../../contract/accounts/books-import';
import type { ReadBooks } from '../../contract/accounts/read-books';
import { unusedName } from '../../contract/basics/wording';
import type { Library } from '../../store/library/library';

const MONTHS = 'jan|feb|m[aä]r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz]';
/** Dates, quarters and the number of a second download. Other digits may be the account's. */
const CHANGES_EACH_MONTH = new RegExp(
  String.raw`(?<!\d)(\d\d?[-_.]){0,2}(19|20)\d\d([-_.t ]?\d\d){0,5}(?!\d)|\(\d+\)|(?<!\p{L})(q[1-4]|(${MONTHS})(uary?|ruary?|ch|z|il|[eiy]|ust|tember|ober|ember)?)(?!\p{L})`,
  'gu',
);

/** A key that will be the same for next month's file of this account. */
export function seriesOfFiles({ file, layout }: ReadBooks): string {
  const name = file.toLowerCase().replace(/^.*\/|\.\w+$/g, '');
  return `${layout}|${name.replace(CHANGES_EACH_MONTH, '').replace(/[^\p{L}\d]/gu, '')}`;
}

/**
 * For each file that names no account, the one that it goes to. `chosen` has the user's answers, by the file's place.
 */
export function placeUnnamed(
  files: readonly (ReadBooks | null)[],
  chosen: readonly (string | undefined)[],
  library: Library,
): FilePreview['unnamed'][] {
  const numbers = new Map(library.plainItems.list('clientAccount').map(({ id, value }) => [id, value.number]));
  const taken = new Set(Array.from(numbers.values(), numberKey));
  const earlier = library.bookings.list().filter(({ isUndone, summary }) => !isUndone && summary.seriesOfFiles);

  const placed = files.map((books, place) => {
    const own = books?.accounts.find(({ isUnnamed }) => isUnnamed);
    if (!books || !own) return null;
    const unused = unusedName(own.number.slice(0, 190), (number) => taken.has(numberKey(number)));
    taken.add(numberKey(unused));
    const to = (account: string | null, why: string): FilePreview['unnamed'] => ({ account, why, unused });
    if (chosen[place]) return to(chosen[place], '');
    const alike = earlier.filter(({ summary }) => summary.seriesOfFiles === seriesOfFiles(books));
    const before = [...new Set(alike.flatMap(({ account }) => numbers.get(account) ?? []))];
    if (before.length > 1) return to(null, 'Files of this name and layout have gone to several accounts.');
    return before.length === 1 ? to(before[0], 'The last file of this name and layout went there.') : to(unused, '');
  });

  // Positions that come with the transactions of one account are that account's.
  const traded = new Set(
    files.flatMap((books, place) =>
      (books?.accounts ?? []).flatMap(({ number, isUnnamed, transactions }) =>
        transactions.length === 0 ? [] : [isUnnamed ? (placed[place]?.account ?? null) : number],
      ),
    ),
  );
  return placed.map((each, place) => {
    const isOfPositions = files[place]?.accounts.every(({ transactions }) => transactions.length === 0);
    if (!each || !isOfPositions || chosen[place] || each.account !== each.unused || traded.size === 0) return each;
    return traded.size === 1
      ? { ...each, account: [...traded][0], why: 'The transactions that came with it are of this account.' }
      : { ...each, account: null, why: 'The transactions that came with it are of several accounts.' };
  });
}
