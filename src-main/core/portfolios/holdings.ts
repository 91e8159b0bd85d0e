import {
  MONTHS_PER_YEAR,
  isoMonth,
  parseIsoDay,
  parseIsoMonth,
  type Day,
  type Month,
} from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { PortfolioInStudy } from '../../contract/portfolios/subject';
import type { Allocation, PortfolioStrategy } from '../../contract/strategies/portfolio';
import { heldReferences } from '../../contract/strategies/strategy';
import { totalReturns, type Cash } from '../series/cash';
import { valueAt } from '../series/monthly';
import { addUp } from '../series/positions';
import type { Position } from '../series/return-series';
import { correlation } from '../stats/basics/covariance';
import { isPresent, orZero } from '../stats/basics/missing';
import { sum } from '../stats/basics/moments';
import type { Backtest, PartHistory } from '../strategies/accounting/backtest';
import { positionsAtEndOf } from '../strategies/accounting/look-through';
import { currentPositions } from '../study/current-positions';
import type { StrategyResult } from '../study/strategy-result';
import type { StudyRun } from '../study/study-run';

/** A portfolio over its reported months, with what it holds at their end. */
export interface PortfolioResult {
  /** After the fee, and after any volatility target on the whole. */
  result: StrategyResult;
  mix: PortfolioStrategy;
  partHistory: PartHistory;
  holdings: HoldingToday[];
  /** The one that `holdings` come from. */
  allocation: Allocation;
  /** Whether that records what a client held. Otherwise it is a target. */
  isRecord: boolean;
  /** The share of the mix that is held in a month: 1, unless the whole has a volatility target. */
  exposureIn: (month: Month) => number;
  /** Whether today's weights have drifted from a dated allocation. Otherwise they are as the user gave them. */
  hasDrifted: boolean;
  /** The day at which `holdings` stand: that of the last prices, or that of a later record of what was held. */
  heldOn: Day;
  /** An allocation that starts after that day. It is not held yet, and is what the trades lead to. */
  planned?: { from: Month; holdings: HoldingToday[] };
}

export interface HoldingToday {
  name: string;
  /** Its place among the parts. */
  place: number;
  backtest: Backtest;
  target: number;
  weight: number;
}

/** Each part's share at a month's end, before any rebalancing and before costs. */
function weightsAtEndOf(partHistory: PartHistory, month: Month, cash: Cash): Float64Array {
  const opening = partHistory.weightsIn(month) ?? new Float64Array(partHistory.names.length);
  const grown = opening.map((weight, part) => weight && weight * (1 + partHistory.returnOf(part, month)));
  const whole = sum(grown) + (1 - sum(opening)) * (1 + orZero(cash(month)));
  return grown.map((value) => (whole > 0 ? value / whole : 0));
}

function allocationIn({ allocations }: PortfolioStrategy, month: Month): Allocation {
  return allocations.findLast(({ from }) => parseIsoMonth(from) <= month) ?? allocations[0];
}

/** The weights that the allocation in force asks for, in the order of the parts. */
function targetsIn(mix: PortfolioStrategy, month: Month): Float64Array {
  const weights = new Map(Object.entries(allocationIn(mix, month).weights));
  return Float64Array.from(heldReferences(mix), (reference) => weights.get(reference) ?? 0);
}

export function portfolioResult(run: StudyRun, inStudy: PortfolioInStudy): PortfolioResult {
  const { strategy, mix: mixName, isDated, records = [], undated } = inStudy;
  const [result, mix, { partHistory }] = [run.result(strategy), run.strategy(mixName), run.backtest(mixName)];
  if (mix.type !== 'portfolio' || !partHistory)
    throw new InputError(`${quoted(mixName)} is not a portfolio.`, 'Name a strategy of the type "portfolio".');
  const last = result.next.month - 1;
  const { to } = run.study;
  // Allocations that the data has not reached. Of those after the period's end, only the next month's is known yet.
  const pending = mix.allocations
    .map(({ from }) => parseIsoMonth(from))
    .filter((from) => from > last && (!to || from <= parseIsoMonth(to) + Number(isDated)));
  const record = records
    .map(({ from, statedOn }) => ({ from: parseIsoMonth(from), day: parseIsoDay(statedOn) }))
    .filter(({ from, day }) => pending.includes(from) && (!to || day <= parseIsoDay(to)))
    .sort((a, b) => a.from - b.from)
    .at(-1);
  const inForce = (isDated ? record?.from : pending.at(-1)) ?? last;
  const allocation = allocationIn(mix, inForce);
  const isAsGiven = undated !== undefined && (!undated.datedFrom || inForce < parseIsoMonth(undated.datedFrom));
  const isRecord = isAsGiven || records.some(({ from }) => from === allocation.from);
  const hasDrifted = isDated && !record && !isAsGiven;
  const { part } = run.context(mixName);
  const holdingsOf = (targets: Float64Array, weights = targets): HoldingToday[] =>
    heldReferences(mix)
      .map((reference, place) => ({
        name: partHistory.names[place],
        place,
        backtest: part(reference),
        target: targets[place],
        weight: weights[place],
      }))
      .filter(({ target, weight }) => target !== 0 || weight !== 0)
      .sort((a, b) => b.weight - a.weight);
  const holdings = holdingsOf(
    targetsIn(mix, inForce),
    hasDrifted ? weightsAtEndOf(partHistory, last, run.cash) : undefined,
  );
  const from = pending.findLast((month) => month > inForce);
  const planned = from === undefined ? undefined : { from, holdings: holdingsOf(targetsIn(mix, from)) };
  const exposureIn = (month: Month): number =>
    strategy === mixName ? 1 : orZero(valueAt(result.backtest.exposure, month));
  const heldOn = record?.day ?? result.lastDay;
  return { result, mix, partHistory, holdings, allocation, isRecord, exposureIn, hasDrifted, heldOn, planned };
}

