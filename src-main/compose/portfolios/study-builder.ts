import { dateLabel } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { parseWith } from '../../contract/basics/schema';
import { byCodePoint, quoted, unusedName } from '../../contract/basics/wording';
import { hasDailyReturns, type DatasetOutline } from '../../contract/data/dataset';
import type { Forecast } from '../../contract/strategies/forecast';
import { isSameItem, itemKey, type LibraryItem } from '../../contract/strategies/library-item';
import { spliceSchema } from '../../contract/strategies/portfolio';
import { mapReferences, type ReferenceKind } from '../../contract/strategies/settings';
import { heldReferences, type ManagedStrategy, type Strategy } from '../../contract/strategies/strategy';
import { splitReference, type DataSource, type Study } from '../../contract/strategies/study';
import { LONGEST_NAME, freeKey } from '../strategies/study-edits';
import { includeUniverse } from '../funds/universe-study';
import { inOrderOfDate, requireSoundAllocations } from './allocations';
import { allocationsBefore, allocationsSince, followsFrom, hasWholeTarget } from './following';
import { itemIn, itemName, requireItem, type LibraryContents } from '../../contract/portfolios/contents';
import type { Benchmark, DatedHoldings, Portfolio, WeightedItem } from '../../contract/portfolios/saved-portfolios';

const DAILY_FORECAST: Forecast = { type: 'ewma', lambda: 0.94 };
const MONTHLY_FORECAST: Forecast = { type: 'rolling-months', months: 18 };
const TARGET_COST_BPS = 10;

/** `names` start and end with the one that is built on itself. */
export function circleOf([first, ...rest]: readonly string[]): InputError {
  return new InputError(
    `${quoted(first)} would be built on itself: it holds or follows ${rest.map(quoted).join(', which holds or follows ')}.`,
    'Take one of them out of that circle.',
  );
}

/** A portfolio's two strategies, which are the same unless the whole has a volatility target. */
export interface BuiltPortfolio {
  /** What the client gets, after the fee. */
  strategy: string;
  /** The `portfolio` strategy, with its holdings. */
  mix: string;
}

/** Turns things in the library into the strategies and data of one study. Each is added once, after all that it needs. */
export class StudyBuilder {
  readonly strategies: Strategy[] = [];
  /** For each series whose early years a proxy fills in, the strategy that joins the two. */
  readonly proxies: Record<string, string> = {};
  /** The studies from which strategies were taken. */
  readonly sources = new Set<Study>();
  /** The saved universes from which those strategies select. */
  universes: Study['universes'];
  private readonly added = new Map<string, string>();
  private readonly open: { key: string; name: string }[] = [];
  private readonly taken: Set<string>;

  /** `data` is added to in place. Series can be measured by the day only if `areConvertedDaily` holds for their currency. */
  constructor(
    private readonly contents: LibraryContents,
    readonly data: Study['data'] = {},
    takenNames: readonly string[] = [],
    private readonly areConvertedDaily: (currency: string) => boolean = () => true,
  ) {
    this.taken = new Set(takenNames);
  }

  datasetKey(source: DataSource): string {
    const isSame = ({ library, version, currency }: DataSource): boolean =>
      library === source.library && version === source.version && currency === source.currency;
    const known = Object.keys(this.data).find((key) => isSame(this.data[key]));
    const name = this.contents.datasets.find(({ id }) => id === source.library)?.name ?? 'Data';
    const key = known ?? freeKey(name, { ...this.data, ...this.universes });
    this.data[key] ??= source;
    return key;
  }

  /**
   * Adds the item, and returns the reference by which the study knows it. A portfolio that is held by another is taken
   * before its fee.
   */
  include(item: LibraryItem): string {
    if ('dataset' in item) return `${this.datasetKey({ library: item.dataset })}/${item.series}`;
    return this.once(itemKey(item), () => {
      if ('study' in item) return this.savedStrategy(item.study, item.strategy);
      if ('portfolio' in item) return this.portfolio(item.portfolio).strategy;
      const benchmark = requireItem(this.contents.benchmarks, item.benchmark, 'benchmark');
      return this.inside(itemKey(item), benchmark.name, () => this.benchmark(benchmark));
    });
  }

  /** As `include`, but a series is wrapped, so that it has results of its own. */
  includeAsStrategy(item: LibraryItem): string {
    const of = this.include(item);
    return 'dataset' in item ? this.add({ name: this.freeName(item.series), type: 'hold', of }) : of;
  }

