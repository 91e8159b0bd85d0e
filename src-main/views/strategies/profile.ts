import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import { capitalised, quoted } from '../../contract/basics/wording';
import type { Exhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import type { Study } from '../../contract/strategies/study';
import type { Verdict } from '../../core/evidence/verdict/verdict';
import { tabulate, wholeWindow, type MonthlySeries } from '../../core/series/monthly';
import { returnOver, trailingPeriods } from '../../core/series/periods';
import { isPresent } from '../../core/stats/basics/missing';
import { measurePerformance } from '../../core/stats/returns/performance';
import { range } from '../../core/stats/basics/range';
import { relativeTo } from '../../core/stats/returns/relative';
import { StudyRun } from '../../core/study/study-run';
import { BLANK, formatValue, percent } from '../../display/format';
import { counted, monthLabel, periodLabel } from '../../display/languages/reader';
import { bars, notes, plot, row, table } from '../building/exhibits';
import { crisisTables, monthByYearTable, worstDrawdownsTable, type TrackRecord } from '../building/track-record';
import { verdictText, verdictWorthTelling } from '../building/verdict-words';
import { compareStrategies, type Compared, type Comparison } from './comparison';
import { drawdownChart, exposureChart, growthChart, rollingReturnCharts } from './comparison-charts';
import { lookAheadNotes, periodWarnings } from './comparison-notes';
import { statisticsTable, yearsOf } from './comparison-tables';
import { holdingsTable, holdsSeveral } from './holdings';
import { positionTable } from './positions';
import { cautionNotes, closingNotes, costWords } from './result-notes';

const RISK_MONTHS = 36;
const YEARS_SHOWN = 10;

/** The strategy beside the study's benchmark; without one, beside what it scales, or its universe in equal weights. */
export function withBenchmark(
  { study, data }: StudyRun,
  name: string,
  { strategy }: Pick<Compared, 'strategy'>,
): Comparison {
  const reference = study.benchmark ?? (strategy.type === 'managed' ? strategy.of : undefined);
  const known = study.strategies.find(
    (each) =>
      each.name === reference || (each.type === 'hold' && each.of === reference && !each.feeBps && !each.plusBps),
  );
  const added: Study['strategies'] = [];
  if (!known && reference !== undefined)
    added.push({ name: `${data.series(reference).name} (benchmark)`, type: 'hold', of: reference });
  else if (!known && 'universe' in strategy && strategy.type !== 'equal-weight')
    added.push({ name: 'The universe, equally weighted', type: 'equal-weight', universe: strategy.universe });
  const names = [...new Set([name, ...[known, ...added].flatMap((each) => each?.name ?? [])])];
  return compareStrategies(new StudyRun({ ...study, strategies: [...study.strategies, ...added] }, data), names);
}

function recordOf({ label, colour, months, total, backtest }: Compared): TrackRecord {
  const byMonth = new Map(months.map((month, place) => [month, total[place]]));
  return {
    name: label,
    colour,
    stale: backtest.series.stale,
    total: tabulate(months[0], months[months.length - 1], (month) => byMonth.get(month) ?? NaN),
  };
}

function summaryOfFigures({ entries: [own, other], months, period }: Comparison): string[] {
  const { stats } = own;
  const key = stats.cagr === null ? 'cumulative' : 'cagr';
  const verb = own.backtest.series.origin.record === 'actual' ? 'returned' : 'would have returned';
  const opening = `From ${period}, ${quoted(own.label)} ${verb} ${percent(stats[key])}${key === 'cagr' ? ' a year' : ''} ${costWords([own])}`;
  if (months.length < MONTHS_PER_YEAR) return [`${opening}. That is under a year, and too short to measure its risk.`];
  const years = [own, other ?? own].map((entry) =>
    yearsOf(entry).filter(({ isPartial, total }) => !isPartial && isPresent(total)),
  );
  const worst = years[0].toSorted((a, b) => a.total - b.total).at(0);
  const losses = worst
    ? `It lost money in ${years[0].filter(({ total }) => total < 0).length} of ${counted(years[0].length, 'whole year')}; its worst was ${worst.year}, at ${percent(worst.total)}.`
    : '';
  if (!other)
    return [
      `${opening}. Its volatility was ${percent(stats.volatility)}, and its worst fall ${percent(stats.maxDrawdown)}. ${losses}`,
    ];
  const compared = (figure: 'volatility' | 'maxDrawdown'): string =>
    `${percent(stats[figure])} against ${percent(other.stats[figure])}`;
  const behind = years[0].filter(
    ({ year, total }) => total < (years[1].find((each) => each.year === year)?.total ?? -Infinity) - 1e-9,
  ).length;
  return [
    `${opening}, against ${percent(other.stats[key])} for ${quoted(other.label)}. Its volatility was ${compared('volatility')}, its worst fall ${compared('maxDrawdown')}, and its Sharpe ratio ${formatValue(stats.sharpe)} against ${formatValue(other.stats.sharpe)}.`,
    worst ? `${losses} It was behind the benchmark in ${counted(behind, 'year')}.` : '',
  ];
}

/** A total loss is told first. A lack of a benchmark is for the operator, and is left off a client's page. */
function summary(comparison: Comparison, verdict: Verdict | null): Exhibit[] {
  const figures = summaryOfFigures(comparison);
  const [{ isRuined, label, next }] = comparison.entries;
  const ruin = isRuined ? `${quoted(label)} lost everything in ${monthLabel(next.month - 1)}.` : '';
  const text = verdict && verdict.kind !== 'own-base' ? verdictText(verdict) : '';
  return notes(
    'summary',
    'Summary',
    'plain',
    verdict?.kind === 'ruined' ? [text, ...figures] : [ruin, ...figures, text],
  );
}

function trailingTable({ entries, months }: Comparison, records: TrackRecord[]): TableExhibit {
  const last = months[months.length - 1];
  const periods = trailingPeriods(last);
  const rows = records.map(({ name, total, stale }, place) =>
    row(
      name,
      [
        ...periods.map((each) => returnOver(total, each, stale)),
        entries[place].stats.cagr ?? entries[place].stats.cumulative,
      ],
      'percent',
    ),
  );
  const gap = rows.some(({ values }) => values.includes(null))
    ? `${BLANK} The history is shorter than this period, or has no price at one of its ends.`
    : '';
  return table(
    [
      'trailing',
      'Trailing returns',
      `${capitalised(costWords(entries))}, to the end of ${monthLabel(last)}; yearly rates above one year`,
    ],
    [...periods.map(({ label }) => label), `Since ${monthLabel(months[0])}`],
    rows,
    gap,
  );
}

function calendarExhibits({ entries }: Comparison): Exhibit[] {
  const all = entries.map(yearsOf);
  const years = all[0].slice(-YEARS_SHOWN);
  const labels = years.map(({ year, isPartial }) => `${year}${isPartial ? '*' : ''}`);
  const sets = entries.map(({ label, colour }, place) => ({
    name: label,
    colour,
    values: years.map(({ year }) => all[place].find((each) => each.year === year)?.total ?? null),
  }));
  const partial = years.some(({ isPartial }) => isPartial) ? '* Part of a year.' : '';
  return [
    plot(
      ['calendar-bars', 'Calendar years', `Return ${costWords(entries)}. ${partial}`.trim()],
      { categories: labels },
      'percent',
      bars(sets),
    ),
    table(
      ['calendar', 'Calendar years', `Return ${costWords(entries)}`],
      labels,
      sets.map(({ name, values }) => row(name, values, 'percent')),
      partial,
    ),
  ];
}

function riskTable({ run, months }: Comparison, records: TrackRecord[]): TableExhibit {
  const last = months[months.length - 1];
  const span: Month[] = range(last - RISK_MONTHS + 1, last);
  const cash = Float64Array.from(span, run.cash);
  const recent = (total: MonthlySeries | undefined): Float64Array | null =>
    total ? wholeWindow(total, last, RISK_MONTHS) : null;
  const benchmark = recent(records.at(1)?.total);
  const rows = records.map(({ name, total }, place) => {
    const returns = recent(total);
    const own =
      returns &&
      measurePerformance(
        span,
        returns,
        returns.map((value, index) => value - cash[index]),
      );
    const relative = returns && benchmark && place === 0 ? relativeTo(benchmark, cash)(returns) : null;
    return row(name, [
      own?.volatility,
      cash.every(isPresent) ? own?.sharpe : null,
      own?.maxDrawdown,
      relative?.beta,
      relative?.trackingError,
      relative?.informationRatio,
    ]);
  });
  return table(
    ['risk', 'Risk over three years', `From monthly returns, ${periodLabel(span[0], last)}`],
    [
      ['Volatility', 'percent'],
      'Sharpe ratio',
      ['Drawdown', 'percent'],
      'Beta',
      ['Tracking error', 'percent'],
      'Information ratio',
    ],
    rows,
    rows[0].values[0] === null ? `${BLANK} The history is shorter than three years.` : '',
    cash.every(isPresent) || rows[0].values[0] === null
      ? ''
      : `${BLANK} The cash rate does not cover these three years.`,
  );
}

function keyFigures(comparison: Comparison): TableExhibit {
  const { rows, ...rest } = statisticsTable(comparison);
  const isYoung = comparison.months.length < MONTHS_PER_YEAR;
  const keys = rows.filter(({ isKey, label }) =>
    isYoung ? ['Cumulative return', 'Maximum drawdown'].includes(label) : isKey,
  );
  return { ...rest, id: 'key-figures', title: 'Key figures', rows: keys, footnotes: [], isTiles: true };
}

/** All that a factsheet or a review draws on. */
export function profileExhibits(run: StudyRun, name: string): Exhibit[] {
  const result = run.result(name);
  run.requireOneCurrency(result.backtest.series, run.study.benchmark === undefined ? [] : [run.study.benchmark]);
  const comparison = withBenchmark(run, name, result);
  const records = comparison.entries.map(recordOf);
  return [
    ...lookAheadNotes(comparison),
    ...cautionNotes(comparison.run, comparison.entries, { subjects: comparison.entries.slice(0, 1) }),
    keyFigures(comparison),
    ...summary(comparison, verdictWorthTelling(run, name)),
    growthChart(comparison),
    trailingTable(comparison, records),
    ...calendarExhibits(comparison),
    riskTable(comparison, records),
    statisticsTable(comparison),
    drawdownChart(comparison),
    exposureChart({ ...comparison, entries: comparison.entries.slice(0, 1) }),
    ...rollingReturnCharts(comparison),
    worstDrawdownsTable(records[0], 'worst-drawdowns'),
    ...crisisTables(records),
    monthByYearTable(records[0], 'months', YEARS_SHOWN),
    positionTable([result], 'Current position'),
    ...(holdsSeveral(result) ? [{ ...holdingsTable(result, undefined, 10), id: 'holdings' }] : []),
    ...closingNotes(comparison.run, comparison.entries.slice(0, 1), {
      others: comparison.entries.slice(1),
      sentences: periodWarnings(comparison),
    }),
  ];
}
