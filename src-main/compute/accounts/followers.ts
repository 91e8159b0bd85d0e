import { benchmarkStudy } from '../../compose/accounts/benchmark-study';
import type { PricingSettings } from '../../contract/accounts/account';
import { inForceOn } from '../../contract/accounts/mandate';
import { isoDay } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Stored } from '../../contract/library/plain-items';
import type { LibraryItem } from '../../contract/strategies/library-item';
import { modelStretches } from '../../core/accounts/followed-models';
import { memoised } from '../../core/caching';
import type { AccountBenchmark, Follower, ShownAccount } from '../../views/accounts/shown-account';
import type { ViewContext } from '../workspace/view-context';
import { accountBenchmark } from './account-benchmark';
import { ratesIn } from './library-accounts';

/** Each model is in the currency that its follower is shown in. */
export function followersAmong(
  accounts: readonly Stored<'clientAccount'>[],
  show: (account: Stored<'clientAccount'>) => ShownAccount,
  pricing: PricingSettings,
  context: ViewContext,
): Follower[] {
  const contents = context.workspace.library().contents();
  return accounts.flatMap((account) => {
    if (!account.value.models?.length) return [];
    const [shown, faults] = [show(account), new Set<string>()];
    const modelOf = memoised((portfolio: number) =>
      accountBenchmark(
        benchmarkStudy({ portfolio }, shown.daily.currency, ratesIn(contents.datasets, pricing), contents),
        false,
        context,
      ),
    );
    const models = modelStretches(account.value.models, shown.period).flatMap((stretch) => {
      try {
        return { ...stretch, model: modelOf(stretch.model) };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.add(`${error.problem.message} ${error.problem.remedy}`);
        return [];
      }
    });
    return models.length + faults.size > 0 ? { shown, models, faults: [...faults] } : [];
  });
}

/** What an account's money is replayed through: what was chosen, or else the model that it follows. */
export function alternativeTo(
  { accounts, pricing }: { accounts: readonly Stored<'clientAccount'>[]; pricing: PricingSettings },
  chosen: LibraryItem | undefined,
  currency: string,
  context: ViewContext,
): AccountBenchmark {
  const model = accounts.map(({ value }) => inForceOn(value.models, isoDay(context.today))?.model).find(Boolean);
  const item = chosen ?? (model ? { portfolio: model } : undefined);
  if (!item)
    throw new InputError('It follows no model.', 'Choose a model, a strategy or a fund under "Replay through".');
  const contents = context.workspace.library().contents();
  const study = benchmarkStudy(item, currency, ratesIn(contents.datasets, pricing), contents);
  return accountBenchmark(study, 'dataset' in item, context);
}
