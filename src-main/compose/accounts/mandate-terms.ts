import { inForceOn, type DatedMandates, type MandateTerm } from '../../contract/accounts/mandate';
import type { Stored } from '../../contract/library/plain-items';
import { itemIn } from '../../contract/portfolios/contents';

/**
 * Every change in the limits that apply, in order. `owners` are the account and then its client, and the first that has
 * a mandate counts.
 */
export function mandateTerms(
  mandates: readonly Stored<'mandate'>[],
  ...owners: ({ mandates?: DatedMandates } | undefined)[]
): MandateTerm[] {
  const given = owners.flatMap((owner) => owner?.mandates ?? []);
  const versions = given.flatMap(({ mandate }) => itemIn(mandates, mandate ?? undefined)?.versions ?? []);
  return [...new Set([...given, ...versions].flatMap(({ from }) => from ?? []))]
    .sort()
    .map((from): MandateTerm => {
      const id = owners.flatMap((owner) => inForceOn(owner?.mandates, from)?.mandate ?? []).at(0);
      const mandate = itemIn(mandates, id);
      return { from, id, name: mandate?.name, limits: inForceOn(mandate?.versions, from) };
    })
    .filter(({ id, limits }, place, all) => id !== all[place - 1]?.id || limits !== all[place - 1]?.limits);
}
