import { listed } from '../../contract/basics/wording';
import type { PortfolioStrategy, SpliceStrategy } from '../../contract/strategies/portfolio';
import {
  DEFAULT_BLEND_MONTHS,
  type BlendStrategy,
  type ManagedStrategy,
  type Scale,
  type Strategy,
  type TradingStrategy,
} from '../../contract/strategies/strategy';
import type { Study } from '../../contract/strategies/study';
import { counted, dateLabel } from '../languages/reader';
import { formatBrief } from '../format';
import { describeForecast } from './forecast';
import { describeOptimised } from './optimised';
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
    `Exposure ${maxExposure === undefined ? 'has no cap' : `is capped at ${percent(maxExposure)} at each trade`}${minExposure ? `, and is at least ${percent(minExposure)}` : ''}.`,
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

function describeFee(feeBps: number | undefined): string {
  return feeBps ? `A fee of ${feeBps} bps a year is deducted.` : '';
}

function describePortfolio({ allocations }: PortfolioStrategy, study: Study): string {
  const { from, weights } = allocations[allocations.length - 1];
  const held = Object.entries(weights).filter(([, weight]) => weight !== 0);
  const cash = 1 - held.reduce((total, [, weight]) => total + weight, 0);
  const parts = held.map(([reference, weight]) => `${percent(weight)} of ${referenceLabel(reference, study)}`);
  const rest = Math.abs(cash) < 1e-9 ? [] : [`${percent(Math.abs(cash))} ${cash > 0 ? 'in cash' : 'borrowed'}`];
  const earlier =
    allocations.length > 1
      ? `, after ${counted(allocations.length - 1, 'earlier allocation')} since ${dateLabel(allocations[0].from)}`
      : '';
  return `From ${dateLabel(from)} it holds ${listed([...parts, ...rest], 20)}${earlier}.`;
}

function describeSplice({ of }: SpliceStrategy, study: Study): string {
  return `Follows ${of.map(({ series, until }) => referenceLabel(series, study) + (until ? ` to the end of ${dateLabel(until)}` : '')).join(', then ')}.`;
}

function describeRebalancing(strategy: TradingStrategy): string {
  const weeks = strategy.type === 'managed' ? strategy.rebalanceWeeks : undefined;
  const interval = weeks ? counted(weeks, 'week') : counted(strategy.rebalanceMonths ?? 1, 'month');
  const every = `every ${interval.replace(/^1 /, '')}`;
  if (strategy.type !== 'portfolio') return `It is rebalanced ${every}.`;
  if (strategy.band !== undefined)
    return `It is checked ${every}, and rebalanced if a holding is more than ${formatBrief(strategy.band * 100, 'ratio')} points from its weight.`;
  return strategy.rebalanceMonths ? `It is rebalanced ${every}.` : 'It is not rebalanced, so its weights drift.';
}

function describeTrading(strategy: TradingStrategy): string[] {
  const { costBps, feeBps } = strategy;
  const { stress, turnover }: Partial<ManagedStrategy> = strategy.type === 'managed' ? strategy : {};
  const inStress = stress
    ? `, or ${stress.costBps} bps when forecast volatility is above ${percent(stress.volatility)}`
    : '';
  return [
    describeRebalancing(strategy),
    costBps || stress
      ? `Trading costs ${costBps ?? 0} bps of the amount traded${inStress}${turnover === 'target' ? ', ignoring drift' : ''}.`
      : 'No trading costs are charged.',
    describeFee(feeBps),
  ];
}

function describeRules(strategy: TradingStrategy, study: Study): string[] {
  if ('universe' in strategy) return describeSelection(strategy);
  switch (strategy.type) {
    case 'managed':
      return describeManaged(strategy, study);
    case 'optimised':
      return describeOptimised(strategy, study);
    case 'blend':
      return [describeBlend(strategy, study)];
    case 'portfolio':
      return [describePortfolio(strategy, study)];
  }
}

/** The strategy's rules in plain words, for the screen and the report. */
export function describeStrategy(strategy: Strategy, study: Study): string {
  if (strategy.type === 'splice') return describeSplice(strategy, study);
  if (strategy.type === 'hold') {
    const { of, plusBps, feeBps } = strategy;
    const margin = plusBps ? `, ${plusBps > 0 ? 'plus' : 'less'} ${percent(Math.abs(plusBps) / 10_000)} a year` : '';
    return `Buys and holds ${referenceLabel(of, study)}${margin}. ${describeFee(feeBps)}`.trim();
  }
  return [...describeRules(strategy, study), ...describeTrading(strategy)].filter(Boolean).join(' ');
}
