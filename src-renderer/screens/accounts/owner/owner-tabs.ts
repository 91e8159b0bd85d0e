import type { Component } from 'svelte';
import type { Owner } from '../../../state/accounts.svelte';
import { firmFigures } from '../../../state/client-list.svelte';
import { breachCount } from '../mandates/assigning';
import OwnerMandate from '../mandates/OwnerMandate.svelte';
import OwnerOrders from '../orders/OwnerOrders.svelte';
import Attribution from './Attribution.svelte';
import Overview from './Overview.svelte';
import Reconciliation from './Reconciliation.svelte';
import Replay from './Replay.svelte';
import Transactions from './Transactions.svelte';

interface OwnerTab {
  name: string;
  Content: Component<{ owner: Owner }>;
  /** It shows the period in `owner.subject`, which is then offered above it, with the settings beside it. */
  hasPeriod?: boolean;
  /** How many things there need the user's attention. */
  count?: (owner: Owner) => number | undefined;
}

function openBreaks({ accounts }: Owner): number {
  return accounts.reduce((total, { id }) => total + (firmFigures.list?.accounts[id]?.breaks ?? 0), 0);
}

export const OWNER_TABS: OwnerTab[] = [
  // The first is the one that the page opens on.
  { name: 'Overview', Content: Overview, hasPeriod: true },
  { name: 'Attribution', Content: Attribution, hasPeriod: true },
  { name: 'What if', Content: Replay, hasPeriod: true },
  { name: 'Transactions', Content: Transactions },
  { name: 'Reconciliation', Content: Reconciliation, count: openBreaks },
  { name: 'Mandate', Content: OwnerMandate, count: ({ accounts }) => breachCount(accounts) },
  { name: 'Orders', Content: OwnerOrders },
];
