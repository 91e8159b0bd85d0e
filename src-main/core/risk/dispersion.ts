import { mapMonths, tabulate, valueAt, wholeWindow, type MonthlySeries } from '../series/monthly';
import type { Panel } from '../series/panel';
import { fitLine } from '../stats/basics/line-fit';
import { isPresent } from '../stats/basics/missing';
import { standardDeviation } from '../stats/basics/moments';

/** The standard deviation of each month's returns across the assets that have one. */
export function dispersionOf({ assets, first, last }: Pick<Panel, 'assets' | 'first' | 'last'>): MonthlySeries {
  return tabulate(first, last, (month) =>
    standardDeviation(assets.map(({ monthly }) => valueAt(monthly, month)).filter(isPresent)),
  );
}

/** At each month's end, next month's dispersion by an AR(1) line through the last `months` values (du Plessis and Hallerbach). */
export function forecastDispersion(dispersion: MonthlySeries, months: number): MonthlySeries {
  return mapMonths(dispersion, (latest, month) => {
    const window = wholeWindow(dispersion, month, months);
    const line = window && fitLine(window.subarray(0, -1), window.subarray(1));
    const forecast = line ? line.intercept + line.slope * latest : NaN;
    return forecast > 0 ? forecast : NaN;
  });
}
