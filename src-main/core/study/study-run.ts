import { parseIsoMonth, type Month } from '../../contract/basics/calendar';
import { InputError, within } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import { pickingFacts } from '../../contract/strategies/members';
import { usesOwnViews } from '../../contract/strategies/optimised';
import { mapReferences, marketsOf, referencesOf, usesLaterData } from '../../contract/strategies/settings';
import type { Strategy } from '../../contract/strategies/strategy';
import { DEFAULT_DAYS_PER_YEAR, splitReference, type Study } from '../../contract/strategies/study';
import { memoised } from '../caching';
import { NO_CASH, cashFrom, cashRemarks, type Cash } from '../series/cash';
import { sharedCurrency } from '../series/origin';
import type { Remark } from '../series/remarks';
import type { ImportedSeries, ReturnSeries } from '../series/return-series';
import type { Backtest, StrategyContext } from '../strategies/accounting/backtest';
import { endedAtRuin } from '../strategies/accounting/ruin';
import { heldAsItIs } from '../strategies/hold';
import { runStrategy } from '../strategies/run-strategy';
import { assumptionRemark, currencyOf } from './result-currency';
import { resultOf, trackOf, type StrategyResult, type Track } from './strategy-result';
import type { StudyData } from './study-data';

/** One run of a study. Only the strategies that are asked for, and those beneath them, are computed. */
export class StudyRun {
  /** Warnings about the study as a whole. */
  readonly remarks: Remark[] = [];
  readonly cash: Cash = NO_CASH;
  private readonly cashSeries: ImportedSeries | null = null;
  private readonly imported = memoised((reference: string): Backtest => {
    const context = this.context();
    return endedAtRuin(heldAsItIs(this.data.series(reference), context), context);
  });

