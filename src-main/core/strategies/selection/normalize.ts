import type { Month } from '../../../contract/basics/calendar';
import type { SelectionStrategy } from '../../../contract/strategies/selection';
import { forecastRisk } from '../../risk/forecast';
import { excessReturns } from '../../series/cash';
import type { StudyContext } from '../../series/context';
import { compact } from '../../series/daily';
import { mapMonths, tabulate, valueAt, type MonthlySeries } from '../../series/monthly';
import { completed, type Panel } from '../../series/panel';
import type { ImportedSeries } from '../../series/return-series';
import { isPresent } from '../../stats/basics/missing';
import { range } from '../../stats/basics/range';

export interface Normalized {
  panel: Panel;
  /** For each asset, what one unit of the scaled asset holds of the real one. */
  leverage: MonthlySeries[];
  failures: Month[];
}

/** Scales each asset to the same forecast volatility (du Plessis and Hallerbach, section 2.3). */
export function normalized(
  real: Panel,
  { forecast, volatility }: NonNullable<SelectionStrategy['normalize']>,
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
  const assets = real.assets.map((series, asset): ImportedSeries => ({
    ...series,
    basis: 'excess',
    monthly: mapMonths(
      excessReturns(series, context.cash),
      (excess, month) => excess * valueAt(leverage[asset], month),
    ),
    daily: () => (series.isDaily ? compact(real.table.dates, rows[asset]) : null),
  }));
  return { panel: completed({ ...real, assets, rows }), leverage, failures: risks.flatMap(({ failures }) => failures) };
}
