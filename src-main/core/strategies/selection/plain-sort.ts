import code from 'virtual:kernel/sorts';
import { groupCount } from '../../../contract/study/selection';
import { Layout, kernelOf } from '../../kernel';
import { countUpToGroup } from '../../stats/groups';
import type { SelectionInputs } from './facts';
import type { Rule } from './rule';
import { isPriceSignal, signalTable } from './signals';
import type { NarrowedSort } from './sort';

/** See kernels/sorts.ts. */
type SortFunctions = Record<'gather' | 'addToRanks', (...placesAndSizes: number[]) => number>;

const startKernel = kernelOf<SortFunctions>(code);

/**
 * The commonest sort, in one pass a month: by one signal of prices, with equal weights, for one month and with no screen.
 * It is tested to give the same bits as `sortRule`. Null for any other.
 */
export function plainSortRule(selection: SelectionInputs, strategy: NarrowedSort): Rule | null {
  const { signal, second, third, weighting, holdMonths = 1, screens = [], groups, breakpoints, long, short } = strategy;
  const isEqual = (weighting?.type ?? 'equal') === 'equal';
  if (second || third || !isEqual || holdMonths > 1 || screens.length > 0) return null;
  if (breakpoints === 'mean' || !isPriceSignal(signal)) return null;

  const { trading, first, last } = selection.panel;
  const [assetCount, monthCount] = [trading.length, last - first + 1];
  const layout = new Layout();
  const cells = assetCount * monthCount;
  const parts = [cells, cells, assetCount, assetCount, assetCount, 2 * assetCount].map((size) =>
    layout.add(Float64Array, size),
  );
  const { functions, memory } = startKernel(layout.byteLength);
  const [signals, tradingTable, weights, ...others] = parts.map((part) => part(memory));
  const [values, assets, room] = others.map(({ byteOffset }) => byteOffset);
  signalTable(selection, signal).forEach((own, asset) => signals.set(own, asset * monthCount));
  trading.forEach((own, asset) => tradingTable.set(own, asset * monthCount));

  /** False if the group is empty. */
  function addLeg(count: number, group: number, sign: number, edges: readonly number[] | undefined): boolean {
    const [from, to] = [group - 1, group].map((upTo) => countUpToGroup(count, upTo, groups, edges));
    if (to > from) functions.addToRanks(values, assets, count, from, to, sign / (to - from), room, weights.byteOffset);
    return to > from;
  }

  return (_, month) => {
    const count = functions.gather(
      signals.byteOffset,
      tradingTable.byteOffset,
      assetCount,
      monthCount,
      month - first,
      values,
      assets,
    );
    weights.fill(0);
    const isFormed =
      count >= groupCount(strategy) &&
      addLeg(count, long, 1, breakpoints) &&
      (!short || addLeg(count, short, -1, breakpoints));
    return isFormed ? new Float64Array(weights) : null;
  };
}
