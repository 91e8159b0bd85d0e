import { spanLabel } from '../../contract/basics/calendar';
import { counted } from '../../contract/basics/wording';
import type { PlotPoint } from '../../contract/exhibits/exhibit';
import { CLEAR_OF_CHANCE } from '../../core/evidence/alpha';
import { compareTradingIntervals } from '../../core/evidence/horizon';
import { percent } from '../../display/format';
import { plot, row, table } from '../building/exhibits';
import type { AnalysisView } from './analysis-view';
import { capOverrunText } from './cap-overrun';

export const horizonView: AnalysisView = (subject) => {
  const { baseName, months, intervals: fits, capOverrun } = compareTradingIntervals(subject);
  const labels = fits.map(({ count, unit }) => counted(count, unit));
  const points = fits.map(({ alpha, error }, x): PlotPoint => ({
    x,
    y: alpha,
    low: alpha - CLEAR_OF_CHANCE * error,
    high: alpha + CLEAR_OF_CHANCE * error,
  }));

  const subtitle = `Against ${baseName}, after costs, ${spanLabel(months)}`;
  const alphaAt = (label: string): string => percent(fits[labels.indexOf(label)].alpha, 2);
  return {
    answer: `Its alpha is ${alphaAt('1 month')} a year when it trades monthly, ${alphaAt('3 months')} quarterly and ${alphaAt('12 months')} yearly.`,
    exhibits: [
      plot(
        ['horizon-alpha', 'Alpha by time between trades', `A year, with its 95% band. ${subtitle}`],
        { categories: labels },
        'percent',
        [{ name: '', colour: subject.colour, style: 'line', points }],
      ),
      table(
        ['horizon', 'By time between trades', subtitle],
        [
          ['Alpha a year', 'percent'],
          ['Standard error', 'percent'],
          'Appraisal ratio',
          'Sharpe ratio',
          ['Turnover a month', 'percent'],
        ],

        fits.map(({ alpha, error, appraisal, sharpe, turnover }, place) =>
          row(labels[place], [alpha, error, appraisal, sharpe, turnover]),
        ),
        'Longer periods follow the calendar from January, so their results owe something to the luck of the date.',
        capOverrunText(capOverrun ? [capOverrun] : [], subject.result.strategy.name),
        fits.every(({ unit }) => unit === 'month')
          ? 'Weekly trading needs a managed strategy with a forecast from daily returns.'
          : '',
      ),
    ],
  };
};
