import type { Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { counted, quoted } from '../../../contract/basics/wording';
import { DEFAULT_OPTIMISED, type OptimisedStrategy } from '../../../contract/strategies/optimised';
import { lastMonthOf, valueAt, valuesAt } from '../../series/monthly';
import { ifAnyMonth } from '../../series/remarks';
import { isPresent } from '../../stats/basics/missing';
import { range } from '../../stats/basics/range';
import { isRebalanced, type Backtest, type StrategyContext } from '../accounting/backtest';
import { mixParts, runMix, type MixPart } from './mix';
import { bestMix, limitsOf, type BestMix } from './optimised-weights';

/** The months in which every part has an excess return. */
export function monthsOfAll(parts: readonly MixPart[]): Month[] {
  return range(parts[0].excess.start, lastMonthOf(parts[0].excess)).filter((month) =>
    parts.every(({ excess }) => isPresent(valueAt(excess, month))),
  );
}

/** Names the part with the fewest months, or the cash rate where that is what cuts every part short. */
export function tooShortError(parts: readonly MixPart[], shared: number, window: number): InputError {
  const monthsOf = (part: MixPart): number => monthsOfAll([part]).length;
  const shortest = parts.reduce((least, each) => (monthsOf(each) < monthsOf(least) ? each : least));
  const isCause = parts.some((each) => monthsOf(each) > monthsOf(shortest));
  return new InputError(
    `The history is too short: the window is ${counted(window, 'month')}, and the parts and the cash rate share ${counted(shared, 'month')}.`,
    isCause
      ? `Shorten the window, or leave out ${quoted(shortest.name)}, which has the shortest history.`
      : 'Shorten the window, or choose a longer period or cash rate.',
  );
}

/** The mix that is found at the start of each month in which one is due and the window is whole. */
function mixesByMonth(strategy: OptimisedStrategy, parts: readonly MixPart[], shared: Month[]): Map<Month, BestMix> {
  const { months = DEFAULT_OPTIMISED.months } = strategy;
  const limits = limitsOf(strategy);
  const mixes = new Map<Month, BestMix>();
  for (let end = months; end <= shared.length; end++) {
    const window = shared.slice(end - months, end);
    const month = window[months - 1] + 1;
    if (!isRebalanced(month, strategy) || month - window[0] > months) continue;
    const history = parts.map(({ excess }) => valuesAt(excess, window));
    mixes.set(month, bestMix(history, strategy, limits));
  }
  return mixes;
}

export function runOptimised(strategy: OptimisedStrategy, context: StrategyContext): Backtest {
  const parts = mixParts(strategy.of, context);
  const shared = monthsOfAll(parts);
  const rule = { ...strategy, name: undefined, costBps: undefined, feeBps: undefined };
  const mixes = context.keep('optimised', rule, () => mixesByMonth(strategy, parts, shared));
  const [start = Infinity] = mixes.keys();
  const last = shared.at(-1) ?? -Infinity;
  if (start > last) throw tooShortError(parts, shared.length, strategy.months ?? DEFAULT_OPTIMISED.months);
  let latest: Float64Array;
  const targets = range(start, last + 1).map((month) => (latest = mixes.get(month)?.weights ?? latest));
  const partial = new Set(parts.flatMap(({ backtest }) => [...backtest.series.partial]));
  const plan = { start, targets, isDue: (month: Month) => mixes.has(month) };
  const mix = runMix({ strategy, record: 'backtest', parts, plan, partial }, context);
  return {
    ...mix,
    remarks(reported) {
      const first = [...mixes.keys()].findLast((month) => month <= reported[0]) ?? start;
      const found = [...mixes].filter(([month]) => month >= first && month <= (reported.at(-1) ?? first) + 1);
      const months = found.flatMap(([month, { isFallback }]) => (isFallback ? month : []));
      return [
        ...ifAnyMonth({ type: 'fell-back', months, of: found.length, objective: strategy.objective }),
        ...mix.remarks(reported),
      ];
    },
  };
}
