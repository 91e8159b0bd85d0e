import { benchmarkStudy } from '../../compose/accounts/benchmark-study';
import type { PricingSettings } from '../../contract/accounts/account';
import { InputError } from '../../contract/basics/errors';
import type { Stored } from '../../contract/library/plain-items';
import { modelStretches } from '../../core/accounts/followed-models';
import { memoised } from '../../core/caching';
import type { Follower, ShownAccount } from '../../views/accounts/shown-account';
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
