import type { Month } from '../../contract/calendar';
import type { PortfolioStrategy } from '../../contract/portfolio';
import { forecastRisk } from '../risk/forecast';
import { excessReturns } from '../series/cash';
import { compact } from '../series/daily';
import { isPresent, mapMonths, range, tabulate, valueAt, type MonthlySeries } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import type { StudyContext } from '../study/context';
import { completed, type Panel } from './panel';

export interface Normalized {
  panel: Panel;
  /** For each asset, what one unit of the scaled asset holds of the real one. */
  leverage: MonthlySeries[];
  failures: Month[];
}

/** Scales each asset to the same forecast volatility (du Plessis and Hallerbach, section 2.3). */
export function normalized(
  real: Panel,
  { forecast, volatility }: NonNullable<PortfolioStrategy['normalize']>,
  context: StudyContext,
): Normalized {
  const risks = real.assets.map((asset) => forecastRisk(asset, forecast, context));
  const leverage = risks.map(({ variance }) => {
    let latest = NaN;
    return tabulate(real.first, real.last + 1, (month) =>
      isPresent(valueAt(variance, month)) ? (latest = volatility / Math.sqrt(valueAt(variance, month))) : latest,
    );
  });
  const rows = real.rows.map((returns, asset) => {
    const scaled = new Float64Array(returns.length).fill(NaN);
    for (const month of range(real.first, real.last)) {
      const [[start, end], factor] = [real.rowsIn(month), valueAt(leverage[asset], month)];
      for (let row = start; row < end; row++) scaled[row] = factor * returns[row];
    }
    return scaled;
  });
  const assets = real.assets.map((series, asset): ReturnSeries => ({
    ...series,
    basis: 'excess',
    monthly: mapMonths(
      excessReturns(series, context.cash),
      (excess, month) => excess * valueAt(leverage[asset], month),
    ),
    daily: () => (real.table.frequency === 'daily' ? compact(real.table.dates, rows[asset]) : null),
  }));
  return { panel: completed({ ...real, assets, rows }), leverage, failures: risks.flatMap(({ failures }) => failures) };
}
