import { parseIsoMonth, type Month } from '../../contract/basics/calendar';
import type { NoteExhibit, TableColumn } from '../../contract/exhibits/exhibit';
import type { PortfolioInStudy, PortfolioSubject } from '../../contract/portfolios/subject';
import { lazy } from '../../core/caching';
import { dateOfValue, valueOf, type ValueUse, withSumsConverted } from '../../core/portfolios/valuation';
import { factsAbout, groupingFact, type Facts } from '../../core/portfolios/facts';
import { portfolioResult, realPositions, todaysMix, type PortfolioResult } from '../../core/portfolios/holdings';
import { namerAmong } from '../../core/series/positions';
import type { Remark } from '../../core/series/remarks';
import type { ImportedSeries, Position } from '../../core/series/return-series';
import { onMonthsInCommon } from '../../core/study/comparison';
import type { StudyRun } from '../../core/study/study-run';
import { dayLabel, monthLabel, reader, say, spanLabel } from '../../display/languages/reader';
import { advised, notes, translated } from '../building/exhibits';
import { compareStrategies, type Compared, type Comparison } from '../strategies/comparison';

/** Where no value is set, amounts are shown for a portfolio of this size. */
const NOMINAL_VALUE = 100_000;
const COLOURS = { held: 0, proposed: 1, benchmark: 2 };

export interface ShownPortfolio extends PortfolioResult {
  entry: Compared;
  /** Today's, looked through. */
  positions: Position[];
}

/** What every view of a portfolio starts from. */
export interface ShownPortfolios {
  subject: PortfolioSubject;
  /** On the months that they share. */
  comparison: Comparison;
  /** Today's weights over all the months that the holdings share, which have their own proxies and suspect prices. */
  todaysMixes: () => Comparison;
  own: ShownPortfolio;
  current?: ShownPortfolio;
  /** The current one first. */
  all: ShownPortfolio[];
  benchmark?: Compared;
  /** A client's portfolio has its model's whole history, since neither it nor the period has a first month. */
  lacksStart: boolean;
  facts: Facts;
  /** The fact by which holdings are grouped, and each series' group under it. */
  grouping?: { fact: string; groupOf: (series: ImportedSeries) => string };
  nameOf: (series: ImportedSeries) => string;
  /** Like the subject's other sums, it is in the currency of the figures. */
  value: number;
  /** The month or day of a typed value that cannot be carried to the end of this period, and so is not used. */
  unusedValueOf?: string;
  money: (amount: number) => string;
}

/**
 * Whether a limit on the history has no effect. A holding's start or end has none if it lies outside the months shown,
 * with at most a partial month between. A benchmark's has none at an end where the portfolios themselves have no more
 * months.
 */
function isIdleLimit(remark: Remark, shown: readonly Month[], portfolios?: readonly Month[]): boolean {
  if (remark.type !== 'limited-by') return false;
  const endOf = (months: readonly Month[]): Month => months[remark.end === 'start' ? 0 : months.length - 1];
  const isOutside = remark.month < shown[0] - 1 || remark.month > shown[shown.length - 1] + 1;
  return isOutside || (portfolios !== undefined && endOf(portfolios) === endOf(shown));
}

/** A goal and savings mean nothing beside a nominal value. */
function withoutSums(subject: PortfolioSubject): PortfolioSubject {
  const outlook = { ...subject.outlook, goal: undefined, monthlyFlow: undefined };
  return { ...subject, value: undefined, minimumTrade: undefined, outlook };
}

