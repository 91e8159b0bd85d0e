import type { Unit } from '../../contract/exhibits/exhibit';
import { bucketByPastVolatility, type VolatilityBucket } from '../../core/evidence/volatility-buckets';
import { percent } from '../../display/format';
import { bars, plot, rowOf, table } from '../building/exhibits';
import type { AnalysisView } from './analysis-view';
import { ownerOf } from './owner';
import { recessionSource } from './recessions';

const BUCKETS = ['Calmest', '2', '3', '4', 'Roughest'];
const MEASURES: [label: string, key: keyof VolatilityBucket, unit: Unit][] = [
  ['Mean return over cash', 'meanExcess', 'percent'],
  ['Volatility', 'volatility', 'percent'],
  ['Return ÷ variance', 'returnOverVariance', 'ratio'],
  ['Share of months in recession', 'shareInRecession', 'percent'],
];

export const volatilityBucketsView: AnalysisView = (subject) => {
  const { seriesName, isDaily, buckets } = bucketByPastVolatility(subject);
  const [calmest, roughest] = [buckets[0], buckets[buckets.length - 1]];
  const subtitle = `${seriesName}, by fifths of volatility in the ${isDaily ? 'month' : 'year'} before`;
  return {
    answer: `After its roughest months ${ownerOf(subject, seriesName)} earned ${percent(roughest.meanExcess)} a year over cash at a volatility of ${percent(roughest.volatility)}, and after its calmest ${percent(calmest.meanExcess)} at ${percent(calmest.volatility)}.`,
    exhibits: [
      ...MEASURES.map(([label, key, unit], place) =>
        plot(
          [`bucket-${place + 1}`, label, subtitle],
          { categories: BUCKETS },
          unit,
          bars([{ name: '', colour: subject.colour, values: buckets.map((bucket) => bucket[key]) }]),
          'half',
        ),
      ),
      table(
        ['buckets', 'The next month, by past volatility', `${subtitle}, ${subject.period}`],
        BUCKETS,
        MEASURES.map(([label, key, unit]) => rowOf(label, buckets, key, unit)),
        `The fifths are drawn over the whole period. ${recessionSource(subject)}`,
      ),
    ],
  };
};
