import { spanLabel } from '../../contract/basics/calendar';
import { listed } from '../../contract/basics/wording';
import { attributeToFactors, type FactorModel } from '../../core/evidence/attribution';
import { percent } from '../../display/format';
import { row, rowOf, table } from '../building/exhibits';
import { alphaWords } from './alpha';
import type { AnalysisView } from './analysis-view';

const MODEL_NAMES: Record<FactorModel, string> = {
  capm: 'CAPM',
  'three-factors': 'Three factors',
  'four-factors': 'Four factors',
  'all-factors': 'All factors',
};

export const attributionView: AnalysisView = (subject) => {
  const { months, factorNames: names, fits, correlations } = attributeToFactors(subject);
  const last = fits[fits.length - 1];
  const map = table(
    ['factor-correlations', 'Correlations', `Of monthly returns over cash, ${spanLabel(months)}`],
    ['The strategy', ...names],

    correlations.map((values, place) => row(names[place], values)),
  );
  return {
    answer: `${listed(names)} explain ${percent(last.fit.rSquared, 0)} of its variance, and leave an alpha of ${alphaWords(last)}.`,
    exhibits: [
      table(
        ['attribution', 'Factor regressions', `Monthly returns over cash, with HC1 errors, ${spanLabel(months)}`],

        fits.map(({ model }) => MODEL_NAMES[model]),
        [
          rowOf('Alpha a year', fits, 'alpha', 'percent'),
          rowOf('t of alpha', fits, 't'),
          ...names.flatMap((name, place) => {
            const loadings = fits.map((fit) => fit.loadings[place]);
            return [rowOf(name, loadings, 'beta'), rowOf(`t of ${name}`, loadings, 't')];
          }),
          row(
            'R²',
            fits.map(({ fit }) => fit.rSquared),
          ),
        ],
      ),
      { ...map, shading: { centre: 0, reach: 1 } },
    ],
  };
};
