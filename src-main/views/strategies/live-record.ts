import { MONTHS_PER_YEAR, lastDayOf, parseIsoMonth, type Month } from '../../contract/basics/calendar';
import type { Problem } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { ViewOf } from '../../contract/exhibits/view';
import {
  LAST_DAY_ON_TIME,
  firstLiveMonth,
  isFilledInLate,
  type LiveRecord,
} from '../../contract/strategies/live-record';
import { splitReference } from '../../contract/strategies/study';
import {
  BLOCK_MONTHS,
  FEWEST_MONTHS,
  OUTCOME_PATHS,
  simulateOutcomes,
  type WealthRange,
} from '../../core/portfolios/outcomes';
import { weakestRecord } from '../../core/series/origin';
import { cashLeftBy, grossOf } from '../../core/series/positions';
import { compound } from '../../core/stats/returns/compound';
import { measurePerformance } from '../../core/stats/returns/performance';
import { liveReturns, type LiveMonth } from '../../core/study/live-returns';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { percent } from '../../display/format';
import { counted, dateLabel, monthLabel, spanLabel } from '../../display/languages/reader';
import { basisNote } from '../building/basis-note';
import { advised, notes, row, table } from '../building/exhibits';
import { monthlyChart, type ChartPlan } from '../building/monthly-chart';
import { closingNotes, costWords } from './result-notes';
import { stopsMet, stopsTable, worstLive } from './stop-conditions';

const POSITIONS_LISTED = 25;
// Half of the last digit of a percentage with two decimals.
const UNSEEN = 0.00005;

/** By months from the start, for at least a year ahead of `count`'s last whole one. Empty for a short backtest. */
function expectedRanges({ backtest }: LiveRecord, count: number): WealthRange[] {
  if (backtest.returns.length < FEWEST_MONTHS) return [];
  const years = Math.floor(count / MONTHS_PER_YEAR) + 1;
  return simulateOutcomes(Float64Array.from(backtest.returns), 1, { years }, OUTCOME_PATHS, 1).ranges;
}

function returnAfter(earned: readonly LiveMonth[], count = earned.length): number {
  return compound(earned.slice(0, count).map(({ total }) => total));
}

/** The record so far against what the backtest led one to expect, in a sentence or two. */
function standing(record: LiveRecord, earned: readonly LiveMonth[], ranges: readonly WealthRange[]): string {
  const first = monthLabel(firstLiveMonth(record));
  if (earned.length === 0)
    return record.held.length > 0
      ? `The record starts with ${first}, and has no whole month yet.`
      : record.endedOn
        ? 'It ended before its first month.'
        : `The record starts with ${first}, the first month to begin after the freeze. Its positions are stored at the month end before.`;
  const [total, range] = [returnAfter(earned), ranges.at(earned.length)];
  const opening = `In ${counted(earned.length, 'month')} live it has returned ${percent(total)}`;
  if (!range) return `${opening}. The backtest had under ${FEWEST_MONTHS} months, too few to expect a range from.`;
  const place = 1 + total < range.poor ? 'below' : 1 + total > range.good ? 'above' : 'within';
  return `${opening}. That is ${place} the range of ${percent(range.poor - 1)} to ${percent(range.good - 1)}, in which nine in ten draws from its backtest lie.`;
}

export function liveStanding(run: StudyRun, { strategy, record }: Pick<ViewOf<'live'>, 'strategy' | 'record'>): string {
  const earned = liveReturns(run, run.result(strategy), record.held);
  return standing(record, earned, expectedRanges(record, earned.length));
}

/** Empty until one of its conditions for stopping is met. */
export function liveStops(run: StudyRun, { strategy, record }: Pick<ViewOf<'live'>, 'strategy' | 'record'>): string {
  const { stops, held } = record;
  return stops ? stopsMet(stops, worstLive(run, liveReturns(run, run.result(strategy), held), stops)).join(' ') : '';
}

function stopExhibits(run: StudyRun, earned: readonly LiveMonth[], { stops }: LiveRecord): Exhibit[] {
  if (!stops) return [];
  const worst = worstLive(run, earned, stops);
  return [
    ...notes('live-stop', 'A condition for stopping is met', 'warning', stopsMet(stops, worst)),
    stopsTable(stops, worst),
  ];
}

