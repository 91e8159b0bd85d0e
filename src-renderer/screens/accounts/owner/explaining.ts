import type { Explanation } from '$contract/accounts/account';
import { savedWork } from '../../../state/saved-work.svelte';

/** Without a reason, it withdraws the explanation. */
export function explain(
  id: number,
  { instrument, currency, excess }: Omit<Explanation, 'reason'>,
  reason?: string,
): Promise<unknown> {
  const isOther = (each: Explanation): boolean =>
    each.instrument !== instrument || each.currency !== currency || each.excess !== excess;
  return savedWork.clientAccounts.change(id, (account) => ({
    ...account,
    explained: [
      ...(account.explained ?? []).filter(isOther),
      ...(reason ? [{ instrument, currency, excess, reason }] : []),
    ],
  }));
}
