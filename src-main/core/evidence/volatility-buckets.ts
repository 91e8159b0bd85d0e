import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { rollingMonths } from '../risk/simple-forecasts';
import { valuesAt } from '../series/monthly';
import { groupsOf } from '../stats/groups';
import { isPresent } from '../stats/missing';
import { mean, standardDeviation, variance } from '../stats/moments';
import { ROOT_OF_MONTHS } from '../stats/performance';
import { range } from '../stats/range';
import { aMonthLater, monthlyVarianceOf } from './past-risk';
import { recessionFlags } from './recessions';
import { analysisNeeds, excessOf, lineUp, underlyingSeries, type Subject } from './subject';

const BUCKET_COUNT = 5;

/** The months that follow one fifth of past volatility. Figures are yearly, and over cash. */
export interface VolatilityBucket {
  meanExcess: number;
  volatility: number;
  returnOverVariance: number;
  shareInRecession: number;
}

export interface VolatilityBuckets {
  seriesName: string;
  /** Past volatility is that of the month before where returns are daily, and else that of the year before. */
  isDaily: boolean;
  /** Calmest first. */
  buckets: VolatilityBucket[];
}

export function bucketByPastVolatility(subject: Subject): VolatilityBuckets {
  const series = underlyingSeries(subject);
  const past = aMonthLater(series.daily() ? monthlyVarianceOf(series) : rollingMonths(series.monthly, MONTHS_PER_YEAR));
  const { months, others } = lineUp(subject, [excessOf(subject, series), past]);
  if (months.length < 60) throw analysisNeeds('at least 60 months', 'Widen the period, or use a longer history.');

  const groups = groupsOf([...others[1]], { groups: BUCKET_COUNT });
  const flags = valuesAt(recessionFlags(subject), months);
  const buckets = range(1, BUCKET_COUNT).map((group): VolatilityBucket => {
    const [excess, inRecession] = [others[0], flags].map((values) =>
      values.filter((_, place) => groups[place] === group),
    );
    return {
      meanExcess: mean(excess) * MONTHS_PER_YEAR,
      volatility: standardDeviation(excess) * ROOT_OF_MONTHS,
      returnOverVariance: mean(excess) / variance(excess),
      shareInRecession: mean(inRecession.filter(isPresent)),
    };
  });
  return { seriesName: series.name, isDaily: series.daily() !== null, buckets };
}
