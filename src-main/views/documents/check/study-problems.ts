import { MONTHS_PER_YEAR, monthLabel, parseIsoMonth, type Month } from '../../../contract/basics/calendar';
import { listed, quoted } from '../../../contract/basics/wording';
import type { DocumentProblem, RemedyLink } from '../../../contract/documents/document-check';
import type { Column, Table } from '../../../contract/data/dataset';
import { monthlySource } from '../../../core/series/imported-series';
import { MonthEndJudge, type Witness } from '../../../core/series/late-month-ends';
import { monthEndsUsed } from '../../../core/study/month-ends-used';
import type { ImportedSeries } from '../../../core/series/return-series';
import {
  dependsOnCash,
  heldIn,
  inputsOf,
  lastWholeMonth,
  rateColumnsFor,
  shortfallOf,
  shortfallOfRate,
  shortfallOfReference,
  type Shortfall,
} from '../../../core/study/month-reached';
import { assumptionRemark, currenciesStated } from '../../../core/study/result-currency';
import type { StrategyResult } from '../../../core/study/strategy-result';
import type { StudyRun } from '../../../core/study/study-run';
import { remarkAdvice, remarkFact } from '../../building/remark-words';
import {
  lateDataProblems,
  lateEndProblems,
  type LateEnd,
  type LateSeries,
  type SeriesRole,
} from '../../building/late-data';

/** All that a document shows of one study. */
export interface StudyInDocument {
  run: StudyRun;
  subjects: StrategyResult[];
  benchmark?: StrategyResult;
  /** Other series that it shows or measures by. */
  others: { reference: string; role: SeriesRole }[];
  /** Where its settings are edited. */
  link?: RemedyLink;
  datasetName: (key: string) => string;
  /** Returns the other datasets that may show whether a dataset's market was open. */
  witnesses: (key: string) => readonly Witness[];
}

/** The last month that all of its figures reach. */
export function monthReported({ subjects, benchmark }: StudyInDocument): Month {
  const all = [...subjects, ...(benchmark ? [benchmark] : [])];
  const living = all.filter(({ isRuined }) => !isRuined);
  return Math.min(...(living.length > 0 ? living : all).map(({ next }) => next.month - 1));
}

/** Where no month is stated: the latest that anything held has reached. */
function monthDue({ run, subjects }: StudyInDocument): Month {
  const reached = subjects.flatMap((result) => [
    result.next.month - 1,
    ...heldIn(result, result.next.month).map((series) => lastWholeMonth(ownOf(run, series))),
  ]);
  return Math.min(Math.max(...reached), run.study.to ? parseIsoMonth(run.study.to) : Infinity);
}

function ownOf(run: StudyRun, series: ImportedSeries): ImportedSeries {
  return series.convertedFrom ? run.data.unconverted(series.reference) : series;
}

function lateSeries(shown: StudyInDocument, month: Month, holds: boolean): LateSeries[] {
  const { run, subjects, benchmark, others, datasetName } = shown;
  const { data, rates, riskFree } = run.study;
  const late = new Map<string, LateSeries>();
  const add = (key: string, name: string, role: SeriesRole, shortfall: Shortfall | null): void => {
    if (!shortfall || late.has(`${key}/${name}`)) return;
    const where = { source: data[key], datasetName: datasetName(key) };
    // Factors are published weeks late, and only estimate an alpha over the months that they have.
    late.set(`${key}/${name}`, { ...shortfall, ...where, name, role, holds: holds && role !== 'factor' });
  };
  const addReference = (reference: string, role: SeriesRole): void => {
    const { dataset, column } = run.data.split(reference);
    add(dataset, column, role, shortfallOfReference(run.data, reference, month));
  };
  for (const result of [...subjects, ...(benchmark ? [benchmark] : [])]) {
    for (const series of heldIn(result, month)) {
      const role = subjects.includes(result) ? 'held' : 'benchmark';
      add(series.datasetKey, series.name, role, shortfallOf(ownOf(run, series), month));
      if (!rates || !series.convertedFrom) continue;
      const shortfall = shortfallOfRate(series, run.data.dataset(rates.dataset).table, month);
      add(rates.dataset, `${series.convertedFrom} to ${run.study.currency}`, 'rates', shortfall);
    }
    for (const reference of inputsOf(result)) addReference(reference, 'input');
  }
  if (riskFree) addReference(riskFree, 'cash');
  for (const { reference, role } of others) addReference(reference, role);
  return [...late.values()];
}

