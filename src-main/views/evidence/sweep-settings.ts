import { counted } from '../../contract/basics/wording';
import type { SweptSetting } from '../../contract/study/analyses';
import { spanOf } from '../../contract/study/signal';
import type { Strategy } from '../../contract/study/strategy';
import { percent } from '../../display/format';

/** One value of a setting, and the change that gives a strategy that value. */
export type Notch = [label: string, change: object];

const MULTIPLES = [0.25, 0.5, 1, 1.5, 2];

function around(length: number, least: number, unit: string, change: (length: number) => object): Notch[] {
  return [...new Set(MULTIPLES.map((multiple) => Math.max(least, Math.round(length * multiple))))].map((each) => [
    counted(each, unit),
    change(each),
  ]);
}

function windows(strategy: Strategy): Notch[] {
  if (strategy.type === 'managed') {
    const { forecast } = strategy;
    if (forecast.type === 'ewma')
      return [...new Set([0.85, 0.9, 0.94, 0.97, 0.99, forecast.lambda])]
        .sort()
        .map((lambda) => [`Decay ${lambda}`, { forecast: { ...forecast, lambda } }]);
    if ('months' in forecast)
      return around(forecast.months, 6, 'month', (months) => ({ forecast: { ...forecast, months } }));
    if ('days' in forecast) return around(forecast.days, 10, 'day', (days) => ({ forecast: { ...forecast, days } }));
    return [
      ['As set', {}],
      ...[21, 63, 126, 252].map((days): Notch => [`${days} days`, { forecast: { type: 'rolling', days } }]),
    ];
  }
  if (strategy.type === 'signed') return around(strategy.months, 1, 'month', (months) => ({ months }));
  const owner = strategy.type === 'sort' ? strategy.signal : strategy;
  if (!('days' in owner || 'weeks' in owner || 'months' in owner)) return [];
  const { unit, count } = spanOf(owner);
  return around(count, 3 + ('skip' in owner ? (owner.skip ?? 0) - 1 : 0), unit.slice(0, -1), (length) =>
    owner === strategy ? { [unit]: length } : { signal: { ...owner, [unit]: length } },
  );
}

/** The values to try for a setting; none if the strategy has no such setting. */
export function notchesOf(strategy: Strategy, setting: SweptSetting): Notch[] {
  const [isManaged, sort] = [strategy.type === 'managed', strategy.type === 'sort' ? strategy : null];
  switch (setting) {
    case 'window':
      return windows(strategy);
    case 'target':
      return isManaged
        ? [0.06, 0.08, 0.1, 0.12, 0.15, 0.2].map((volatility) => [
            percent(volatility, 0),
            { scale: { type: 'target', volatility } },
          ])
        : [];
    case 'cap':
      return isManaged
        ? [1, 1.25, 1.5, 2, 3].map((maxExposure) => [`Cap ${percent(maxExposure, 0)}`, { maxExposure }])
        : [];
    case 'power':
      return isManaged
        ? [
            ['Volatility', { power: 1 }],
            ['Variance', { power: 2 }],
          ]
        : [];
    case 'band':
      return isManaged ? [0, 0.05, 0.1, 0.2, 0.3].map((band) => [`Band ${percent(band, 0)}`, { band }]) : [];
    case 'groups': {
      const end = (group: number | undefined, groups: number): number | undefined =>
        group && (group === 1 ? 1 : groups);
      return sort
        ? [2, 3, 4, 5, 10].map((groups) => [
            `${groups} groups`,
            { groups, breakpoints: undefined, long: end(sort.long, groups), short: end(sort.short, groups) },
          ])
        : [];
    }
    case 'hold':
      return sort ? [1, 3, 6, 12].map((holdMonths) => [`Held ${holdMonths}`, { holdMonths }]) : [];
    case 'rebalance':
      return strategy.type === 'hold'
        ? []
        : [1, 3, 6, 12].map((rebalanceMonths) => [
            `Every ${counted(rebalanceMonths, 'month')}`,
            { rebalanceMonths, ...(isManaged && { rebalanceWeeks: undefined }) },
          ]);
  }
}
