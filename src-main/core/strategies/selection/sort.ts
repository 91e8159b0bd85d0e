import { groupCount, type Ranking, type SortStrategy, type Weighting } from '../../../contract/study/selection';
import { isTrading } from '../../series/panel';
import { groupsOf, placesIn } from '../../stats/groups';
import { NO_SPREAD, sum } from '../../stats/moments';
import { levelsFor, type SelectionInputs } from './facts';
import type { Rule } from './rule';
import { measureOf, measured, type Measure } from './signals';

function sizeMeasure(selection: SelectionInputs, weighting: Weighting = { type: 'equal' }): Measure | null {
  if (weighting.type === 'equal') return null;
  if (weighting.type === 'size') {
    const sizeAt = levelsFor(selection, weighting.dataset);
    return (assets, month) => assets.map((asset) => (sizeAt(asset, month) > 0 ? sizeAt(asset, month) : NaN));
  }
  const volatility = measureOf(selection, { ...weighting, type: 'volatility' });
  return (assets, month) => volatility(assets, month).map((risk) => (risk > NO_SPREAD ? 1 / risk : NaN));
}

/** One side of a sort: the weight of each of its assets, which add up to 1. */
type Leg = { asset: number; weight: number }[];

/** An analysis can keep a sort to the `long` group of a third ranking, which is independent of its own two. */
export type NarrowedSort = SortStrategy & { third?: Ranking };

function formLegs(
  { second, third, long, short, ...ranking }: NarrowedSort,
  assets: number[],
  signals: number[][],
  sizes: number[] | undefined,
): Leg[] | null {
  if (assets.length < Math.max(groupCount(ranking), second ? groupCount(second) : 0)) return null;
  const otherGroups = second && groupsOf(signals[1], second);
  const thirdGroups = third && groupsOf(signals[signals.length - 1], third);
  const legOf = (group: number, other: number | undefined): Leg => {
    const inGroup = placesIn(signals[0], group, ranking);
    const inCell = (place: number): boolean =>
      (!other || otherGroups?.[place] === other) && thirdGroups?.[place] === third?.long;
    const places = other || third ? inGroup.filter(inCell) : inGroup;
    const cells = otherGroups ? [...Map.groupBy(places, (place) => otherGroups[place]).values()] : [places];
    const leg: Leg = [];
    for (const cell of cells) {
      const total = (sizes ? sum(cell.map((place) => sizes[place])) : cell.length) * cells.length;
      for (const place of cell) leg.push({ asset: assets[place], weight: (sizes ? sizes[place] : 1) / total });
    }
    return leg;
  };
  const legs = [
    legOf(long, second?.long),
    ...(short ? [legOf(short, second?.long && (second.short ?? second.long))] : []),
  ];
  return legs.every((leg) => leg.length > 0) ? legs : null;
}

/** Overlapping cohorts follow Jegadeesh and Titman (1993): the mean of the last few months' choices, each reset monthly. */
export function sortRule(selection: SelectionInputs, strategy: NarrowedSort): Rule {
  const { second, third, weighting, holdMonths = 1 } = strategy;
  const signals = [strategy, second, third].flatMap((each) => (each ? measureOf(selection, each.signal) : []));
  const size = sizeMeasure(selection, weighting);
  const measures = size ? [...signals, size] : signals;
  const cohorts: (Leg[] | null)[] = [];
  return (candidates, month) => {
    const { assets, values } = measured(measures, candidates, month);
    const formed = formLegs(strategy, assets, values, values.at(signals.length));
    if (formed || cohorts.length > 0) cohorts.push(formed);
    const current = cohorts.slice(-holdMonths);
    if (current.length < holdMonths || current.every((legs) => !legs)) return null;

    const weights = new Float64Array(selection.panel.assets.length);
    for (const legs of current) {
      legs?.forEach((leg, side) => {
        const alive = legs === formed ? leg : leg.filter(({ asset }) => isTrading(selection.panel, asset, month));
        const total = (legs === formed ? 1 : sum(alive.map(({ weight }) => weight))) * holdMonths;
        for (const { asset, weight } of alive) weights[asset] += (side === 0 ? weight : -weight) / total;
      });
    }
    return weights;
  };
}
