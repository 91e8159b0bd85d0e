import { isPresent } from '../stats/basics/missing';
import { attributeNumber } from './attributes';

const CHARGE_FIELD = /ongoing (charge|cost)|expense ratio|\b(ter|ocf)\b|laufende kosten|frais courants/i;
/** "Fee (%)" alone. A management or a performance fee is only a part of the charge. */
const PLAIN_FEE = /^(annual |yearly |total )?(fee|charge)s? *\(?(%|bps)\)?$/i;

/** A fund's yearly charge is a fact in percent, unless its field's name says basis points. NaN if it states none. */
export function statedCharge(fields: readonly string[], factOf: (field: string) => string): number {
  const named = (name: RegExp): string | undefined =>
    fields.find((each) => name.test(each) && isPresent(attributeNumber(factOf(each))));
  const field = named(CHARGE_FIELD) ?? named(PLAIN_FEE);
  return field ? attributeNumber(factOf(field)) * (/\bbps?\b/i.test(field) ? 1e-4 : 0.01) : NaN;
}
