import { isPresent } from '../stats/basics/missing';
import { attributeNumber } from './attributes';

const CHARGE_FIELD = /ongoing (charge|cost)|expense ratio|\b(ter|ocf)\b|laufende kosten|frais courants/i;

/** A fund's yearly charge is a fact in percent, unless its field's name says basis points. NaN if it states none. */
export function statedCharge(fields: readonly string[], factOf: (field: string) => string): number {
  const field = fields.find((each) => CHARGE_FIELD.test(each) && isPresent(attributeNumber(factOf(each))));
  return field ? attributeNumber(factOf(field)) * (/\bbps?\b/i.test(field) ? 1e-4 : 0.01) : NaN;
}
