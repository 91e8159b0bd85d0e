import { numberKey } from '$contract/accounts/account';
import { InputError } from '$contract/basics/errors';
import { quoted } from '$contract/basics/wording';
import { savedWork } from '../../state/saved-work.svelte';

/** A custodian's file could not tell two accounts of one number apart. */
export function requireFreeNumber(number: string, own?: number): string {
  const other = savedWork.clientAccounts.items.find(
    ({ id, value }) => id !== own && numberKey(value.number) === numberKey(number),
  );
  if (other) throw new InputError(`${quoted(other.value.name)} has that number.`, 'Give each account its own.');
  return number;
}

export function clientOptions(): [number | undefined, string][] {
  const clients = savedWork.clients.items.map(({ id, value }): [number, string] => [id, value.name]);
  return [[undefined, 'None'], ...clients.sort((a, b) => a[1].localeCompare(b[1]))];
}
