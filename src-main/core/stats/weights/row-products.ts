import { isPresent } from '../basics/missing';
import { sumOfSquares } from '../basics/moments';
import type { ReturnWindow } from '../basics/return-window';
import { vectorsFor, type Vectors } from '../basics/vectors';

const ASSETS_AT_ONCE = 4;

/** What the shrinkage needs of `XᵀX` and `XXᵀ`, where `X` holds deviations, a row for each period. */
export interface ProductSizes {
  /** The sum of the squares of either matrix: it is the same for both. */
  ofAll: number;
  /** The sum of the squares of the diagonal of the periods × periods matrix. */
  ofRows: number;
}

/**
 * The periods × periods products of a window that moves forward, at the cost of its new periods alone.
 *
 * The means change as the window moves, so the products that are kept are of the returns `z` themselves, with 0 for a
 * missing one. Deviations are `x = z − μp`, where `p` is 1 on the rows that are present. So `xxᵀ = zzᵀ − puᵀ − upᵀ`,
 * with `u = μz − μ²p ÷ 2`. That is worked out as if no row were missing, and then put right for the few that are.
 */
export class RowProducts {
  /** `products` is the lower triangle of `Σ zzᵀ`. Row `t` of `missed` is `Σ u` over the assets that miss period `t`. */
  private readonly vectors: Vectors<'products' | 'missed' | 'shifts' | 'returns' | 'shift' | 'ones'>;
  private rows: [number, number] = [0, 0];
  private members = new Set<number>();

  constructor(private readonly window: ReturnWindow) {
    const size = window.mostRows;
    this.vectors = vectorsFor({
      products: size * size,
      missed: size * size,
      shifts: size,
      returns: ASSETS_AT_ONCE * size,
      shift: size,
      ones: size,
    });
    this.vectors.numbers.fill(1, this.vectors.at.ones, this.vectors.at.ones + size);
  }

  /** For the window's present rows, of the assets that it has loaded. */
  sizes(assets: readonly number[]): ProductSizes {
    const { numbers, at } = this.vectors;
    const { length, mostRows, rows } = this.window;
    const keptRows = this.moveTo(rows, assets);
    numbers.fill(0, at.missed, at.shifts + mostRows);
    const { stay = [], join = [] } = Object.groupBy(assets, (asset) => (this.members.has(asset) ? 'stay' : 'join'));
    const addShift = (returns: number): void => this.addShift(returns, length);
    this.addProducts(stay, 1, [keptRows, length], addShift);
    this.addProducts(join, 1, [0, length], addShift);
    [this.rows, this.members] = [rows, new Set(assets)];

    let ofAll = 0;
    let ofRows = 0;
    const { products, missed, shifts } = at;
    for (let row = 0; row < length; row++) {
      for (let other = 0; other <= row; other++) {
        const own = row * mostRows + other;
        const shift = numbers[shifts + row] + numbers[shifts + other];
        const product =
          numbers[products + own] - shift + numbers[missed + own] + numbers[missed + other * mostRows + row];
        if (other < row) ofAll += 2 * product * product;
        else ofRows += product * product;
      }
    }
    return { ofAll: ofAll + ofRows, ofRows };
  }

  /** Leaves the products of the rows and the assets that stay, and zeros. Gives the number of those rows. */
  private moveTo([start, end]: [number, number], assets: readonly number[]): number {
    const { numbers, at } = this.vectors;
    const { mostRows, returnsOf } = this.window;
    const step = start - this.rows[0];
    const wanted = new Set(assets);
    const leavers = [...this.members].filter((asset) => !wanted.has(asset));
    let kept = step < 0 || end < this.rows[1] ? 0 : Math.max(0, this.rows[1] - start);
    let [allSquares, leavingSquares] = [0, 0];
    for (let row = 0; row < kept; row++) {
      const from = at.products + (row + step) * mostRows + step;
      allSquares += numbers[from + row];
      numbers.copyWithin(at.products + row * mostRows, from, from + row + 1);
    }
    for (const asset of leavers)
      leavingSquares += sumOfSquares(
        returnsOf(asset)
          .subarray(start, start + kept)
          .filter(isPresent),
      );
    // Taking away a wild price's products would leave rounding errors as large as all the rest.
    if (!(leavingSquares < allSquares / 2)) kept = 0;
    numbers.fill(0, at.products + kept * mostRows, at.products + mostRows * mostRows);
    this.addProducts(leavers, -1, [0, kept], (returns) => {
      for (let row = returns; row < returns + kept; row++) numbers[row] ||= 0;
    });
    return kept;
  }

  /** Adds the `u` of the returns that start at `returns` where it is needed, and makes the missing ones 0. */
  private addShift(returns: number, length: number): void {
    const { numbers, at, addScaled, dot } = this.vectors;
    const { shift, ones } = at;
    const missing: number[] = [];
    let total = dot(returns, ones, length);
    if (!isPresent(total)) {
      for (let row = 0; row < length; row++) if (!isPresent(numbers[returns + row])) missing.push(row);
      for (const row of missing) numbers[returns + row] = 0;
      total = dot(returns, ones, length);
    }
    const mean = total / (length - missing.length);
    numbers.fill((-mean * mean) / 2, shift, shift + length);
    for (const row of missing) numbers[shift + row] = 0;
    addScaled(shift, returns, mean, length);
    addScaled(at.shifts, shift, 1, length);
    for (const row of missing) addScaled(at.missed + row * this.window.mostRows, shift, 1, length);
  }

  /** `prepare` is told where each asset's returns start, and must leave none of them missing. */
  private addProducts(
    assets: readonly number[],
    sign: number,
    [fromRow, toRow]: [number, number],
    prepare: (returns: number) => void,
  ): void {
    const { numbers, at, addProductsOfFour } = this.vectors;
    const { mostRows, returnsOf } = this.window;
    const [start] = this.window.rows;
    for (let first = 0; first < assets.length; first += ASSETS_AT_ONCE) {
      const count = Math.min(ASSETS_AT_ONCE, assets.length - first);
      for (let place = 0; place < count; place++) {
        numbers.set(returnsOf(assets[first + place]).subarray(start, start + toRow), at.returns + place * mostRows);
        prepare(at.returns + place * mostRows);
      }
      numbers.fill(0, at.returns + count * mostRows, at.returns + ASSETS_AT_ONCE * mostRows);
      addProductsOfFour(at.products, at.returns, mostRows, sign, fromRow, toRow);
    }
  }
}
