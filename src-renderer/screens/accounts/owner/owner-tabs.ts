import type { Component } from 'svelte';
import type { Owner } from '../../../state/accounts.svelte';
import Overview from './Overview.svelte';

interface OwnerTab {
  name: string;
  Content: Component<{ owner: Owner }>;
  /** It shows the period in `owner.subject`, which is then offered above it. */
  hasPeriod?: boolean;
  /** Of what waits for the user there. */
  count?: (owner: Owner) => number | undefined;
}

export const OWNER_TABS: OwnerTab[] = [
  // The first is the one that the page opens on.
  { name: 'Overview', Content: Overview, hasPeriod: true },
];