/** The late month ends at which a shown return starts or ends, for the holdings and for the rates that convert them. */
function lateEnds(shown: StudyInDocument, results: readonly StrategyResult[], last: Month): LateEnd[] {
  const { run, subjects, datasetName, witnesses } = shown;
  const first = Math.max(...results.map(({ months }) => months[0])) - 1;
  const late: LateEnd[] = [];
  const judged = new Set<string>();
  const add = (key: string, [table, column]: [Table, Column], role: SeriesRole, ends: Iterable<Month>): void => {
    const judge = new MonthEndJudge(table, column, () => witnesses(key));
    const { name } = column;
    const used = {
      name,
      role,
      source: run.study.data[key],
      datasetName: datasetName(key),
      holds: true,
      columns: [name],
    };
    for (const month of ends) {
      // A series that is both held and in the benchmark is named once.
      const isNew = judged.size < judged.add(JSON.stringify([key, name, month])).size;
      const end = isNew && month >= first && judge.lateEndOf(month);
      if (end) late.push({ ...used, ...end });
    }
  };
  for (const result of results) {
    for (const { series, ends } of monthEndsUsed(result, last)) {
      const role = subjects.includes(result) ? 'held' : 'benchmark';
      add(series.datasetKey, monthlySource(series.dataset, series.column), role, ends);
      const key = series.convertedFrom && run.study.rates?.dataset;
      if (!key) continue;
      const { table } = run.data.dataset(key);
      // The base's code is in the name of every pair.
      const codes = [series.convertedFrom, run.study.currency].filter((code) => code !== run.study.rates?.base);
      for (const column of new Set(codes.flatMap((code) => rateColumnsFor(code, table))))
        add(key, [table, column], 'rates', ends);
    }
  }
  return late;
}

function staleProblems(shown: StudyInDocument, stated: Month | undefined): DocumentProblem[] {
  const [month, reported] = [stated ?? monthDue(shown), monthReported(shown)];
  // If no month is stated, a history that ended long ago is not late data. The document's head gives its date.
  const holds = stated !== undefined || (reported < month && month - reported <= MONTHS_PER_YEAR);
  const late = lateSeries(shown, month, holds).map((each) =>
    each.kind === 'gap' && each.role === 'held' ? { ...each, holds: true } : each,
  );
  const problems = lateDataProblems(late, month);
  if (reported >= month || late.some(({ role }) => role !== 'factor')) return problems;
  const message = `The figures end in ${monthLabel(reported)}, and do not reach ${monthLabel(month)}.`;
  const ruined = shown.subjects.find(({ isRuined, next }) => isRuined && next.month - 1 === reported);
  if (ruined) {
    const cause = `${message} ${quoted(ruined.strategy.name)} lost everything then.`;
    const remedy = 'If suspect prices caused that, repair them. Otherwise report that month.';
    return [{ kind: 'stale', message: cause, remedy, link: shown.link, holds }, ...problems];
  }
  return [
    { kind: 'stale', message, remedy: 'Update the data, or report that month.', link: shown.link, holds },
    ...problems,
  ];
}

function cashProblems({ run, subjects, link }: StudyInDocument): DocumentProblem[] {
  if (run.study.riskFree !== undefined) {
    const implausible = run.remarks.filter(({ type }) => type === 'implausible-cash');
    return implausible.map((remark) => ({
      kind: 'no-cash-rate',
      message: remarkFact(remark),
      remedy: remarkAdvice(remark),
      link,
      holds: true,
    }));
  }
  const names = subjects.filter(dependsOnCash).map(({ strategy }) => quoted(strategy.name));
  const message =
    names.length > 0
      ? `No cash rate is set, so the cash that ${listed(names, 3)} ${names.length > 1 ? 'hold or borrow' : 'holds or borrows'} earns and costs nothing.`
      : 'No cash rate is set, so Sharpe ratios are left out, or measured over zero.';
  return [{ kind: 'no-cash-rate', message, remedy: 'Choose a cash rate.', link, holds: names.length > 0 }];
}

/**
 * A document names its currency on every page, so it is held back until the data that it shows is known to be in one.
 */
function assumedCurrency({ study }: StudyRun, results: readonly StrategyResult[]): DocumentProblem[] {
  const assumptions = results.flatMap((result) => result.assumedCurrency ?? []);
  if (assumptions.length === 0) return [];
  const series = assumptions.flatMap((each) => each.series);
  const remark = assumptionRemark({ currency: assumptions[0].currency, series });
  const link: RemedyLink = { to: 'dataset', dataset: study.data[series[0].datasetKey].library };
  const holds = assumptions.some(({ isUnderLabel }) => isUnderLabel);
  return [{ kind: 'mixed-currencies', message: remarkFact(remark), remedy: remarkAdvice(remark), link, holds }];
}

function currencyProblems({ run, link }: StudyInDocument, results: readonly StrategyResult[]): DocumentProblem[] {
  const problems = assumedCurrency(run, results);
  const currencies = currenciesStated(results);
  if (currencies.length < 2) return problems;
  const message = `The returns are in ${listed(currencies)}, and are set side by side unconverted.`;
  const remedy = 'Choose one currency, with exchange rates.';
  return [{ kind: 'mixed-currencies', message, remedy, link, holds: true }, ...problems];
}

export function studyProblems(shown: StudyInDocument, stated: Month | undefined): DocumentProblem[] {
  const results = [...new Set([...shown.subjects, ...(shown.benchmark ? [shown.benchmark] : [])])];
  const last = monthReported(shown);
  return [
    ...staleProblems(shown, stated),
    ...lateEndProblems(lateEnds(shown, results, last), last),
    ...currencyProblems(shown, results),
    ...cashProblems(shown),
  ];
}
