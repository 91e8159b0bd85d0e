// Money and units in the books are decimals as they were written. Binary fractions would leave dust in a position that was sold.
import Big from 'big.js';
import { z } from '../basics/schema';

/** A decimal in plain digits, with a point and no trailing zeros, so that equal amounts are equal texts. */
export type Exact = string;

export const exactSchema = z
  .string()
  .regex(/^-?\d{1,18}(\.\d{1,18})?$/, 'write a number in plain digits, such as -1250.75');

/** A number gives the shortest decimal that reads back as it, which is what a file wrote if it had at most 15 digits. */
export function exact(value: Big.BigSource): Exact {
  const text = new Big(value).toFixed();
  return text === '-0' ? '0' : text;
}

export function exactSum(values: Iterable<Exact | undefined>): Exact {
  let total = new Big(0);
  for (const value of values) if (value) total = total.plus(value);
  return exact(total);
}

export function negated(value: Exact): Exact {
  return value === '0' ? value : value.startsWith('-') ? value.slice(1) : `-${value}`;
}
