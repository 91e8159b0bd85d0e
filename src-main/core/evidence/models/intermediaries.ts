import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { dot } from '../../stats/basics/covariance';
import { sum } from '../../stats/basics/moments';
import { range } from '../../stats/basics/range';
import { STEPS_PER_MONTH, besidePublished, interpolate, type Economy, type SolvedModel } from './economy';
import type { Shocks } from './shocks';

// He and Krishnamurthy (2013). The state is y, the households' wealth ÷ dividends. Parameters are yearly, from their Table 2.

const EQUITY_MULTIPLE = 4;
const DEBT_SHARE = 0.6;
const GROWTH = 0.02;
const VOLATILITY = 0.09;
const IMPATIENCE = 0.04;
const RISK_AVERSION = 2;
const LABOUR_INCOME = 1.84;

const HIGHEST_WEALTH = (1 + LABOUR_INCOME) / IMPATIENCE;
const HIGHEST_SHARE = EQUITY_MULTIPLE / (1 + EQUITY_MULTIPLE);
const NODES = 2000;
const SPACING = HIGHEST_WEALTH / NODES;
const STAGES = 20;
const MOST_NEWTON_ROUNDS = 30;
const NUDGE = 1e-7;

// From the solution that the authors' own program saved, and not from the paper's table.
const PUBLISHED = {
  premium: 0.03371,
  volatility: 0.09241,
  sharpe: 0.365,
  billRate: 0.00073,
  meanPriceRatio: 70.36,
  timeUnconstrained: 0.648,
};
export type IntermediaryMoment = keyof typeof PUBLISHED;

/** The equilibrium at one level of wealth, given the prices around it. */
interface Equilibrium {
  isConstrained: boolean;
  premium: number;
  rate: number;
  returnVolatility: number;
  wealthDrift: number;
  wealthVolatility: number;
  /** The error of the pricing equation, which is zero at the solution. */
  error: number;
}

function equilibriumAt(prices: Float64Array, node: number, aversion: number): Equilibrium {
  const [wealth, price] = [node * SPACING, prices[node]];
  const slope = node === 0 ? (prices[1] - price) / SPACING : (prices[node + 1] - prices[node - 1]) / (2 * SPACING);
  const bend = node === 0 ? 0 : (prices[node + 1] - 2 * price + prices[node - 1]) / SPACING ** 2;
  const wantedShare = ((1 - DEBT_SHARE) * wealth) / (price - DEBT_SHARE * wealth);
  const share = Math.min(wantedShare, HIGHEST_SHARE);
  const consumption = 1 + LABOUR_INCOME - IMPATIENCE * wealth;
  const wealthVolatility = (-VOLATILITY * (wealth - share * price)) / (1 - share * slope);
  const returnVolatility = VOLATILITY + (slope * wealthVolatility) / price;
  const consumptionVolatility = VOLATILITY - (IMPATIENCE * wealthVolatility) / consumption;
  const premium = aversion * consumptionVolatility * returnVolatility;
  const plainRate = IMPATIENCE + aversion * GROWTH - (aversion * (aversion + 1) * consumptionVolatility ** 2) / 2;
  const drift =
    (LABOUR_INCOME + (plainRate - IMPATIENCE - GROWTH) * wealth + share * price * premium) /
    (1 + (aversion * IMPATIENCE * wealth) / consumption);
  const rate = plainRate - (aversion * IMPATIENCE * drift) / consumption;
  return {
    isConstrained: wantedShare > HIGHEST_SHARE,
    premium,
    rate,
    returnVolatility,
    wealthDrift: drift - VOLATILITY * wealthVolatility,
    wealthVolatility,
    error: 1 + slope * drift + (bend * wealthVolatility ** 2) / 2 + price * (GROWTH - rate - premium),
  };
}

/** One round of Newton's method, in place. Gives the largest change. The last price is fixed. */
function improve(prices: Float64Array, aversion: number): number {
  const errorsOf = (tried: Float64Array): Float64Array =>
    new Float64Array(NODES).map((_, node) => equilibriumAt(tried, node, aversion).error);
  const errors = errorsOf(prices);
  // Each error depends on three neighbours, so nudging every third price at once gives the whole Jacobian.
  const nudged = [0, 1, 2].map((phase) =>
    errorsOf(prices.map((price, node) => (node % 3 === phase && node < NODES ? price + NUDGE : price))),
  );
  const slopeOf = (node: number, on: number): number =>
    on < 0 || on >= NODES ? 0 : (nudged[on % 3][node] - errors[node]) / NUDGE;

  // Thomas's algorithm.
  const [upper, changes] = [new Float64Array(NODES), new Float64Array(NODES)];
  for (let node = 0; node < NODES; node++) {
    const [lower, before] = [slopeOf(node, node - 1), Math.max(0, node - 1)];
    const pivot = slopeOf(node, node) - lower * upper[before];
    changes[node] = (-errors[node] - lower * changes[before]) / pivot;
    upper[node] = slopeOf(node, node + 1) / pivot;
  }
  for (let node = NODES - 2; node >= 0; node--) changes[node] -= upper[node] * changes[node + 1];
  changes.forEach((change, node) => (prices[node] += change));
  return Math.max(...changes.map(Math.abs));
}

