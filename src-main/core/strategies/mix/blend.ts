import type { Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { counted } from '../../../contract/basics/wording';
import { isWrapper, type BlendStrategy } from '../../../contract/strategies/strategy';
import type { StudyContext } from '../../series/context';
import { lastMonthOf, valueAt } from '../../series/monthly';
import { isPresent } from '../../stats/basics/missing';
import { range } from '../../stats/basics/range';
import { isRebalanced, type Backtest, type StrategyContext } from '../accounting/backtest';
import type { Plan } from '../accounting/books';
import { wrapped } from '../hold';
import { blendWeights } from './blend-weights';
import { hasTotalIn, mixParts, runMix, type MixPart } from './mix';

function sharedMonths({ weights }: BlendStrategy, parts: readonly MixPart[], context: StudyContext): Month[] {
  const { excess } = parts[0];
  const fixed = Array.isArray(weights) && Float64Array.from(weights);
  const shared = range(excess.start, lastMonthOf(excess)).filter(
    (month) =>
      parts.every((part) => isPresent(valueAt(part.excess, month))) ||
      (fixed && hasTotalIn(parts, fixed, month, context.cash)),
  );
  if (shared.length > 0) return shared;
  throw new InputError(
    'These series, and the cash rate, have no month in common.',
    'Choose series whose histories overlap.',
  );
}

export function runBlend(strategy: BlendStrategy, context: StrategyContext): Backtest {
  const parts = mixParts(strategy.of, context);
  const shared = sharedMonths(strategy, parts, context);
  const partial = new Set(parts.flatMap(({ backtest }) => [...backtest.series.partial]));
  const whole = shared.filter((month) => !partial.has(month));
  const reported = whole.filter((month) => context.isInPeriod(month) && isPresent(context.cash(month)));
  const last = shared[shared.length - 1];
  const targets = range(shared[0], last + 1).map(
    blendWeights(
      strategy,
      parts.map(({ excess }) => excess),
      whole,
      reported,
    ),
  );
  const skipped = targets.findIndex((weights) => weights !== null);
  if (skipped < 0 || shared[0] + skipped > last) {
    throw new InputError(
      `The history is too short or too flat to set the weights: the series share ${counted(whole.length, 'month')}.`,
      'Shorten the window, or import a longer history.',
    );
  }
  const plan: Plan = {
    start: shared[0] + skipped,
    targets: targets.slice(skipped).map((weights) => weights ?? new Float64Array(parts.length)),
    isDue: (month) => isRebalanced(month, strategy),
  };
  const isChosen = Array.isArray(strategy.weights);
  // Fixed weights need no monthly return, so risk can be measured from the first day that all parts have.
  const standingWeights = isChosen || strategy.weights === 'max-sharpe-in-sample' ? plan.targets[0] : undefined;
  const mix = runMix(
    { strategy, record: isChosen ? 'model' : 'backtest', parts, plan, partial, standingWeights },
    context,
  );
  if (!isWrapper(strategy)) return mix;
  const own = wrapped(strategy, parts[0].backtest);
  return { ...own, series: { ...own.series, holdingsAt: mix.series.holdingsAt }, partHistory: mix.partHistory };
}
