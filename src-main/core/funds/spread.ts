import { centred, dot } from '../stats/basics/covariance';
import { NO_SPREAD, mean, standardDeviation } from '../stats/basics/moments';
import { quantiles } from '../stats/basics/quantile';
import { wealthPath } from '../stats/returns/wealth';

/** Over all pairs, from one sum of standardised series rather than from each pair. */
export function meanCorrelation(series: readonly Float64Array[]): number {
  const total = new Float64Array(series.at(0)?.length ?? 0);
  let count = 0;
  for (const deviations of series.map(centred)) {
    const size = Math.sqrt(dot(deviations, deviations));
    if (size <= NO_SPREAD) continue;
    for (let place = 0; place < total.length; place++) total[place] += deviations[place] / size;
    count++;
  }
  return count < 2 ? NaN : (dot(total, total) - count) / (count * (count - 1));
}

function byMonth<Value>(series: readonly Float64Array[], measure: (across: Float64Array) => Value): Value[] {
  const across = new Float64Array(series.length);
  return Array.from(series.at(0) ?? [], (_, row) => {
    for (let fund = 0; fund < series.length; fund++) across[fund] = series[fund][row];
    return measure(across);
  });
}

/** The standard deviation of a month's returns across the funds, averaged over the months. */
export function meanDispersion(series: readonly Float64Array[]): number {
  return mean(byMonth(series, standardDeviation));
}

/** The lower quartile, the median and the upper quartile of the funds' growth of 1, after each month. */
export function growthQuartiles(series: readonly Float64Array[]): [low: number[], middle: number[], high: number[]] {
  const cuts = byMonth(series.map(wealthPath), (across) => quantiles(across, [0.25, 0.5, 0.75]));
  const along = (cut: number): number[] => cuts.map((own) => own[cut]);
  return [along(0), along(1), along(2)];
}
