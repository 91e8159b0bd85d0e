import { untrack } from 'svelte';
import { problemOf, type Problem } from '$contract/basics/errors';
import { parseWith } from '$contract/basics/schema';
import type { LibraryContents } from '$contract/portfolios/contents';
import {
  savedPortfolioSchema,
  type Client,
  type Measurement,
  type Portfolio,
} from '$contract/portfolios/saved-portfolios';
import { firstCashRate } from '$compose/portfolios/first-cash-rate';
import { withModel, withoutModel } from '$compose/portfolios/following';
import { lastMonthPriced } from '$compose/portfolios/priced-until';
import type { PortfolioSubject } from '$contract/portfolios/subject';
import { portfolioSubject } from '$compose/portfolios/portfolio-subject';
import { asStatedIn, currencyOfPortfolio } from '$compose/portfolios/sums';
import { cashRates } from '../../state/cash-rates.svelte';
import { savedWork } from '../../state/saved-work.svelte';
import { historyOf, type History } from '../../state/history.svelte';
import { libraryContents } from '../../state/library-contents.svelte';
import { act } from '../../state/notices.svelte';
import { savePortfolio } from '../../state/portfolios.svelte';
import { copyOf } from '../../state/study.svelte';
import { guardTyping } from '../../state/guards.svelte';

/** The portfolio in hand and, for a proposal, the one that it would replace. Every edit is stored at once, finished or not. */
export class PortfolioDraft {
  private edited = $state<Record<string, Portfolio>>({});
  private readonly stored: Record<string, string> = {};
  readonly history: History<string>;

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
        // An undo does not take a try back.
        this.edited = { ...earlier, [id]: { ...earlier[id], variantsTried: this.portfolio.variantsTried } };
      },
    );
    $effect(() => {
      for (const [key, portfolio] of Object.entries(this.edited)) {
        const edit = [JSON.parse(this.stored[key]) as Portfolio, portfolio] as const;
        const riskFree = untrack(() => firstCashRate(libraryContents(), edit, cashRates()));
        if (riskFree) portfolio.measurement.riskFree = riskFree;
        const text = JSON.stringify(portfolio);
        if (text !== this.stored[key]) void act(() => this.store(key, text));
      }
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

  /** That of its figures, which may be its holdings' own. */
  get shownCurrency(): string | undefined {
    return currencyOfPortfolio(this.contents, this.portfolio);
  }

  /** It is taken to be that of the holdings' latest month end, so that later months carry it forward. */
  setValue(value: number | undefined, currency = this.shownCurrency): void {
    const { subject } = this.built;
    Object.assign(this.measurement, {
      value,
      valueCurrency: value === undefined ? undefined : currency,
      valuedIn: value && subject ? lastMonthPriced(this.contents, subject) : undefined,
    });
  }

  follow(model: number): void {
    const { subject } = this.built;
    const lastPriced = subject && lastMonthPriced(this.contents, subject);
    this.edited[this.id] = copyOf(withModel(this.contents, this.portfolio, model, lastPriced));
  }

  stopFollowing(): void {
    this.edited[this.id] = copyOf(withoutModel(this.contents, this.portfolio));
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
