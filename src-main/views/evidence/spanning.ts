import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import { mapMonths, valueAt, wholeWindow, type MonthlySeries } from '../../core/series/monthly';
import { correlation } from '../../core/stats/covariance';
import { perUnitOf, standardDeviation, sum } from '../../core/stats/moments';
import { sharpeRatio } from '../../core/stats/performance';
import { neweyWestLags, regressRobustly } from '../../core/stats/regression';
import { formatValue } from '../../display/format';
import { row, rowOf, table } from '../building/exhibits';
import { alphaOf, alphaWords } from './alpha';
import { factorsOf } from './factors';
import { baseOf, excessOf, lineUp, type Analysis } from './subject';

const RISK_PARITY_MONTHS = 36;

function riskParity(parts: readonly MonthlySeries[]): MonthlySeries {
  return mapMonths(parts[0], (_, month) => {
    const weights = parts.map((part) =>
      perUnitOf(1, standardDeviation(wholeWindow(part, month - 1, RISK_PARITY_MONTHS) ?? [])),
    );
    return sum(parts.map((part, index) => weights[index] * valueAt(part, month))) / sum(weights);
  });
}

export const spanning: Analysis = (subject) => {
  const base = baseOf(subject);
  const baseExcess = excessOf(subject, base);
  const isTheBase = (series: MonthlySeries): boolean => {
    const [own, other] = lineUp(subject, [baseExcess, series]).others;
    return correlation(own, other) > 0.999;
  };
  const factors = factorsOf(subject)
    .map((factor) => ({ name: factor.name, excess: excessOf(subject, factor) }))
    .filter(({ excess }) => !isTheBase(excess));
  const controls = factors.map(({ excess }) => excess);
  // A blend of the factors is explained by them alone, and beside them it would be collinear.
  const isBlend = subject.run.study.strategies.some(({ name, type }) => name === base.name && type === 'blend');
  const models: [string, MonthlySeries[]][] = [['The base', [baseExcess]]];
  if (controls.length > 0)
    models.push(isBlend ? ['The factors', controls] : ['With factors', [baseExcess, ...controls]], [
      'With risk parity',
      [baseExcess, riskParity(isBlend ? controls : [baseExcess, ...controls])],
    ]);

  const fits = models.map(([, series]) => {
    const { own, others } = lineUp(subject, series);
    return {
      ...alphaOf(own, others),
      robust: regressRobustly(own, others),
      count: own.length,
      baseSharpe: series[0] === baseExcess ? sharpeRatio(others[0]) : NaN,
    };
  });
  return {
    answer: `Against ${quoted(base.name)} its alpha is ${alphaWords(fits[0])}, with an appraisal ratio of ${formatValue(fits[0].appraisal)}.`,
    exhibits: [
      table(
        ['spanning', 'Alpha on the base', `Monthly returns over cash, after costs, ${subject.period}`],
        models.map(([name]) => name),
        [
          rowOf('Alpha a year', fits, 'alpha', 'percent'),
          rowOf('Standard error, HC1', fits, 'error', 'percent', 'Allows for changing variance.'),
          row(
            'Standard error, Newey–West',
            fits.map(({ fit, count }) => fit.errors(neweyWestLags(count))[0] * MONTHS_PER_YEAR),
            'percent',
            'Allows for dependence between months as well.',
          ),
          row(
            'Robust alpha',
            fits.map(({ robust }) => robust.coefficients[0] * MONTHS_PER_YEAR),
            'percent',
            'Bisquare weights (4.685) play down extreme months.',
          ),
          row(
            'Its standard error',
            fits.map(({ robust }) => robust.errors[0] * MONTHS_PER_YEAR),
            'percent',
          ),
          row(
            'Beta on the base',
            fits.map(({ beta, baseSharpe }) => (Number.isNaN(baseSharpe) ? NaN : beta)),
          ),
          row(
            'R²',
            fits.map(({ fit }) => fit.rSquared),
          ),
          rowOf('Appraisal ratio', fits, 'appraisal', 'ratio', 'Alpha ÷ the volatility left unexplained.'),
          row(
            'Utility gain',
            fits.map(({ appraisal, baseSharpe }) => (appraisal > 0 ? (appraisal / baseSharpe) ** 2 : NaN)),
            'percent',
            "Appraisal ratio² ÷ the base's Sharpe ratio², where alpha is above zero.",
          ),
          rowOf('Months', fits, 'count', 'count'),
        ],
        factors.length > 0
          ? `The factors are ${listed(factors.map(({ name }) => name))}. Risk parity weighs them and the base by 1 ÷ volatility over three years.`
          : 'Give the study factors to control for them too.',
      ),
    ],
  };
};
