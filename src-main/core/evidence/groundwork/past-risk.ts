import { quoted } from '../../../contract/basics/wording';
import { realizedVariance } from '../../risk/realized';
import { mapMonths, type MonthlySeries } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { analysisNeeds } from './examined';

/** Each month's yearly variance, from its daily returns; missing where that is zero. */
export function monthlyVarianceOf(series: ReturnSeries): MonthlySeries {
  if (!series.daily())
    throw analysisNeeds(`daily returns, and ${quoted(series.name)} has none`, 'Import its daily data.');
  return mapMonths(realizedVariance(series), (value) => (value > 1e-16 ? value : NaN));
}

/** Each month has the value of the month before. */
export function aMonthLater({ start, values }: MonthlySeries): MonthlySeries {
  return { start: start + 1, values };
}
