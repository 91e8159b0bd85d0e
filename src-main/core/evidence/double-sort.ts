import { groupCount } from '../../contract/study/selection';
import type { Signal } from '../../contract/study/signal';
import { mean } from '../stats/moments';
import { median } from '../stats/quantile';
import { range } from '../stats/range';
import { sortOf } from './layers';
import { analysisNeeds, type Subject } from './subject';
import { tryVariant } from './variants';

const MOMENTUM: Signal = { type: 'momentum', months: 12, skip: 1 };
const VOLATILITY: Signal = { type: 'volatility', months: 12 };
const MOST_GROUPS = 4;

/** Rows are the groups of the first signal, lowest first, and columns those of the second. */
export interface DoubleSort {
  sortName: string;
  first: Signal;
  second: Signal;
  /** Yearly mean excess returns before costs, over the months in which a cell holds something. */
  returns: number[][];
  meanCounts: number[][];
  /** Highest less lowest: down each column, and across each row. */
  down: number[];
  across: number[];
  medianDown: number;
  medianAcross: number;
}

export function sortTwice(subject: Subject): DoubleSort {
  const { run, options, progress } = subject;
  const sort = sortOf(subject);
  const signal = options.second ?? sort.second?.signal ?? (sort.signal.type === 'momentum' ? VOLATILITY : MOMENTUM);
  const groups = Math.max(
    2,
    Math.min(MOST_GROUPS, groupCount(sort), Math.floor(Math.sqrt(run.data.panel(sort.universe).assets.length / 3))),
  );
  const each = range(1, groups);
  const cells = each.map((long) =>
    each.map((other) => {
      progress((long - 1) / groups);
      const result = tryVariant(run, {
        ...sort,
        groups,
        breakpoints: undefined,
        long,
        short: undefined,
        second: { signal, groups, long: other },
        costBps: 0,
        feeBps: 0,
      });
      const counts = result?.months.map((month) => result.backtest.series.holdingsAt?.(month).length ?? 0) ?? [];
      const held = new Map(
        result?.months.flatMap((month, place) => (counts[place] > 0 ? [[month, result.excess[place]] as const] : [])),
      );
      return { held, count: mean(counts) };
    }),
  );
  if (cells.flat().every(({ held }) => held.size === 0))
    throw analysisNeeds('assets that have both signals', 'Choose another second signal, or a larger universe.');

  type Cell = (typeof cells)[number][number];
  const yearly = (values: number[]): number => (values.length < 12 ? NaN : mean(values) * 12);
  const spread = (high: Cell, low: Cell): number =>
    yearly([...high.held].flatMap(([month, value]) => (low.held.has(month) ? value - (low.held.get(month) ?? 0) : [])));
  const returns = cells.map((cellsOfRow) => cellsOfRow.map(({ held }) => yearly([...held.values()])));
  const [down, across] = [
    each.map((_, column) => spread(cells[groups - 1][column], cells[0][column])),
    cells.map((own) => spread(own[groups - 1], own[0])),
  ];

  return {
    sortName: sort.name,
    first: sort.signal,
    second: signal,
    returns,
    meanCounts: cells.map((own) => own.map(({ count }) => count)),
    down,
    across,
    medianDown: median(down.filter(Number.isFinite)),
    medianAcross: median(across.filter(Number.isFinite)),
  };
}
