import type { Account } from '$contract/accounts/account';
import type { AccountOwner, AccountPeriod, AccountSubject } from '$contract/accounts/subject';
import type { Stored } from '$contract/library/plain-items';
import { library } from './library.svelte';
import { goTo } from './navigation.svelte';
import { savedWork } from './saved-work.svelte';

/** Whose page the Clients screen shows, and over which period. With nobody's it shows the firm. */
export const shownOwner = $state<{ of: AccountOwner | null; period: AccountPeriod }>({
  of: null,
  period: { span: 'all' },
});

/** An account, or a client's accounts as a household. */
export interface Owner {
  name: string;
  /** With the period on show. */
  subject: AccountSubject;
  accounts: Stored<'clientAccount'>[];
  /** Unless it is a household. */
  account?: Stored<'clientAccount'>;
  client?: Stored<'client'>;
}

/** Undefined if it is deleted, or is a client with no account. */
export function ownerOf(of: AccountOwner): Owner | undefined {
  const accounts = savedWork.clientAccounts.items.filter(({ id, value }) =>
    'account' in of ? id === of.account : value.client === of.client,
  );
  const client = savedWork.clients.items.find(({ id }) => id === accounts.at(0)?.value.client);
  const account = 'account' in of ? accounts.at(0) : undefined;
  const name = (account ?? client)?.value.name;
  if (name === undefined) return undefined;
  return { name, subject: { of: { ...of }, period: { ...shownOwner.period } }, accounts, account, client };
}

export function showOwner(of: AccountOwner, tab?: string): void {
  shownOwner.of = of;
  goTo('Clients', tab);
}

/**
 * A client with only one account opens on that account, unless its currency differs from the one in the client's row
 * and review.
 */
export function showClient(client: number, tab?: string): void {
  const { accounts = [], client: own } = ownerOf({ client }) ?? {};
  const isAlone = accounts.length === 1 && accounts[0].value.currency === own?.value.currency;
  showOwner(isAlone ? { account: accounts[0].id } : { client }, tab);
}

export function showFirm(tab?: string): void {
  shownOwner.of = null;
  goTo('Clients', tab);
}

/** Makes the calling effect run again whenever books, prices or an account's settings change. */
export function followBooks(): void {
  const { clientAccounts, clients, pricing, portfolios, benchmarks } = savedWork;
  void [
    library.datasets,
    clientAccounts.items,
    clients.items,
    pricing.items,
    portfolios.items,
    benchmarks.items,
    savedWork.mandates.items,
  ];
}

/** In a derived value, this changes whenever those or a composite change. */
export function booksMark(): object {
  followBooks();
  return { composites: savedWork.composites.items };
}

/** Call it after anything is booked or undone. */
export async function refreshBooks(): Promise<void> {
  await Promise.all([savedWork.clientAccounts, savedWork.clients, savedWork.pricing].map((each) => each.refresh()));
}

export function changeAccount(id: number, change: Partial<Account>): Promise<unknown> {
  return savedWork.clientAccounts.change(id, (account) => ({ ...account, ...change }));
}
