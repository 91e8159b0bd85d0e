import { accountLabel } from '../../contract/accounts/account';
import { InputError } from '../../contract/basics/errors';
import { dateLabel } from '../../contract/basics/calendar';
import { holderOf, itemIn, portfolioTitle, type LibraryContents } from '../../contract/portfolios/contents';
import type { DatedHoldings, Portfolio } from '../../contract/portfolios/saved-portfolios';
import { itemKey } from '../../contract/strategies/library-item';
import { inOrderOfDate, latestAllocation, monthAfter } from './allocations';
import { isYetToFollow } from './following';
import { lastMonthOfHoldings } from './portfolio-subject';

/** An edit of a model that would change its followers' past returns. */
export interface ModelChange {
  before: Portfolio;
  after: Portfolio;
  /** The names of the portfolios and accounts that follow it. */
  followers: string[];
  /** Where only the weights in force have changed: the new ones, and the first month that has no prices yet. */
  datable?: { weights: DatedHoldings; from: string };
}

function rulesOf({
  follows,
  followsSince,
  rebalanceMonths,
  band,
  costBps,
  proxies = [],
  targets = [],
}: Portfolio): string {
  return JSON.stringify([follows, followsSince, rebalanceMonths, band, costBps, proxies, targets]);
}

function textOf(allocations: readonly DatedHoldings[]): string {
  return JSON.stringify(
    allocations.map(({ from, holdings }) => [
      from,
      holdings.flatMap(({ item, weight }) => (weight ? [itemKey(item), weight] : [])),
    ]),
  );
}

interface Follower {
  name: string;
  /** Whether it followed the model in any month up to the last that has prices. */
  hasPast: (lastPriced: string | undefined) => boolean;
}

/** The clients' portfolios and accounts that follow a model, or once did. */
function followersOf(contents: LibraryContents, id: number): Follower[] {
  const model = itemIn(contents.portfolios, id);
  const leadsToModel = (followed: number | null | undefined): boolean => {
    const portfolio = itemIn(contents.portfolios, followed ?? undefined);
    return followed === id || (portfolio !== undefined && holderOf(contents, portfolio) === model);
  };
  const portfolios = contents.portfolios
    .filter(({ value }) => value.client && !value.proposalFor && leadsToModel(value.follows))
    .map(({ value }): Follower => ({
      name: portfolioTitle(contents, value),
      hasPast: (lastPriced) => !isYetToFollow(value, lastPriced),
    }));
  const accounts = (contents.accounts ?? []).flatMap(({ value }): Follower[] => {
    const starts = (value.models ?? []).filter((each) => leadsToModel(each.model)).map(({ from }) => from.slice(0, 7));
    if (starts.length === 0) return [];
    const name = accountLabel(value.name, itemIn(contents.clients, value.client)?.name);
    return [{ name, hasPast: (lastPriced) => !lastPriced || starts.some((month) => month <= lastPriced) }];
  });
  return [...portfolios, ...accounts];
}

/** Undefined where no client's past depends on what has changed. */
export function changeOfModel(
  contents: LibraryContents,
  id: number,
  before: Portfolio,
  after: Portfolio,
): ModelChange | undefined {
  const held = inOrderOfDate(before.allocations).filter(({ holdings }) => holdings.some(({ weight }) => weight));
  const following = followersOf(contents, id);
  if (following.length === 0 || (held.length === 0 && !before.follows)) return undefined;

  const lastPriced = lastMonthOfHoldings(contents, latestAllocation(holderOf(contents, before)));
  const followers = following.filter(({ hasPast }) => hasPast(lastPriced)).map(({ name }) => name);
  const [was, is] = [before, after].map(({ allocations }) =>
    inOrderOfDate(allocations).filter(({ from = '' }) => from <= (lastPriced ?? from)),
  );
  const hasSameRules = rulesOf(before) === rulesOf(after);
  if (followers.length === 0 || (hasSameRules && textOf(was) === textOf(is))) return undefined;
  const weights = is.at(-1);
  const isDatable =
    hasSameRules &&
    weights &&
    weights.from === was.at(-1)?.from &&
    textOf(was.slice(0, -1)) === textOf(is.slice(0, -1));
  return {
    before,
    after,
    followers,
    ...(isDatable && lastPriced && { datable: { weights, from: monthAfter(lastPriced) } }),
  };
}

/** The model as it was, with the new weights as an allocation of their own. */
export function withChangeDated(
  before: Portfolio,
  { from: changed = '', holdings, confirmedTotal }: DatedHoldings,
  from: string,
): Portfolio {
  if (from <= changed)
    throw new InputError(`The weights that you changed start in ${dateLabel(changed)}.`, 'Give a later month.');
  if (before.allocations.some((each) => each.from === from))
    throw new InputError(
      `Another allocation starts in ${dateLabel(from)}.`,
      'Give a different month, or cancel and change that one.',
    );
  return { ...before, allocations: inOrderOfDate([...before.allocations, { from, holdings, confirmedTotal }]) };
}
