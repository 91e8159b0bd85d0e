import type { Month } from '../../contract/basics/calendar';
import { lastMonthOf, mapMonths, valueAt, type MonthlySeries } from '../series/monthly';
import { dot, invert, times } from '../stats/basics/covariance';
import type { MomentModel } from './fitting';

/** Regresses a month's log variance on the logs of variances that were known at the end of the month before. */
export function logVarianceModel(realized: MonthlySeries, predictors: readonly MonthlySeries[]): MomentModel {
  const [outcome, ...logs] = [realized, ...predictors].map((series) =>
    mapMonths(series, (value) => (value > 0 ? Math.log(value) : NaN)),
  );
  const known = (month: Month): number[] => logs.map((series) => valueAt(series, month));
  const size = logs.length;
  return {
    first: realized.start,
    last: lastMonthOf(realized),
    observe: (month) => [...known(month - 1), valueAt(outcome, month)],
    fit({ covariance, means, count }) {
      const inverse = invert(covariance.slice(0, size).map((row) => row.subarray(0, size)));
      if (!inverse || count <= size + 1) return null;
      const slopes = times(inverse, covariance[size]);
      const intercept = means[size] - dot(slopes, means);
      const residualVariance =
        ((covariance[size][size] - dot(slopes, covariance[size])) * (count - 1)) / (count - size - 1);
      // Half the residual variance turns the median of a log-normal into its mean.
      return (month) => Math.exp(intercept + dot(slopes, known(month)) + residualVariance / 2);
    },
  };
}

/** The series itself, and the `lags` − 1 months before. */
export function lagged({ start, values }: MonthlySeries, lags: number): MonthlySeries[] {
  return Array.from({ length: lags }, (_, lag) => ({ start: start + lag, values }));
}
