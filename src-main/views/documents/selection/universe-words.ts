// What every document on universes says of them.
import { NO_CASH } from '../../../core/series/cash';
import { sum } from '../../../core/stats/basics/moments';
import { isDoubtfulIn, yearsTo } from '../../../core/funds/fund';
import { cashCover } from '../../../core/funds/fund-statistics';
import type { RankedUniverses } from '../../../core/funds/ranked-universes';
import type { Phrasebook } from '../../../display/languages/phrasebook';
import { everySeries, statedCurrencies, unplacedClosures } from '../../funds/universe-notes';
import { sentences, type Brief, type LiveFigure } from '../drafting';

/** The warnings of the universes' own view that are told here, in the client's words, or that do not concern this document. */
export const UNIVERSE_WARNINGS = ['sections', 'set-aside', 'currencies', 'cash', 'benchmarks'];

const LONGEST_PERIOD_IN_YEARS = 10;

export function universeWarnings({ words }: Brief, universes: RankedUniverses): string[] {
  const { groups, span, settings } = universes;
  const currencies = statedCurrencies(everySeries(universes));
  const reach = { last: span.last, count: Math.max(span.count, yearsTo(span.last, LONGEST_PERIOD_IN_YEARS).count) };
  const doubtful = [
    ...new Set(groups.flatMap(({ funds }) => funds.flatMap((fund) => (isDoubtfulIn(fund, reach) ? fund.name : [])))),
  ];
  const covered = cashCover(groups[0].cash, span).months;
  return [
    !settings.currency && currencies.length > 1
      ? words.say('warning.currencies', { currencies: words.list(currencies) })
      : '',
    doubtful.length > 0
      ? words.say('universes.setAside', { count: doubtful.length, names: words.names(doubtful, 3) })
      : '',
    groups[0].cash !== NO_CASH && covered.length > 0 && covered.length < span.count
      ? words.say('universes.shortCash', { period: words.period(covered) })
      : '',
  ];
}

/** Empty unless funds closed in the period that lack the fact by which the universes are picked. */
export function unplacedSentence({ say }: Phrasebook, universes: RankedUniverses): string {
  const { last, count: months } = universes.span;
  const count = unplacedClosures(universes, last - months + 1);
  return count > 0 ? say('sides.unplaced', { count }) : '';
}

export function universeMethod({ words, basis }: Brief, universes: RankedUniverses): string {
  const { cash, span } = universes;
  const converted = statedCurrencies(everySeries(universes).filter(({ series }) => series.rate));
  const unplaced = unplacedClosures(universes, span.last - span.count + 1);
  return sentences(
    words.say('universes.survivors'),
    unplaced > 0 && words.say('universes.unclassified', { count: unplaced }),
    basis.currency && words.say('method.currency', { currency: basis.currency }),
    converted.length > 0 && words.say('method.converted', { currencies: words.list(converted) }),
    cash.kind === 'one'
      ? words.say('method.cash', { name: words.quoted(cash.series.name) })
      : words.say('universes.noCash'),
    words.say('method.monthly'),
  );
}

export function universeFigures({ words }: Brief, { groups, months, span }: RankedUniverses): LiveFigure[] {
  return [
    { token: 'month', label: 'The month', text: words.longMonth(span.last) },
    { token: 'period', label: 'The period', text: words.period(months) },
    { token: 'universes', label: 'The universes', text: words.names(groups.map(({ name }) => name)) },
    {
      token: 'funds',
      label: 'The number of funds ranked',
      text: words.number(sum(groups.map(({ ranking }) => ranking.ranked.length)), 0),
    },
  ];
}
