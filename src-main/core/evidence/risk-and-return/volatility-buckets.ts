import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { rollingMonths } from '../../risk/simple-forecasts';
import { mapMonths, valuesAt, wholeWindow, type MonthlySeries } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { groupsOf } from '../../stats/basics/groups';
import { isPresent } from '../../stats/basics/missing';
import { mean, standardDeviation, variance } from '../../stats/basics/moments';
import { ROOT_OF_MONTHS, sharpeRatio } from '../../stats/returns/performance';
import { range } from '../../stats/basics/range';
import { aMonthLater, monthlyVarianceOf } from '../groundwork/past-risk';
import { recessionFlags } from '../groundwork/recessions';
import { analysisNeeds, excessOf, lineUp, underlyingSeries, type Examined } from '../groundwork/examined';

const BUCKET_COUNT = 5;
const USUAL_WINDOW_MONTHS = 6;
const FEWEST_MONTHS = 60;

/** The months that follow one fifth of past volatility. Figures are yearly, and over cash. */
export interface VolatilityBucket {
  meanExcess: number;
  volatility: number;
  returnOverVariance: number;
  shareInRecession: number;
  sharpe: number;
}

export interface VolatilityBuckets {
  seriesName: string;
  /** Past volatility is that of the month before where returns are daily, and else that of the year before. */
  isDaily: boolean;
  /** Calmest first. */
  buckets: VolatilityBucket[];
  /** By the series' volatility over a longer window. `own` is the strategy's, where it is not the series itself. */
  byWindow: { months: number; series: VolatilityBucket[]; own: VolatilityBucket[] | null } | null;
}

/** The buckets of the series, and of the strategy in the same months. Null where those are too few. */
function bucketsAfter(examined: Examined, series: ReturnSeries, risk: MonthlySeries): VolatilityBucket[][] | null {
  const { months, own, others } = lineUp(examined, [excessOf(examined, series), aMonthLater(risk)]);
  if (months.length < FEWEST_MONTHS) return null;
  const groups = groupsOf(others[1], { groups: BUCKET_COUNT });
  const flags = valuesAt(recessionFlags(examined), months);
  return [others[0], own].map((returns) =>
    range(1, BUCKET_COUNT).map((group) => {
      const [excess, inRecession] = [returns, flags].map((values) =>
        values.filter((_, place) => groups[place] === group),
      );
      return {
        meanExcess: mean(excess) * MONTHS_PER_YEAR,
        volatility: standardDeviation(excess) * ROOT_OF_MONTHS,
        returnOverVariance: mean(excess) / variance(excess),
        shareInRecession: mean(inRecession.filter(isPresent)),
        sharpe: sharpeRatio(excess),
      };
    }),
  );
}

/** From daily returns, it is the mean of the months' realized variances. */
function varianceOver(series: ReturnSeries, months: number): MonthlySeries {
  if (!series.daily()) return rollingMonths(series.monthly, months);
  const monthly = monthlyVarianceOf(series);
  return mapMonths(monthly, (_, month) => mean(wholeWindow(monthly, month, months) ?? []));
}

export function bucketByPastVolatility(examined: Examined): VolatilityBuckets {
  const series = underlyingSeries(examined);
  const isDaily = series.daily() !== null;
  const [buckets] = bucketsAfter(examined, series, varianceOver(series, isDaily ? 1 : MONTHS_PER_YEAR)) ?? [null];
  if (!buckets) throw analysisNeeds(`at least ${FEWEST_MONTHS} months`, 'Widen the period, or use a longer history.');

  const { window: months = USUAL_WINDOW_MONTHS } = examined.options;
  const longer = bucketsAfter(examined, series, varianceOver(series, months));
  const byWindow = longer && { months, series: longer[0], own: examined.result.backtest.managed ? longer[1] : null };
  return { seriesName: series.name, isDaily, buckets, byWindow };
}
