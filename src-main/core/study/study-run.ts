import { parseIsoMonth, type Month } from '../../contract/calendar';
import { InputError, within } from '../../contract/errors';
import { referencesOf, type Strategy } from '../../contract/strategy';
import { DEFAULT_DAYS_PER_YEAR, splitReference, type Study } from '../../contract/study';
import { quoted, suggestion } from '../../contract/wording';
import { memoised } from '../lazy';
import { NO_CASH, cashFrom, cashWarnings, type Cash } from '../series/cash';
import type { ReturnSeries } from '../series/return-series';
import type { Backtest, StudyContext } from '../strategies/backtest';
import { runStrategy } from '../strategies/run-strategy';
import { resultOf, type StrategyResult } from './strategy-result';
import type { StudyData } from './study-data';

/** One run of a study. Only the strategies that are asked for, and those beneath them, are computed. */
export class StudyRun {
  /** Warnings about the study as a whole. */
  readonly notes: string[] = [];
  private readonly cash: Cash = NO_CASH;

  readonly backtest = memoised((name: string): Backtest => {
    const strategy = this.strategy(name);
    // Bases run first, so that an error names the strategy at fault and no other.
    for (const reference of referencesOf(strategy)) if (this.isEarlier(reference, strategy)) this.backtest(reference);
    return within(`Strategy ${quoted(name)}`, () => runStrategy(strategy, this.contextOf(strategy)));
  });

  readonly result = memoised((name: string): StrategyResult => {
    const [strategy, backtest] = [this.strategy(name), this.backtest(name)];
    return within(`Strategy ${quoted(name)}`, () => resultOf(strategy, backtest, this.contextOf(strategy)));
  });

  /** `onlyMonths` narrows the study's own period. */
  constructor(
    readonly study: Study,
    readonly data: StudyData,
    private readonly onlyMonths?: ReadonlySet<Month>,
  ) {
    const { riskFree, benchmark, factors = [] } = study;
    for (const reference of [...(benchmark === undefined ? [] : [benchmark]), ...factors]) {
      const isStrategy = study.strategies.some(({ name }) => name === reference);
      if (!isStrategy) within(`Reference ${quoted(reference)}`, () => data.series(reference));
    }
    if (riskFree === undefined) return;
    const series = within('The cash rate', () => data.series(riskFree));
    this.cash = cashFrom(series);
    this.notes.push(...cashWarnings(series, data.dataset(data.split(riskFree).dataset).monthly === null));
  }

  strategy(name: string): Strategy {
    const strategy = this.study.strategies.find((each) => each.name === name);
    if (strategy) return strategy;
    const names = this.study.strategies.map((each) => each.name);
    throw new InputError(`The study has no strategy ${quoted(name)}.`, suggestion(name, names));
  }

  private namesBefore(strategy: Strategy): string[] {
    return this.study.strategies.slice(0, this.study.strategies.indexOf(strategy)).map(({ name }) => name);
  }

  private isEarlier(reference: string, strategy: Strategy): boolean {
    return this.namesBefore(strategy).includes(reference);
  }

  private resolve(reference: string, strategy: Strategy): ReturnSeries {
    if (this.isEarlier(reference, strategy)) return this.backtest(reference).series;
    if (splitReference(reference)) return this.data.series(reference);
    throw new InputError(
      `${quoted(reference)} is neither an earlier strategy nor a series.`,
      `Write a series as dataset/Column, or name a strategy that comes before this one. ${suggestion(reference, this.namesBefore(strategy))}`,
    );
  }

  private contextOf(strategy: Strategy): StudyContext {
    const { from, to, daysPerYear = DEFAULT_DAYS_PER_YEAR } = this.study;
    const [first, last] = [from ? parseIsoMonth(from) : -Infinity, to ? parseIsoMonth(to) : Infinity];
    return {
      cash: this.cash,
      daysPerYear,
      isInPeriod: (month) => month >= first && month <= last && (this.onlyMonths?.has(month) ?? true),
      series: (reference) => this.resolve(reference, strategy),
    };
  }
}
