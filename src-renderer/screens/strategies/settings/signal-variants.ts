import type { Forecast } from '$contract/strategies/forecast';
import type { SimpleSignal, Window } from '$contract/strategies/signal';
import { MONTHLY_FORECAST } from '$display/presets/managed';
import { LIKELY, someAttribute, someDataset, someSeries } from '../../../components/fields/library-choices';
import type { Variants } from '../../../components/fields/variants';
import type { Scope } from './scope';

export function usualWindow({ isDaily }: Scope): Window {
  return isDaily ? { days: 252 } : { months: 36 };
}

export function usualForecast({ isDaily }: Scope): Forecast {
  return isDaily ? { type: 'ewma', lambda: 0.9836 } : { ...MONTHLY_FORECAST };
}

export function simpleSignals(scope: Scope): Variants<SimpleSignal> {
  const { study, isDaily } = scope;
  const weekly = (): Window => (isDaily ? { weeks: 52 } : { months: 36 });
  return {
    momentum: ['Past return (momentum)', () => ({ months: 12, skip: 1 })],
    volatility: ['Volatility', () => usualWindow(scope)],
    beta: ['Beta', () => ({ market: someSeries(study, 1, LIKELY.market)[0], ...weekly() })],
    cvar: ['Tail loss (CVaR)', () => ({ level: 0.1, ...weekly() })],
    skewness: ['Skewness', weekly],
    kurtosis: ['Kurtosis', weekly],
    'forecast-volatility': ['Forecast volatility', () => ({ forecast: usualForecast(scope) })],
    score: ['An imported score or size', () => ({ dataset: someDataset(study, 'levels'), lagMonths: 3 })],
    attribute: ['A fact, as it is today (looks ahead)', () => someAttribute(study, LIKELY.score)],
  };
}
