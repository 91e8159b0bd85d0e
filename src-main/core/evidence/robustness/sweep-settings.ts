import type { SweptSetting } from '../../../contract/evidence/analyses';
import { spanOf } from '../../../contract/strategies/signal';
import type { Strategy } from '../../../contract/strategies/strategy';
import { trades } from '../groundwork/layers';

type Length = 'day' | 'week' | 'month';

/** One value of a setting, and the change that gives a strategy that value. */
export interface SettingValue {
  /** What `amount` is. A window is a length, a decay, or the forecast as it is set. */
  kind: Exclude<SweptSetting, 'window'> | Length | 'decay' | 'as-set';
  amount: number;
  change: object;
}

const MULTIPLES = [0.25, 0.5, 1, 1.5, 2];

function valuesOf(
  kind: SettingValue['kind'],
  amounts: readonly number[],
  changeFor: (amount: number) => object,
): SettingValue[] {
  return [...new Set(amounts)].map((amount) => ({ kind, amount, change: changeFor(amount) }));
}

function around(length: number, least: number, unit: Length, changeFor: (length: number) => object): SettingValue[] {
  return valuesOf(
    unit,
    MULTIPLES.map((multiple) => Math.max(least, Math.round(length * multiple))),
    changeFor,
  );
}

function windows(strategy: Strategy): SettingValue[] {
  if (strategy.type === 'managed') {
    const { forecast } = strategy;
    if (forecast.type === 'ewma')
      return valuesOf('decay', [0.85, 0.9, 0.94, 0.97, 0.99, forecast.lambda].sort(), (lambda) => ({
        forecast: { ...forecast, lambda },
      }));
    if ('months' in forecast)
      return around(forecast.months, 6, 'month', (months) => ({ forecast: { ...forecast, months } }));
    if ('days' in forecast) return around(forecast.days, 10, 'day', (days) => ({ forecast: { ...forecast, days } }));

    return [
      { kind: 'as-set', amount: NaN, change: {} },
      ...valuesOf('day', [21, 63, 126, 252], (days) => ({ forecast: { type: 'rolling', days } })),
    ];
  }
  if (strategy.type === 'signed') return around(strategy.months, 1, 'month', (months) => ({ months }));
  const owner = strategy.type === 'sort' ? strategy.signal : strategy;
  if (!('days' in owner || 'weeks' in owner || 'months' in owner)) return [];
  const { unit, count } = spanOf(owner);
  return around(count, 3 + ('skip' in owner ? (owner.skip ?? 0) - 1 : 0), unit.slice(0, -1) as Length, (length) =>
    owner === strategy ? { [unit]: length } : { signal: { ...owner, [unit]: length } },
  );
}

/** The values to try for a setting; none if the strategy has no such setting. */
export function valuesToSweep(strategy: Strategy, setting: SweptSetting): SettingValue[] {
  const [isManaged, sort] = [strategy.type === 'managed', strategy.type === 'sort' ? strategy : null];
  switch (setting) {
    case 'window':
      return windows(strategy);
    case 'target':
      return isManaged
        ? valuesOf(setting, [0.06, 0.08, 0.1, 0.12, 0.15, 0.2], (volatility) => ({
            scale: { type: 'target', volatility },
          }))
        : [];
    case 'cap':
      return isManaged ? valuesOf(setting, [1, 1.25, 1.5, 2, 3], (maxExposure) => ({ maxExposure })) : [];
    case 'power':
      return isManaged ? valuesOf(setting, [1, 2], (power) => ({ power })) : [];
    case 'band':
      return isManaged ? valuesOf(setting, [0, 0.05, 0.1, 0.2, 0.3], (band) => ({ band })) : [];
    case 'groups': {
      const end = (group: number | undefined, groups: number): number | undefined =>
        group && (group === 1 ? 1 : groups);

      return sort
        ? valuesOf(setting, [2, 3, 4, 5, 10], (groups) => ({
            groups,
            breakpoints: undefined,
            long: end(sort.long, groups),
            short: end(sort.short, groups),
          }))
        : [];
    }
    case 'hold':
      return sort ? valuesOf(setting, [1, 3, 6, 12], (holdMonths) => ({ holdMonths })) : [];
    case 'rebalance':
      return !trades(strategy)
        ? []
        : valuesOf(setting, [1, 3, 6, 12], (rebalanceMonths) => ({
            rebalanceMonths,
            ...(isManaged && { rebalanceWeeks: undefined }),
          }));
  }
}
