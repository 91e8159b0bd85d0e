import { isoMonth, type Month } from '../../../contract/basics/calendar';
import type { ChartShade } from '../../../contract/exhibits/exhibit';
import { findBase } from '../../../core/evidence/groundwork/base';
import { recessionFlags } from '../../../core/evidence/groundwork/recessions';
import { bearMonthsOf } from '../../../core/evidence/robustness/regimes';
import type { Examined } from '../../../core/evidence/groundwork/examined';
import { valueAt } from '../../../core/series/monthly';

/** Nothing, if there is no month to shade. */
function shadeOver(name: string, months: readonly Month[]): ChartShade | undefined {
  const runs = [...Map.groupBy(months, (month, place) => month - place).values()];
  return runs.length > 0
    ? { name, spans: runs.map((run) => [isoMonth(run[0]), isoMonth(run[run.length - 1])]) }
    : undefined;
}

export function recessionShade(examined: Examined): ChartShade | undefined {
  const flags = recessionFlags(examined);
  return shadeOver(
    examined.run.study.recessions === undefined ? 'US recessions' : 'Recessions',
    examined.result.months.filter((month) => valueAt(flags, month) === 1),
  );
}

/** Those of the strategy's base, or its own if it has none. */
export function bearMarketShade(examined: Examined): ChartShade | undefined {
  const series = findBase(examined) ?? examined.result.backtest.series;
  return shadeOver(`Bear markets of ${series.name}, dated with hindsight`, bearMonthsOf(examined, series));
}
