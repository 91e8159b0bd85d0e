import type { Strategy } from '../../contract/strategy';
import type { Backtest, StudyContext } from './backtest';
import { runHold } from './hold';
import { runManaged } from './managed';

export function runStrategy(strategy: Strategy, context: StudyContext): Backtest {
  switch (strategy.type) {
    case 'hold':
      return runHold(strategy, context);
    case 'managed':
      return runManaged(strategy, context);
  }
}
