import Big from 'big.js';
import { exact, type Exact } from '../../contract/accounts/exact';

/** A decimal of this many characters, without its point, is a whole number that a double holds exactly. */
const MOST_DIGITS = 14;
const SAFE_SUM = 2 ** 52;
const POWERS = Array.from({ length: MOST_DIGITS }, (_, places) => Number(`1e${places}`));

/** An exact sum of many decimals. Short ones are added as whole numbers of their last digit, which is far faster. */
export class ExactTotal {
  private settled = new Big(0);
  /** By the number of decimal places. */
  private pending: number[] = [];

  add(value: Exact): void {
    if (value.length > MOST_DIGITS) {
      this.settled = this.settled.plus(value);
      return;
    }
    const point = value.indexOf('.');
    const places = point < 0 ? 0 : value.length - point - 1;
    while (this.pending.length <= places) this.pending.push(0);
    this.pending[places] += Math.round(Number(value) * POWERS[places]);
    if (Math.abs(this.pending[places]) > SAFE_SUM) this.settle();
  }

  total(): Exact {
    this.settle();
    return exact(this.settled);
  }

  private settle(): void {
    this.pending.forEach((whole, places) => whole !== 0 && (this.settled = this.settled.plus(`${whole}e-${places}`)));
    this.pending = [];
  }
}
