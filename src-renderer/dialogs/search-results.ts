import { COMMANDS } from '$contract/calls/commands';
import type { SeriesKind } from '$contract/data/dataset';
import { seriesChoices } from '$compose/portfolios/choices';
import { itemIn } from '$contract/portfolios/contents';
import type { SeriesItem } from '$contract/strategies/library-item';
import { titleOf } from '$contract/strategies/study';
import { reportNames } from '$display/report-names';
import { nounOf, type ListedItem } from '$contract/library/items';
import { capitalised, counted, searchable } from '$contract/basics/wording';
import type { SearchOption } from '../components/fields/search-option';
import { showClient, showOwner } from '../state/accounts.svelte';
import { OFFERED_COMMANDS, run } from '../state/commands.svelte';
import { savedWork } from '../state/saved-work.svelte';
import { showFund, showUniverse } from '../state/funds.svelte';
import { library } from '../state/library.svelte';
import { navigation, goTo } from '../state/navigation.svelte';
import { follow } from '../state/places';
import { showReport } from '../state/reporting.svelte';
import { studies } from '../state/study.svelte';
import { addPortfolio, clientsWithoutPortfolio } from '../state/portfolios.svelte';
import { manualSections } from '../manual/sections';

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

/** Each client who has accounts, and each account by its name and its number. */
function accounts(): SearchOption[] {
  const [all, clients] = [savedWork.clientAccounts.items, savedWork.clients.items];
  const byClient = Map.groupBy(all, ({ value }) => value.client);
  const names = new Map(clients.map(({ id, value }) => [id, value.name]));
  return [
    ...clients.flatMap(({ id, value }) => {
      const own = byClient.get(id) ?? [];
      return own.length > 0
        ? result(value.name, `Client with ${counted(own.length, 'account')}`, () => showClient(id))
        : [];
    }),
    ...all.map(({ id, value: { name, number, client } }) => {
      const whose = names.get(client ?? 0);
      return {
        ...result(name, whose ? `Account of ${whose}` : 'Account', () => showOwner({ account: id })),
        codes: [number],
      };
    }),
  ];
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

function reports(): SearchOption[] {
  const names = reportNames(savedWork.reports.items, savedWork.portfolios.items);
  return savedWork.reports.items.map(({ id, value }) =>
    result(names.get(id) ?? value.title, 'Saved report', () => showReport(id)),
  );
}

function manual(): SearchOption[] {
  return manualSections().map(({ page, heading, link, text }) => ({
    ...result(heading, heading === page ? 'Manual' : `Manual: ${page}`, () =>
      Object.assign(navigation, { dialog: 'manual', manualLink: link }),
    ),
    text,
  }));
}

function binned(stored: readonly ListedItem[]): SearchOption[] {
  return stored
    .filter(({ isInBin }) => isInBin)
    .map(({ kind, name }) => {
      const noun = capitalised(nounOf(kind));
      return result(name || noun, `${noun} in the bin`, () =>
        Object.assign(navigation, { dialog: 'bin', sought: name }),
      );
    });
}

/** One for each title, since a document is issued every month. */
function archived(stored: readonly ListedItem[]): SearchOption[] {
  const issued = stored.filter(({ kind, isInBin }) => kind === 'issued' && !isInBin);
  return Array.from(
    Map.groupBy(issued, ({ name }) => name),
    ([title, own]) => ({
      ...result(title, `Issued: ${counted(own.length, 'document')} in the archive`, () => {
        navigation.sought = title;
        goTo('Reports', 'Issued');
      }),
      text: searchable([...new Set(own.flatMap(({ detail }) => detail.split(', ')))].join(' ')),
    }),
  );
}

/** All that the library holds and all that the app does, each with the way to it. `stored` has the bin and the archive. */
export function searchResults(stored: readonly ListedItem[]): SearchOption[] {
  const withBooks = new Set(savedWork.clientAccounts.items.map(({ value }) => value.client));
  return [
    ...accounts(),
    ...portfolios(),
    ...clientsWithoutPortfolio()
      .filter(({ id }) => !withBooks.has(id))
      .map(({ id, value }) =>
        result(value.name, 'Client with no portfolio: add one', () =>
          addPortfolio('Current portfolio', id).then(() => goTo('Portfolios')),
        ),
      ),
    ...savedWork.universes.items.map(({ id, value }) => result(value.name, 'Universe', () => showUniverse(id))),
    ...studies.entries.flatMap(({ id, study }) =>
      study.strategies.map(({ name }) =>
        result(name, `Strategy in ${titleOf(study)}`, () => follow({ to: 'study', study: id, strategy: name })),
      ),
    ),
    ...reports(),
    ...OFFERED_COMMANDS.filter((name) => name !== 'search').map((name) =>
      result(COMMANDS[name].label, 'Command', () => run(name)),
    ),
    ...funds(),

    ...library.datasets.map(({ id, name }) => result(name, 'Dataset', () => follow({ to: 'dataset', dataset: id }))),
    result('Bin', 'Deleted things', () => (navigation.dialog = 'bin')),
    result('Archive', 'Issued reports', () => goTo('Reports', 'Issued')),
    ...archived(stored),
    ...binned(stored),
    ...manual(),
  ];
}
