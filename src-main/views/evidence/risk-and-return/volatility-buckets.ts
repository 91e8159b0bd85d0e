import type { Exhibit, Unit } from '../../../contract/exhibits/exhibit';
import {
  bucketByPastVolatility,
  type VolatilityBucket,
  type VolatilityBuckets,
} from '../../../core/evidence/risk-and-return/volatility-buckets';
import { percent } from '../../../display/format';
import { counted } from '../../../display/languages/reader';
import { bars, plot, rowOf, table } from '../../building/exhibits';
import type { AnalysisView, KeyFigure, ShownExamined } from '../groundwork/analysis-view';
import { ownerOf } from '../groundwork/owner';
import { recessionSource } from '../groundwork/recessions';

const BUCKETS = ['Calmest', '2', '3', '4', 'Roughest'];
const MEASURES: [label: string, key: keyof VolatilityBucket, unit: Unit][] = [
  ['Mean return over cash', 'meanExcess', 'percent'],
  ['Volatility', 'volatility', 'percent'],
  ['Return ÷ variance', 'returnOverVariance', 'ratio'],
  ['Share of months in recession', 'shareInRecession', 'percent'],
];

function byWindowExhibits(examined: ShownExamined, { seriesName, byWindow }: VolatilityBuckets): Exhibit[] {
  if (!byWindow) return [];
  const sides = [
    { name: seriesName, colour: byWindow.own ? null : examined.colour, buckets: byWindow.series },
    ...(byWindow.own ? [{ name: examined.label, colour: examined.colour, buckets: byWindow.own }] : []),
  ];
  const months = counted(byWindow.months, 'month');
  const subtitle = `By fifths of the volatility of ${seriesName} in the ${months} before, ${examined.period}`;
  return [
    plot(
      ['window-sharpe', `Sharpe ratio, by the volatility of ${months}`, subtitle],
      { categories: BUCKETS },
      'ratio',
      bars(sides.map(({ name, colour, buckets }) => ({ name, colour, values: buckets.map(({ sharpe }) => sharpe) }))),
    ),
    table(
      ['window-buckets', `The next month, by the volatility of ${months}`, subtitle],
      BUCKETS,
      sides.flatMap(({ name, buckets }) => [
        rowOf(`${name}: mean return over cash`, buckets, 'meanExcess', 'percent'),
        rowOf(`${name}: volatility`, buckets, 'volatility', 'percent'),
        rowOf(`${name}: Sharpe ratio`, buckets, 'sharpe'),
      ]),
    ),
  ];
}

export const volatilityBucketsView: AnalysisView = (examined) => {
  const found = bucketByPastVolatility(examined);
  const { seriesName, isDaily, buckets } = found;
  const [calmest, roughest] = [buckets[0], buckets[buckets.length - 1]];
  const subtitle = `${seriesName}, by fifths of volatility in the ${isDaily ? 'month' : 'year'} before`;
  return {
    answer: `After its roughest months ${ownerOf(examined, seriesName)} earned ${percent(roughest.meanExcess)} a year over cash at a volatility of ${percent(roughest.volatility)}, and after its calmest ${percent(calmest.meanExcess)} at ${percent(calmest.volatility)}.`,
    figures: [
      ['Series measured', seriesName],
      ...MEASURES.slice(0, 3).flatMap(([label, key, unit]) =>
        buckets.map((bucket, place): KeyFigure => [`${label}, ${BUCKETS[place].toLowerCase()}`, bucket[key], unit]),
      ),
    ],
    exhibits: [
      ...MEASURES.map(([label, key, unit], place) =>
        plot(
          [`bucket-${place + 1}`, label, subtitle],
          { categories: BUCKETS },
          unit,
          bars([{ name: '', colour: examined.colour, values: buckets.map((bucket) => bucket[key]) }]),
          'half',
        ),
      ),
      table(
        ['buckets', 'The next month, by past volatility', `${subtitle}, ${examined.period}`],
        BUCKETS,
        [
          ...MEASURES.map(([label, key, unit]) => rowOf(label, buckets, key, unit)),
          rowOf('Sharpe ratio', buckets, 'sharpe'),
        ],
        `The fifths are drawn over the whole period. ${recessionSource(examined)}`,
      ),
      ...byWindowExhibits(examined, found),
    ],
  };
};
