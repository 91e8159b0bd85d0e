import type { Cell } from '../../../contract/documents/client-document';
import type { FundMeasure, FundStatistic } from '../../../contract/funds/fund-screen';
import { attributeNumber } from '../../../core/series/attributes';
import { isPresent } from '../../../core/stats/basics/missing';
import type { Standing } from '../../../core/funds/places';
import { BLANK } from '../../../display/format';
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

/**
 * A fact that is a decimal figure, such as a fee, is formatted for the reader. A whole number is left as it is, since
 * it may be a code or a year.
 */
export function factCell(words: Phrasebook, fact: string | undefined = ''): Cell {
  const [, decimals, percent = ''] = /^-?\d+[.,](\d+)( ?%)?$/.exec(fact) ?? [];
  const value = attributeNumber(fact);
  const mayBeThousands = /^[1-9]\d{0,2}[.,]\d{3}$/.test(fact);
  if (!decimals || mayBeThousands) return { text: fact || BLANK };
  const places = decimals.length;
  return {
    text: percent ? words.cell(value / 100, 'percent', { decimals: places }).text : words.number(value, places),
  };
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
