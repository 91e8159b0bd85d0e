import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import type { Exhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import type { Study } from '../../contract/strategies/study';
import type { Verdict } from '../../core/evidence/verdict/verdict';
import { isPresent } from '../../core/stats/basics/missing';
import { range } from '../../core/stats/basics/range';
import { StudyRun } from '../../core/study/study-run';
import { percent } from '../../display/format';
import { monthLabel, reader, say } from '../../display/languages/reader';
import { bars, notes, plot, sentences, translated } from '../building/exhibits';
import { crisisTables, monthByYearTable, worstDrawdownsTable } from '../building/track-record';
import { verdictText, verdictWorthTelling } from '../building/verdict-words';
import { compareStrategies, type Compared, type Comparison } from './comparison';
import { drawdownChart, exposureChart, growthChart, rollingReturnCharts } from './comparison-charts';
import { figurePair, lookAheadNotes, periodWarnings } from './comparison-notes';
import { statisticsTable } from './comparison-tables';
import { holdingLessTables } from './holding-less';
import { holdingsTable, holdsSeveral } from './holdings';
import { positionTable } from './positions';
import { cautionNotes, closingNotes, costWords } from './result-notes';
import { RISK_MONTHS, YEARS_SHOWN, recordOf, riskTable, trailingTable, yearsOf, yearsTable } from './return-tables';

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

function summaryOfFigures({ entries, months, period }: Comparison): string[] {
  const { quoted } = reader();
  const [own, other] = [entries[0], entries.at(1)];
  const { stats } = own;
  const [key, isYoung] = [
    stats.cagr === null ? ('cumulative' as const) : ('cagr' as const),
    months.length < MONTHS_PER_YEAR,
  ];
  const opening = say('summary.return', {
    period,
    name: quoted(own.label),
    isActual: own.backtest.series.origin.record === 'actual',
    rate: percent(stats[key]),
    isYearly: key === 'cagr',
    costs: costWords([own]),
    hasOther: other !== undefined && !isYoung,
    other: quoted(other?.label ?? ''),
    otherRate: percent(other?.stats[key] ?? null),
  });
  if (isYoung) return [sentences(opening, say('summary.short'))];
  const years = [own, other ?? own].map((entry) =>
    yearsOf(entry).filter(({ isPartial, total }) => !isPartial && isPresent(total)),
  );
  const worst = years[0].toSorted((a, b) => a.total - b.total).at(0);
  const losses =
    worst &&
    say('summary.losses', {
      losses: years[0].filter(({ total }) => total < 0).length,
      count: years[0].length,
      year: String(worst.year),
      rate: percent(worst.total),
    });
  if (!other)
    return [
      sentences(
        opening,
        say('summary.risk', { volatility: percent(stats.volatility), fall: percent(stats.maxDrawdown) }),
        losses,
      ),
    ];
  const [volatility, fall, sharpe] = (['volatility', 'maxDrawdown', 'sharpe'] as const).map((figure) =>
    figurePair(own, other, figure),
  );
  const behind = years[0].filter(
    ({ year, total }) => total < (years[1].find((each) => each.year === year)?.total ?? -Infinity) - 1e-9,
  ).length;
  return [
    sentences(opening, say('summary.risks', { volatility, fall, sharpe })),
    losses ? sentences(losses, say('summary.behind', { count: behind })) : '',
  ];
}

/**
 * A total loss is told first. A lack of a benchmark is for whoever works in Ballast, and is left off a client's page.
 */
function summary(comparison: Comparison, verdict: Verdict | null): Exhibit[] {
  const figures = summaryOfFigures(comparison);
  const [{ isRuined, label, next }] = comparison.entries;
  const ruin = isRuined
    ? say('warning.ruined', { name: reader().quoted(label), month: monthLabel(next.month - 1) })
    : '';
  const text = verdict && verdict.kind !== 'own-base' ? verdictText(verdict) : '';
  return notes(
    'summary',
    say('summary'),
    'plain',
    verdict?.kind === 'ruined' ? [text, ...figures] : [ruin, ...figures, text],
  );
}

function calendarExhibits({ entries }: Comparison): Exhibit[] {
  const years = yearsTable(entries, yearsOf(entries[0]).slice(-YEARS_SHOWN));
  const sets = years.rows.map(({ label, colour = null, values }) => ({
    name: label,
    colour,
    values: values.map((value) => (typeof value === 'number' ? value : null)),
  }));
  const categories = years.columns.map(({ label }) => label);
  const subtitle = sentences(`${years.subtitle}.`, ...years.footnotes);
  return [plot(['calendar-bars', years.title, subtitle], { categories }, 'percent', bars(sets)), years];
}

function keyFigures(comparison: Comparison): TableExhibit {
  const { rows, ...rest } = statisticsTable(comparison);
  const keys = rows.filter(({ isKey }) => isKey);
  return { ...rest, id: 'key-figures', title: say('statistics.key'), rows: keys, footnotes: [], isTiles: true };
}

/** All that a factsheet or a review draws on. */
export function profileExhibits(run: StudyRun, name: string): Exhibit[] {
  const result = run.result(name);
  run.requireOneCurrency(result.backtest.series, run.study.benchmark === undefined ? [] : [run.study.benchmark]);
  const comparison = withBenchmark(run, name, result);
  const last = comparison.months[comparison.months.length - 1];
  const records = comparison.entries.map(recordOf);
  return [
    ...lookAheadNotes(comparison),
    ...cautionNotes(comparison.run, comparison.entries, { subjects: comparison.entries.slice(0, 1) }),
    ...translated([
      keyFigures(comparison),
      ...summary(comparison, verdictWorthTelling(run, name)),
      growthChart(comparison),
      trailingTable(comparison, ['ytd', '1y', '3y', '5y', '10y', 'start']),
      ...calendarExhibits(comparison),
      riskTable(comparison.run, comparison.entries, range(last - RISK_MONTHS + 1, last)),
      statisticsTable(comparison),
      ...holdingLessTables(comparison.entries.slice(0, 1)),
      drawdownChart(comparison),
      exposureChart({ ...comparison, entries: comparison.entries.slice(0, 1) }),
      ...rollingReturnCharts(comparison),
      worstDrawdownsTable(records[0], 'worst-drawdowns'),
      ...crisisTables(records),
      monthByYearTable(records[0], 'months', YEARS_SHOWN),
      positionTable([result], say('position.title')),
      ...(holdsSeveral(result) ? [{ ...holdingsTable(result, undefined, 10), id: 'holdings' }] : []),
    ]),
    ...closingNotes(comparison.run, comparison.entries.slice(0, 1), {
      others: comparison.entries.slice(1),
      sentences: periodWarnings(comparison),
    }),
  ];
}
