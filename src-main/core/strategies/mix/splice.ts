import { monthLabel, parseIsoMonth, type Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { SpliceStrategy } from '../../../contract/strategies/portfolio';
import { lazy } from '../../caching';
import { lastMonthOf, tabulate, valueAt, type MonthlySeries } from '../../series/monthly';
import { ifAnyMonth } from '../../series/remarks';
import { range } from '../../stats/basics/range';
import type { Backtest, Part, StrategyContext } from '../accounting/backtest';
import { lookThrough } from '../accounting/look-through';
import { remarksOfParts } from '../accounting/part-remarks';
import { mixedDays } from './daily-mix';
import { hasReturnIn, mixParts, type MixPart } from './mix';

/** Each series' total returns up to and including its `until`, and the next one's after it. */
export function runSplice(strategy: SpliceStrategy, context: StrategyContext): Backtest {
  const parts = mixParts(
    strategy.of.map(({ series }) => series),
    context,
  );
  const ends = strategy.of.map(({ until }) => (until ? parseIsoMonth(until) : Infinity));
  const placeIn = (month: Month): number => ends.findIndex((end) => month <= end);
  const partIn = (month: Month): MixPart => parts[placeIn(month)];
  const known = range(
    Math.min(...parts.map(({ total }) => total.start)),
    Math.max(...parts.map(({ total }) => lastMonthOf(total))),
  ).filter((month) => hasReturnIn(partIn(month), month));
  if (known.length === 0)
    throw new InputError(
      'None of its series has a return in the months given to it.',
      'Change the months at which they take over.',
    );
  const [first, last] = [known[0], known[known.length - 1]];
  const hole = range(first, last).find((month, place) => known[place] !== month);
  if (hole !== undefined)
    throw new InputError(
      `${quoted(partIn(hole).name)} has no return for ${monthLabel(hole)}.`,
      'Change the month at which one series takes over from another.',
    );

  const backtests = parts.map(({ backtest }) => backtest);
  const partsAt = (month: Month): Part[] => [{ backtest: partIn(month).backtest, weight: 1 }];
  const joined = (returnsOf: (part: MixPart) => MonthlySeries, until = last): MonthlySeries =>
    tabulate(first, until, (month) => valueAt(returnsOf(partIn(month)), month));
  const nothing = tabulate(first, last + 1, () => 0);
  const isPartial = (month: Month): boolean => partIn(month).backtest.series.partial.has(month);
  const { name: subject } = parts[parts.length - 1];
  return {
    series: {
      name: strategy.name,
      basis: 'excess',
      monthly: joined(({ excess }) => excess),
      total: joined(({ total }) => total),
      daily: lazy(() =>
        mixedDays(
          backtests.map(({ series }) => series),
          (month) => Float64Array.from(parts, (_, place) => Number(place === placeIn(month))),
        ),
      ),
      partial: new Set([first, last].filter(isPartial)),
      ...lookThrough(strategy, parts.length > 1 ? 'model' : 'actual', backtests, partsAt),
    },
    exposure: joined(({ backtest }) => backtest.exposure, last + 1),
    traded: nothing,
    volume: nothing,
    tradingCosts: nothing,
    partsAt,
    remarks: (reported) => [
      ...parts.flatMap((part, place) => {
        const months = reported.filter((month) => placeIn(month) === place);
        return [
          ...(place < parts.length - 1
            ? ifAnyMonth({ type: 'filled-in', name: subject, proxy: part.name, months })
            : []),
          ...ifAnyMonth({ type: 'partly-priced', name: part.name, months: months.filter(isPartial) }),
        ];
      }),
      ...remarksOfParts([...new Set(backtests)], partsAt, reported),
    ],
  };
}