function recordChart(
  record: LiveRecord,
  earned: readonly LiveMonth[],
  ranges: readonly WealthRange[],
  costs: string,
): Exhibit {
  const start = firstLiveMonth(record) - 1;
  const expected = (key: 'poor' | 'middle' | 'good') => (month: number) => ranges[month - start][key] - 1;
  const lines: ChartPlan['lines'] = [
    {
      name: 'Live record',
      colour: 0,
      style: 'line',
      at: (month) => (month - start > earned.length ? NaN : returnAfter(earned, month - start)),
    },
  ];
  if (ranges.length > 0)
    lines.push(
      { name: 'Middle of the backtest’s draws', colour: null, style: 'line', at: expected('middle') },
      { name: 'Nine in ten of them', colour: null, style: 'band', at: expected('good'), lowAt: expected('poor') },
    );
  const months = [start + 1, start + Math.max(earned.length, ranges.length - 1)];
  return monthlyChart(
    { months },
    {
      id: 'live-growth',
      title: 'The live record, against what was expected',
      measure: `Return since the start, ${costs}`,
      unit: 'percent',
      lead: 1,
      lines,
    },
  );
}

function monthsTable(earned: readonly LiveMonth[], ranges: readonly WealthRange[], costs: string): Exhibit {
  const rows = earned.map(({ held, month, total }, place) => {
    const { poor = NaN, good = NaN } = ranges.at(place + 1) ?? {};
    const stored = `${dateLabel(held.storedOn)}${isFilledInLate(held) ? ', filled in late' : ''}`;
    return row(
      monthLabel(month),
      [stored, grossOf(held.positions), total, returnAfter(earned, place + 1), poor - 1, good - 1],
      'percent',
    );
  });
  return table(
    ['live-months', 'Month by month', `Earned by the stored positions, ${costs}; the latest first`],
    ['Positions stored', 'Invested', 'Return', 'Since the start', 'Expected, from', 'Expected, to'],
    rows.reverse(),
  );
}

function positionsTable({ held }: LiveRecord, earnedCount: number): Exhibit[] {
  const latest = held.at(earnedCount) ?? held.at(-1);
  if (!latest) return [];
  const { month, storedOn, positions } = latest;
  const largest = positions.toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight)).slice(0, POSITIONS_LISTED);
  return [
    table(
      ['live-positions', `Positions for ${dateLabel(month)}`, `Stored on ${dateLabel(storedOn)}`],
      [['Weight', 'percent']],
      [
        ...largest.map(({ series, weight }) => row(splitReference(series)?.column ?? series, [weight])),
        row('Cash', [cashLeftBy(positions)]),
      ],
      positions.length > largest.length ? `The largest ${largest.length} of ${positions.length}.` : '',
    ),
  ];
}

function cautions(earned: readonly LiveMonth[]): Exhibit[] {
  const monthsWhere = (isSo: (each: LiveMonth) => boolean): string =>
    listed(
      earned.filter(isSo).map(({ month }) => monthLabel(month)),
      4,
    );
  const [late, unpriced] = [
    monthsWhere(({ held }) => isFilledInLate(held)),
    monthsWhere((each) => each.unpriced.length > 0),
  ];
  const names = listed([...new Set(earned.flatMap((each) => each.unpriced.map(quoted)))], 4);
  const changed = monthsWhere(({ total, recomputed }) => Math.abs(total - recomputed) > UNSEEN);
  return [
    ...notes('live-late', 'Filled in late', 'warning', [
      late &&
        `The positions for ${late} were stored after the ${LAST_DAY_ON_TIME}th of the month, from the frozen rules and the data up to its start.`,
    ]),
    ...advised(
      notes('live-unpriced', 'Some holdings lack prices', 'warning', [
        unpriced && `There is no whole month of prices for ${names} in ${unpriced}. Each earns the return that it has.`,
      ]),
      ['Update their data, if it is only late.'],
    ),
    ...notes('live-restated', 'The data has changed since', 'plain', [
      changed &&
        `On today's data the rules would have held other positions in ${changed}. The record keeps those that they gave at the time.`,
    ]),
  ];
}

/** Until a first month's positions are stored, which takes data up to the month before it. */
function oldDataNotes({ next }: StrategyResult, record: LiveRecord): Exhibit[] {
  const warning = record.held.length === 0 && !record.endedOn ? oldDataWarning(next.month - 1, record) : null;
  return advised(notes('live-old-data', 'The data is stale', 'warning', [warning ?? '']), ['Update the data.']);
}

/** Null unless, at the freeze, the data lacked a whole month that had already ended. */
export function oldDataWarning(last: Month, record: Pick<LiveRecord, 'frozenOn'>): string | null {
  const age = parseIsoMonth(record.frozenOn) - 1 - last;
  return age > 0
    ? `The data ends in ${monthLabel(last)}, and is ${counted(age, 'month')} old. No positions can be stored until it reaches ${monthLabel(firstLiveMonth(record) - 1)}.`
    : null;
}

function datesOf({ frozenOn, endedOn }: LiveRecord): string {
  return `The rules were frozen on ${dateLabel(frozenOn)}${endedOn ? `, and the record was ended on ${dateLabel(endedOn)}` : ''}.`;
}

