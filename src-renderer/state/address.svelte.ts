import { SCREEN_NAMES, type ScreenName } from '$contract/calls/commands';
import { shownOwner } from './accounts.svelte';
import { shownPortfolio } from './saved-work.svelte';
import { shownFund } from './funds.svelte';
import { library } from './library.svelte';
import { goTo, navigation } from './navigation.svelte';
import { building } from './reporting.svelte';
import { studies } from './study.svelte';

/** One choice that an address records, such as the open study. */
interface AddressPart {
  read: () => string | number | null | undefined;
  restore: (text: string | null) => unknown;
}

function idIn(text: string | null): number | null {
  return text !== null && /^\d+$/.test(text) ? Number(text) : null;
}

const PARTS: Partial<Record<ScreenName, Record<string, AddressPart>>> = {
  Data: {
    dataset: { read: () => library.shownId, restore: (text) => (library.shownId = idIn(text)) },
    series: { read: () => library.shownSeries, restore: (text) => (library.shownSeries = text) },
  },
  Funds: {
    fund: { read: () => shownFund.name, restore: (text) => (shownFund.name = text) },
    dataset: { read: () => shownFund.dataset, restore: (text) => (shownFund.dataset = idIn(text)) },
  },
  Portfolios: { portfolio: { read: () => shownPortfolio.id, restore: (text) => (shownPortfolio.id = idIn(text)) } },
  Strategies: {
    study: {
      read: () => studies.open.id,
      restore(text) {
        const id = idIn(text);
        return id !== null && id !== studies.open.id && studies.show(id);
      },
    },
    strategy: { read: () => studies.open.selected, restore: (text) => studies.open.select(idIn(text) ?? 0) },
  },
  Reports: { report: { read: () => building.id, restore: (text) => (building.id = idIn(text)) } },
  Clients: {
    of: {
      read: () => shownOwner.of && Object.entries(shownOwner.of)[0].join('-'),
      restore(text) {
        const [kind, id] = [text?.split('-')[0], idIn(text?.split('-')[1] ?? null)];
        shownOwner.of = id === null ? null : kind === 'account' ? { account: id } : { client: id };
      },
    },
  },
};

/** As `#strategies?study=1&strategy=2&tab=Evidence`. */
export function currentAddress(): string {
  const { screen, tabs } = navigation;
  const choices = Object.entries(PARTS[screen] ?? {}).map(([name, { read }]) => [name, read()] as const);
  const query = [...choices, ['tab', tabs[screen]] as const]
    .flatMap(([name, value]) => (value === null || value === undefined ? [] : `${name}=${encodeURIComponent(value)}`))
    .join('&');
  return `#${screen.toLowerCase()}${query && `?${query}`}`;
}

/** An address that names no screen changes nothing. */
export async function openAddress(address: string): Promise<void> {
  const [name, query] = address.slice(1).split('?');
  const screen = SCREEN_NAMES.find((each) => each.toLowerCase() === name);
  if (!screen) return;
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- it is only read
  const choices = new URLSearchParams(query);
  for (const [part, { restore }] of Object.entries(PARTS[screen] ?? {})) await restore(choices.get(part));
  goTo(screen, choices.get('tab') ?? undefined);
}
