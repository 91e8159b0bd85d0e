import type { Component } from 'svelte';
import { savedWork } from '../../../state/saved-work.svelte';
import { breachCount } from '../mandates/assigning';
import Mandates from '../mandates/Mandates.svelte';
import Orders from '../orders/Orders.svelte';
import SentOrders from '../orders/SentOrders.svelte';
import ClientList from './ClientList.svelte';
import Composites from './Composites.svelte';
import ImportList from './ImportList.svelte';
import { unsettledCount } from './instrument-rows';
import InstrumentList from './InstrumentList.svelte';

interface FirmTab {
  name: string;
  Content: Component;
  /** How many things there need the user's attention. */
  count?: () => number | undefined;
}

export const FIRM_TABS: FirmTab[] = [
  // The first is the one that the screen opens on.
  { name: 'Clients', Content: ClientList },
  { name: 'Mandates', Content: Mandates, count: () => breachCount(savedWork.clientAccounts.items) },
  { name: 'Orders', Content: Orders },
  { name: 'Sent orders', Content: SentOrders },
  { name: 'Composites', Content: Composites },
  { name: 'Instruments', Content: InstrumentList, count: unsettledCount },
  { name: 'Imports', Content: ImportList },
];
