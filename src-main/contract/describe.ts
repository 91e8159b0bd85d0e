import type { Forecast } from './forecast';
import { formatBrief } from './format';
import type { ManagedStrategy, Scale, Strategy } from './strategy';
import { splitReference, type Study } from './study';
import { counted, quoted } from './wording';

export function referenceLabel(reference: string, study: Study): string {
  const parts = study.strategies.some(({ name }) => name === reference) ? null : splitReference(reference);
  if (!parts) return quoted(reference);
  return parts.dataset.includes(parts.column) ? parts.dataset : `${parts.column} (${parts.dataset})`;
}

/** Completes "Risk is forecast from …". */
export function describeForecast(forecast: Forecast): string {
  switch (forecast.type) {
    case 'realized-month':
      return "the last calendar month's daily returns";
    case 'rolling':
      return `the last ${counted(forecast.days, 'daily return')}`;
    case 'ewma':
      return `daily returns weighted to the most recent (decay ${forecast.lambda})`;
    case 'rolling-months':
      return `the last ${counted(forecast.months, 'monthly return')}`;
  }
}

function describeScale(scale: Scale): string {
  switch (scale.type) {
    case 'target':
      return `to aim at a volatility of ${formatBrief(scale.volatility, 'percent')}`;
    case 'match-expanding':
      return `to match the base's volatility over the history known at the time (at least ${counted(scale.minMonths, 'month')})`;
    case 'match-in-sample':
      return "to match the base's volatility over the whole period, which looks ahead";
  }
}

function describeManaged(strategy: ManagedStrategy, study: Study): string {
  const { of, forecast, power, scale, maxExposure, costBps, borrowSpreadBps, turnover } = strategy;
  const canBorrow = maxExposure === undefined || maxExposure > 1;
  return [
    `At each month's end, exposure to ${referenceLabel(of, study)} is set against its forecast ${power === 2 ? 'variance' : 'volatility'}, ${describeScale(scale)}.`,
    `Risk is forecast from ${describeForecast(forecast)}.`,
    maxExposure === undefined
      ? 'Exposure has no cap.'
      : `Exposure is capped at ${formatBrief(maxExposure, 'percent')}.`,
    costBps
      ? `Trading costs ${costBps} bps of the amount traded${turnover === 'target' ? ', ignoring drift' : ''}.`
      : 'No trading costs are charged.',
    canBorrow ? `Borrowing costs the cash rate${borrowSpreadBps ? ` plus ${borrowSpreadBps} bps a year` : ''}.` : '',
  ]
    .filter(Boolean)
    .join(' ');
}

/** The strategy's rules in plain words, for the screen and the report. */
export function describeStrategy(strategy: Strategy, study: Study): string {
  switch (strategy.type) {
    case 'hold':
      return `Buys and holds ${referenceLabel(strategy.of, study)}.`;
    case 'managed':
      return describeManaged(strategy, study);
  }
}
