import { spanLabel } from '../../contract/basics/calendar';
import { counted } from '../../contract/basics/wording';
import type { PlotPoint } from '../../contract/exhibits/exhibit';
import type { Strategy } from '../../contract/study/strategy';
import { percent } from '../../display/format';
import { plot, row, table } from '../building/exhibits';
import { CLEAR_OF_CHANCE, alphaOf } from './alpha';
import { baseOf, excessOf, lineUp, needs, onSharedMonths, tryVariant, type Analysis } from './subject';

const MONTHS = [1, 2, 3, 6, 12, 24];

export const horizon: Analysis = (subject) => {
  const { strategy } = subject.result;
  if (strategy.type === 'hold') throw needs('a strategy that trades', 'Choose one that manages risk, or a portfolio.');
  const monthly = strategy.type === 'managed' ? { ...strategy, rebalanceWeeks: undefined } : strategy;
  const weekly =
    strategy.type === 'managed'
      ? ([1, 2] as const).map((weeks): [string, Strategy] => [
          counted(weeks, 'week'),
          { ...strategy, rebalanceMonths: undefined, rebalanceWeeks: weeks },
        ])
      : [];
  const variants = [
    ...weekly.filter(([, variant]) => tryVariant(subject.run, variant)),
    ...MONTHS.map((months): [string, Strategy] => [counted(months, 'month'), { ...monthly, rebalanceMonths: months }]),
  ];
  const base = baseOf(subject);
  const results = onSharedMonths(
    subject,
    variants.map(([, variant]) => variant),
  );
  const fits = results.map((result) => {
    const { own, others } = lineUp({ result }, [excessOf(subject, base)]);
    return alphaOf(own, others);
  });
  const labels = variants.map(([label]) => label);
  const points = fits.map(({ alpha, error }, x): PlotPoint => ({
    x,
    y: alpha,
    low: alpha - CLEAR_OF_CHANCE * error,
    high: alpha + CLEAR_OF_CHANCE * error,
  }));
  const subtitle = `Against ${base.name}, after costs, ${spanLabel(results[0].months)}`;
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
        fits.map(({ alpha, error, appraisal }, place) =>
          row(labels[place], [alpha, error, appraisal, results[place].stats.sharpe, results[place].stats.turnover]),
        ),
        'Longer periods follow the calendar from January, so their results owe something to the luck of the date.',
        labels.length === MONTHS.length
          ? 'Weekly trading needs a managed strategy with a forecast from daily returns.'
          : '',
      ),
    ],
  };
};
