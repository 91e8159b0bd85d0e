import type { Account } from '../contract/accounts/account';
import type { AccountOwner } from '../contract/accounts/subject';
import { localeOf } from '../contract/basics/languages';
import type { Report } from '../contract/documents/report';
import { itemIn, type LibraryContents } from '../contract/portfolios/contents';
import { clientReport } from './templates';

export interface AccountContents extends Pick<LibraryContents, 'clients'> {
  accounts: readonly { id: number; value: Account }[];
}

/** Of the quarter so far, in the client's language. Undefined for what the library does not have. */
export function accountReview(of: AccountOwner, { clients, accounts }: AccountContents): Report | undefined {
  const account = 'account' in of ? itemIn(accounts, of.account) : undefined;
  const client = itemIn(clients, 'client' in of ? of.client : account?.client);
  const title = (account ?? client)?.name;
  if (title === undefined) return undefined;
  const view = { kind: 'account', part: 'overview', of, period: { span: 'quarter' } } as const;
  const report = { ...clientReport('account-review', title, view), hasCover: false };
  return client ? { ...report, client: client.name, language: client.language, locale: localeOf(client) } : report;
}

/** Each client that has accounts, and then each account. */
export function accountOwners({ clients, accounts }: AccountContents): { of: AccountOwner; name: string }[] {
  const holders = new Set(accounts.map(({ value }) => value.client));
  return [
    ...clients.flatMap(({ id, value }) =>
      holders.has(id) ? { of: { client: id }, name: `${value.name}: all accounts` } : [],
    ),
    ...accounts.map(({ id, value }) => ({ of: { account: id }, name: value.name })),
  ];
}

/** A new review for each household that saved reviews do not fully cover, either as a whole or account by account. */
export function missingReviews(saved: readonly Report[], contents: AccountContents): Report[] {
  const reviewed = saved.flatMap(({ document, views: [view] }) => (document && view.kind === 'account' ? view.of : []));
  const clients = new Set(reviewed.flatMap((of) => ('client' in of ? of.client : [])));
  const accounts = new Set(reviewed.flatMap((of) => ('account' in of ? of.account : [])));
  const lacking = contents.accounts.flatMap(({ id, value: { client } }) =>
    client === undefined || clients.has(client) || accounts.has(id) ? [] : client,
  );
  return [...new Set(lacking)].flatMap((client) => accountReview({ client }, contents) ?? []);
}
