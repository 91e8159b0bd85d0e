import { untrack } from 'svelte';
import { problemOf, type Problem } from '$contract/basics/errors';
import { parseWith } from '$contract/basics/schema';
import { quoted } from '$contract/basics/wording';
import { holderOf, type LibraryContents } from '$contract/portfolios/contents';
import type { Client } from '$contract/accounts/client';
import { savedPortfolioSchema, type Measurement, type Portfolio } from '$contract/portfolios/saved-portfolios';
import { firstCashRate } from '$compose/portfolios/first-cash-rate';
import {
  allocationsSetAside,
  isYetToFollow,
  withHoldingsNoted,
  withModel,
  withOwnHoldings,
  withoutModel,
} from '$compose/portfolios/following';
import { changeOfModel, type ModelChange } from '$compose/portfolios/model-changes';
import type { ValueDate } from '$compose/portfolios/pasted-allocations';
import { latestAllocation } from '$compose/portfolios/allocations';
import { lastMonthPriced } from '$compose/portfolios/priced-until';
import type { PortfolioSubject } from '$contract/portfolios/subject';
import { lastMonthOfHoldings, portfolioSubject } from '$compose/portfolios/portfolio-subject';
import { asStatedIn, currencyOfPortfolio } from '$compose/portfolios/sums';
import { cashRates } from '../../state/cash-rates.svelte';
import { savedWork } from '../../state/saved-work.svelte';
import { historyOf, type History } from '../../state/history.svelte';
import { libraryContents } from '../../state/library-contents.svelte';
import { act, notices } from '../../state/notices.svelte';
import { savePortfolio } from '../../state/portfolios.svelte';
import { copyOf } from '../../state/study.svelte';
import { guardTyping } from '../../state/guards.svelte';

/** The portfolio in hand and, for a proposal, the one that it would replace. Every edit is stored at once, finished or not. */
export class PortfolioDraft {
  private edited = $state<Record<string, Portfolio>>({});
  private readonly stored: Record<string, string> = {};
  readonly history: History<string>;
  /** An edit that is not stored until the user has said from when it counts. */
  modelChange = $state.raw<ModelChange>();
  /** Set while the portfolio is about to leave its model, until the user has said whose holdings it keeps. */
  leaving = $state.raw<{ for?: number }>();
  private mayChangePast = false;

  readonly contents: LibraryContents = $derived.by(() => {
    const { portfolios, ...rest } = libraryContents();
    return {
      ...rest,
      portfolios: portfolios.map(({ id, value }) => ({ id, value: copyOf(this.edited[id] ?? value) })),
    };
  });

  readonly built = $derived.by((): { subject?: PortfolioSubject; problem?: Problem } => {
    try {
      return { subject: portfolioSubject(this.contents, this.id) };
    } catch (error) {
      return { problem: problemOf(error) };
    }
  });

  constructor(readonly id: number) {
    for (const each of [id, savedWork.portfolios.find(id)?.proposalFor]) {
      const found = savedWork.portfolios.find(each);
      const value = found && asStatedIn(libraryContents(), found);
      if (each && value) [this.edited[each], this.stored[each]] = [copyOf(value), JSON.stringify(value)];
    }
    guardTyping(savedPortfolioSchema, () => this.portfolio);
    guardTyping(savedPortfolioSchema, () => this.replaced);
    this.history = historyOf(
      () => this.edited,
      (earlier) => {
        // Undoing a change does not lower the count of variants tried.
        this.edited = { ...earlier, [id]: { ...earlier[id], variantsTried: this.portfolio.variantsTried } };
      },
    );
    $effect(() => {
      for (const [key, portfolio] of Object.entries(this.edited)) {
        const edit = [JSON.parse(this.stored[key]) as Portfolio, portfolio] as const;
        const riskFree = untrack(() => firstCashRate(libraryContents(), edit, cashRates()));
        if (riskFree) portfolio.measurement.riskFree = riskFree;
        const text = JSON.stringify(portfolio);
        if (text === this.stored[key]) continue;
        const change = untrack(
          () => !this.mayChangePast && changeOfModel(this.contents, Number(key), edit[0], copyOf(portfolio)),
        );
        if (change && key === String(id)) this.modelChange = change;
        else void act(() => this.store(key, text));
      }
    });
    $effect(() => () => {
      const name = this.modelChange?.before.name;
      if (name) notices.tell({ text: `The last change to ${quoted(name)} was not kept, since it had no date yet.` });
    });
  }

