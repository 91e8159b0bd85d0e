import { listed, quoted } from '../../../contract/basics/wording';
import { regressOnBase, type SpanningModel } from '../../../core/evidence/sources-of-return/spanning';
import { formatValue } from '../../../display/format';
import { row, rowOf, table } from '../../building/exhibits';
import { alphaWords } from '../groundwork/alpha';
import type { AnalysisView, KeyFigure } from '../groundwork/analysis-view';

const MODEL_NAMES: Record<SpanningModel, string> = {
  base: 'The base',

  'base-and-factors': 'With factors',
  'base-and-risk-parity': 'With risk parity',
};

export const spanningView: AnalysisView = (examined) => {
  const { baseName, factorNames, redundantNames, riskParityNames, fits, sharpe, baseSharpe, informationRatio } =
    regressOnBase(examined);
  return {
    answer: `Against ${quoted(baseName)} its alpha is ${alphaWords(fits[0])}, with an appraisal ratio of ${formatValue(fits[0].appraisal)}.`,
    figures: [
      ['Alpha a year', fits[0].alpha, 'percent'],
      ['Standard error', fits[0].error, 'percent'],
      ['Beta on the base', fits[0].beta],
      ['R²', fits[0].rSquared],
      ['RMSE', fits[0].rootMeanSquaredError, 'percent'],
      ['Appraisal ratio', fits[0].appraisal],
      ['Sharpe ratio', sharpe],
      ["The base's Sharpe ratio", baseSharpe],
      ['Information ratio at equal risk', informationRatio],
      ['Robust alpha', fits[0].robustAlpha, 'percent'],
      ...fits.slice(1).flatMap(({ model, alpha, error }): KeyFigure[] => [
        [`Alpha ${MODEL_NAMES[model].toLowerCase()}`, alpha, 'percent'],
        [`Standard error ${MODEL_NAMES[model].toLowerCase()}`, error, 'percent'],
      ]),
    ],
    exhibits: [
      table(
        ['spanning', 'Alpha on the base', `Monthly returns over cash, after costs, ${examined.period}`],

        fits.map(({ model }) => MODEL_NAMES[model]),
        [
          rowOf('Alpha a year', fits, 'alpha', 'percent'),
          rowOf('Standard error, HC1', fits, 'error', 'percent', 'Allows for changing variance.'),
          rowOf(
            'Standard error, Newey–West',
            fits,
            'neweyWestError',
            'percent',
            'Allows for dependence between months as well.',
          ),
          rowOf('Robust alpha', fits, 'robustAlpha', 'percent', 'Bisquare weights (4.685) play down extreme months.'),
          rowOf('Its standard error', fits, 'robustError', 'percent'),
          rowOf('Beta on the base', fits, 'beta'),
          rowOf('R²', fits, 'rSquared'),
          rowOf('Appraisal ratio', fits, 'appraisal', 'ratio', 'Alpha ÷ the volatility left unexplained.'),
          rowOf(
            'Utility gain',
            fits,
            'utilityGain',
            'percent',
            "Appraisal ratio² ÷ the base's Sharpe ratio², where alpha is above zero.",
          ),
          rowOf('Months', fits, 'monthCount', 'count'),
          rowOf(
            'RMSE',
            fits,
            'rootMeanSquaredError',
            'percent',
            "The monthly residuals' standard deviation × 12, as Moreira and Muir print it.",
          ),
        ],
        factorNames.length > 0
          ? `The factors are ${listed(factorNames)}.`
          : 'With factors in the study, it controls for them too.',
        redundantNames.length > 0
          ? `Left out, since the base and the other factors already make it up: ${listed(redundantNames)}.`
          : '',
        riskParityNames.length > 0
          ? `Risk parity weighs ${listed(riskParityNames)} by 1 ÷ volatility over three years.`
          : '',
      ),
      table(
        ['equal-risk', 'At equal risk', `Against ${baseName}, ${examined.period}`],
        [''],
        [
          row('Sharpe ratio', [sharpe]),
          row("The base's Sharpe ratio", [baseSharpe]),
          row(
            'Information ratio',
            [informationRatio],
            'ratio',
            'The mean of their difference ÷ its volatility, once each is divided by its own volatility.',
          ),
        ],
      ),
    ],
  };
};
