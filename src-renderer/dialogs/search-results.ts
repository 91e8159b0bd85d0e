import { COMMANDS } from '$contract/calls/commands';
import type { SeriesKind } from '$contract/data/dataset';
import { seriesChoices } from '$compose/portfolios/choices';
import { itemIn } from '$contract/portfolios/contents';
import type { SeriesItem } from '$contract/strategies/library-item';
import { titleOf } from '$contract/strategies/study';
import type { SearchOption } from '../components/fields/search-option';
import { MANUAL_PAGES } from '../manual/pages';
import { OFFERED_COMMANDS, run } from '../state/commands.svelte';
import { savedWork } from '../state/saved-work.svelte';
import { showFund } from '../state/funds.svelte';
import { library } from '../state/library.svelte';
import { navigation } from '../state/navigation.svelte';
import { follow } from '../state/places';
import { showReport } from '../state/reporting.svelte';
import { studies } from '../state/study.svelte';

function result(name: string, source: string, choose: () => unknown): SearchOption {
  return { name, source, codes: [], choose };
}

function portfolios(): SearchOption[] {
  return savedWork.portfolios.items.map(({ id, value }) => {
    const client = itemIn(savedWork.clients.items, value.client)?.name;
    return result(client ? `${client}: ${value.name}` : value.name, client ? 'Client' : 'Model portfolio', () =>
      follow({ to: 'portfolio', portfolio: id }),
    );
  });
}

function funds(): SearchOption[] {
  const opening = (kinds: SeriesKind[], open: (item: SeriesItem) => void): SearchOption[] =>
    seriesChoices(library, kinds).map(({ item, ...choice }) => ({
      ...choice,
      choose: () => 'dataset' in item && open(item),
    }));
  return [
    ...opening(['prices', 'returns'], showFund),
    ...opening(
      ['yield', 'exchange-rates', 'levels'],
      ({ dataset, series }) => void follow({ to: 'dataset', dataset, series }),
    ),
  ];
}

/** All that the library holds and all that the app does, each with the way to it. */
export function searchResults(): SearchOption[] {
  return [
    ...portfolios(),
    ...studies.entries.flatMap(({ id, study }) =>
      study.strategies.map(({ name }) =>
        result(name, `Strategy in ${titleOf(study)}`, () => follow({ to: 'study', study: id, strategy: name })),
      ),
    ),
    ...savedWork.reports.items.map(({ id, value }) =>
      result(value.title, [value.genre, value.client].filter(Boolean).join(', '), () => showReport(id)),
    ),
    ...OFFERED_COMMANDS.filter((name) => name !== 'search').map((name) =>
      result(COMMANDS[name].label, 'Command', () => run(name)),
    ),
    ...funds(),
    ...MANUAL_PAGES.map(({ file, title }) =>
      result(title, 'Manual', () => Object.assign(navigation, { dialog: 'manual', manualLink: file })),
    ),
    ...library.datasets.map(({ id, name }) => result(name, 'Dataset', () => follow({ to: 'dataset', dataset: id }))),
  ];
}
