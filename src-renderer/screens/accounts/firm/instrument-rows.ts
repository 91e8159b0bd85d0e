import type { SecurityStatus } from '$contract/calls/accounts';
import { firmFigures } from '../../../state/client-list.svelte';
import { securities } from '../securities.svelte';

/** What is wrong, for those that wait for the user. */
export const UNSETTLED: Partial<Record<SecurityStatus['status'], string>> = {
  unmatched: 'No prices found',
  ambiguous: 'Several series fit',
  missing: 'Its prices are deleted',
  'no-closes': 'Its series has no closes',
};

/** Once all books have been read, those that only an undone import named are left out. */
export function instrumentsInUse(): SecurityStatus[] {
  const { list } = firmFigures;
  return (securities.value ?? []).filter(
    ({ bookedAs }) => !list || list.pending > 0 || Object.hasOwn(list.holders, bookedAs),
  );
}

export function unsettledCount(): number {
  return instrumentsInUse().filter(({ status }) => UNSETTLED[status]).length;
}
