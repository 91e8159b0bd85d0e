import type { Strategy } from '../../contract/strategy';
import { runPortfolio } from '../portfolio/run-portfolio';
import type { StudyContext } from '../study/context';
import type { Backtest } from './backtest';
import { runBlend } from './blend';
import { runHold } from './hold';
import { runManaged } from './managed';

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
      return runPortfolio(strategy, context);
  }
}
