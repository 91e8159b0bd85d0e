import { counted } from '../../contract/basics/wording';
import { groupCount, type MinimumVarianceStrategy, type SelectionStrategy } from '../../contract/strategies/selection';
import { spanOf, type Window } from '../../contract/strategies/signal';

export function describeWindow(window: Window): string {
  const { unit, count } = spanOf(window);
  return counted(count, unit.slice(0, -1));
}

/** The fewest assets among which the least variance can be sought. */
export function fewestAssets({ model }: MinimumVarianceStrategy): number {
  const cap = (model.type === 'shrunk' && model.maxWeight) || 1;
  return Math.max(2, Math.ceil(1 / cap - 1e-9));
}

/** Completes "It needs …", for a refusal and for a month spent in cash. */
export function describeNeeds(strategy: SelectionStrategy): string {
  switch (strategy.type) {
    case 'equal-weight':
      return 'an asset';
    case 'signed':
      return `${counted(strategy.against === 'mean' ? 2 : 1, 'asset')} with ${counted(strategy.months, 'month')} of returns over cash`;
    case 'sort':
      return `${groupCount(strategy)} assets with a signal${strategy.second ? ', and one in each chosen pair of groups' : ''}`;
    case 'minimum-variance': {
      const { model } = strategy;
      const market = model.type === 'single-factor' && model.market !== undefined ? ', and the market as well' : '';
      return `${fewestAssets(strategy)} assets with ${describeWindow(strategy)} of returns${market}`;
    }
  }
}
