// What a custodian's files would add to the library. Nothing is stored here.
import { numberKey, type PricingSettings } from '../../contract/accounts/account';
import type { Booking, BookingSummary } from '../../contract/accounts/booking';
import type { ReadAccount, ReadBooks } from '../../contract/accounts/read-books';
import { planBooking, type PlannedBooking } from '../../core/accounts/bookings';
import { withKnownCodes } from '../../core/accounts/securities';
import type { Workspace } from '../workspace/workspace';
import { priceBookIn, pricingIn } from './library-accounts';

export interface PlannedAccount extends Pick<ReadAccount, 'number' | 'isUnnamed' | 'name' | 'currency'> {
  /** Of the library's account; null for a new one. */
  id: number | null;
  isInBin: boolean;
  /** One for each file that has it. The content is JSON. */
  bookings: { summary: BookingSummary; content: string }[];
  corrections: PlannedBooking['corrections'];
  lookalikes: PlannedBooking['lookalikes'];
}

export interface BooksPlan {
  accounts: PlannedAccount[];
  /** With the files' new instruments, each tied to its series where only one fits. */
  pricing: PricingSettings;
  /** The state of the library that the plan was made on. It must be unchanged when the plan is stored. */
  basedOn: { bookings: string; pricing: string };
}

export function lastDateIn({ accounts }: ReadBooks): string {
  let last = '';
  for (const { transactions, positions } of accounts)
    for (const { date } of [...transactions, ...positions]) if (date > last) last = date;
  return last;
}

/**
 * Books one account's part of each file in turn, as if the earlier files had been stored. Planned bookings get ids from
 * `firstId`.
 */
export function planFiles(
  stored: readonly Booking[],
  parts: readonly { file: string; until: string; account: ReadAccount }[],
  firstId: number,
): (PlannedBooking & { booking: Booking })[] {
  const bookings = [...stored];
  return parts.map(({ file, until, account }, place) => {
    const planned = planBooking(bookings, file, account);
    const booking = { ...planned.content, until, id: firstId + place, batch: firstId, at: '', isUndone: false };
    bookings.push(booking);
    return { ...planned, booking };
  });
}

/** Each account's parts of the files, by `keyOf`. */
export function partsByAccount(
  files: readonly ReadBooks[],
  keyOf: (account: ReadAccount) => string,
): { file: string; until: string; account: ReadAccount }[][] {
  const parts = files.flatMap((read) => {
    const until = lastDateIn(read);
    return read.accounts.map((account) => ({ file: read.file, until, account }));
  });
  return [...Map.groupBy(parts, ({ account }) => keyOf(account)).values()];
}

/** `chosen` gives the library's account for a number that it does not know, as for a file that names none. A plan that is only shown has no content. */
export function planImport(
  read: readonly ReadBooks[],
  chosen: Readonly<Record<string, number>>,
  workspace: Workspace,
  isToBeStored = true,
): BooksPlan {
  const library = workspace.library();
  const [stamp, before] = [library.bookings.stamp(), pricingIn(workspace)];
  const { securities, files } = withKnownCodes(before.securities, read);
  const prices = priceBookIn(workspace, { ...before, securities });
  // The match is stored, so that it survives if a second dataset has the same ticker.
  const tied = securities.map((each) =>
    each.prices === undefined && prices.statusOf(each.code).status === 'matched'
      ? { ...each, prices: prices.statusOf(each.code).series?.item }
      : each,
  );
  const known = library.items
    .working()
    .filter(({ kind, value, versionOf }) => kind === 'clientAccount' && value && versionOf === null);
  // One that is in use comes before one in the bin.
  const byNumber = new Map(
    known
      .toSorted((a, b) => Number(b.isInBin) - Number(a.isInBin))
      .map((item) => [numberKey((item.value as { number: string }).number), item]),
  );
  const itemOf = ({ number }: ReadAccount): (typeof known)[number] | undefined =>
    Object.hasOwn(chosen, number) ? known.find(({ id }) => id === chosen[number]) : byNumber.get(numberKey(number));
  let nextId = library.bookings.nextId();
  const accounts = partsByAccount(
    files,
    (account) => `${itemOf(account)?.id ?? `new ${numberKey(account.number)}`}`,
  ).map((parts): PlannedAccount => {
    const [{ number, isUnnamed }, item] = [parts[0].account, itemOf(parts[0].account)];
    const planned = planFiles(item ? library.bookings.read(item.id) : [], parts, nextId);
    nextId += planned.length;
    const stated = (field: 'name' | 'currency'): string | undefined =>
      parts.map(({ account }) => account[field]).find(Boolean);
    return {
      number,
      isUnnamed,
      name: stated('name'),
      currency: stated('currency'),
      id: item?.id ?? null,
      isInBin: item?.isInBin ?? false,
      corrections: planned.flatMap(({ corrections }) => corrections),
      lookalikes: planned.flatMap(({ lookalikes }) => lookalikes),
      bookings: planned.map(({ content, booking, added, repeated, corrections }) => ({
        summary: {
          file: content.file,
          added,
          repeated,
          corrected: corrections.length,
          positions: content.positions.map(({ date }) => date),
          ...(!item && { isFirst: true }),
        },
        content: isToBeStored ? JSON.stringify({ ...content, until: booking.until }) : '',
      })),
    };
  });
  return {
    accounts,
    pricing: { ...before, securities: tied },
    basedOn: { bookings: stamp, pricing: JSON.stringify(before) },
  };
}
