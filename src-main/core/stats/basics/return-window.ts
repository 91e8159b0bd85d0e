import { vectorsFor, type Vectors } from './vectors';

// With more rows than this for each asset, a rows × rows matrix would take too much memory.
const MOST_ROWS_AN_ASSET = 4;
/** What the kernel may write past a square matrix's last row and column. */
export const MARGIN = 3;

type Part = 'returns' | 'deviations' | 'means' | 'list' | 'factors' | 'mix' | 'shifts' | 'products' | 'missed';

/** Each asset's returns over the same rows, less their mean. A missing return counts as the mean. */
export class ReturnWindow {
  /** As `[start, end)`. */
  rows: [number, number] = [0, 0];
  /** Each asset's sum of squared deviations. */
  readonly squares: Float64Array;
  /** Each asset's number of returns that are present. */
  readonly counts: Int32Array;
  /** The side of the two square matrices, `products` and `missed`. They take no memory until they are written to. */
  readonly side: number;
  /** `returns` has 0 for a missing one. `shifts` and the matrices are for `RowProducts`, which works on the returns in place. */
  readonly vectors: Vectors<Part>;

  constructor(
    readonly returnsOf: (asset: number) => Float64Array,
    assetCount: number,
    readonly mostRows: number,
  ) {
    const side = (this.side = Math.min(mostRows, MOST_ROWS_AN_ASSET * assetCount) + MARGIN);
    this.vectors = vectorsFor({
      returns: assetCount * mostRows,
      deviations: assetCount * mostRows,
      mix: mostRows,
      shifts: side,
      products: side * side,
      missed: side * side,
      means: assetCount,
      list: assetCount,
      factors: assetCount,
    });
    [this.squares, this.counts] = [new Float64Array(assetCount), new Int32Array(assetCount)];
  }

  get length(): number {
    return this.rows[1] - this.rows[0];
  }

  /** Takes in an asset's returns over `rows`, and gives the number that are present. */
  load(asset: number): number {
    const { numbers, at, centre } = this.vectors;
    const own = asset * this.mostRows;
    numbers.set(this.returnsOf(asset).subarray(this.rows[0], this.rows[1]), at.returns + own);
    this.counts[asset] = centre(at.deviations + own, at.returns + own, this.length, at.means + asset);
    this.squares[asset] = this.product(asset, asset);
    return this.counts[asset];
  }

  /** Valid until the asset is loaded again. */
  deviationsOf(asset: number): Float64Array {
    const first = this.runOf(asset);
    return this.vectors.numbers.subarray(first, first + this.length);
  }

  product(asset: number, other: number): number {
    return this.vectors.dot(this.runOf(asset), this.runOf(other), this.length);
  }

  /** An asset's product with each of the others. Valid until the window is next used. */
  productsWith(asset: number, others: readonly number[]): Float64Array {
    return this.productsWithRun(this.runOf(asset), others);
  }

  /** Each asset's product with the mix of them all. Valid until the window is next used. */
  productsWithMix(assets: readonly number[], weights: Float64Array): Float64Array {
    const { numbers, at, addMix, setRun } = this.vectors;
    let count = 0;
    for (let place = 0; place < assets.length; place++) {
      if (weights[place] === 0) continue;
      setRun(at.list, count, this.runOf(assets[place]));
      numbers[at.factors + count++] = weights[place];
    }
    numbers.fill(0, at.mix, at.mix + this.length);
    addMix(at.mix, at.list, at.factors, count, this.length);
    return this.productsWithRun(at.mix, assets);
  }

  private runOf(asset: number): number {
    return this.vectors.at.deviations + asset * this.mostRows;
  }

  private productsWithRun(run: number, assets: readonly number[]): Float64Array {
    const { numbers, at, dots, setRun } = this.vectors;
    for (let place = 0; place < assets.length; place++) setRun(at.list, place, this.runOf(assets[place]));
    dots(at.factors, run, at.list, assets.length, this.length);
    return numbers.subarray(at.factors, at.factors + assets.length);
  }
}
