import { inForceOn, type MandateTerm } from '../../contract/accounts/mandate';
import { isoDay, parseIsoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { breachesOn, weightsOn } from '../../core/accounts/breaches';
import { readingsOf, unstatedFacts, type Known } from '../../core/accounts/limits';
import type { Standing } from '../../views/accounts/standing';
import type { Valued } from '../../views/accounts/valued';

/** Null with none. A deleted one is an `InputError`. */
export function mandateOn(terms: readonly MandateTerm[], day: Day): Pick<Standing, 'id' | 'name' | 'limits'> | null {
  const { id, name, limits = {} } = inForceOn(terms, isoDay(day)) ?? {};
  if (id === undefined) return null;
  if (name !== undefined) return { id, name, limits };
  throw new InputError('Its mandate has been deleted.', 'Restore it from the bin, or choose another.');
}

/** What one account held on its books' last day, under the mandate of that day or of a later `rulesDay`. */
export function standingOf(
  terms: readonly MandateTerm[],
  valued: Valued,
  known: Known,
  rulesDay: Day,
): Standing | null {
  const { daily, market } = valued;
  const last = Math.max(rulesDay, daily.end);
  const [mandate, weights] = [mandateOn(terms, last), weightsOn(daily, daily.end)];
  if (!mandate) return null;
  const dated = terms.map(({ from, limits }) => ({ from: parseIsoDay(from), limits }));
  return {
    ...mandate,
    day: daily.end,
    readings: weights ? readingsOf(mandate.limits, weights, known, daily.end) : [],
    breaches: breachesOn(valued, dated, known, last),
    unstated: weights ? unstatedFacts(mandate.limits, weights, known) : [],
    nameOf: (code) => market.describe(code).name,
  };
}
