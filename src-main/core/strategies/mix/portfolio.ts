import { monthLabel, parseIsoMonth, spanLabel, type Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { listed, quoted } from '../../../contract/basics/wording';
import type { PortfolioStrategy } from '../../../contract/strategies/portfolio';
import { heldReferences } from '../../../contract/strategies/strategy';
import type { Cash } from '../../series/cash';
import { lastMonthOf, presentMonths, valueAt } from '../../series/monthly';
import { ifAnyMonth, type Remark } from '../../series/remarks';
import { isPresent } from '../../stats/basics/missing';
import { range } from '../../stats/basics/range';
import { isRebalanced, type Backtest, type StrategyContext } from '../accounting/backtest';
import type { Plan } from '../accounting/books';
import { hasReturnIn, mixParts, runMix, type MixPart } from './mix';

// A weight that lies exactly on the edge of its band is inside it.
const ROUNDING = 1e-12;

interface Life {
  first: Month;
  last: Month;
  /** The holdings that decide its first and last month. */
  limits: Remark[];
}

/** From the first month in which every holding has a return, to the last before one of them ends. */
function lifeOf(parts: readonly MixPart[], wanted: Month, targetIn: (month: Month) => Float64Array, cash: Cash): Life {
  const lacking = (month: Month): MixPart | undefined =>
    parts.find((part, place) => targetIn(month)[place] !== 0 && !hasReturnIn(part, month));
  const months = range(wanted, Math.max(...parts.map(({ total }) => lastMonthOf(total))));
  const [first, last] = [months.find((month) => !lacking(month)), months.findLast((month) => !lacking(month))];
  if (first === undefined || last === undefined) {
    const lives = parts.map(
      ({ name, total }) =>
        `${quoted(name)} covers ${total.values.some(isPresent) ? spanLabel(presentMonths(total)) : 'no month'}`,
    );
    throw new InputError(
      `From ${monthLabel(wanted)} there is no month in which all its holdings have a return: ${listed(lives, 4)}.`,
      'Start the allocation earlier, or replace a holding.',
    );
  }
  const hole = range(first, last).find(lacking);
  if (hole !== undefined)
    throw new InputError(
      `${quoted(lacking(hole)?.name ?? '')} has no return for ${monthLabel(hole)}, when the portfolio holds it.`,
      'Add an allocation without it from that month, or fill in its history with a proxy.',
    );
  const limit = (end: 'start' | 'end', month: Month, beyond: Month): Remark[] => {
    const part = months.includes(beyond) ? lacking(beyond) : undefined;
    // If all the holdings open in the month asked for, their first returns are in the next month, and none is reported
    // as late.
    const openTogether =
      beyond === wanted && parts.every((each, place) => targetIn(beyond)[place] === 0 || !hasReturnIn(each, beyond));
    if (!part || openTogether) return [];
    const isPriced = part.backtest.series
      .positionsAt(month)
      .every(({ series }) => isPresent(valueAt(series.monthly, beyond)));
    return [{ type: 'limited-by', name: part.name, end, month, lacksCash: isPriced && !isPresent(cash(beyond)) }];
  };
  return { first, last, limits: [...limit('start', first, first - 1), ...limit('end', last, last + 1)] };
}

/** Dated allocations that drift, and go back to their weights by the calendar, by a band, or never. */
export function runPortfolio(strategy: PortfolioStrategy, context: StrategyContext): Backtest {
  const { allocations } = strategy;
  const references = heldReferences(strategy);
  const parts = mixParts(references, context);
  const starts = allocations.map(({ from }) => parseIsoMonth(from));
  const weights = allocations.map((allocation) => {
    const own = new Map(Object.entries(allocation.weights));
    return Float64Array.from(references, (reference) => own.get(reference) ?? 0);
  });
  const placeIn = (month: Month): number => starts.findLastIndex((start) => start <= month);
  const targetIn = (month: Month): Float64Array => weights[placeIn(month)];
  const { first, last, limits } = lifeOf(parts, starts[0], targetIn, context.cash);

  function isDue(month: Month, held: Float64Array): boolean {
    if (starts.includes(month)) return true;
    const { band, rebalanceMonths } = allocations[placeIn(month)].rebalancing ?? strategy;
    if (rebalanceMonths === undefined ? band === undefined : !isRebalanced(month, { rebalanceMonths })) return false;
    return (
      band === undefined || targetIn(month).some((weight, part) => Math.abs(held[part] - weight) > band + ROUNDING)
    );
  }

  const isPartialFor = (place: number, month: Month): boolean =>
    targetIn(month)[place] !== 0 && parts[place].backtest.series.partial.has(month);
  const partial = new Set([first, last].filter((month) => parts.some((_, place) => isPartialFor(place, month))));
  const plan: Plan = { start: first, targets: range(first, last + 1).map(targetIn), isDue };
  const mix = runMix({ strategy, record: 'model', parts, plan, partial }, context);
  return {
    ...mix,
    remarks: (reported) => [
      ...limits.filter(
        (limit) => limit.type === 'limited-by' && context.isInPeriod(limit.month + (limit.end === 'start' ? -1 : 1)),
      ),
      ...parts.flatMap(({ name }, place) =>
        ifAnyMonth({ type: 'partly-priced', name, months: reported.filter((month) => isPartialFor(place, month)) }),
      ),
      ...mix.remarks(reported),
    ],
  };
}
