import type { Month } from '../../../contract/basics/calendar';
import { groupCount, type Ranking, type SortStrategy, type Weighting } from '../../../contract/strategies/selection';
import { isTrading } from '../../series/panel';
import { groupsOf, placesIn } from '../../stats/basics/groups';
import { NO_SPREAD, sum } from '../../stats/basics/moments';
import { levelsFor, type SelectionInputs } from './facts';
import type { Rule } from './rule';
import { measureOf, measured, ofEachAsset, type Measure } from './signals';

function sizeMeasure(selection: SelectionInputs, weighting: Weighting = { type: 'equal' }): Measure | null {
  if (weighting.type === 'equal') return null;
  if (weighting.type === 'size') {
    const sizeAt = levelsFor(selection, weighting.dataset);
    return ofEachAsset((asset, month) => (sizeAt(asset, month) > 0 ? sizeAt(asset, month) : NaN));
  }
  const volatility = measureOf(selection, { ...weighting, type: 'volatility' });
  return (assets, month) => volatility(assets, month).map((risk) => (risk > NO_SPREAD ? 1 / risk : NaN));
}

/** One side of a sort: a weight for every asset of the universe. They add up to 1. */
type Leg = Float64Array;

/**
 * An analysis can restrict a sort to the `long` group of a third ranking, which is independent of the sort's own two.
 */
export type NarrowedSort = SortStrategy & { third?: Ranking };

/** Each cell has an equal share of the leg, which its assets divide by size. Null with no assets. */
function legFrom(
  cells: readonly number[][],
  assets: readonly number[],
  sizes: Float64Array | undefined,
  universeSize: number,
): Leg | null {
  if (cells.every((cell) => cell.length === 0)) return null;
  const leg = new Float64Array(universeSize);
  for (const cell of cells) {
    const total = (sizes ? sum(cell.map((place) => sizes[place])) : cell.length) * cells.length;
    for (let at = 0; at < cell.length; at++) leg[assets[cell[at]]] = (sizes ? sizes[cell[at]] : 1) / total;
  }
  return leg;
}

/** For the long leg and any short one: the places of its assets, by the group of the second ranking. */
function cellsOfLegs(strategy: NarrowedSort, signals: readonly Float64Array[]): number[][][] {
  const { second, third, long, short } = strategy;
  const otherGroups = second && groupsOf(signals[1], second);
  const thirdGroups = third && groupsOf(signals[signals.length - 1], third);
  const cellsOf = (group: number, other: number | undefined): number[][] => {
    const inGroup = placesIn(signals[0], group, strategy);
    const inCell = (place: number): boolean =>
      (!other || otherGroups?.[place] === other) && thirdGroups?.[place] === third?.long;
    const places = other || third ? inGroup.filter(inCell) : inGroup;
    return otherGroups ? [...Map.groupBy(places, (place) => otherGroups[place]).values()] : [places];
  };
  return [
    cellsOf(long, second?.long),
    ...(short ? [cellsOf(short, second?.long && (second.short ?? second.long))] : []),
  ];
}

/** `weights += leg / divisor`. */
function addShare(weights: Float64Array, leg: Leg, divisor: number): void {
  for (let asset = 0; asset < leg.length; asset++) if (leg[asset] !== 0) weights[asset] += leg[asset] / divisor;
}

/** Overlapping cohorts follow Jegadeesh and Titman (1993): the mean of the last few months' choices, each reset monthly. */
export function sortRule(selection: SelectionInputs, strategy: NarrowedSort): Rule {
  const { second, third, weighting, holdMonths = 1 } = strategy;
  const signals = [strategy, second, third].flatMap((each) => (each ? measureOf(selection, each.signal) : []));
  const size = sizeMeasure(selection, weighting);
  const measures = size ? [...signals, size] : signals;
  const { panel } = selection;
  const fewest = Math.max(groupCount(strategy), second ? groupCount(second) : 0);

  function formLegs(candidates: readonly number[], month: Month): Leg[] | null {
    const { assets, values } = measured(measures, candidates, month);
    if (assets.length < fewest) return null;
    const sizes = values.at(signals.length);
    const legs = cellsOfLegs(strategy, values).map((cells) => legFrom(cells, assets, sizes, panel.assets.length));
    return legs.every((leg) => leg !== null) ? legs : null;
  }

  let cohorts: (Leg[] | null)[] = [];
  return (candidates, month) => {
    const formed = formLegs(candidates, month);
    if (formed || cohorts.length > 0) cohorts = [...cohorts, formed].slice(-holdMonths);
    if (cohorts.length < holdMonths || cohorts.every((legs) => !legs)) return null;
    if (holdMonths === 1 && formed?.length === 1) return formed[0];

    const weights = new Float64Array(panel.assets.length);
    for (const legs of cohorts) {
      legs?.forEach((leg, side) => {
        const alive =
          legs === formed ? leg : leg.map((weight, asset) => weight && weight * +isTrading(panel, asset, month));
        addShare(weights, alive, (side === 0 ? 1 : -1) * (legs === formed ? 1 : sum(alive)) * holdMonths);
      });
    }
    return weights;
  };
}
