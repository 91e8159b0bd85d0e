import { counted, listed } from '../../contract/basics/wording';
import {
  DEFAULT_BLEND_MONTHS,
  type BlendStrategy,
  type HoldStrategy,
  type ManagedStrategy,
  type Scale,
  type Strategy,
} from '../../contract/study/strategy';
import type { Study } from '../../contract/study/study';
import { formatBrief } from '../format';
import { describeForecast } from './forecast';
import { referenceLabel } from './reference';
import { describeSelection } from './selection';

const percent = (value: number): string => formatBrief(value, 'percent');

function describeScale(scale: Scale): string {
  switch (scale.type) {
    case 'target':
      return `to aim at a volatility of ${percent(scale.volatility)}`;
    case 'match-expanding':
      return `to match the base's volatility over the history known at the time (at least ${counted(scale.minMonths, 'month')})`;
    case 'match-in-sample':
      return "to match the base's volatility over the whole period, which looks ahead";
  }
}

function describeLeverage(
  { maxExposure = Infinity, borrowSpreadBps, leverage }: ManagedStrategy,
  study: Study,
): string {
  if (maxExposure <= 1) return '';
  if (leverage)
    return `Exposure above 100% comes from holding ${referenceLabel(leverage.series, study)}, taken to have a beta of ${leverage.beta}.`;
  return `Borrowing costs the cash rate${borrowSpreadBps ? ` plus ${borrowSpreadBps} bps a year` : ''}.`;
}

function describeManaged(strategy: ManagedStrategy, study: Study): string[] {
  const { of, forecast, power, scale, maxExposure, minExposure, delayDays, band } = strategy;
  return [
    `Exposure to ${referenceLabel(of, study)} is set against its forecast ${power === 2 ? 'variance' : 'volatility'}, ${describeScale(scale)}.`,
    `Risk is forecast from ${describeForecast(forecast)}.`,
    `Exposure ${maxExposure === undefined ? 'has no cap' : `is capped at ${percent(maxExposure)}`}${minExposure ? `, and is at least ${percent(minExposure)}` : ''}.`,
    describeLeverage(strategy, study),
    band ? `A change of up to ${percent(band)} of capital is not traded.` : '',
    delayDays ? `Each trade is made ${counted(delayDays, 'trading day')} after its decision.` : '',
  ];
}

function describeBlend({ of, weights, months }: BlendStrategy, study: Study): string {
  const parts = of.map((reference) => referenceLabel(reference, study));
  if (Array.isArray(weights))
    return `Holds ${listed(
      parts.map((part, index) => `${percent(weights[index])} of ${part}`),
      20,
    )}.`;
  const rules = {
    'max-sharpe-in-sample': 'the weights with the highest Sharpe ratio over the whole period, which looks ahead',
    'max-sharpe-expanding': `the weights with the highest Sharpe ratio so far (at least ${months ?? DEFAULT_BLEND_MONTHS['max-sharpe-expanding']} months)`,
    'risk-parity': `weights of 1 ÷ volatility over the last ${months ?? DEFAULT_BLEND_MONTHS['risk-parity']} months`,
  };
  return `Holds ${listed(parts, 20)} in ${rules[weights]}.`;
}

function describeTrading(strategy: Exclude<Strategy, HoldStrategy>): string[] {
  const { costBps, feeBps, rebalanceMonths = 1 } = strategy;
  const { rebalanceWeeks, stress, turnover }: Partial<ManagedStrategy> = strategy.type === 'managed' ? strategy : {};
  const interval = rebalanceWeeks ? counted(rebalanceWeeks, 'week') : counted(rebalanceMonths, 'month');
  const inStress = stress
    ? `, or ${stress.costBps} bps when forecast volatility is above ${percent(stress.volatility)}`
    : '';
  return [
    `It is rebalanced every ${interval.replace(/^1 /, '')}.`,
    costBps || stress
      ? `Trading costs ${costBps ?? 0} bps of the amount traded${inStress}${turnover === 'target' ? ', ignoring drift' : ''}.`
      : 'No trading costs are charged.',
    feeBps ? `A fee of ${feeBps} bps a year is deducted.` : '',
  ];
}

/** The strategy's rules in plain words, for the screen and the report. */
export function describeStrategy(strategy: Strategy, study: Study): string {
  if (strategy.type === 'hold') return `Buys and holds ${referenceLabel(strategy.of, study)}.`;
  const rules =
    strategy.type === 'managed'
      ? describeManaged(strategy, study)
      : strategy.type === 'blend'
        ? [describeBlend(strategy, study)]
        : describeSelection(strategy);
  return [...rules, ...describeTrading(strategy)].filter(Boolean).join(' ');
}
