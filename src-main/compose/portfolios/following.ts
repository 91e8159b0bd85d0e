import { holderOf, requireItem, summaryOfItem, type LibraryContents } from '../../contract/portfolios/contents';
import type { DatedHoldings, Portfolio } from '../../contract/portfolios/saved-portfolios';
import { isSameItem } from '../../contract/strategies/library-item';
import { inOrderOfDate, monthAfter } from './allocations';

function ownAllocations({ allocations }: Portfolio): DatedHoldings[] {
  return inOrderOfDate(allocations).filter(({ holdings }) => holdings.length > 0);
}

/** Undated weights are today's, and say nothing of what was held before. */
function datedAllocations(portfolio: Portfolio): (DatedHoldings & { from: string })[] {
  return ownAllocations(portfolio).flatMap(({ from, ...rest }) => (from ? { from, ...rest } : []));
}

export function hasWholeTarget({ targets = [] }: Portfolio): boolean {
  return targets.some(({ holding }) => !holding);
}

/** The first month in which it has its model's holdings: as the user said, or else as its own holdings or its statement show. */
export function followsFrom(contents: LibraryContents, portfolio: Portfolio): string | undefined {
  const { follows, followsSince, client, measurement } = portfolio;
  if (follows === undefined) return undefined;
  if (followsSince !== undefined || client === undefined) return followsSince;
  const opened = measurement.statement && summaryOfItem(contents, measurement.statement)?.first;
  return datedAllocations(portfolio).at(-1)?.from ?? opened?.slice(0, 7);
}

/**
 * What the portfolio held before it followed the model. If either has a volatility target on the whole, the history
 * starts with the model, since a target cannot cover only part of a history. Undated weights count only if they were
 * held before the model started.
 */
export function allocationsBefore(portfolio: Portfolio, model: Portfolio, since: string | undefined): DatedHoldings[] {
  if (since === undefined || hasWholeTarget(portfolio) || hasWholeTarget(model)) return [];
  return ownAllocations(portfolio).filter(({ from, heldAt }) => (from ?? heldAt ?? since) < since);
}

/** A follower's own allocations that the model's have replaced. */
export function allocationsSetAside(contents: LibraryContents, portfolio: Portfolio): DatedHoldings[] {
  if (portfolio.follows === undefined) return [];
  const before = allocationsBefore(portfolio, holderOf(contents, portfolio), followsFrom(contents, portfolio));
  return ownAllocations(portfolio).filter((each) => !before.includes(each));
}

/** Records the month in which a client's undated weights were held: `lastPriced`, the last month of their prices. */
export function withHoldingsNoted(portfolio: Portfolio, lastPriced: string | undefined): Portfolio {
  if (portfolio.client === undefined || portfolio.proposalFor !== undefined) return portfolio;
  const allocations = portfolio.allocations.map((each) =>
    each.from || each.holdings.length === 0 ? each : { ...each, heldAt: each.heldAt ?? lastPriced },
  );
  return { ...portfolio, allocations };
}

/** The model's allocations from a month on. The one in force in that month is dated to it. */
export function allocationsSince(model: Portfolio, since: string): DatedHoldings[] {
  const all = inOrderOfDate(model.allocations);
  const inForce = all.findLastIndex(({ from = '' }) => from <= since);
  return inForce < 0 ? all : [{ ...all[inForce], from: since }, ...all.slice(inForce + 1)];
}

/** Stops following the model, and copies in the model's holdings and rules for the time that it was followed. */
export function withoutModel(contents: LibraryContents, portfolio: Portfolio): Portfolio {
  const [model, since] = [holderOf(contents, portfolio), followsFrom(contents, portfolio)];
  const { allocations, rebalanceMonths, band, costBps, proxies = [], targets, variantsTried } = model;
  const before = allocationsBefore(portfolio, model, since);
  const isNew = ({ holding }: (typeof proxies)[number]): boolean =>
    !proxies.some((each) => isSameItem(each.holding, holding));
  const allProxies = [...proxies, ...(before.length > 0 ? (portfolio.proxies ?? []).filter(isNew) : [])];
  return {
    ...portfolio,
    ...{ rebalanceMonths, band, costBps, targets, variantsTried },
    proxies: allProxies.length > 0 ? allProxies : undefined,
    allocations: since && !hasWholeTarget(model) ? [...before, ...allocationsSince(model, since)] : allocations,
    measurement: { ...portfolio.measurement, from: firstMonthShown(contents, portfolio) },
    follows: undefined,
    followsSince: undefined,
  };
}

/**
 * Goes back to the portfolio's own allocations and rules. The model's allocations cover the time from when it was
 * followed until the portfolio's next own one.
 */
export function withOwnHoldings(contents: LibraryContents, portfolio: Portfolio): Portfolio {
  const own = { ...portfolio, follows: undefined, followsSince: undefined };
  const [model, since] = [holderOf(contents, portfolio), followsFrom(contents, portfolio)];
  const later = allocationsSetAside(contents, portfolio).find(({ from }) => from)?.from;
  if (!since || !later || hasWholeTarget(portfolio) || hasWholeTarget(model))
    return { ...own, allocations: own.allocations.map((each) => ({ ...each, heldAt: undefined })) };
  const between = allocationsSince(model, since).filter(({ from = '' }) => from < later);
  return { ...own, allocations: inOrderOfDate([...ownAllocations(portfolio), ...between]) };
}

/** Whether prices have yet to reach the month from which it follows its model. */
export function isYetToFollow({ follows, followsSince }: Portfolio, lastPriced: string | undefined): boolean {
  return follows !== undefined && followsSince !== undefined && lastPriced !== undefined && followsSince > lastPriced;
}

/**
 * A volatility target on the whole needs the mix's earlier months for its forecast. So in that case the period shown,
 * and not the mix, sets where a follower starts.
 */
export function firstMonthShown(contents: LibraryContents, portfolio: Portfolio): string | undefined {
  const { from } = portfolio.measurement;
  const since = hasWholeTarget(holderOf(contents, portfolio)) ? followsFrom(contents, portfolio) : undefined;
  return since && since > (from ?? '') ? since : from;
}

/**
 * Follows a model from now on. The earlier holdings, its own or an earlier model's, are kept up to `lastPriced`, the
 * last month of its prices. The change then shows as trades to make.
 */
export function withModel(
  contents: LibraryContents,
  portfolio: Portfolio,
  model: number,
  lastPriced: string | undefined,
): Portfolio {
  const started = followsFrom(contents, portfolio);
  const hasStarted = started !== undefined && lastPriced !== undefined && started <= lastPriced;
  const own = hasStarted ? withoutModel(contents, portfolio) : withHoldingsNoted(portfolio, lastPriced);
  const latest = datedAllocations(own).at(-1)?.from ?? '';
  const next = lastPriced && monthAfter(latest > lastPriced ? latest : lastPriced);
  const holder = holderOf(contents, requireItem(contents.portfolios, model, 'portfolio'));
  const keepsHistory = allocationsBefore(own, holder, next).length > 0;
  return keepsHistory
    ? { ...own, follows: model, followsSince: next }
    : { ...portfolio, follows: model, followsSince: hasStarted ? started : undefined };
}
