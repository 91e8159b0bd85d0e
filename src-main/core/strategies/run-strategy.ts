import type { Strategy } from '../../contract/strategies/strategy';
import type { Backtest, StrategyContext } from './accounting/backtest';
import { wrapped } from './hold';
import { runManaged } from './managed/managed';
import { runBlend } from './mix/blend';
import { runOptimised } from './mix/optimised';
import { runPortfolio } from './mix/portfolio';
import { runSplice } from './mix/splice';
import { runSelection } from './selection/run-selection';

export function runStrategy(strategy: Strategy, context: StrategyContext): Backtest {
  switch (strategy.type) {
    case 'hold':
      return wrapped(strategy, context.part(strategy.of));
    case 'portfolio':
      return runPortfolio(strategy, context);
    case 'splice':
      return runSplice(strategy, context);
    case 'managed':
      return runManaged(strategy, context);
    case 'blend':
      return runBlend(strategy, context);
    case 'optimised':
      return runOptimised(strategy, context);
    case 'sort':
    case 'signed':
    case 'equal-weight':
    case 'minimum-variance':
      return runSelection(strategy, context);
  }
}
