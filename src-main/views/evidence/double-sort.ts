import { usesLaterData } from '../../contract/study/references';
import { groupCount } from '../../contract/study/selection';
import type { Signal } from '../../contract/study/signal';
import { mean } from '../../core/stats/moments';
import { median } from '../../core/stats/quantile';
import { range } from '../../core/stats/range';
import { describeSignal } from '../../display/describe/signal';
import { percent } from '../../display/format';
import { row, table } from '../building/exhibits';
import { needs, sortOf, tryVariant, type Analysis } from './subject';

const MOMENTUM: Signal = { type: 'momentum', months: 12, skip: 1 };
const VOLATILITY: Signal = { type: 'volatility', months: 12 };
const MOST_GROUPS = 4;

export const doubleSort: Analysis = (subject) => {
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
    throw needs('assets that have both signals', 'Choose another second signal, or a larger universe.');

  type Cell = (typeof cells)[number][number];
  const yearly = (values: number[]): number => (values.length < 12 ? NaN : mean(values) * 12);
  const spread = (high: Cell, low: Cell): number =>
    yearly([...high.held].flatMap(([month, value]) => (low.held.has(month) ? value - (low.held.get(month) ?? 0) : [])));
  const returns = cells.map((cellsOfRow) => cellsOfRow.map(({ held }) => yearly([...held.values()])));
  const [down, across] = [
    each.map((_, column) => spread(cells[groups - 1][column], cells[0][column])),
    cells.map((own) => spread(own[groups - 1], own[0])),
  ];
  const labels = each.map((group) => (group === 1 ? 'Lowest' : group === groups ? 'Highest' : String(group)));
  const warning = usesLaterData(signal) ? ' (looks ahead)' : '';
  const axes = `Down: ${describeSignal(sort.signal)}. Across: ${describeSignal(signal)}`;
  const typical = (spreads: number[]): string => percent(median(spreads.filter(Number.isFinite)));
  return {
    answer: `With the second signal held fixed, the highest group typically earns ${typical(down)} a year more than the lowest; the other way round, ${typical(across)}.`,
    exhibits: [
      {
        ...table(
          ['grid', `Mean return over cash${warning}`, `A year, before costs, ${subject.period}. ${axes}`],
          [...labels, 'Spread'],
          [
            ...returns.map((own, place) => row(labels[place], [...own, across[place]], 'percent')),
            row('Spread', [...down, NaN], 'percent'),
          ],
          'Each cell counts only the months in which it holds something, and a spread those in which both ends do.',
        ),
        shading: { centre: 0, reach: Math.max(...returns.flat().filter(Number.isFinite).map(Math.abs)) },
      },
      table(
        ['counts', 'Mean number of assets', axes],
        labels,
        cells.map((own, place) =>
          row(
            labels[place],
            own.map(({ count }) => count),
          ),
        ),
      ),
    ],
  };
};
