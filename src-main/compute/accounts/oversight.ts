// Accounts beside their models and mandates. One `Oversight` serves all the accounts of a job, and works out each model once.
import { mandateTerms } from '../../compose/accounts/mandate-terms';
import { portfolioSubject } from '../../compose/portfolios/portfolio-subject';
import type { Account } from '../../contract/accounts/account';
import { inForceOn, type Limits, type MandateTerm } from '../../contract/accounts/mandate';
import { isoDay, type Day } from '../../contract/basics/calendar';
import { InputError, within } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { PlainItem } from '../../contract/library/plain-items';
import { itemIn } from '../../contract/portfolios/contents';
import { weightsOn } from '../../core/accounts/breaches';
import { isSameText } from '../../contract/basics/wording';
import { driftBetween, type Weights } from '../../core/accounts/limits';
import { modelPositions } from '../../core/accounts/model-target';
import { lazy, memoised } from '../../core/caching';
import type { Position } from '../../core/series/return-series';
import type { StudyRun } from '../../core/study/study-run';
import type { ModelTarget, Standing } from '../../views/accounts/standing';
import type { Valued } from '../../views/accounts/valued';
import { runOf, type ViewContext } from '../workspace/view-context';
import { knownInstruments } from './known-instruments';
import { priceBookIn, pricingIn } from './library-accounts';
import type { PriceBook } from './price-book';
import { standingOf } from './standing';

type Ruled = Pick<Account, 'client' | 'mandates'>;

export class Oversight {
  readonly contents = lazy(() => this.context.workspace.library().contents());
  private readonly mandates = lazy(() => this.context.workspace.library().plainItems.list('mandate'));
  private readonly clients = lazy(() => new Map(this.contents().clients.map(({ id, value }) => [id, value])));
  private readonly targets = new Map<string, ModelTarget | InputError>();

  constructor(
    private readonly context: ViewContext,
    readonly prices: PriceBook = priceBookIn(context.workspace, pricingIn(context.workspace), context.pins),
  ) {}

  /** By the currency that risk is measured in. */
  readonly known = memoised((currency: string) => knownInstruments(this.prices, currency, this.context));

  private readonly isStated = memoised(
    (fact: string) =>
      isSameText(fact, 'Currency') ||
      this.prices.series.some(({ facts }) => Object.keys(facts).some((field) => isSameText(field, fact))),
  );

  private readonly modelRun = memoised((id: number) => {
    const { study, own } = portfolioSubject(this.contents(), id);
    // The period that the model is shown over has no bearing on what it says to hold.
    return { own, run: runOf({ ...study, from: undefined, to: undefined }, this.context) };
  });

  /** A run's positions, under the codes that the accounts' books have for them. */
  weightsOf(positions: readonly Position[], { study }: StudyRun): Weights {
    const weights = new Map<string, number>();
    for (const { series, weight } of positions) {
      const item = { dataset: study.data[series.datasetKey].library ?? 0, series: series.column.name };
      const code = this.prices.codeOfSeries(item) ?? series.name;
      weights.set(code, (weights.get(code) ?? 0) + weight);
    }
    return weights;
  }

  /**
   * The model's real holdings after the close of `day`. Throws an `InputError` if the model is deleted or cannot be
   * run.
   */
  target(id: number, day: Day, rulesDay = day): ModelTarget {
    const key = `${id} ${day} ${rulesDay}`;
    let target = this.targets.get(key);
    try {
      target ??= this.newTarget(id, day, rulesDay);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      target = error;
    }
    this.targets.set(key, target);
    if (target instanceof InputError) throw target;
    return target;
  }

  /**
   * The model that an account follows on `rulesDay`, beside what it held on its books' last day. Null if it follows
   * none. Pass today as `rulesDay` for the present state, and leave it out for a report on the past. It throws as
   * `target` does.
   */
  model(
    { models }: Pick<Account, 'models'>,
    { daily }: Pick<Valued, 'daily'>,
    rulesDay = daily.end,
  ): (ModelTarget & { since: string; drift: number | null }) | null {
    const followed = inForceOn(models, isoDay(rulesDay));
    if (!followed?.model) return null;
    const [target, held] = [this.target(followed.model, daily.end, rulesDay), weightsOn(daily, daily.end)];
    return { ...target, since: followed.from, drift: held && driftBetween(held, target.weights) };
  }

  clientOf({ client }: Ruled): PlainItem<'client'> | undefined {
    return this.clients().get(client ?? 0);
  }

  termsOf(account: Ruled): MandateTerm[] {
    return mandateTerms(this.mandates(), account, this.clientOf(account));
  }

  /** A limit on a fund or a fact that the library lacks matches no holding, so it would silently stop applying. */
  lapsedWords({ ranges = [], excluded = [], notToBeSold = [] }: Limits = {}): string[] {
    const lacked = [...ranges, ...excluded, ...notToBeSold].flatMap((pick) => {
      if ('fact' in pick) return this.isStated(pick.fact) ? [] : `the fact ${quoted(pick.fact)}`;
      return 'dataset' in pick && !this.prices.describeSeries(pick) ? quoted(pick.series) : [];
    });
    if (lacked.length === 0) return [];
    const what = listed([...new Set(lacked)], 3);
    return [
      `The mandate is checked only in part, since the library lacks ${what}. Restore the data, or correct the mandate.`,
    ];
  }

  /** One account against its mandate, with its breaches. Null if it has none. `rulesDay` is as for `model`. */
  standing(account: Ruled, valued: Valued, rulesDay = valued.daily.end): Standing | null {
    return standingOf(this.termsOf(account), valued, this.known(valued.daily.currency), rulesDay);
  }

  private newTarget(id: number, day: Day, rulesDay: Day): ModelTarget {
    const model = itemIn(this.contents().portfolios, id);
    if (!model) throw new InputError('Its model has been deleted.', 'Restore it from the bin, or choose another.');
    return within(`The model ${quoted(model.name)}`, () => {
      const { run, own } = this.modelRun(id);
      const { positions, behind } = modelPositions(run, own, day, rulesDay);
      return { id, name: model.name, weights: this.weightsOf(positions, run), behind };
    });
  }
}