/** With `isBenchmarked`, the benchmark stands beside them, and its history bounds theirs. */
export function showPortfolios(
  whole: StudyRun,
  subject: PortfolioSubject,
  isBenchmarked: boolean,
  use?: ValueUse,
): ShownPortfolios {
  const inStudy = subject.current ? [subject.current, subject.own] : [subject.own];
  const benchmarks = isBenchmarked && whole.study.benchmark ? [whole.study.benchmark] : [];
  const names = inStudy.map(({ strategy }) => strategy);
  // Inner layers are bound to the months on show, or a sleeve's first trade would be free in some views and not in others.
  const compared = compareStrategies(whole, [...names, ...benchmarks], true);
  // A benchmark that ends early shortens the comparison, and leaves what is held today as it is.
  const { run, months } = benchmarks.length > 0 ? onMonthsInCommon(whole, names, true) : compared;
  const colours = [COLOURS.held, ...(subject.current ? [COLOURS.proposed] : []), COLOURS.benchmark];
  const entries = compared.entries.map((entry, place) => ({
    ...entry,
    colour: colours[place],
    remarks: entry.remarks.filter(
      (remark) => !isIdleLimit(remark, compared.months, place < names.length ? undefined : months),
    ),
  }));
  const all = inStudy.map((each, place): ShownPortfolio => {
    const portfolio = portfolioResult(run, each);
    return { ...portfolio, entry: entries[place], positions: realPositions(whole, portfolio) };
  });
  const held = all.flatMap(({ result }) => result.backtest.series.origin.sources());
  const series = [...new Map(held.map((each) => [each.reference, each])).values()];
  const facts = factsAbout(
    series,
    subject.factTables.flatMap((key) => whole.data.dataset(key).attributes ?? []),
  );
  const fact = groupingFact(facts, subject.groupBy);
  const { currency } = entries[0];
  const value = valueOf(whole, subject, use);
  const isValueUnknown = value === undefined && subject.value !== undefined;
  return {
    subject: withSumsConverted(whole, isValueUnknown ? withoutSums(subject) : subject),
    unusedValueOf: isValueUnknown ? dateOfValue(subject) : undefined,
    comparison: { ...compared, entries },
    todaysMixes: lazy(() => compareStrategies(whole.withStrategies(all.map(todaysMix)), names, true)),
    own: all[all.length - 1],
    current: subject.current && all[0],
    all,
    benchmark: entries.at(all.length),
    lacksStart: Boolean(inStudy[0].lacksStart) && !whole.study.from,
    facts,
    grouping: fact ? { fact, groupOf: (each) => facts.of(each, fact) || say('notStated') } : undefined,
    nameOf: namerAmong(series),
    value: value ?? NOMINAL_VALUE,
    money: (amount) => reader().money(amount, currency),
  };
}

/** Says so where the benchmark has fewer months than the portfolios, whose other views show them all. */
export function benchmarkLimits({ benchmark, comparison, own }: ShownPortfolios): string[] {
  const { availableMonths } = own.result;
  if (!benchmark || comparison.months.length === availableMonths.length) return [];
  return [
    say('benchmark.limits', {
      name: reader().quoted(benchmark.label),
      period: comparison.period,
      whole: spanLabel(availableMonths),
    }),
  ];
}

export function columnsFor(entries: readonly Compared[]): TableColumn[] {
  return entries.map(({ label, colour }) => ({ label, colour }));
}

/** Describes what amounts of money are based on. Where no value is set, they are for a round nominal sum. */
export function onValue({ subject, value, money }: ShownPortfolios): string {
  return say('onValue', { isGiven: Boolean(subject.value), sum: money(value) });
}

export function asOfWords({ own }: ShownPortfolios): string {
  return dayLabel(own.result.lastDay);
}

/** For a client who follows a model with no start date given. */
export function startNotes({ subject, lacksStart, all, comparison }: ShownPortfolios): NoteExhibit[] {
  if (!lacksStart) return [];
  const sentence = say('warning.modelHistory', {
    name: reader().quoted(all[0].entry.label),
    month: monthLabel(comparison.months[0]),
  });
  const { startsIn } = subject.current ?? subject.own;
  return advised(translated(notes('model-history', say('model.title'), 'warning', [sentence])), [
    startsIn
      ? `Its own history starts once there are prices for ${monthLabel(parseIsoMonth(startsIn))}.`
      : 'Enter the month under "Following since".',
  ]);
}

/** Weights given today were chosen by someone who had seen the history. */
export function hindsightNotes({ subject, own, current }: ShownPortfolios): NoteExhibit[] {
  const showsUndated = ({ isDated, undated }: PortfolioInStudy): boolean =>
    !isDated || (undated?.datedFrom !== undefined && own.result.months[0] < parseIsoMonth(undated.datedFrom));
  if (!current && !showsUndated(subject.own)) return [];
  const names = [...(current && subject.current && showsUndated(subject.current) ? [current] : []), own].map(
    ({ entry }) => reader().quoted(entry.label),
  );
  const datedFrom = current ? undefined : subject.own.undated?.datedFrom;
  const month = datedFrom ? monthLabel(parseIsoMonth(datedFrom)) : '';
  const held = say('hindsight.mix', {
    names: reader().list(names),
    count: names.length,
    isDated: Boolean(month),
    month,
  });
  return notes('hindsight', say('hindsight.title'), 'plain', [`${held} ${say('caveat.hindsight')}`]);
}