  readonly backtest = memoised((name: string): Backtest => this.backtestOf(this.strategy(name)));
  readonly result = memoised((name: string): StrategyResult => this.resultOf(this.strategy(name), this.backtest(name)));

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
    const series = within('The cash rate', () => data.unconverted(riskFree));
    this.cashSeries = series;
    this.requireCashIn(study.currency, 'the study');
    this.cash = cashFrom(series);
    this.remarks.push(...cashRemarks(series, data.dataset(data.split(riskFree).dataset).monthly === null));
  }

  strategy(name: string): Strategy {
    const strategy = this.study.strategies.find((each) => each.name === name);
    if (strategy) return strategy;
    const names = this.study.strategies.map((each) => each.name);
    throw new InputError(`The study has no strategy ${quoted(name)}.`, suggestion(name, names));
  }

  /** The result of a strategy that is not in the study as it stands, such as one with a setting changed. */
  variant(strategy: Strategy): StrategyResult {
    return this.resultOf(strategy, this.backtestOf(strategy));
  }

  /** The study with some of its strategies replaced by others of the same names, over the same months. */
  withStrategies(changed: readonly Strategy[]): StudyRun {
    const strategies = this.study.strategies.map((own) => changed.find(({ name }) => name === own.name) ?? own);
    return new StudyRun({ ...this.study, strategies }, this.data, this.onlyMonths);
  }

  /** The same study on other data, over the same months. */
  withData(data: StudyData): StudyRun {
    return new StudyRun(this.study, data, this.onlyMonths);
  }

  /** Refuses to measure a series against others, such as its benchmark, that are in another currency. */
  requireOneCurrency(series: ReturnSeries, references: readonly string[]): void {
    sharedCurrency([series, ...references.map(this.context().series)]);
  }

  /** A variant's returns, without its statistics and notes. */
  track(strategy: Strategy): Track {
    return trackOf(this.backtestOf(strategy), this.context(strategy.name));
  }

  /**
   * The context for the named strategy, which may refer only to the strategies before it. Without a name, any strategy
   * may be referred to.
   */
  context(name?: string): StrategyContext {
    const { from, to, daysPerYear = DEFAULT_DAYS_PER_YEAR } = this.study;
    const [first, last] = [from ? parseIsoMonth(from) : -Infinity, to ? parseIsoMonth(to) : Infinity];
    const { dataset, levels, panel, cache, acrossRepairs } = this.data;
    return {
      cash: this.cash,
      daysPerYear,
      isInPeriod: (month) => month >= first && month <= last && (this.onlyMonths?.has(month) ?? true),
      part: (reference) => this.resolve(reference, name),
      series: (reference) => this.resolve(reference, name).series,
      dataset,
      levels,
      panel,
      keep: (kind, settings, compute) => cache.keep(this.keyOf(kind, settings, name), compute),
      keepAcrossRepairs: (kind, settings, compute) => acrossRepairs().keep(JSON.stringify([kind, settings]), compute),
    };
  }

  private backtestOf(strategy: Strategy): Backtest {
    // Bases run first, so that an error names the strategy at fault and no other.
    const earlier = this.namesBefore(strategy.name);
    const bases = referencesOf(strategy).flatMap((reference) =>
      earlier.includes(reference) ? this.backtest(reference) : [],
    );
    return within(`Strategy ${quoted(strategy.name)}`, () => {
      const context = this.context(strategy.name);
      const backtest = endedAtRuin(runStrategy(strategy, context), context);
      const currency = sharedCurrency([backtest.series, ...marketsOf(strategy).map(context.series)]);
      this.requireCashIn(currency, 'the strategy');
      const picksByFacts = (key: string): boolean => pickingFacts(this.study.universes?.[key]?.members).length > 0;
      const lookAhead =
        usesLaterData(strategy) ||
        (strategy.type === 'optimised' && usesOwnViews(strategy)) ||
        referencesOf(strategy, 'dataset').some(picksByFacts) ||
        bases.some(({ series }) => series.lookAhead);
      return { ...backtest, series: { ...backtest.series, lookAhead } };
    });
  }

  private requireCashIn(currency: string | null | undefined, owner: string): void {
    const { name = '', origin } = this.cashSeries ?? {};
    if (currency && origin?.currency && origin.currency !== currency)
      throw new InputError(
        `The cash rate ${quoted(name)} is in ${origin.currency}, and ${owner} in ${currency}.`,
        `Choose a cash rate in ${currency}, or none.`,
      );
  }

  private resultOf(strategy: Strategy, backtest: Backtest): StrategyResult {
    const result = within(`Strategy ${quoted(strategy.name)}`, () =>
      resultOf(strategy, backtest, this.context(strategy.name)),
    );
    const { currency, assumedCurrency } = currencyOf(backtest.series, this.study, this.cashSeries);
    const assumed = assumedCurrency?.isDoubtful ? [assumptionRemark(assumedCurrency)] : [];
    return { ...result, currency, assumedCurrency, remarks: [...result.remarks, ...assumed] };
  }

  private namesBefore(name: string | undefined): string[] {
    const names = this.study.strategies.map((each) => each.name);
    const place = names.findIndex((each) => each === name);
    return place < 0 ? names : names.slice(0, place);
  }

  private resolve(reference: string, name: string | undefined): Backtest {
    const earlier = this.namesBefore(name);
    if (earlier.includes(reference)) return this.backtest(reference);
    if (splitReference(reference)) return this.imported(reference);
    throw new InputError(
      `${quoted(reference)} is neither an earlier strategy nor a series.`,
      `Write a series as dataset/Column, or name a strategy that comes before this one. ${suggestion(reference, earlier)}`,
    );
  }

  /** Text that is the same for two pieces of work only if they give the same result. */
  private keyOf(kind: string, settings: object, name: string | undefined): string {
    const { riskFree, daysPerYear, from, to } = this.study;
    let needsPeriod = usesLaterData(settings);
    const identify = (part: object, owner: string | undefined): object =>
      mapReferences(part, (reference, referenceKind) => {
        if (referenceKind === 'dataset') return `${this.data.idOf(reference)} ${reference}`;
        if (!this.namesBefore(owner).includes(reference)) {
          const parts = splitReference(reference);
          return parts ? `${this.data.idOf(parts.dataset)} ${reference}` : reference;
        }
        // A strategy's first trade is free, so its returns depend on where the period starts.
        needsPeriod = true;
        return JSON.stringify(identify(this.strategy(reference), reference));
      });
    const parts = [
      kind,
      identify(settings, name),
      identify({ series: riskFree }, this.study.strategies.at(0)?.name),
      daysPerYear,
    ];
    return JSON.stringify(needsPeriod ? [...parts, from, to, [...(this.onlyMonths ?? [])]] : parts);
  }
}
