// What is held changes on a few days, and is valued on all of them.
import type { Day } from '../../contract/basics/calendar';
import { withoutDust, type Entry } from './entries';

/** What is held of one thing at the end of a day on which that changed. */
export interface Step {
  day: Day;
  amount: number;
}

/** Units of an instrument, or a sum of cash at a price of 1. Both arrays have a place for each of the books' days. */
export interface Held {
  steps: Step[];
  price: Float64Array;
  /** From its currency to that of the books. */
  rate: Float64Array;
}

export function setStep(steps: Step[], day: Day, amount: number): void {
  const last = steps.at(-1);
  if (last?.day === day) last.amount = amount;
  else steps.push({ day, amount });
}

export function runningTotal(entries: readonly Entry[], movedBy: (entry: Entry) => number): Step[] {
  const steps: Step[] = [];
  let total = 0;
  let largest = 0;
  for (const entry of entries) {
    const moved = movedBy(entry);
    if (moved === 0) continue;
    largest = Math.max(largest, Math.abs(moved), Math.abs(total));
    setStep(steps, entry.day, (total = withoutDust(total + moved, largest)));
  }
  return steps;
}

function addProducts(
  total: Float64Array,
  scale: number,
  a: Float64Array,
  b: Float64Array,
  first: number,
  past: number,
): void {
  for (let place = first; place < past; place++) total[place] += scale * a[place] * b[place];
}

/** Adds what it is worth to each day of `value`, whose first is `start`. */
export function addWorth(value: Float64Array, start: Day, { steps, price, rate }: Held): Float64Array {
  for (let step = 0; step < steps.length; step++) {
    const { day, amount } = steps[step];
    if (amount === 0) continue;
    const past = step + 1 < steps.length ? steps[step + 1].day - start : value.length;
    addProducts(value, amount, price, rate, day - start, past);
  }
  return value;
}
