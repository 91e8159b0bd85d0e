import { isPresent } from './missing';
import { sumOfSquares } from './moments';
import type { ReturnWindow } from './return-window';
import { vectorsFor, type Vectors } from './vectors';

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
  private readonly vectors: Vectors<'products' | 'missed' | 'shifts' | 'returns' | 'shift'>;
  private rows: [number, number] = [0, 0];
  private members = new Set<number>();

  constructor(private readonly window: ReturnWindow) {
    const size = window.mostRows;
    this.vectors = vectorsFor({ products: size * size, missed: size * size, shifts: size, returns: size, shift: size });
  }

  /** For the window's present rows, of the assets that it has loaded. */
  sizes(assets: readonly number[]): ProductSizes {
    const { numbers, at } = this.vectors;
    const { length, mostRows, rows } = this.window;
    const keptRows = this.moveTo(rows, assets);
    numbers.fill(0, at.missed, at.shifts + mostRows);
    for (const asset of assets) {
      this.loadReturns(asset, length);
      this.addShift(length);
      this.addProducts(1, this.members.has(asset) ? keptRows : 0, length);
    }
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
    for (const asset of leavers) {
      this.loadReturns(asset, kept);
      for (let row = at.returns; row < at.returns + kept; row++) numbers[row] ||= 0;
      this.addProducts(-1, 0, kept);
    }
    return kept;
  }

  private loadReturns(asset: number, length: number): void {
    const [start] = this.window.rows;
    this.vectors.numbers.set(this.window.returnsOf(asset).subarray(start, start + length), this.vectors.at.returns);
  }

  /** Adds the loaded asset's `u` where it is needed, and makes its missing returns 0. */
  private addShift(length: number): void {
    const { numbers, at, addScaled } = this.vectors;
    const { returns, shift } = at;
    const missing: number[] = [];
    let total = 0;
    for (let row = 0; row < length; row++) {
      const value = numbers[returns + row];
      if (Number.isNaN(value)) missing.push(row);
      else total += value;
    }
    const mean = total / (length - missing.length);
    numbers.fill((-mean * mean) / 2, shift, shift + length);
    for (const row of missing) numbers[returns + row] = numbers[shift + row] = 0;
    addScaled(shift, returns, mean, length);
    addScaled(at.shifts, shift, 1, length);
    for (const row of missing) addScaled(at.missed + row * this.window.mostRows, shift, 1, length);
  }

  private addProducts(sign: number, fromRow: number, toRow: number): void {
    const { numbers, at, addScaled } = this.vectors;
    const { products, returns } = at;
    const { mostRows } = this.window;
    for (let row = fromRow; row < toRow; row++)
      addScaled(products + row * mostRows, returns, sign * numbers[returns + row], row + 1);
  }
}
