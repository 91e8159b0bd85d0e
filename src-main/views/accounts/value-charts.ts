import { isoDay, isoMonth, lastDayOf, monthOfDay, type Day } from '../../contract/basics/calendar';
import type { ChartExhibit } from '../../contract/exhibits/exhibit';
import { benchmarkReturn } from '../../core/accounts/benchmark';
import { linked, totalIn, valueOn, type Period } from '../../core/accounts/performance';
import { isPresent, orZero } from '../../core/stats/basics/missing';
import { range } from '../../core/stats/basics/range';
import { say } from '../../display/languages/reader';
import { comparedDays } from './period-returns';
import { wholeRecord } from './return-tables';
import type { ShownAccount } from './shown-account';
import { daysLabel, moneyOver, ownLabel } from './wording';

const MOST_POINTS = 800;
const FEWEST_MONTHS = 6;

/** From the first day to the last: each month's end, and unless `isMonthly` as many days between as a chart can show. */
function chartDays(first: Day, last: Day, isMonthly = false): Day[] {
  const step = Math.ceil((last - first + 1) / MOST_POINTS);
  const ends = new Set([first, last, ...range(monthOfDay(first), monthOfDay(last)).map(lastDayOf)]);
  return range(first, last).filter((day) => ends.has(day) || (!isMonthly && (day - first) % step === 0));
}

/** What has built up by each day, from `start` on the first and what `next` makes of each stretch after it. */
function running(days: readonly Day[], start: number, next: (sofar: number, stretch: Period) => number): number[] {
  let sofar = start;
  return days.map((to, place) => (place === 0 ? sofar : (sofar = next(sofar, { from: days[place - 1] + 1, to }))));
}

export function valueChart(
  shown: ShownAccount,
  period = wholeRecord(shown),
  days = chartDays(period.from, period.to),
): ChartExhibit {
  const { daily, opened } = shown;
  const net = (stretch: Period): number =>
    totalIn(daily, daily.paidIn, stretch) - totalIn(daily, daily.paidOut, stretch);
  const first = valueOn(daily, opened - 1) + net({ from: opened, to: days[0] });
  return {
    type: 'chart',
    id: 'account-value',
    title: say('books.valueChart'),
    subtitle: moneyOver(shown, period),
    dates: days.map(isoDay),
    unit: 'count',
    scale: 'linear',
    width: 'full',
    series: [
      { name: say('books.value'), colour: 0, style: 'line', values: days.map((day) => valueOn(daily, day)) },
      {
        name: say('books.netPaidIn'),
        colour: null,
        style: 'step',
        values: running(days, first, (sofar, stretch) => sofar + net(stretch)),
      },
    ],
  };
}

/** At month ends, as a page draws it. A record of a few months keeps its days. */
export function monthlyValueChart(shown: ShownAccount): ChartExhibit {
  const record = wholeRecord(shown);
  const months = range(monthOfDay(record.from), monthOfDay(record.to));
  if (months.length < FEWEST_MONTHS) return valueChart(shown);
  const days = months.map((month) => Math.min(lastDayOf(month), record.to));
  const chart = valueChart(shown, record, days);
  // Both move within the same month, so that a payment does not show as a loss.
  const series = chart.series.map((each) => ({ ...each, style: 'line' as const }));
  return { ...chart, series, dates: months.map(isoMonth), showsEnds: true };
}

export function growthChart(shown: ShownAccount, period = shown.period): ChartExhibit {
  const { daily, returns, benchmark } = shown;
  const days = chartDays(period.from - 1, period.to, benchmark?.daily === null);
  const grown = (returnIn: (stretch: Period) => number): (number | null)[] =>
    running(days, 1, (sofar, stretch) => sofar * (1 + returnIn(stretch))).map((each) =>
      isPresent(each) ? each - 1 : null,
    );
  const compared = comparedDays(shown, period);
  const theirs =
    benchmark &&
    grown((stretch) => {
      const [from, to] = [Math.max(stretch.from, compared.from), Math.min(stretch.to, compared.to)];
      return from > to ? 0 : benchmarkReturn(benchmark, { from, to });
    });
  return {
    type: 'chart',
    id: 'account-growth',
    title: say('books.growth'),
    subtitle: say('books.afterCosts', { period: daysLabel(period) }),
    dates: days.map(isoDay),
    unit: 'percent',
    scale: 'linear',
    width: 'full',
    series: [
      {
        name: ownLabel(shown),
        colour: 0,
        style: 'line',
        values: grown((stretch) => orZero(linked(daily, returns, stretch))),
      },
      ...(theirs?.some(Boolean)
        ? [{ name: benchmark?.label ?? '', colour: null, style: 'line' as const, values: theirs }]
        : []),
    ],
  };
}
