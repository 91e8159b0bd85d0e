import { listed } from '../../contract/basics/wording';
import { describeWindow } from '../../compose/strategies/needs';
import {
  groupCount,
  type MinimumVarianceStrategy,
  type Ranking,
  type SelectionStrategy,
  type SortStrategy,
  type Weighting,
} from '../../contract/strategies/selection';
import { counted } from '../languages/reader';
import { formatBrief } from '../format';
import { describeForecast } from './forecast';
import { describeScreen, describeSignal } from './signal';

function describeRanking(ranking: Ranking): string {
  const { signal, breakpoints } = ranking;
  const cuts = Array.isArray(breakpoints)
    ? listed(
        breakpoints.map((share) => formatBrief(share, 'percent')),
        12,
      )
    : 'the mean';
  return `by ${describeSignal(signal)}, lowest first, into ${counted(groupCount(ranking), 'group')}${breakpoints ? ` split at ${cuts}` : ''}`;
}

function describeWeighting(weighting: Weighting = { type: 'equal' }): string {
  if (weighting.type === 'equal') return 'in equal weights';
  return weighting.type === 'size'
    ? `weighted by ${weighting.dataset}`
    : `weighted by 1 ÷ volatility over ${describeWindow(weighting)}`;
}

function describeSort(strategy: SortStrategy): string[] {
  const { universe, long, short, second, weighting, holdMonths = 1 } = strategy;
  const cell = (first: number, other?: number): string => (other ? `groups ${first} and ${other}` : `group ${first}`);
  const sold = short ? ` and sells ${cell(short, second?.long && (second.short ?? second.long))}` : '';
  const neutral = second && !second.long ? ', equally across the groups of the second ranking' : '';
  return [
    `Ranks ${universe} ${describeRanking(strategy)}${second ? `, and separately ${describeRanking(second)}` : ''}.`,
    `It buys ${cell(long, second?.long)}${sold}${neutral}, ${describeWeighting(weighting)}.`,
    holdMonths > 1 ? `Each month's choice is held for ${holdMonths} months, beside the others.` : '',
  ];
}

function describeMinimumVariance(strategy: MinimumVarianceStrategy): string {
  const { universe, model } = strategy;
  const risk =
    model.type === 'single-factor'
      ? `each asset's beta to ${model.market ?? 'their average'} and its own risk`
      : `a shrunk covariance${model.maxWeight ? `, with at most ${formatBrief(model.maxWeight, 'percent')} in one asset` : ''}`;
  return `Holds the long-only mix of ${universe} with the least variance over ${describeWindow(strategy)}, from ${risk}.`;
}

function describeChoice(strategy: SelectionStrategy): string[] {
  switch (strategy.type) {
    case 'sort':
      return describeSort(strategy);
    case 'signed':
      return [
        `Buys each asset of ${strategy.universe} that beat ${strategy.against === 'mean' ? 'their average' : 'cash'} over the last ` +
          `${counted(strategy.months, 'month')}, and sells each that did not${strategy.against === 'mean' ? ', hedged with that average' : ''}.`,
      ];
    case 'equal-weight':
      return [`Holds every asset of ${strategy.universe} in equal weights.`];
    case 'minimum-variance':
      return [describeMinimumVariance(strategy)];
  }
}

export function describeSelection(strategy: SelectionStrategy): string[] {
  const { screens = [], normalize, delistingReturn } = strategy;
  return [
    ...describeChoice(strategy),
    screens.length > 0 ? `Left out first are assets ${screens.map(describeScreen).join('; then those ')}.` : '',
    normalize
      ? `Each asset is first scaled to a volatility of ${formatBrief(normalize.volatility, 'percent')}, forecast from ${describeForecast(normalize.forecast)}.`
      : '',
    delistingReturn ? `A holding whose data stops earns a further ${formatBrief(delistingReturn, 'percent')}.` : '',
  ];
}