function recordExhibits(run: StudyRun, result: StrategyResult, { strategy, record }: ViewOf<'live'>): Exhibit[] {
  const earned = liveReturns(run, result, record.held);
  const [ranges, costs] = [expectedRanges(record, earned.length), costWords([result])];
  const sources = result.backtest.series.origin.sources();
  const kind = weakestRecord(['model', ...sources.map(({ origin }) => origin.record)]);
  const last = earned.at(-1)?.month;
  return [
    ...notes('live-standing', `${strategy}: the live record`, 'plain', [
      `${datesOf(record)} ${standing(record, earned, ranges)}`,
    ]),
    ...stopExhibits(run, earned, record),
    ...oldDataNotes(result, record),
    ...cautions(earned),
    ...(earned.length + ranges.length > 0 ? [recordChart(record, earned, ranges, costs)] : []),
    ...(earned.length > 0 ? [monthsTable(earned, ranges, costs)] : []),
    ...positionsTable(record, earned.length),
    ...notes('live-method', 'The live record', 'small-print', [
      'Each month is earned by the positions that the frozen rules gave at the month end before. They were stored then, and are never worked out again. The costs are those that the rules charge.',
      ranges.length > 0
        ? `The expected range runs from the 5th to the 95th percentile of ${counted(OUTCOME_PATHS, 'draw')} of ${BLOCK_MONTHS}-month blocks from the backtest, as it stood at the freeze.`
        : '',
    ]),
    ...closingNotes(run, [result]).filter(({ id }) => id === 'method'),
    basisNote({
      subjects: [{ name: `${strategy}, live`, record: kind }],
      currency: result.currency,
      lastDay: last === undefined ? result.lastDay : result.backtest.series.pricedOn(last),
    }),
  ];
}

function backtestExhibits(
  { strategy, record: { backtest } }: ViewOf<'live'>,
  costs: string,
  currency: StrategyResult['currency'],
): Exhibit[] {
  const [months, returns] = [backtest.months.map(parseIsoMonth), Float64Array.from(backtest.returns)];
  const { cagr, cumulative, volatility, maxDrawdown } = measurePerformance(months, returns, returns);
  let wealth = 1;
  const growth = new Map([
    [months[0] - 1, 1],
    ...months.map((month, place) => [month, (wealth *= 1 + returns[place])] as const),
  ]);
  const title = 'Before the freeze: the backtest';
  return [
    ...notes('look-ahead', 'Looks ahead', 'warning', [
      backtest.looksAhead
        ? 'The backtest used data from later than each decision, so the range drawn from it flatters the rules.'
        : '',
    ]),
    monthlyChart(
      { months },
      {
        id: 'frozen-growth',
        title,
        measure: `Hypothetical growth of 1, ${costs}`,
        unit: 'number',
        scale: 'log',
        lead: 1,
        lines: [{ name: `${strategy}, backtest`, colour: 1, style: 'line', at: (month) => growth.get(month) || NaN }],
      },
    ),
    table(
      ['frozen-figures', 'The backtest’s figures', `Hypothetical, as they stood at the freeze, ${spanLabel(months)}`],
      [cagr === null ? 'Return' : 'Return a year', 'Volatility', 'Worst fall'],
      [row(strategy, [cagr ?? cumulative, volatility, maxDrawdown], 'percent')],
    ),
    {
      ...basisNote({
        subjects: [{ name: `${strategy}, before the freeze`, record: 'backtest' }],
        currency,
        lastDay: lastDayOf(months[months.length - 1]),
      }),
      advice: [],
    },
  ];
}

/** The record and the backtest are separate views, so that no figure or line links the two. */
export function liveExhibits(run: StudyRun, view: ViewOf<'live'>): Exhibit[] {
  const result = run.result(view.strategy);
  return view.part === 'record'
    ? recordExhibits(run, result, view)
    : backtestExhibits(view, costWords([result]), result.currency);
}

/** What the record itself holds, for when its rules can no longer be run, as after their data has been deleted. */
export function storedLiveExhibits(view: ViewOf<'live'>, { message, remedy }: Problem): Exhibit[] {
  const { strategy, record, study, part } = view;
  if (part === 'backtest')
    return backtestExhibits(view, 'after any costs that the rules charge', study.currency ?? null);
  const rows = record.held.map(({ month, storedOn, positions }) =>
    row(dateLabel(month), [dateLabel(storedOn), grossOf(positions)], 'percent'),
  );
  const heading = ['live-months', 'Month by month', 'The latest first'] as const;
  return [
    ...notes('live-standing', `${strategy}: the live record`, 'plain', [datesOf(record)]),
    ...advised(
      notes('live-without-data', 'Its returns cannot be worked out', 'warning', [
        `${message} The stored positions and the backtest are kept.`,
      ]),
      [remedy],
    ),
    ...(rows.length > 0 ? [table([...heading], ['Positions stored', 'Invested'], rows.reverse())] : []),
    ...positionsTable(record, record.held.length),
  ];
}
