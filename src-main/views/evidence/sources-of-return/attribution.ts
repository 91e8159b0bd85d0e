import { listed } from '../../../contract/basics/wording';
import type { TableRow } from '../../../contract/exhibits/exhibit';
import {
  attributeToFactors,
  type FactorFit,
  type FactorModel,
} from '../../../core/evidence/sources-of-return/attribution';
import { percent } from '../../../display/format';
import { spanLabel } from '../../../display/languages/reader';
import { row, rowOf, table } from '../../building/exhibits';
import { alphaWords } from '../groundwork/alpha';
import type { AnalysisView, KeyFigure } from '../groundwork/analysis-view';

const MODEL_NAMES: Record<FactorModel, string> = {
  capm: 'CAPM',
  'three-factors': 'Three factors',
  'four-factors': 'Four factors',
  'all-factors': 'All factors',
};

export const attributionView: AnalysisView = (examined) => {
  const { months, factorNames: names, fits, correlations } = attributeToFactors(examined);
  const last = fits[fits.length - 1];
  const map = table(
    ['factor-correlations', 'Correlations', `Of monthly returns over cash, ${spanLabel(months)}`],
    ['The strategy', ...names],

    correlations.map((values, place) => row(names[place], values)),
  );
  const models = fits.map(({ model }) => MODEL_NAMES[model]);
  const rowsOf = (all: readonly FactorFit['robust'][]): TableRow[] => [
    rowOf('Alpha a year', all, 'alpha', 'percent'),
    rowOf('t of alpha', all, 't'),
    ...names.flatMap((name, place) => {
      const loadings = all.map((fit) => fit.loadings[place]);
      return [rowOf(name, loadings, 'beta'), rowOf(`t of ${name}`, loadings, 't')];
    }),
  ];
  return {
    figures: [
      ...rowsOf([last]).map(({ label, values, unit }): KeyFigure => [label, values[0], unit]),
      ['R²', last.fit.rSquared],
      ...rowsOf([last.robust]).map(({ label, values, unit }): KeyFigure => [`${label}, robust`, values[0], unit]),
    ],
    answer: `${listed(names)} explain ${percent(last.fit.rSquared, 0)} of its variance, and leave an alpha of ${alphaWords(last)}.`,
    exhibits: [
      table(
        ['attribution', 'Factor regressions', `Monthly returns over cash, with HC1 errors, ${spanLabel(months)}`],
        models,
        [
          ...rowsOf(fits),
          row(
            'R²',
            fits.map(({ fit }) => fit.rSquared),
          ),
        ],
      ),
      { ...map, shading: { centre: 0, reach: 1 } },
      table(
        ['robust-attribution', 'Robust factor regressions', `Monthly returns over cash, ${spanLabel(months)}`],
        models,
        rowsOf(fits.map(({ robust }) => robust)),
        'Bisquare weights (4.685) play down extreme months, so this alpha is that of a typical month, and not what was earned.',
      ),
    ],
  };
};
