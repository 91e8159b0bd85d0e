import type { Component } from 'svelte';
import ClientList from './ClientList.svelte';
import ImportList from './ImportList.svelte';
import { unsettledCount } from './instrument-rows';
import InstrumentList from './InstrumentList.svelte';

interface FirmTab {
  name: string;
  Content: Component;
  /** Of what waits for the user there. */
  count?: () => number | undefined;
}

export const FIRM_TABS: FirmTab[] = [
  // The first is the one that the screen opens on.
  { name: 'Clients', Content: ClientList },
  { name: 'Instruments', Content: InstrumentList, count: unsettledCount },
  { name: 'Imports', Content: ImportList },
];
