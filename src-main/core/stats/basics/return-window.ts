import { vectorsFor, type Vectors } from './vectors';

/** Each asset's returns over the same rows, less their mean. A missing return counts as the mean. */
export class ReturnWindow {
  /** As `[start, end)`. */
  rows: [number, number] = [0, 0];
  /** Each asset's sum of squared deviations. */
  readonly squares: Float64Array;
  private readonly vectors: Vectors<'deviations' | 'mix'>;

  constructor(
    readonly returnsOf: (asset: number) => Float64Array,
    assetCount: number,
    readonly mostRows: number,
  ) {
    this.vectors = vectorsFor({ deviations: assetCount * mostRows, mix: mostRows });
    this.squares = new Float64Array(assetCount);
  }

  get length(): number {
    return this.rows[1] - this.rows[0];
  }

  /** Takes in an asset's returns over `rows`, and gives the number that are present. */
  load(asset: number): number {
    const { numbers, centre } = this.vectors;
    numbers.set(this.returnsOf(asset).subarray(this.rows[0], this.rows[1]), asset * this.mostRows);
    const count = centre(asset * this.mostRows, this.length);
    this.squares[asset] = this.product(asset, asset);
    return count;
  }

  /** Valid until the asset is loaded again. */
  deviationsOf(asset: number): Float64Array {
    return this.vectors.numbers.subarray(asset * this.mostRows, asset * this.mostRows + this.length);
  }

  product(asset: number, other: number): number {
    return this.vectors.dot(asset * this.mostRows, other * this.mostRows, this.length);
  }

  /** Each asset's product with the mix of them all. */
  productsWithMix(assets: readonly number[], weights: Float64Array): Float64Array {
    const { numbers, at, addScaled, dot } = this.vectors;
    const { length, mostRows } = this;
    numbers.fill(0, at.mix, at.mix + length);
    assets.forEach((asset, place) => {
      if (weights[place] !== 0) addScaled(at.mix, asset * mostRows, weights[place], length);
    });
    const products = new Float64Array(assets.length);
    for (let place = 0; place < assets.length; place++) products[place] = dot(at.mix, assets[place] * mostRows, length);
    return products;
  }
}
