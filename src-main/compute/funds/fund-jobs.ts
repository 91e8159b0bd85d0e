import { isoMonth, type Day } from '../../contract/basics/calendar';
import { ifPossible } from '../../contract/basics/errors';
import type { FoundFund, FundChange } from '../../contract/funds/fund-news';
import type { FundScreen } from '../../contract/funds/fund-screen';
import type { SeriesItem } from '../../contract/strategies/library-item';
import type { Universe, UniverseComparison } from '../../contract/funds/universe';
import { factFieldsOf, type Member } from '../../core/series/members';
import { requireScreenFacts } from '../../core/funds/screening';
import { fundNews } from '../../views/funds/watchlist-table';
import { rankedIn } from './universe-views';
import { dataOf, libraryContext } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';

function membersIn(universe: Universe, workspace: Workspace): { members: Member[]; fields: string[] } {
  const data = dataOf({ data: universe.data }, { workspace, folder: '' });
  // Its own screen explains a deleted dataset, or a fact that these funds lack.
  const found = ifPossible(() => ({
    members: data.members(universe.members),
    fields: factFieldsOf(universe.members, data),
  }));
  return found ?? { members: [], fields: [] };
}

export function findFund(
  { universes, item }: { universes: Universe[]; item: SeriesItem },
  workspace: Workspace,
): FoundFund | null {
  for (const [place, universe] of universes.entries()) {
    const isItsDataset = (key: string): boolean => universe.data[key]?.library === item.dataset;
    if (!universe.members.some(({ dataset }) => isItsDataset(dataset))) continue;
    const { members, fields } = membersIn(universe, workspace);
    const found = members.find(({ datasetKey, column }) => isItsDataset(datasetKey) && column.name === item.series);
    if (found)
      return {
        place,
        name: found.name,
        facts: Object.fromEntries(fields.map((field) => [field, found.fact(field) ?? ''])),
      };
  }
  return null;
}

/** The one currency that all the funds state, in their data or in their facts. */
export function fundsCurrency({ universes }: { universes: Universe[] }, workspace: Workspace): string | null {
  const stated = new Set(
    universes.flatMap((universe) => membersIn(universe, workspace).members.map(({ currency }) => currency)),
  );
  return (stated.size === 1 ? [...stated][0] : null) ?? null;
}

/** What changed in the funds' latest month. News that several screens share is given once. */
export function fundChanges(
  { comparison, screens, today }: { comparison: UniverseComparison; screens: FundScreen[]; today: Day },
  workspace: Workspace,
): FundChange[] {
  const latest = { ...comparison, to: undefined };
  const universes = ifPossible(() => rankedIn(latest, libraryContext(workspace, today)));
  if (!universes) return [];
  const changesUnder = (screen: FundScreen): FundChange[] => {
    requireScreenFacts(universes.groups, screen);
    return fundNews(universes, screen).map(({ fund, group, news }) => ({
      fund: fund.name,
      universe: group.name,
      screen: screen.name,
      month: isoMonth(universes.span.last),
      text: news,
      isShortlisted: comparison.marked?.includes(fund.name) ?? false,
    }));
  };
  const all = screens.flatMap((screen) => ifPossible(() => changesUnder(screen)) ?? []).filter(({ text }) => text);
  return Array.from(Map.groupBy(all, ({ fund, text }) => `${fund}\n${text}`).values(), ([first]) => first).sort(
    (a, b) => Number(b.isShortlisted) - Number(a.isShortlisted),
  );
}
