import { isPresent } from '../basics/missing';
import type { ReturnWindow } from '../basics/return-window';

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
 *
 * In the window's vectors, `products` is the lower triangle of `Σ zzᵀ`, and `shifts` is `Σ u`. The lower triangle of `missed`
 * holds what the missing rows put right.
 */
export class RowProducts {
  private rows: [number, number] = [0, 0];
  private members: readonly number[] = [];

  constructor(private readonly window: ReturnWindow) {}

  /** For the window's present rows, of the assets that it has loaded. */
  sizes(assets: readonly number[]): ProductSizes {
    const { length, side, rows, vectors } = this.window;
    const { numbers, at, squaresOfShifted } = vectors;
    const keptRows = this.moveTo(rows, this.without(this.members, assets));
    const joiners = this.without(assets, this.members);
    this.addProducts(this.without(assets, joiners), 1, keptRows, length);
    this.addProducts(joiners, 1, 0, length);
    this.sumShifts(assets);
    [this.rows, this.members] = [rows, assets];

    let [ofOthers, ofRows] = [0, 0];
    for (let row = 0; row < length; row++) {
      const [products, missed, shift] = [at.products + row * side, at.missed + row * side, numbers[at.shifts + row]];
      ofOthers += squaresOfShifted(products, missed, at.shifts, shift, row);
      ofRows += (numbers[products + row] - 2 * shift) ** 2;
    }
    return { ofAll: 2 * ofOthers + ofRows, ofRows };
  }

  private without(assets: readonly number[], others: readonly number[]): number[] {
    const isOther = new Uint8Array(this.window.counts.length);
    for (const asset of others) isOther[asset] = 1;
    return assets.filter((asset) => isOther[asset] === 0);
  }

  private runOf(asset: number): number {
    return this.window.vectors.at.returns + asset * this.window.mostRows;
  }

  /** Leaves the products of the rows and the assets that stay, and zeros. Gives the number of those rows. */
  private moveTo([start, end]: [number, number], leavers: readonly number[]): number {
    const { side, vectors } = this.window;
    const { numbers, at, dot } = vectors;
    const step = start - this.rows[0];
    let kept = step < 0 || end < this.rows[1] ? 0 : Math.max(0, this.rows[1] - start);
    let [allSquares, leavingSquares] = [0, 0];
    for (let row = 0; row < kept; row++) {
      const from = at.products + (row + step) * side + step;
      allSquares += numbers[from + row];
      numbers.copyWithin(at.products + row * side, from, from + row + 1);
    }
    for (const asset of leavers) {
      this.window.load(asset);
      leavingSquares += dot(this.runOf(asset), this.runOf(asset), kept);
    }
    // Taking away a wild price's products would leave rounding errors as large as all the rest.
    if (!(leavingSquares < allSquares / 2)) kept = 0;
    this.addProducts(leavers, -1, 0, kept);
    numbers.fill(0, at.products + kept * side, at.products + (end - start) * side);
    return kept;
  }

  private addProducts(assets: readonly number[], sign: number, fromRow: number, toRow: number): void {
    const { at, addProducts, setRun } = this.window.vectors;
    assets.forEach((asset, place) => setRun(at.list, place, this.runOf(asset)));
    addProducts(at.products, this.window.side, at.list, assets.length, sign, fromRow, toRow);
  }

  private sumShifts(assets: readonly number[]): void {
    const { length, side, counts, vectors } = this.window;
    const { numbers, at, addMix, setRun } = vectors;
    let constant = 0;
    assets.forEach((asset, place) => {
      setRun(at.list, place, this.runOf(asset));
      constant -= (numbers[at.factors + place] = numbers[at.means + asset]) ** 2 / 2;
    });
    numbers.fill(constant, at.shifts, at.shifts + length);
    addMix(at.shifts, at.list, at.factors, assets.length, length);
    numbers.fill(0, at.missed, at.missed + length * side);
    for (const asset of assets) if (counts[asset] < length) this.putRight(asset);
  }

  /** For an asset that misses some rows, where `p` and so `u` are 0. */
  private putRight(asset: number): void {
    const { length, side, rows, returnsOf, vectors } = this.window;
    const { numbers, at, addScaled } = vectors;
    const [returns, mean] = [returnsOf(asset).subarray(rows[0], rows[1]), numbers[at.means + asset]];
    const missing: number[] = [];
    for (let row = 0; row < length; row++) {
      if (!isPresent(returns[row])) missing.push(row);
      numbers[at.mix + row] = isPresent(returns[row]) ? mean * returns[row] - (mean * mean) / 2 : 0;
    }
    for (const row of missing) {
      numbers[at.shifts + row] += (mean * mean) / 2;
      addScaled(at.missed + row * side, at.mix, 1, row);
      for (let later = row + 1; later < length; later++)
        numbers[at.missed + later * side + row] += numbers[at.mix + later];
    }
  }
}