  get portfolio(): Portfolio {
    return this.edited[this.id];
  }

  /** The portfolio that a proposal would replace. */
  get replaced(): Portfolio | undefined {
    const { proposalFor } = this.portfolio;
    return proposalFor === undefined ? undefined : this.edited[proposalFor];
  }

  get measurement(): Measurement {
    return (this.replaced ?? this.portfolio).measurement;
  }

  get client(): Client | undefined {
    return savedWork.clients.find(this.portfolio.client);
  }

  get currency(): string | undefined {
    return this.client?.currency ?? this.measurement.currency;
  }

  /** The currency of its figures, which may be that of its holdings. */
  get shownCurrency(): string | undefined {
    return currencyOfPortfolio(this.contents, this.portfolio);
  }

  /** The last month that its holdings' prices reach. */
  get lastPriced(): string | undefined {
    const { subject } = this.built;
    if (subject) return lastMonthPriced(this.contents, subject);
    return lastMonthOfHoldings(this.contents, latestAllocation(holderOf(this.contents, this.portfolio)));
  }

  /** Without a date, it is taken to be that of the holdings' latest month end, so that later months carry it forward. */
  setValue(value: number | undefined, currency = this.shownCurrency, date?: ValueDate): void {
    const { valuedIn, valuedOn }: ValueDate = value ? (date ?? { valuedIn: this.lastPriced }) : {};
    const valueCurrency = value === undefined ? undefined : currency;
    Object.assign(this.measurement, { value, valueCurrency, valuedIn, valuedOn });
  }

  /** Without a model, it stops following one. It asks first if that would drop allocations of its own. */
  follow(model: number | undefined, keeps?: 'own' | 'model'): void {
    const { contents, portfolio, lastPriced } = this;
    const isYetTo =
      isYetToFollow(portfolio, lastPriced) && portfolio.allocations.some(({ holdings }) => holdings.length > 0);
    if (!keeps && !isYetTo && allocationsSetAside(contents, portfolio).length > 0)
      return void (this.leaving = { for: model });
    const own = keeps === 'own' || isYetTo ? withOwnHoldings(contents, portfolio) : undefined;
    const changed =
      model === undefined
        ? (own ?? withoutModel(contents, portfolio))
        : withModel(contents, own ?? portfolio, model, lastPriced);
    this.edited[this.id] = copyOf(changed);
  }

  followSince(month: string | undefined): void {
    this.portfolio.followsSince = month;
    if (isYetToFollow(this.portfolio, this.lastPriced))
      this.portfolio.allocations = withHoldingsNoted(copyOf(this.portfolio), this.lastPriced).allocations;
  }

  /** Answers `modelChange` with the model as it is to be. Once its past has been corrected, further edits are not asked about. */
  settleModel(model: Portfolio): void {
    const { before, after } = this.modelChange ?? {};
    this.modelChange = undefined;
    this.mayChangePast = model === after;
    this.history.joinNext();
    this.edited[this.id] = copyOf(model);
    if (model !== before) void act(() => this.store(String(this.id), JSON.stringify(model)));
  }

  /** What the library refuses, such as a circle, is taken back. */
  private async store(key: string, text: string): Promise<void> {
    const before = this.stored[key];
    this.stored[key] = text;
    try {
      await savePortfolio(parseWith(savedPortfolioSchema, JSON.parse(text), 'The change was taken back.'), Number(key));
    } catch (error) {
      this.stored[key] = before;
      this.edited[key] = JSON.parse(before) as Portfolio;
      throw error;
    }
  }
}
