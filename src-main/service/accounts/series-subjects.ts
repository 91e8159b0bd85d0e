// What each kept series depends on. It is read without valuing anything, to tell cheaply which series are out of date.
import { hash } from 'node:crypto';
import { compositeTitle, compositesIn } from '../../compose/accounts/composites';
import { isCompositeOwner } from '../../contract/accounts/firm';
import { isSameOwner, type SeriesOwner } from '../../contract/accounts/kept-series';
import type { CompositeTerms } from '../../contract/accounts/pinned-books';
import type { Stored } from '../../contract/library/plain-items';
import { itemIn } from '../../contract/portfolios/contents';
import { lazy } from '../../core/caching';
import type { Library } from '../../store/library/library';

const MADE_UP = '(made up)';
const LONGEST_NAME = 100;

export interface SeriesSubject {
  owner: SeriesOwner;
  name: string;
  client: number | undefined;
  accounts: number[];
  /** Differs whenever the series might. */
  madeFrom: string;
}

interface Sources {
  name: string;
  client: number | undefined;
  accounts: Stored<'clientAccount'>[];
  /** Whatever else the figures depend on, beside those accounts' books and the prices. */
  settings: unknown;
}

interface Holders {
  accounts: Stored<'clientAccount'>[];
  clients: Stored<'client'>[];
  portfolios: Stored<'portfolio'>[];
  composites: () => CompositeTerms[];
}

export const digestOf = (value: unknown): string => hash('sha1', JSON.stringify(value));

function sourcesOf(owner: SeriesOwner, all: Holders): Sources | undefined {
  if (isCompositeOwner(owner)) {
    const terms = all.composites().find(({ of }) => isSameOwner(of, owner));
    const accounts = all.accounts.filter(({ id }) => terms?.accounts.includes(id));
    // A model that has lost all its followers keeps its series, so that the returns they left in it are cleared.
    const name = terms?.name ?? ('model' in owner ? itemIn(all.portfolios, owner.model)?.name : undefined);
    if (name === undefined) return undefined;
    return { name: compositeTitle({ of: owner, name }), client: undefined, accounts, settings: terms?.currency };
  }
  if ('account' in owner) {
    const account = all.accounts.find(({ id }) => id === owner.account);
    return account && { name: account.value.name, client: account.value.client, accounts: [account], settings: null };
  }
  const client = itemIn(all.clients, owner.client);
  const accounts = all.accounts.filter(({ value }) => value.client === owner.client);
  return client && { name: client.name, client: owner.client, accounts, settings: client.currency };
}

/** Gives nothing for an owner that is in the bin. */
export function subjectsIn({
  plainItems,
  datasets,
  bookings,
}: Library): (owner: SeriesOwner) => SeriesSubject | undefined {
  const all: Holders = {
    accounts: plainItems.list('clientAccount'),
    clients: plainItems.list('client'),
    portfolios: plainItems.list('portfolio'),
    composites: lazy(() => compositesIn({ ...all, composites: plainItems.list('composite') })),
  };
  const imported = datasets.list().filter(({ keptFor }) => !keptFor);
  const market = digestOf([
    plainItems.list('pricing'),
    imported.map(({ id, name, version, isDeleted, joined }) => [id, name, version, isDeleted, joined]),
  ]);
  return (owner) => {
    const sources = sourcesOf(owner, all);
    if (!sources) return undefined;
    const { name, client, accounts } = sources;
    const booked = accounts.map(({ id }) => bookings.list(id).map((each) => [each.id, each.isUndone]));
    const lacksLabel = accounts.some(({ value }) => value.isMadeUp) && !name.includes(MADE_UP);
    return {
      owner,
      name: lacksLabel ? `${name.slice(0, LONGEST_NAME)} ${MADE_UP}` : name,
      client,
      accounts: accounts.map(({ id }) => id),
      madeFrom: digestOf([market, sources, booked]),
    };
  };
}
