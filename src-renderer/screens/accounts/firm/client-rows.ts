// The rows of the Clients list. Names come from what is stored, so that they show before any figure is worked out.
import type { ClientList, LastReviews, ListedOwner } from '$contract/accounts/client-list';
import { inForceOn } from '$contract/accounts/mandate';
import { isoDay, today } from '$contract/basics/calendar';
import { searchable } from '$contract/basics/wording';
import type { Stored } from '$contract/library/plain-items';
import { savedWork } from '../../../state/saved-work.svelte';

export interface ClientRow extends ListedOwner {
  key: string;
  name: string;
  /** Said after the name. */
  detail: string;
  client?: number;
  /** Also on the row of a client who has just this one. */
  account?: number;
  /** Of a client with several accounts. */
  members: ClientRow[];
  isMember?: boolean;
  hasBooks: boolean;
  /** Its figures are still being worked out. */
  isAwaited: boolean;
  isMadeUp: boolean;
  model: string;
  drift: number | null;
  breaks: number | null;
  breaches: number | null;
  unchecked?: string;
  reviewed?: string;
  /** All that it is found by, made `searchable`. */
  text: string;
}

function combined(values: (number | null)[], combine: (a: number, b: number) => number): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? known.reduce((a, b) => combine(a, b)) : null;
}

const latest = (months: (string | undefined)[]): string | undefined => months.filter(Boolean).sort().at(-1);

export function clientRows(list: ClientList | null, reviews: LastReviews | null): ClientRow[] {
  const { clients, clientAccounts, portfolios } = savedWork;
  const [date, modelNames] = [isoDay(today()), new Map(portfolios.items.map(({ id, value }) => [id, value.name]))];
  const modelName = (id: number | null | undefined): string => (id ? (modelNames.get(id) ?? 'Deleted') : '');
  const portfoliosOf = Map.groupBy(
    portfolios.items.filter(({ value }) => !value.proposalFor),
    ({ value }) => value.client,
  );

  function accountRow({ id, value }: Stored<'clientAccount'>): ClientRow {
    const [listed, model] = [list?.accounts[id], modelName(inForceOn(value.models, date)?.model)];
    return {
      drift: null,
      breaks: null,
      breaches: null,
      ...listed,
      key: `account ${id}`,
      name: value.name,
      detail: value.number === value.name ? '' : value.number,
      account: id,
      members: [],
      hasBooks: true,
      isAwaited: !listed,
      isMadeUp: value.isMadeUp ?? false,
      model,
      reviewed: reviews?.accounts[id],
      text: searchable(`${value.name} ${value.number} ${model}`),
    };
  }

  function clientRow({ id, value: { name } }: Stored<'client'>, own: ClientRow[]): ClientRow {
    const held = portfoliosOf.get(id) ?? [];
    const models = new Set(
      own.length > 0 ? own.map(({ model }) => model) : held.map(({ value }) => modelName(value.follows)),
    );
    const model = models.size > 1 ? 'Several' : ([...models][0] ?? '');
    const withoutBooks = held.length > 0 ? 'Portfolio only' : 'No account yet';
    const total = (field: 'breaks' | 'breaches'): number | null =>
      combined(
        own.map((each) => each[field]),
        (a, b) => a + b,
      );
    return {
      ...list?.households[id],
      key: `client ${id}`,
      name,
      detail:
        own.length > 1 ? `${own.length} accounts` : own.at(0)?.name === name ? '' : (own.at(0)?.name ?? withoutBooks),
      client: id,
      account: own.length === 1 ? own[0].account : undefined,
      members: own.length > 1 ? own.map((each) => ({ ...each, isMember: true })) : [],
      hasBooks: own.length > 0,
      isAwaited: own.some(({ isAwaited }) => isAwaited),
      isMadeUp: own.some(({ isMadeUp }) => isMadeUp),
      model,
      drift: combined(
        own.map(({ drift }) => drift),
        Math.max,
      ),
      breaks: total('breaks'),
      breaches: total('breaches'),
      unchecked: own.find(({ unchecked }) => unchecked)?.unchecked,
      reviewed: latest([reviews?.clients[id], ...own.map(({ reviewed }) => reviewed)]),
      text: [searchable(`${name} ${model}`), ...own.map(({ text }) => text)].join(' '),
    };
  }

  const known = new Set(clients.items.map(({ id }) => id));
  const accountsOf = Map.groupBy(
    clientAccounts.items,
    ({ value: { client } }) => client && known.has(client) && client,
  );
  return [
    ...clients.items.map((client) => clientRow(client, (accountsOf.get(client.id) ?? []).map(accountRow))),
    ...[...accountsOf].flatMap(([client, own]) =>
      client ? [] : own.map(accountRow).map((row) => ({ ...row, detail: 'No client', text: `${row.text} no client` })),
    ),
  ];
}
