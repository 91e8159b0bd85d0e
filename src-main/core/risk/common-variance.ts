import type { Month } from '../../contract/basics/calendar';
import { lastMonthOf, valueAt, type MonthlySeries } from '../series/monthly';
import { dot, firstComponent } from '../stats/basics/covariance';
import type { MomentModel } from './fitting';

/** The first principal component of several realized variances, scaled to the mean of the base's own. */
export function commonVarianceModel(own: MonthlySeries, others: readonly MonthlySeries[]): MomentModel {
  const size = others.length;
  const variancesIn = (month: Month): number[] => others.map((series) => valueAt(series, month));
  return {
    first: own.start,
    last: lastMonthOf(own),
    observe: (month) => [...variancesIn(month), valueAt(own, month)],
    fit({ covariance, means }) {
      const { loadings } = firstComponent(covariance.slice(0, size).map((row) => row.subarray(0, size)));
      const scale = means[size] / dot(loadings, means);
      return scale > 0 ? (month) => scale * dot(loadings, variancesIn(month)) : null;
    },
  };
}