/** Price ÷ dividends at equal steps of wealth. It is flat at a risk aversion of 1, which is raised in stages from there. */
export function intermediaryPrices(): Float64Array {
  const prices = new Float64Array(NODES + 1).fill(HIGHEST_WEALTH);
  for (const stage of range(1, STAGES)) {
    const aversion = 1 + ((RISK_AVERSION - 1) * stage) / STAGES;
    for (let round = 0; round < MOST_NEWTON_ROUNDS; round++) if (improve(prices, aversion) < 1e-7) break;
  }
  return prices;
}

/** The share of time spent at each node. Wealth never reaches the first, where it has no volatility. */
function longRunShares(nodes: readonly Equilibrium[]): Float64Array {
  const pullAt = ({ wealthDrift, wealthVolatility }: Equilibrium): number => (2 * wealthDrift) / wealthVolatility ** 2;
  const logs = new Float64Array(nodes.length).fill(-Infinity);
  for (let node = 1, integral = 0; node < nodes.length; node++) {
    if (node > 1) integral += (SPACING * (pullAt(nodes[node - 1]) + pullAt(nodes[node]))) / 2;
    logs[node] = integral - Math.log(nodes[node].wealthVolatility ** 2);
  }
  const highest = Math.max(...logs);
  const densities = logs.map((value) => Math.exp(value - highest));
  const total = sum(densities);
  return densities.map((density) => density / total);
}

/** For a day's step, at each node. Wealth is counted in nodes. */
type DailyMoves = Record<'logReturn' | 'returnShock' | 'bill' | 'drift' | 'shock', Float64Array>;

function dailyMoves(nodes: readonly Equilibrium[]): DailyMoves {
  const step = 1 / (MONTHS_PER_YEAR * STEPS_PER_MONTH);
  const along = (valueOf: (node: Equilibrium) => number): Float64Array => Float64Array.from(nodes, valueOf);
  return {
    logReturn: along(({ rate, premium, returnVolatility }) => (rate + premium - returnVolatility ** 2 / 2) * step),
    returnShock: along(({ returnVolatility }) => returnVolatility * Math.sqrt(step)),
    bill: along(({ rate }) => Math.exp(rate * step)),
    drift: along(({ wealthDrift }) => Math.max(wealthDrift * step, -1) / SPACING),
    shock: along(({ wealthVolatility }) => (wealthVolatility * Math.sqrt(step)) / SPACING),
  };
}

class IntermediaryEconomy implements Economy {
  constructor(
    private readonly moves: DailyMoves,
    private readonly shocks: Shocks,
    private place: number,
  ) {}

  advance(stock: Float64Array, bill: Float64Array): void {
    const { moves, shocks } = this;
    let { place } = this;
    for (let index = 0; index < stock.length; index++) {
      const z = shocks.normal();
      stock[index] = Math.exp(interpolate(moves.logReturn, place) + interpolate(moves.returnShock, place) * z);
      bill[index] = interpolate(moves.bill, place);
      place += interpolate(moves.drift, place) + interpolate(moves.shock, place) * z;
      if (place > NODES - 1) place = 2 * (NODES - 1) - place;
    }
    this.place = place;
  }
}

export function solveIntermediaries(): SolvedModel<IntermediaryMoment> {
  const prices = intermediaryPrices();
  const nodes = range(0, NODES - 1).map((node) => equilibriumAt(prices, node, RISK_AVERSION));
  const [shares, moves] = [longRunShares(nodes), dailyMoves(nodes)];
  const meanOf = (valueOf: (node: Equilibrium, place: number) => number): number => dot(shares, nodes.map(valueOf));
  return {
    begin(shocks) {
      let drawn = shocks.uniform();
      const place = shares.findIndex((share) => (drawn -= share) < 0);
      return new IntermediaryEconomy(moves, shocks, place < 0 ? NODES - 1 : place);
    },
    moments: () =>
      besidePublished(PUBLISHED, {
        premium: meanOf(({ premium }) => premium),
        volatility: meanOf(({ returnVolatility }) => returnVolatility),
        sharpe: meanOf(({ premium, returnVolatility }) => premium / returnVolatility),
        billRate: meanOf(({ rate }) => rate),
        meanPriceRatio: meanOf((_, node) => prices[node]),
        timeUnconstrained: meanOf(({ isConstrained }) => Number(!isConstrained)),
      }),
  };
}
