import type { Unit } from '../contract/exhibits/exhibit';
import type { FundMeasure, FundRule, FundStatistic } from '../contract/funds/fund-screen';
import { formatBrief } from './format';
import { isForClient, labelled, reader, say } from './languages/reader';

interface Named {
  label: string;
  unit: Unit;
  hint: string;
}

const named = (label: string, unit: Unit, hint: string): Named => ({ label, unit, hint });

export const STATISTIC_WORDS: Record<FundStatistic, Named> = {
  cagr: named('Return a year', 'percent', 'Compound growth over the period.'),
  cumulative: named('Cumulative return', 'percent', 'Over the period.'),
  volatility: named('Volatility', 'percent', 'Standard deviation of monthly returns × √12.'),
  meanExcess: named('Mean over cash', 'percent', 'Mean monthly return over cash × 12.'),
  sharpe: named('Sharpe ratio', 'ratio', 'Mean return over cash ÷ its standard deviation × √12.'),
  sortino: named('Sortino ratio', 'ratio', 'As Sharpe, over the root mean square of shortfalls to cash.'),
  maxDrawdown: named(
    'Maximum drawdown',
    'percent',
    'The worst fall from a peak, at month ends. It is negative, so higher is better.',
  ),
  calmar: named('Calmar ratio', 'ratio', 'Return a year ÷ maximum drawdown, both over the period.'),
  omega: named('Omega ratio', 'ratio', 'The sum of gains over cash ÷ the sum of shortfalls to it.'),
  skewness: named('Skewness', 'ratio', 'As SKEW in Excel.'),
  excessKurtosis: named('Excess kurtosis', 'ratio', 'As KURT in Excel.'),
  valueAtRisk: named('VaR 95%', 'percent', 'The monthly loss passed one month in twenty.'),
  tailLoss: named('CVaR 95%', 'percent', 'The mean loss in the worst twentieth of months.'),
  bestMonth: named('Best month', 'percent', 'In the period.'),
  worstMonth: named('Worst month', 'percent', 'In the period.'),
  bestYear: named('Best 12 months', 'percent', 'Any twelve in a row.'),
  worstYear: named('Worst 12 months', 'percent', 'Any twelve in a row.'),
  alpha: named('Alpha', 'percent', "The intercept of the return over cash on the benchmark's, × 12."),
  beta: named('Beta', 'ratio', 'The slope on the benchmark.'),
  trackingError: named('Tracking error', 'percent', 'Standard deviation of the difference from the benchmark × √12.'),
  informationRatio: named('Information ratio', 'ratio', 'Mean difference from the benchmark × 12 ÷ tracking error.'),
  upCapture: named('Up capture', 'percent', "Geometric mean return ÷ the benchmark's, in the months that it rose."),
  downCapture: named('Down capture', 'percent', "Geometric mean return ÷ the benchmark's, in the months that it fell."),
  riskAdjustedReturn: named(
    'Risk-adjusted return',
    'percent',
    'The steady yearly return over cash that a cautious investor would take in its place. It needs three years.',
  ),
};

/** "Volatility" becomes "volatility"; "Sharpe ratio" and "VaR" keep their capitals, as all nouns do in German. */
export function inSentence(label: string): string {
  return reader().language === 'de' || /^(Sharpe|Sortino|Calmar|Omega|C?VaR)/.test(label)
    ? label
    : label[0].toLowerCase() + label.slice(1);
}

/** A client gets plainer words than an analyst. */
export function statisticName(key: FundStatistic): string {
  if (!isForClient()) return STATISTIC_WORDS[key].label;
  switch (key) {
    case 'maxDrawdown':
      return say('term.worstFall');
    case 'bestMonth':
    case 'worstMonth':
    case 'bestYear':
    case 'worstYear':
      return say(`extremes.${key}`);
    case 'cagr':
    case 'cumulative':
    case 'meanExcess':
    case 'skewness':
    case 'excessKurtosis':
    case 'valueAtRisk':
    case 'tailLoss':
    case 'upCapture':
    case 'downCapture':
      return say(`statistic.${key}`);
    case 'alpha':
    case 'beta':
    case 'calmar':
    case 'informationRatio':
    case 'omega':
    case 'riskAdjustedReturn':
    case 'sharpe':
    case 'sortino':
    case 'trackingError':
    case 'volatility':
      return say(`term.${key}`);
  }
}

export function measureWords(measure: FundMeasure): Omit<Named, 'hint'> {
  if (measure.type === 'fact') return { label: measure.field, unit: 'ratio' };
  if (measure.type === 'age') return { label: say('measure.age'), unit: 'ratio' };
  const { years } = measure;
  if (measure.type === 'years-in-top-half') return { label: say('measure.topHalf', { years }), unit: 'count' };
  const label = say('measure.over', { label: statisticName(measure.statistic), years });
  return measure.type === 'rank'
    ? { label: say('measure.rank', { label: isForClient() ? label : inSentence(label) }), unit: 'count' }
    : { label, unit: STATISTIC_WORDS[measure.statistic].unit };
}

const TESTS = { 'at-least': 'least', 'at-most': 'most', 'one-of': 'among', 'none-of': 'outside' };

function anyOf(values: readonly string[]): string {
  const last = values.at(-1) ?? '';
  return values.length > 1 ? say('either', { earlier: values.slice(0, -1).join(', '), last }) : last;
}

export function ruleWords({ measure, test, limit, values = [] }: FundRule): string {
  const { label, unit } = measureWords(measure);
  const isLimit = test === 'at-least' || test === 'at-most';
  const value = !isLimit ? anyOf(values) : limit === undefined ? '' : formatBrief(limit, unit);
  return labelled(label, say('screen.test', { test: value ? TESTS[test] : 'any', value }));
}
