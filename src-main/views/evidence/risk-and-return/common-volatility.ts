import { listed, quoted } from '../../../contract/basics/wording';
import { measureCommonVolatility } from '../../../core/evidence/risk-and-return/common-volatility';
import { valueAt } from '../../../core/series/monthly';
import { percent } from '../../../display/format';
import { spanLabel } from '../../../display/languages/reader';
import { row, table } from '../../building/exhibits';
import { monthlyChart } from '../../building/monthly-chart';
import type { AnalysisView } from '../groundwork/analysis-view';
import { recessionShade } from '../groundwork/shades';

export const commonVolatilityView: AnalysisView = (examined) => {
  const { period } = examined;
  const { series, correlations, componentNames, months, share } = measureCommonVolatility(examined);
  const names = series.map(({ name }) => name);
  const map = table(
    [
      'volatility-correlations',
      'Correlation of volatilities',
      `Month by month, over the months that each pair has, ${period}`,
    ],
    names,

    correlations.map((values, place) => row(names[place], values)),
  );
  return {
    answer: `One component carries ${percent(share, 0)} of the movement in the variances of ${listed(componentNames.map(quoted), 4)}, and scaling ${quoted(names[0])} by it, with hindsight, gives an alpha of ${percent(series[0].byCommonVariance?.alpha ?? null, 2)} a year against ${percent(series[0].byOwnVariance?.alpha ?? null, 2)} by its own variance.`,
    figures: [
      ['Alpha by its own variance', series[0].byOwnVariance?.alpha, 'percent'],
      ['Alpha by the common one (looks ahead)', series[0].byCommonVariance?.alpha, 'percent'],
      ['Its standard error', series[0].byCommonVariance?.alphaStdError, 'percent'],
      ['Series in the component', componentNames.length, 'count'],
      ['Share that it carries', share, 'percent'],
    ],
    exhibits: [
      {
        ...monthlyChart(examined.result, {
          id: 'volatilities',
          title: 'Volatility of each series',
          measure: "A year, from each month's daily returns",
          unit: 'percent',
          lines: series.map(({ name, variance }, colour) => ({
            name,
            colour,
            style: 'line',
            at: (month) => Math.sqrt(valueAt(variance, month)),
          })),
        }),
        shade: recessionShade(examined),
      },
      { ...map, shading: { centre: 0, reach: 1 } },
      table(
        [
          'common-alphas',
          'Alpha under the common variance (looks ahead)',
          `This strategy's settings on each series, ${spanLabel(months)}`,
        ],
        ['By its own variance', 'Standard error', 'By the common one', 'Standard error'],

        series.map(({ name, byOwnVariance, byCommonVariance }) =>
          row(
            name,
            [byOwnVariance, byCommonVariance].flatMap((fit) => [fit?.alpha, fit?.alphaStdError]),
            'percent',
          ),
        ),
        `The first principal component is fitted to the whole period, from ${listed(componentNames, componentNames.length)}.`,
        examined.options.series?.length
          ? ''
          : 'Blends are left out of it, and so is any series that does not cover the period.',
      ),
    ],
  };
};
