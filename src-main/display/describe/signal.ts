import { listed } from '../../contract/basics/wording';
import { describeWindow } from '../../compose/strategies/needs';
import type { Screen, Signal } from '../../contract/strategies/signal';
import { counted } from '../languages/reader';
import { formatBrief } from '../format';
import { describeForecast } from './forecast';

/** Completes "Assets are ranked by …". */
export function describeSignal(signal: Signal): string {
  switch (signal.type) {
    case 'momentum':
      return `return over the last ${counted(signal.months, 'month')}${signal.skip ? ` without the latest ${signal.skip}` : ''}`;
    case 'volatility':
    case 'skewness':
    case 'kurtosis':
      return `${signal.type} over ${describeWindow(signal)}`;
    case 'beta':
      return `beta to ${signal.market} over ${describeWindow(signal)}`;
    case 'cvar':
      return `mean loss in the worst ${formatBrief(signal.level, 'percent')} of ${describeWindow(signal)}`;
    case 'forecast-volatility':
      return `volatility as forecast from ${describeForecast(signal.forecast)}`;
    case 'score': {
      const change = signal.changeMonths ? `the ${signal.changeMonths}-month change in ` : '';
      const relative = signal.sector ? `, less the mean of its ${signal.sector.field}` : '';
      return `${change}${signal.dataset}, taken as known after ${counted(signal.lagMonths, 'month')}${relative}`;
    }
    case 'attribute':
      return `today's ${signal.field}, which looks ahead`;
    case 'composite':
      return `a weighted sum of ranks: ${signal.parts.map((part) => `${formatBrief(part.weight, 'ratio')} × ${describeSignal(part.signal)}`).join('; ')}`;
  }
}

/** Completes "Left out are assets …". */
export function describeScreen(screen: Screen): string {
  switch (screen.type) {
    case 'member':
      return `not in ${screen.dataset} at the time`;
    case 'min-price':
      return `priced under ${formatBrief(screen.price, 'ratio')}`;
    case 'min-size':
      return `under ${formatBrief(screen.size, 'ratio')} in ${screen.dataset}`;
    case 'min-trading-days':
      return `whose price moved on fewer than ${counted(screen.days, 'day')} of the month`;
    case 'exclude':
      return `on the exclusion list (${listed(screen.assets) || 'empty'})`;
    case 'best-in-class':
      return `outside the top ${formatBrief(screen.share, 'percent')} of their ${screen.sector.field} by ${describeSignal(screen.signal)}`;
    case 'drop-riskiest':
      return `in the highest ${formatBrief(screen.share, 'percent')} by ${describeSignal(screen.signal)}`;
  }
}
