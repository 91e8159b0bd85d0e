import type { CompositeOwner } from '$contract/accounts/firm';
import type { AccountPeriod } from '$contract/accounts/subject';

/** With no composite chosen, all are shown side by side. */
export const shownComposite = $state<{ of: CompositeOwner | undefined; period: AccountPeriod }>({
  of: undefined,
  period: { span: '1y' },
});
