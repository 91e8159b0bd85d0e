import type { Cell } from '../../../contract/documents/client-document';
import type { FundMeasure, FundRule, FundStatistic } from '../../../contract/funds/fund-screen';
import { isPresent } from '../../../core/stats/basics/missing';
import type { Standing } from '../../../core/funds/places';
import { STATISTIC_WORDS, measureWords } from '../../../display/fund-measures';
import type { Phrasebook } from '../../../display/languages/phrasebook';

export function statisticName({ say }: Phrasebook, key: FundStatistic): string {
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

export function statisticCell(words: Phrasebook, key: FundStatistic, value: number | undefined): Cell {
  return words.cell(value, STATISTIC_WORDS[key].unit === 'percent' ? 'percent' : 'ratio');
}

export function measureName(words: Phrasebook, measure: FundMeasure): string {
  if (measure.type === 'fact') return measure.field;
  if (measure.type === 'age') return words.say('measure.age');
  const { years } = measure;
  if (measure.type === 'years-in-top-half') return words.say('measure.topHalf', { years });
  const label = words.say('measure.over', { label: statisticName(words, measure.statistic), years });
  return measure.type === 'rank' ? words.say('measure.rank', { label }) : label;
}

export function measureCell(words: Phrasebook, measure: FundMeasure, value: number | string | null | undefined): Cell {
  const { unit } = measureWords(measure);
  return typeof value === 'string'
    ? { text: value }
    : words.cell(value, unit === 'percent' || unit === 'count' ? unit : 'ratio');
}

export function ruleName(words: Phrasebook, { measure, test, limit, values = [] }: FundRule): string {
  const isLimit = test === 'at-least' || test === 'at-most';
  const isPercent = measureWords(measure).unit === 'percent';
  const figure = isPercent ? words.rate(limit ?? 0) : words.number(limit ?? 0, 0, { maximumFractionDigits: 4 });
  const kind = { 'at-least': 'least', 'at-most': 'most', 'one-of': 'among', 'none-of': 'outside' }[test];
  const isOpen = isLimit ? limit === undefined : values.length === 0;
  const text = words.say('screen.test', { test: isOpen ? 'any' : kind, value: isLimit ? figure : values.join(' / ') });
  return words.say('labelled', { label: measureName(words, measure), text });
}

/** "4 of 31", and with `hasQuartile` "4 of 31, Q1" where there are quartiles. */
export function placeCell(words: Phrasebook, standing: Standing | null | undefined, hasQuartile = false): Cell {
  if (!standing) return words.cell(null, 'count');
  const text = words.say('placeOf', { place: words.number(standing.place, 0), of: words.number(standing.of, 0) });
  const { quartile } = standing;
  return {
    text:
      hasQuartile && isPresent(quartile)
        ? words.say('placeInQuartile', { place: text, quartile: String(quartile) })
        : text,
  };
}
