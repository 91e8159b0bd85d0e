import type { Cell } from '../../../contract/documents/client-document';
import type { FundMeasure, FundStatistic } from '../../../contract/funds/fund-screen';
import { isPresent } from '../../../core/stats/basics/missing';
import type { Standing } from '../../../core/funds/places';
import { STATISTIC_WORDS, measureWords } from '../../../display/fund-measures';
import type { Phrasebook } from '../../../display/languages/phrasebook';

export function statisticCell(words: Phrasebook, key: FundStatistic, value: number | undefined): Cell {
  return words.cell(value, STATISTIC_WORDS[key].unit === 'percent' ? 'percent' : 'ratio');
}

export function measureCell(words: Phrasebook, measure: FundMeasure, value: number | string | null | undefined): Cell {
  const { unit } = measureWords(measure);
  return typeof value === 'string'
    ? { text: value }
    : words.cell(value, unit === 'percent' || unit === 'count' ? unit : 'ratio');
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
