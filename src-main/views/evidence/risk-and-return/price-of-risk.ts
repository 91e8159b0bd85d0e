import { measurePriceOfRisk } from '../../../core/evidence/risk-and-return/price-of-risk';
import { formatValue, percent } from '../../../display/format';
import { plot, row, table } from '../../building/exhibits';
import type { AnalysisView } from '../groundwork/analysis-view';
import { ownerOf } from '../groundwork/owner';

export const priceOfRiskView: AnalysisView = (examined) => {
  const { colour, period } = examined;
  const found = measurePriceOfRisk(examined);
  const { alpha, meanPrice, tradeOff, simulated } = found;
  const implied = found.implied.map(({ volatility, price }) => ({ x: volatility, y: price }));
  return {
    answer: `Scaling ${ownerOf(examined, found.seriesName)} by last month's variance, with hindsight and no costs, gives an alpha of ${percent(alpha, 2)} a year, which a constant price of risk matches in ${percent(simulated.shareAsHigh)} of ${formatValue(simulated.draws, 'count')} simulated histories.`,
    figures: [
      ['Series measured', found.seriesName],
      ['Alpha a year (looks ahead)', alpha, 'percent'],
      ['Mean price of risk', meanPrice],
      ['Pricing error, equation 11', found.pricingError],
      ['Pricing error, equation 13', found.totalPricingError],
      ['Slope of return on variance', tradeOff.slope],
      ['Its standard error', tradeOff.error],
      ['Simulated alphas as high', simulated.shareAsHigh, 'percent'],
    ],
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
            'The appraisal ratio, squared: the squared Sharpe ratio that a constant price of risk leaves unexplained.',
          ),
          row('Slope of return on variance, equation 14', [tradeOff.slope]),
          row('Its standard error', [tradeOff.error]),
          row('Simulated alpha, median', [simulated.medianAlpha], 'percent'),
          row('Simulated alphas as high as the real one', [simulated.shareAsHigh], 'percent'),
        ],
        `Equation 8 takes last month's variance to be this month's, and so takes the beta to be ${formatValue(found.betas.assumed)} where the regression finds ${formatValue(found.betas.fitted)}. That gap × the mean return is the whole gap between the two alphas. The regression's is the one that was earned.`,
        'In the simulated histories log variance follows an AR(1), and the expected return is a constant × variance.',
      ),
      table(
        [
          'pricing-errors',
          'What a constant price of risk misses (looks ahead)',
          `Squared Sharpe ratios a year, for ${found.seriesName}, ${period}`,
        ],
        [
          ['Pricing error', 'ratio'],
          ['Share of the whole', 'percent'],
        ],
        (
          [
            ['From volatility, equation 11', found.pricingError],
            ['From other signals, equation 12 (assumed)', found.errorFromOtherSignals],
            ['From the two together', found.totalPricingError - found.pricingError - found.errorFromOtherSignals],
            ['In all, equation 13', found.totalPricingError],
          ] as const
        ).map(([label, error]) => row(label, [error, error / found.totalPricingError])),
        `Equation 12 is not measured. It assumes that other signals forecast ${percent(found.errorFromOtherSignals, 0)} of a year's return; the paper takes 6% for the US market. Equation 13 multiplies it by mean variance × the mean of 1 ÷ variance, here ${formatValue(found.varianceMultiplier)}.`,
        `As it is written, equation 11 makes the same assumption as equation 8, and gives ${formatValue(found.pricingErrorByFormula)}. The paper uses the appraisal ratio, and so does this table.`,
      ),
    ],
  };
};
