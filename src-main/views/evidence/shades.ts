import { isoMonth, type Month } from '../../contract/basics/calendar';
import type { ChartShade } from '../../contract/exhibits/exhibit';
import { findBase } from '../../core/evidence/base';
import { recessionFlags } from '../../core/evidence/recessions';
import { bearMonthsOf } from '../../core/evidence/regimes';
import type { Subject } from '../../core/evidence/subject';
import { valueAt } from '../../core/series/monthly';

/** Nothing, if there is no month to shade. */
function shadeOver(name: string, months: readonly Month[]): ChartShade | undefined {
  const runs = [...Map.groupBy(months, (month, place) => month - place).values()];
  return runs.length > 0
    ? { name, spans: runs.map((run) => [isoMonth(run[0]), isoMonth(run[run.length - 1])]) }
    : undefined;
}

export function recessionShade(subject: Subject): ChartShade | undefined {
  const flags = recessionFlags(subject);
  return shadeOver(
    subject.run.study.recessions === undefined ? 'US recessions' : 'Recessions',
    subject.result.months.filter((month) => valueAt(flags, month) === 1),
  );
}

/** Those of the strategy's base, or its own if it has none. */
export function bearMarketShade(subject: Subject): ChartShade | undefined {
  const series = findBase(subject) ?? subject.result.backtest.series;
  return shadeOver(`Bear markets of ${series.name}, dated with hindsight`, bearMonthsOf(subject, series));
}
