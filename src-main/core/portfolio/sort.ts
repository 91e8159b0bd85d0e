import { groupCount, type Ranking, type SortStrategy, type Weighting } from '../../contract/portfolio';
import { NO_SPREAD, mean, sum } from '../stats/moments';
import { ascendingOrder } from '../stats/ranks';
import { levelsFor, type Selection } from './facts';
import { isTrading } from './panel';
import type { Rule } from './rule';
import { measureOf, measured, type Measure } from './signals';

/** Each value's group, from 1. Equal values are ranked in the order given, which is that of the names. */
export function groupsOf(
  values: readonly number[],
  { groups = 2, breakpoints }: Pick<Ranking, 'groups' | 'breakpoints'>,
): number[] {
  const [n, centre] = [values.length, mean(values)];
  if (breakpoints === 'mean') return values.map((value) => (value > centre ? 2 : 1));
  const found = new Array<number>(n);
  ascendingOrder(values).forEach((place, rank) => {
    found[place] =
      1 +
      (breakpoints
        ? breakpoints.filter((share) => 2 * rank + 1 >= 2 * n * share - 1e-9).length
        : Math.floor(((2 * rank + 1) * groups) / (2 * n)));
  });
  return found;
}

function sizeMeasure(selection: Selection, weighting: Weighting = { type: 'equal' }): Measure {
  if (weighting.type === 'equal') return (assets) => assets.map(() => 1);
  if (weighting.type === 'size') {
    const sizeAt = levelsFor(selection, weighting.dataset);
    return (assets, month) => assets.map((asset) => (sizeAt(asset, month) > 0 ? sizeAt(asset, month) : NaN));
  }
  const volatility = measureOf(selection, { ...weighting, type: 'volatility' });
  return (assets, month) => volatility(assets, month).map((risk) => (risk > NO_SPREAD ? 1 / risk : NaN));
}

/** One side of a sort: the weight of each of its assets, which add up to 1. */
type Leg = [asset: number, weight: number][];

function formLegs(
  { second, long, short, ...ranking }: SortStrategy,
  assets: number[],
  [sizes, ...signals]: number[][],
): Leg[] | null {
  if (assets.length < Math.max(groupCount(ranking), second ? groupCount(second) : 0)) return null;
  const [groups, otherGroups] = [groupsOf(signals[0], ranking), second && groupsOf(signals[1], second)];
  const legOf = (group: number, other: number | undefined): Leg => {
    const places = [...assets.keys()].filter(
      (place) => groups[place] === group && (!other || otherGroups?.[place] === other),
    );
    const cells = [...Map.groupBy(places, (place) => otherGroups?.[place]).values()];
    return cells.flatMap((cell) => {
      const total = sum(cell.map((place) => sizes[place])) * cells.length;
      return cell.map((place): Leg[number] => [assets[place], sizes[place] / total]);
    });
  };
  const legs = [
    legOf(long, second?.long),
    ...(short ? [legOf(short, second?.long && (second.short ?? second.long))] : []),
  ];
  return legs.every((leg) => leg.length > 0) ? legs : null;
}

/** Overlapping cohorts follow Jegadeesh and Titman (1993): the mean of the last few months' choices, each reset monthly. */
export function sortRule(selection: Selection, strategy: SortStrategy): Rule {
  const { signal, second, weighting, holdMonths = 1 } = strategy;
  const signals = [signal, ...(second ? [second.signal] : [])].map((each) => measureOf(selection, each));
  const measures = [sizeMeasure(selection, weighting), ...signals];
  const cohorts: (Leg[] | null)[] = [];
  return {
    needs: `${groupCount(strategy)} assets with a signal${second ? ', and one in each chosen pair of groups' : ''}`,
    choose(candidates, month) {
      const { assets, values } = measured(measures, candidates, month);
      const formed = formLegs(strategy, assets, values);
      if (formed || cohorts.length > 0) cohorts.push(formed);
      const current = cohorts.slice(-holdMonths);
      if (current.length < holdMonths || current.every((legs) => !legs)) return null;

      const weights = new Float64Array(selection.panel.assets.length);
      for (const legs of current) {
        legs?.forEach((leg, side) => {
          const alive = legs === formed ? leg : leg.filter(([asset]) => isTrading(selection.panel, asset, month));
          const total = (legs === formed ? 1 : sum(alive.map(([, weight]) => weight))) * holdMonths;
          for (const [asset, weight] of alive) weights[asset] += (side === 0 ? weight : -weight) / total;
        });
      }
      return weights;
    },
  };
}
