import type { ImplicitCovariance } from './least-variance';
import { mean, sumOfSquares } from '../basics/moments';
import { MARGIN, type ReturnWindow } from '../basics/return-window';
import { RowProducts, type ProductSizes } from './row-products';

// Up to this many pairs of assets for each period, the assets × assets matrix is the quicker of the two.
const FEW_PAIRS_A_ROW = 50;

function sizesByAssets(window: ReturnWindow, assets: readonly number[]): ProductSizes {
  const rowSquares = new Float64Array(window.length);
  let ofAll = 0;
  assets.forEach((asset, place) => {
    const deviations = window.deviationsOf(asset);
    for (let row = 0; row < deviations.length; row++) rowSquares[row] += deviations[row] ** 2;
    for (let other = 0; other <= place; other++)
      ofAll += (other < place ? 2 : 1) * window.product(asset, assets[other]) ** 2;
  });
  return { ofAll, ofRows: sumOfSquares(rowSquares) };
}

/**
 * Ledoit and Wolf (2004): the covariance, divided by n, pulled toward equal variances and no correlation. The function
 * that is returned gives it for assets that the window has loaded, and is quickest as the window moves forward.
 */
export function shrunkCovariances(window: ReturnWindow): (assets: readonly number[]) => ImplicitCovariance {
  const rowProducts = new RowProducts(window);
  return (assets) => {
    const n = window.length;
    const isSmall = assets.length ** 2 <= FEW_PAIRS_A_ROW * n || n + MARGIN > window.side;
    const { ofAll, ofRows } = isSmall ? sizesByAssets(window, assets) : rowProducts.sizes(assets);
    const meanVariance = mean(assets.map((asset) => window.squares[asset])) / n;
    const squaredNorm = ofAll / n ** 2;
    const noise = (ofRows / n - squaredNorm) / n;
    const distance = squaredNorm - assets.length * meanVariance ** 2;
    const pull = distance > 0 ? Math.min(1, Math.max(0, noise / distance)) : 0;
    const [scale, ridge] = [(1 - pull) / n, pull * meanVariance];
    return {
      variances: assets.map((asset) => scale * window.squares[asset] + ridge),
      between: (one, other) => scale * window.product(assets[one], assets[other]) + (one === other ? ridge : 0),
      withEach(one, others) {
        const products = window.productsWith(
          assets[one],
          others.map((other) => assets[other]),
        );
        for (let place = 0; place < others.length; place++)
          products[place] = scale * products[place] + (others[place] === one ? ridge : 0);
        return products;
      },
      times(vector) {
        const products = window.productsWithMix(assets, vector).slice();
        for (let place = 0; place < products.length; place++)
          products[place] = scale * products[place] + ridge * vector[place];
        return products;
      },
    };
  };
}