export type HoldingShare = Pick<HoldingToday, 'name' | 'weight' | 'target'>;

/** The holdings and the cash as shares of the whole, of which a volatility target keeps only a part in the mix. */
export function sharesOfWhole(
  run: StudyRun,
  portfolio: PortfolioResult,
): { holdings: HoldingShare[]; cash: Omit<HoldingShare, 'name'> } {
  const { result, mix, exposureIn, hasDrifted } = portfolio;
  const last = result.next.month - 1;
  const wanted = exposureIn(last + 1);
  let held = wanted;
  if (hasDrifted && result.strategy !== mix && !result.isRuined) {
    const grown = exposureIn(last) * (1 + valueAt(totalReturns(run.backtest(mix.name).series, run.cash), last));
    held = grown / (grown + (1 - exposureIn(last)) * (1 + orZero(run.cash(last))));
  }
  const holdings = portfolio.holdings.map(({ name, weight, target }) => ({
    name,
    weight: held * weight,
    target: wanted * target,
  }));
  const left = (key: 'weight' | 'target'): number => 1 - sum(holdings.map((each) => each[key]));
  return { holdings, cash: { weight: left('weight'), target: left('target') } };
}

/** The holdings that have drifted further from their targets than the portfolio's band allows. */
export function outsideBand({ holdings, hasDrifted, mix }: PortfolioResult): HoldingToday[] {
  return hasDrifted ? holdings.filter(({ weight, target }) => Math.abs(weight - target) > (mix.band ?? Infinity)) : [];
}

/**
 * The real holdings, largest first: as held today, or at the latest targets. If the weights have drifted, so has every
 * layer inside, and this month end's trades have not been made yet.
 */
export function realPositions(
  run: StudyRun,
  { result, holdings, exposureIn, hasDrifted, planned }: PortfolioResult,
  at: 'weight' | 'target' = 'weight',
): Position[] {
  const { month } = result.next;
  const context = run.context();
  const largestFirst = (positions: Position[]): Position[] => positions.sort((a, b) => b.weight - a.weight);
  if (result.isRuined) return [];
  // A layer that trades weekly has moved on since the month began, and is taken at its latest decision.
  if (at === 'weight' && hasDrifted && !result.current().isWeekly)
    return largestFirst(positionsAtEndOf(result.backtest.series, month - 1, run.cash));
  const parts = (at === 'target' && planned ? planned.holdings : holdings).map((holding) => ({
    weight: holding[at] * exposureIn(month),
    positions: currentPositions(holding.backtest, month, context).positions,
  }));
  return largestFirst(addUp(parts));
}

/** The mix with today's weights throughout. One that is never rebalanced is reset yearly, or it would be another mix by now. */
export function todaysMix({ mix, holdings }: PortfolioResult): PortfolioStrategy {
  const references = heldReferences(mix);
  if (holdings.length === 0)
    throw new InputError(`${quoted(mix.name)} holds only cash today.`, 'Add a holding to its latest allocation.');
  const weights = Object.fromEntries(holdings.map(({ place, weight }) => [references[place], weight]));
  const rebalanceMonths = mix.rebalanceMonths ?? (mix.band === undefined ? MONTHS_PER_YEAR : undefined);
  // Use the holdings' whole history, even if the client bought them recently.
  const from = isoMonth(Math.min(...holdings.map(({ backtest }) => backtest.series.monthly.start)));
  return { ...mix, allocations: [{ from, weights }], rebalanceMonths };
}

/** At each month's end, the farthest that any holding stood from its target. */
export function largestDrift({ result, mix, partHistory }: PortfolioResult, cash: Cash): Float64Array {
  return Float64Array.from(result.months, (month) => {
    const targets = targetsIn(mix, month);
    return weightsAtEndOf(partHistory, month, cash).reduce(
      (worst, weight, part) => Math.max(worst, Math.abs(weight - targets[part])),
      0,
    );
  });
}

/** Between each two holdings, over the reported months that both have. NaN under a year. */
export function correlationsOf(
  { result, partHistory }: PortfolioResult,
  holdings: readonly HoldingToday[],
): number[][] {
  const returns = holdings.map(({ place }) =>
    Float64Array.from(result.months, (month) => partHistory.returnOf(place, month)),
  );
  return returns.map((a) =>
    returns.map((b) => {
      const isShared = (_: number, month: number): boolean => isPresent(a[month]) && isPresent(b[month]);
      const [x, y] = [a.filter(isShared), b.filter(isShared)];
      return x.length < MONTHS_PER_YEAR ? NaN : correlation(x, y);
    }),
  );
}
