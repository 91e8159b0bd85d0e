import { isoMonth, lastDayOf, monthOfDay, monthLabel, type Day, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { inForceOn } from '../../contract/accounts/mandate';
import type { PortfolioInStudy } from '../../contract/portfolios/subject';
import { presentMonths, valueAt } from '../series/monthly';
import { addUp } from '../series/positions';
import type { Position } from '../series/return-series';
import type { Backtest } from '../strategies/accounting/backtest';
import { latestPositions } from '../strategies/accounting/look-through';
import type { StudyRun } from '../study/study-run';

/** A month's last close may come up to this many days before its end, as at Easter. */
const LONGEST_CLOSURE = 3;

/** The month whose positions hold after the close of `day`: at a month's last close, the next one's. */
function monthAfterClose({ series }: Backtest, day: Day): Month {
  const month = monthOfDay(day);
  const isLastClose = day >= lastDayOf(month) - LONGEST_CLOSURE && !series.partial.has(month);
  return day === lastDayOf(month) || (isLastClose && series.pricedOn(month) <= day) ? month + 1 : month;
}

/** The latest month, up to the wanted one, for which a strategy has decided. */
function decidedMonth({ exposure, series }: Backtest, wanted: Month): Month {
  const month = presentMonths(exposure).findLast((each) => each <= wanted);
  if (month !== undefined) return month;
  throw new InputError(
    `${quoted(series.name)} has no position for ${monthLabel(wanted)}.`,
    'Import a longer history for it, or start following the model later.',
  );
}

export interface ModelPositions {
  positions: Position[];
  /** The strategies in it whose data ends too early to decide for that day. Each stands at its last decision. */
  behind: string[];
}

/**
 * A model's target weights on what can be bought, as decided by the close of `day`. Each strategy in it stands at its latest
 * decision, and no later price is used. The model's own weights are those in force on `rulesDay`, which may be later.
 */
export function modelPositions(
  run: StudyRun,
  { strategy, mix: mixName }: Pick<PortfolioInStudy, 'strategy' | 'mix'>,
  day: Day,
  rulesDay = day,
): ModelPositions {
  const mix = run.strategy(mixName);
  if (mix.type !== 'portfolio') throw new InputError(`${quoted(mixName)} is not a portfolio.`, 'Choose a model.');
  const month = monthOfDay(Math.max(rulesDay, day + 1));
  const { weights } = inForceOn(mix.allocations, isoMonth(month)) ?? mix.allocations[0];
  const behind: string[] = [];
  const monthOf = (backtest: Backtest): Month => {
    const wanted = monthAfterClose(backtest, day);
    const decided = decidedMonth(backtest, wanted);
    if (decided < wanted && backtest.series.origin.layers.length > 0) behind.push(backtest.series.name);
    return decided;
  };
  const whole = strategy === mixName ? undefined : run.backtest(strategy);
  const exposure = whole ? valueAt(whole.exposure, monthOf(whole)) : 1;
  const parts = Object.entries(weights).map(([reference, weight]) => {
    const part = run.context(mixName).part(reference);
    const positions =
      part.series.origin.layers.length === 0
        ? [{ series: run.data.series(reference), weight: 1 }]
        : latestPositions(part, monthOf(part), day).positions;
    return { weight: weight * exposure, positions };
  });
  return { positions: addUp(parts), behind };
}
