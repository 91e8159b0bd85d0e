import { ifPossible } from '../../../contract/basics/errors';
import { MONTHS_PER_YEAR, type Month } from '../../../contract/basics/calendar';
import { groupCount } from '../../../contract/strategies/selection';
import type { Signal } from '../../../contract/strategies/signal';
import { valueAt, type MonthlySeries } from '../../series/monthly';
import { isPresent } from '../../stats/basics/missing';
import { mean, standardDeviation } from '../../stats/basics/moments';
import { ROOT_OF_MONTHS, compoundYearly } from '../../stats/returns/performance';
import { median } from '../../stats/basics/quantile';
import { range } from '../../stats/basics/range';
import type { NarrowedSort } from '../../strategies/selection/sort';
import { alphaOf } from '../groundwork/alpha';
import { benchmarkOf, equalWeighted } from '../groundwork/base';
import { sortOf } from '../groundwork/layers';
import { analysisNeeds, excessOf, type Examined } from '../groundwork/examined';
import { tryVariant } from '../groundwork/variants';

const MOMENTUM: Signal = { type: 'momentum', months: 12, skip: 1 };
const VOLATILITY: Signal = { type: 'volatility', months: 12 };
const MOST_GROUPS = 4;
// Below or above the mean of the second signal, and of the third.
const QUADRANTS = [
  [1, 1],
  [2, 1],
  [1, 2],
  [2, 2],
];

/** Yearly, before costs, over the months in which the cell holds something. NaN under a year of them. */
export interface CellFigures {
  compoundReturn: number;
  volatility: number;
  alpha: number;
  error: number;
  t: number;
  monthCount: number;
}

/** Rows are the groups of the first signal, lowest first, and columns those of the second, or the four quadrants. */
export interface DoubleSort {
  sortName: string;
  marketName: string;
  first: Signal;
  second: Signal;
  third: Signal | undefined;
  /** Yearly mean excess returns before costs, over the months in which a cell holds something. */
  returns: number[][];
  meanCounts: number[][];
  cells: CellFigures[][];
  /** Highest less lowest: down each column, and across each row. */
  down: number[];
  across: number[];
  medianDown: number;
  medianAcross: number;
}

/** A cell's excess return in each month that it holds something. */
type HeldReturns = Map<Month, number>;

function yearlyMean(values: number[]): number {
  return values.length < MONTHS_PER_YEAR ? NaN : mean(values) * MONTHS_PER_YEAR;
}

function spreadOf(high: HeldReturns, low: HeldReturns): number {
  return yearlyMean([...high].map(([month, value]) => value - (low.get(month) ?? NaN)).filter(isPresent));
}

function figuresOf({ run }: Examined, held: HeldReturns, market: MonthlySeries): CellFigures {
  const total = Float64Array.from(held, ([month, excess]) => excess + run.cash(month));
  const shared = [...held].filter(([month]) => isPresent(valueAt(market, month)));
  const fit = ifPossible(() =>
    alphaOf(
      Float64Array.from(shared, ([, excess]) => excess),
      [Float64Array.from(shared, ([month]) => valueAt(market, month))],
    ),
  );
  const { alpha = NaN, error = NaN, t = NaN } = fit ?? {};
  const [compoundReturn, volatility] =
    held.size < MONTHS_PER_YEAR ? [NaN, NaN] : [compoundYearly(total), standardDeviation(total) * ROOT_OF_MONTHS];
  return { compoundReturn, volatility, alpha, error, t, monthCount: held.size };
}

export function sortTwice(examined: Examined): DoubleSort {
  const { run, options, progress } = examined;
  const sort = sortOf(examined);
  const signal = options.second ?? sort.second?.signal ?? (sort.signal.type === 'momentum' ? VOLATILITY : MOMENTUM);
  const { third } = options;
  const groups = Math.max(
    2,
    Math.min(MOST_GROUPS, groupCount(sort), Math.floor(Math.sqrt(run.data.panel(sort.universe).assets.length / 3))),
  );
  const columns: Pick<NarrowedSort, 'second' | 'third'>[] = third
    ? QUADRANTS.map(([bySecond, byThird]) => ({
        second: { signal, breakpoints: 'mean', long: bySecond },
        third: { signal: third, breakpoints: 'mean', long: byThird },
      }))
    : range(1, groups).map((long) => ({ second: { signal, groups, long } }));
  const grid = range(1, groups).map((long) =>
    columns.map((column) => {
      progress((long - 1) / groups);
      const free = { costBps: 0, feeBps: 0 };
      const result = tryVariant(run, {
        ...sort,
        groups,
        breakpoints: undefined,
        long,
        short: undefined,
        ...column,
        ...free,
      });
      const counts = result?.months.map((month) => result.backtest.series.holdingsAt?.(month).length ?? 0) ?? [];
      const held: HeldReturns = new Map(
        result?.months.flatMap((month, place) =>
          counts[place] > 0 && isPresent(result.excess[place]) ? [[month, result.excess[place]] as const] : [],
        ),
      );
      return { held, count: mean(counts) };
    }),
  );
  if (grid.flat().every(({ held }) => held.size === 0))
    throw analysisNeeds('assets that have both signals', 'Choose another second signal, or a larger universe.');

  const market = benchmarkOf(examined) ?? equalWeighted(examined, sort);
  const marketExcess = excessOf(examined, market);
  const down = columns.map((_, column) => spreadOf(grid[groups - 1][column].held, grid[0][column].held));
  const across = grid.map((own) => spreadOf(own[own.length - 1].held, own[0].held));
  return {
    sortName: sort.name,
    marketName: market.name,
    first: sort.signal,
    second: signal,
    third,
    returns: grid.map((own) => own.map(({ held }) => yearlyMean([...held.values()]))),
    meanCounts: grid.map((own) => own.map(({ count }) => count)),
    cells: grid.map((own) => own.map(({ held }) => figuresOf(examined, held, marketExcess))),
    down,
    across,
    medianDown: median(down.filter(Number.isFinite)),
    medianAcross: median(across.filter(Number.isFinite)),
  };
}
