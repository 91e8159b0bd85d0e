// A strategy's months by group, looked through to its real holdings, for setting it against a benchmark.
import { CASH } from '../../contract/accounts/figures';
import { spanLabel, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { memoised } from '../caching';
import { totalReturns, type Cash } from '../series/cash';
import { valueAt } from '../series/monthly';
import { cashLeftBy } from '../series/positions';
import type { ImportedSeries, ReturnSeries } from '../series/return-series';
import { orZero } from '../stats/basics/missing';
import { addTo, brinson, type Effects, type GroupHeld, type Side } from '../stats/returns/brinson';

export const UNCLASSIFIED = 'Unclassified';

export type GroupOf = (series: ImportedSeries) => string;

export function monthsByGroup(series: ReturnSeries, cash: Cash, groupOf: GroupOf): (month: Month) => Side {
  const totalsOf = memoised((own: ReturnSeries) => totalReturns(own, cash));
  return (month) => {
    const [positions, groups] = [series.positionsAt(month), new Map<string, GroupHeld>()];
    for (const { series: held, weight } of positions)
      addTo(groups, groupOf(held), weight, weight * orZero(valueAt(totalsOf(held), month)));
    const left = cashLeftBy(positions);
    if (left !== 0) addTo(groups, CASH, left, left * orZero(cash(month)));
    return { groups, total: valueAt(totalsOf(series), month) };
  };
}

interface Reported {
  series: ReturnSeries;
  months: readonly Month[];
}

/** Over the months that both report. */
export function versusBenchmark(
  own: Reported,
  benchmark: Reported,
  cash: Cash,
  groupOf: GroupOf,
): Effects & { months: Month[] } {
  const others = new Set(benchmark.months);
  const months = own.months.filter((month) => others.has(month));
  if (months.length === 0)
    throw new InputError(
      `${quoted(own.series.name)} runs from ${spanLabel(own.months)}, and its benchmark from ${spanLabel(benchmark.months)}.`,
      'Choose a benchmark for the same months.',
    );
  const [first, second] = [own, benchmark].map(({ series }) => monthsByGroup(series, cash, groupOf));
  const periods = months.map((month) => [first(month), second(month)] as const);
  const ruin = periods.findIndex((sides) => sides.some(({ total }) => total <= -1));
  if (ruin >= 0)
    throw new InputError(
      `Everything is lost in ${spanLabel([months[ruin]])}, and a total loss cannot be split into effects.`,
      'End the period before that month.',
    );
  return { ...brinson(periods), months };
}
