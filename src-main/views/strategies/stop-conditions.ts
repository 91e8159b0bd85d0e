import type { TableExhibit } from '../../contract/exhibits/exhibit';
import { STOP_MEASURES, type StopConditions, type StopMeasure } from '../../contract/strategies/live-record';
import { excessReturns } from '../../core/series/cash';
import { valueAt } from '../../core/series/monthly';
import { orZero } from '../../core/stats/basics/missing';
import type { LiveMonth } from '../../core/study/live-returns';
import { worstSoFar } from '../../core/study/stop-conditions';
import type { StudyRun } from '../../core/study/study-run';
import { percent } from '../../display/format';
import { say } from '../../display/languages/reader';
import { row, table } from '../building/exhibits';

type Worst = Record<StopMeasure, number>;

function stopLabel(measure: StopMeasure, { share }: StopConditions): string {
  return say(`stop.${measure}`, { share: percent(share, 0) });
}

/** With a live record's `worst`, that stands beside each limit. */
export function stopsTable(stops: StopConditions, worst?: Worst): TableExhibit {
  return table(
    ['stop-conditions', say('decision.stops'), ''],
    [{ label: say('stop.limit'), decimals: 0 }, ...(worst ? ['The worst so far'] : [])],
    STOP_MEASURES.map((each) => row(stopLabel(each, stops), [stops[each], ...(worst ? [worst[each]] : [])], 'percent')),
    say('decision.stopsNote'),
  );
}

export function worstLive(run: StudyRun, earned: readonly LiveMonth[], { share }: StopConditions): Worst {
  const { benchmark } = run.study;
  const excess = benchmark === undefined ? undefined : excessReturns(run.context().series(benchmark), run.cash);
  return worstSoFar(
    Float64Array.from(earned, ({ total }) => total),
    Float64Array.from(earned, ({ month }) => orZero(run.cash(month)) + share * (excess ? valueAt(excess, month) : NaN)),
  );
}

/** A sentence for each condition that has been met. */
export function stopsMet(stops: StopConditions, worst: Worst): string[] {
  return STOP_MEASURES.filter((each) => worst[each] > stops[each]).map(
    (each) =>
      `${stopLabel(each, stops)} has reached ${percent(worst[each])}, beyond the limit of ${percent(stops[each], 0)}.`,
  );
}
