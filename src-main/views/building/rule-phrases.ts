import { parseIsoMonth } from '../../contract/basics/calendar';
import { DEFAULT_OPTIMISED, usesOwnViews, type OptimisedStrategy } from '../../contract/strategies/optimised';
import type { SelectionStrategy } from '../../contract/strategies/selection';
import type { Strategy } from '../../contract/strategies/strategy';
import { splitReference, type Study } from '../../contract/strategies/study';
import { BASIS_POINT } from '../../core/strategies/accounting/backtest';
import type { PortfolioResult } from '../../core/portfolios/holdings';
import type { Phrasebook } from '../../display/languages/phrasebook';
import { sentences } from './exhibits';

/** Without the dataset, whose name may be a file's. */
export function plainName(reference: string, { strategies }: Study): string {
  return strategies.some(({ name }) => name === reference)
    ? reference
    : (splitReference(reference)?.column ?? reference);
}

function selectionRule(strategy: SelectionStrategy, { say }: Phrasebook): string {
  if (strategy.type !== 'sort') return say(`rule.${strategy.type}`);
  const { signal, long, short, groups, breakpoints } = strategy;
  const count = Array.isArray(breakpoints) ? breakpoints.length + 1 : (groups ?? 2);
  const groupOf = (place: number): string =>
    say('rule.group', { end: place === 1 ? 'lowest' : place === count ? 'highest' : 'other', place });
  const kind =
    signal.type === 'momentum' || signal.type === 'beta'
      ? signal.type
      : /volatility/.test(signal.type)
        ? 'volatility'
        : signal.type === 'cvar'
          ? 'losses'
          : 'other';
  return say('rule.sort', {
    signal: say('rule.signal', { kind }),
    count,
    long: groupOf(long),
    isShort: short !== undefined,
    short: groupOf(short ?? 0),
  });
}

function limitsRule({ minWeight, maxWeight, groups = [] }: OptimisedStrategy, words: Phrasebook): string {
  const ranges = [
    { name: words.say('rule.eachPart'), min: minWeight, max: maxWeight },
    ...groups.map((group) => ({ ...group, name: words.quoted(group.name) })),
  ];
  const limit = (name: string, share: number, isLeast: boolean): string =>
    words.say('design.limit', { isLeast, name, share: words.rate(share) });
  return sentences(
    ...ranges.flatMap(({ name, min, max = 1 }) => [
      min ? limit(name, min, true) : '',
      max < 1 && limit(name, max, false),
    ]),
  );
}

/** What a strategy holds, in a sentence. Empty for a series that is merely held. */
export function ruleOf(strategy: Strategy, study: Study, words: Phrasebook, today?: PortfolioResult): string {
  const { say, rate, list, quoted } = words;
  const nameOf = (reference: string): string => quoted(plainName(reference, study));
  const mixOf = (weights: [string, number][]): string =>
    list(
      weights
        .filter(([, weight]) => weight !== 0)
        .map(([reference, weight]) => `${rate(weight)}\u00a0${nameOf(reference)}`),
      12,
    );
  switch (strategy.type) {
    case 'hold':
      return strategy.plusBps
        ? say('rule.margin', { base: nameOf(strategy.of), margin: rate(strategy.plusBps * BASIS_POINT) })
        : '';
    case 'splice': {
      const parts = strategy.of.map(({ series, until }) =>
        until ? say('rule.until', { name: nameOf(series), month: words.month(parseIsoMonth(until)) }) : nameOf(series),
      );
      return say('rule.splice', { parts: parts.reduce((earlier, later) => say('rule.then', { earlier, later })) });
    }
    case 'managed': {
      const { of, scale, maxExposure } = strategy;
      return sentences(
        say('sleeve.rule', {
          base: nameOf(of),
          hasTarget: scale.type === 'target',
          target: scale.type === 'target' ? rate(scale.volatility) : '',
        }),
        maxExposure === undefined ? say('rule.uncapped') : say('rule.cap', { cap: rate(maxExposure) }),
        (maxExposure ?? 0) > 1 && say('rule.borrows'),
      );
    }
    case 'blend': {
      const { of, weights } = strategy;
      return Array.isArray(weights)
        ? say('rule.mix', { parts: mixOf(of.map((reference, place) => [reference, weights[place]])) })
        : say('rule.weighted', { parts: list(of.map(nameOf), 12), isParity: weights === 'risk-parity' });
    }
    case 'portfolio': {
      const { allocations } = strategy;
      const inForce =
        today?.allocation ?? allocations.findLast(({ from }) => from <= (study.to ?? from)) ?? allocations[0];
      return sentences(
        say(today?.isRecord ? 'rule.held' : 'rule.mix', { parts: mixOf(Object.entries(inForce.weights)) }),
        inForce.from !== allocations[0].from &&
          say('rule.changed', { month: words.month(parseIsoMonth(inForce.from)) }),
      );
    }
    case 'optimised':
      return sentences(
        say('rule.optimised', {
          parts: list(strategy.of.map(nameOf), 12),
          aim: say(`rule.${strategy.objective}`, { cap: rate(strategy.volatility ?? 0) }),
          count: strategy.months ?? DEFAULT_OPTIMISED.months,
          hasViews: usesOwnViews(strategy),
        }),
        limitsRule(strategy, words),
      );
    case 'sort':
    case 'signed':
    case 'equal-weight':
    case 'minimum-variance':
      return selectionRule(strategy, words);
  }
}

function tradingOf(strategy: Strategy, { say, rate }: Phrasebook): string {
  const fee =
    'feeBps' in strategy && strategy.feeBps ? say('rule.fee', { fee: rate(strategy.feeBps * BASIS_POINT) }) : '';
  if (strategy.type === 'hold' || strategy.type === 'splice') return fee;
  const { rebalanceMonths, costBps } = strategy;
  const borrowSpreadBps = 'borrowSpreadBps' in strategy ? strategy.borrowSpreadBps : undefined;
  const weeks = strategy.type === 'managed' ? strategy.rebalanceWeeks : undefined;
  const band = strategy.type === 'portfolio' ? strategy.band : undefined;
  if (strategy.type === 'portfolio' && !rebalanceMonths && band === undefined && strategy.allocations.length === 1)
    return sentences(say('rule.drifts'), fee);
  return sentences(
    band !== undefined
      ? say(rebalanceMonths ? 'rule.bandWhenDue' : 'rule.band', { band: rate(band), count: rebalanceMonths ?? 1 })
      : weeks
        ? say('rule.weeks', { count: weeks })
        : strategy.type === 'portfolio' && !rebalanceMonths
          ? say('rule.drifts')
          : say('rule.months', { count: rebalanceMonths ?? 1 }),
    costBps ? say('rule.cost', { cost: rate(costBps * BASIS_POINT) }) : say('rule.free'),
    borrowSpreadBps ? say('rule.spread', { spread: rate(borrowSpreadBps * BASIS_POINT) }) : '',
    fee,
  );
}

/** A layer's rule and its costs, under its name. Empty where there is nothing to say. */
export function layerText(
  layer: Strategy,
  name: string,
  study: Study,
  words: Phrasebook,
  today?: PortfolioResult,
): string {
  const text = sentences(ruleOf(layer, study, words, today), tradingOf(layer, words));
  return text && words.say('labelled', { label: words.quoted(name), text });
}