  portfolio(id: number, feeBps?: number): BuiltPortfolio {
    const follower = requireItem(this.contents.portfolios, id, 'portfolio');
    const name = this.freeName(follower.name);
    const build = (own: number): BuiltPortfolio => {
      const portfolio = requireItem(this.contents.portfolios, own, 'portfolio');
      const { follows } = portfolio;
      if (follows !== undefined && !itemIn(this.contents.portfolios, follows))
        throw new InputError(
          `The model that ${quoted(portfolio.name)} follows has been deleted.`,
          'Restore it from the bin, or choose another under "Follows the model".',
        );
      return this.inside(itemKey({ portfolio: own }), portfolio.name, () =>
        follows === undefined ? this.holdings(portfolio, follower, name, feeBps) : build(follows),
      );
    };
    return build(id);
  }

  /** `follower` is the portfolio itself, or one that follows it. */
  private holdings(portfolio: Portfolio, follower: Portfolio, name: string, feeBps?: number): BuiltPortfolio {
    requireSoundAllocations(portfolio);
    const { rebalanceMonths, band, costBps } = portfolio;
    const weightsIn = (owner: Portfolio, { holdings }: DatedHoldings): Record<string, number> =>
      this.weightsOf(holdings, (item) => this.holding(item, owner));
    // Under a target on the whole, `firstMonthShown` sets the start.
    const since = hasWholeTarget(portfolio) ? undefined : followsFrom(this.contents, follower);
    const before = allocationsBefore(follower, portfolio, since);
    if (before.length > 0) requireSoundAllocations({ ...follower, allocations: before });
    const rebalancing = { rebalanceMonths: follower.rebalanceMonths, band: follower.band };
    const earlier = before.map((each) => ({ from: each.from, weights: weightsIn(follower, each), rebalancing }));
    const later = (since ? allocationsSince(portfolio, since) : inOrderOfDate(portfolio.allocations)).map((each) => ({
      from: each.from,
      weights: weightsIn(portfolio, each),
    }));
    const dated = [...earlier, ...later];
    const start = this.earliestMonth(Object.keys(dated[0].weights));
    const allocations = dated
      .map(({ from = start, ...rest }) => ({ from, ...rest }))
      // An undated allocation that a dated one replaces from the very start was never held.
      .filter(({ from }, place, all) => place > 0 || all.length === 1 || from < all[1].from);
    const rules = { type: 'portfolio', allocations, rebalanceMonths, band, costBps } as const;
    const whole = portfolio.targets?.find(({ holding }) => !holding);
    if (!whole) return { strategy: this.add({ name, ...rules, feeBps }), mix: name };
    const mix = this.add({ name: this.freeName(`${name}, unmanaged`), ...rules });
    return { strategy: this.add({ ...this.managed(name, mix, whole.volatility, costBps), feeBps }), mix };
  }

  private weightsOf(holdings: readonly WeightedItem[], include: (item: LibraryItem) => string): Record<string, number> {
    const weights = new Map<string, number>();
    for (const { item, weight } of holdings) {
      if (weight === 0) continue;
      const reference = include(item);
      weights.set(reference, (weights.get(reference) ?? 0) + weight);
    }
    return Object.fromEntries(weights);
  }

  /** As the portfolio holds it: with its proxy, and under its volatility target. */
  holding(item: LibraryItem, { proxies, targets, costBps }: Portfolio): string {
    const [own, label] = [this.include(item), itemName(this.contents, item)];
    const filling = proxies?.find(({ holding }) => isSameItem(holding, item));
    const target = targets?.find(({ holding }) => isSameItem(holding, item));
    let reference = own;
    if (filling) {
      const of = [{ series: this.include(filling.proxy), until: filling.until }, { series: own }];
      const name = `${label} (${itemName(this.contents, filling.proxy)} to ${dateLabel(filling.until)})`;
      reference = this.once(JSON.stringify(of), () => this.add({ name: this.freeName(name), type: 'splice', of }));
      this.proxies[own] = reference;
    }
    if (!target) return reference;
    const name = `${filling ? reference : label}, managed to ${Number((target.volatility * 100).toFixed(2))}%`;
    return this.once(JSON.stringify([reference, target.volatility, costBps]), () =>
      this.add(this.managed(this.freeName(name), reference, target.volatility, costBps)),
    );
  }

  /** A volatility target: it runs in real time, never borrows, and always pays trading costs. */
  private managed(name: string, of: string, volatility: number, costBps?: number): ManagedStrategy {
    const isDaily = this.dataBeneath([of]).every(
      ({ outline, column }) =>
        hasDailyReturns(outline, column) &&
        outline?.series.every(
          ({ name, currency }) => (column ?? name) !== name || !currency || this.areConvertedDaily(currency),
        ),
    );
    return {
      name,
      type: 'managed',
      of,
      forecast: isDaily ? DAILY_FORECAST : MONTHLY_FORECAST,
      power: 1,
      scale: { type: 'target', volatility },
      maxExposure: 1,
      costBps: costBps || TARGET_COST_BPS,
    };
  }

