import type { PlotExhibit } from '../../../contract/exhibits/exhibit';
import { traceVarianceShock, type ResponsePath } from '../../../core/evidence/risk-and-return/impulse-response';
import { percent } from '../../../display/format';
import { spanLabel } from '../../../display/languages/reader';
import { plot } from '../../building/exhibits';
import type { AnalysisView, KeyFigure } from '../groundwork/analysis-view';
import { ownerOf } from '../groundwork/owner';

export const impulseResponseView: AnalysisView = (examined) => {
  const { seriesName, months, lags, variance, yearlyReturn, exposure, halfLife } = traceVarianceShock(examined);
  const subtitle = `After a shock of one standard deviation to the log variance of ${seriesName}, by a VAR(${lags}) with a 95% band, ${spanLabel(months)}`;
  const chart = (id: string, title: string, path: ResponsePath): PlotExhibit =>
    plot([`response-${id}`, title, subtitle], { label: 'Months after the shock', unit: 'count' }, 'percent', [
      {
        name: '',
        colour: examined.colour,
        style: 'line',
        points: path.map(({ change, low, high }, place) => ({ x: place + 1, y: change, low, high })),
      },
    ]);
  return {
    answer: `A month after a shock to ${ownerOf(examined, seriesName)}, expected variance is up ${percent(variance[0].change, 0)} and expected return has moved ${percent(yearlyReturn[0].change)} a year; ${halfLife === null ? 'the rise in variance lasts for years' : `half the rise is gone ${halfLife} months later`}.`,
    figures: [
      ['Series measured', seriesName],
      ['Change in variance after a month', variance[0].change, 'percent'],
      ['Change in return after a month', yearlyReturn[0].change, 'percent'],
      ['Months until half the rise is gone', halfLife, 'count'],
      ...[1, 6, 24].map((month): KeyFigure => [
        `Best exposure in month ${month}`,
        exposure?.[month - 1].change,
        'percent',
      ]),
    ],
    exhibits: [
      chart('variance', 'Change in expected variance', variance),
      chart('return', 'Change in expected return, a year', yearlyReturn),
      ...(exposure ? [chart('exposure', 'Change in the best exposure', exposure)] : []),
    ],
  };
};
