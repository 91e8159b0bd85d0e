import { measurePriceOfRisk } from '../../core/evidence/price-of-risk';
import { formatValue, percent } from '../../display/format';
import { plot, row, table } from '../building/exhibits';
import type { AnalysisView } from './analysis-view';
import { ownerOf } from './owner';

export const priceOfRiskView: AnalysisView = (subject) => {
  const { colour, period } = subject;
  const found = measurePriceOfRisk(subject);
  const { alpha, meanPrice, tradeOff, simulated } = found;
  const implied = found.implied.map(({ volatility, price }) => ({ x: volatility, y: price }));
  return {
    answer: `Scaling ${ownerOf(subject, found.seriesName)} by last month's variance, with hindsight and no costs, gives an alpha of ${percent(alpha, 2)} a year, which a constant price of risk matches in ${percent(simulated.shareAsHigh)} of ${formatValue(simulated.draws, 'count')} simulated histories.`,
    exhibits: [
      plot(
        [
          'implied-price',
          'The price of risk that the alpha implies (looks ahead)',
          `Expected return ÷ variance of ${found.seriesName}, by equation 10 of Moreira and Muir, ${period}`,
        ],
        { label: "Last month's volatility", unit: 'percent' },
        'ratio',
        [
          { name: 'Implied', colour, style: 'line', points: implied },
          { name: 'Constant', colour: null, style: 'line', points: implied.map(({ x }) => ({ x, y: meanPrice })) },
        ],
      ),
      table(
        [
          'price-of-risk',
          'The price of risk (looks ahead)',
          `On the paper's terms: no cap, no costs, and a scale fitted to the whole period, ${period}`,
        ],
        [''],
        [
          row('Alpha a year', [alpha], 'percent'),
          row(
            'Alpha by equation 8',
            [found.alphaByCovariance],
            'percent',
            '−cov(return ÷ variance, variance) × c ÷ mean variance.',
          ),
          row('Alpha if the expected return were constant', [found.alphaIfReturnWereConstant], 'percent'),
          row('Mean price of risk', [meanPrice], 'ratio', 'Mean return over cash ÷ mean variance.'),
          row(
            'Pricing error, equation 11',
            [found.pricingError],
            'ratio',
            'The squared Sharpe ratio that a constant price of risk leaves unexplained.',
          ),
          row('Slope of return on variance, equation 14', [tradeOff.slope]),
          row('Its standard error', [tradeOff.error]),
          row('Simulated alpha, median', [simulated.medianAlpha], 'percent'),
          row('Simulated alphas as high as the real one', [simulated.shareAsHigh], 'percent'),
        ],
        'In the simulated histories log variance follows an AR(1), and the expected return is a constant × variance.',
      ),
    ],
  };
};