  private benchmark({ name: wanted, rule }: Benchmark): string {
    const name = this.freeName(wanted);
    if (rule.type === 'series')
      return this.add({ name, type: 'hold', of: this.include(rule.item), plusBps: rule.plusBps });
    if (rule.type === 'splice') {
      const of = rule.parts.map(({ item, until }) => ({ series: this.include(item), until }));
      return this.add(
        parseWith(spliceSchema, { name, type: 'splice', of }, `Correct the months of ${quoted(wanted)}.`),
      );
    }
    const weights = this.weightsOf(rule.parts, (item) => this.include(item));
    if (Object.keys(weights).length === 0)
      throw new InputError(`${quoted(wanted)} holds nothing.`, 'Give its parts weights.');
    const allocations = [{ from: this.earliestMonth(Object.keys(weights)), weights }];
    return this.add({ name, type: 'portfolio', allocations, rebalanceMonths: rule.rebalanceMonths });
  }

  private savedStrategy(studyId: number, name: string): string {
    const study = this.contents.studies.find(({ id }) => id === studyId)?.study;
    const strategy = study?.strategies.find((each) => each.name === name);
    if (!study || !strategy)
      throw new InputError(
        `The saved strategy ${quoted(name)} has been deleted.`,
        'Remove it here, or choose another.',
      );
    this.sources.add(study);
    const keyOf = (key: string): string => (Object.hasOwn(study.data, key) ? this.datasetKey(study.data[key]) : key);
    const carried = (reference: string, kind: ReferenceKind): string => {
      if (kind === 'dataset' && study.universes && Object.hasOwn(study.universes, reference))
        return includeUniverse(this, { name: reference, data: study.data, ...study.universes[reference] });
      if (kind === 'dataset') return keyOf(reference);
      if (study.strategies.some((each) => each.name === reference))
        return this.include({ study: studyId, strategy: reference });
      const link = study.linked?.items.find((each) => each.name === reference);
      if (link) return this.include(link.item);
      const parts = splitReference(reference);
      return parts ? `${keyOf(parts.dataset)}/${parts.column}` : reference;
    };
    return this.inside(itemKey({ study: studyId, strategy: name }), name, () =>
      this.add({ ...mapReferences(strategy, carried), name: this.freeName(name) }),
    );
  }

  /** The datasets that the references hold, each with the column held, unless it is a whole universe. */
  private dataBeneath(references: readonly string[]): { outline?: DatasetOutline; column?: string }[] {
    const outlineOf = (key: string): DatasetOutline | undefined =>
      this.contents.datasets.find(({ id }) => id === this.data[key]?.library)?.outline;
    return references.flatMap((reference) => {
      const strategy = this.strategies.find(({ name }) => name === reference);
      if (strategy)
        return 'universe' in strategy
          ? (this.universes?.[strategy.universe]?.members ?? [{ dataset: strategy.universe }]).map(({ dataset }) => ({
              outline: outlineOf(dataset),
            }))
          : this.dataBeneath(heldReferences(strategy));
      const parts = splitReference(reference);
      return parts ? { outline: outlineOf(parts.dataset), column: parts.column } : [];
    });
  }

  /** The month in which the oldest of them starts. Starting a portfolio then lets it report which holding delays it. */
  private earliestMonth(references: readonly string[]): string {
    const firsts = this.dataBeneath(references).flatMap(({ outline, column }) =>
      (outline?.series ?? []).flatMap(({ name, first }) =>
        first && (column ?? name) === name ? first.slice(0, 7) : [],
      ),
    );
    return firsts.sort(byCodePoint).at(0) ?? '1900-01';
  }

  private inside<Value>(key: string, name: string, build: () => Value): Value {
    const start = this.open.findIndex((each) => each.key === key);
    if (start >= 0) throw circleOf([...this.open.slice(start).map((each) => each.name), name]);
    this.open.push({ key, name });
    const value = build();
    this.open.pop();
    return value;
  }

  private once(key: string, build: () => string): string {
    const reference = this.added.get(key) ?? build();
    this.added.set(key, reference);
    return reference;
  }

  private freeName(wanted: string): string {
    const name = unusedName(wanted.slice(0, LONGEST_NAME), (candidate) => this.taken.has(candidate));
    this.taken.add(name);
    return name;
  }

  private add(strategy: Strategy): string {
    this.strategies.push(strategy);
    return strategy.name;
  }
}
