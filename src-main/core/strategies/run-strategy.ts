import type { Strategy } from '../../contract/study/strategy';
import type { StudyContext } from '../series/context';
import type { Backtest } from './accounting/backtest';
import { runBlend } from './blend';
import { runHold } from './hold';
import { runManaged } from './managed/managed';
import { runSelection } from './selection/run-selection';

export function runStrategy(strategy: Strategy, context: StudyContext): Backtest {
  switch (strategy.type) {
    case 'hold':
      return runHold(strategy, context);
    case 'managed':
      return runManaged(strategy, context);
    case 'blend':
      return runBlend(strategy, context);
    case 'sort':
    case 'signed':
    case 'equal-weight':
    case 'minimum-variance':
      return runSelection(strategy, context);
  }
}
