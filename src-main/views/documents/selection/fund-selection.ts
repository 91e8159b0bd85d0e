import { listed as inWords, quoted } from '../../../contract/basics/wording';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import { NO_CASH } from '../../../core/series/cash';
import { sum } from '../../../core/stats/basics/moments';
import { isDoubtfulIn, yearsTo } from '../../../core/funds/fund';
import { cashCover } from '../../../core/funds/fund-statistics';
import type { RankedUniverses } from '../../../core/funds/ranked-universes';
import { everySeries, statedCurrencies, unplacedClosures } from '../../funds/universe-notes';
import { sentences, text, type Brief, type Draft, type LiveFigure } from '../drafting';
import { caveat } from '../returns';
import { screenItems } from './scorecard';
import { listedFunds, rankTables, sharedItems, type ListedFund } from './shortlist';
import { fundLists, mediansTable, scatters, universesTable } from './universes';

/** The warnings of the universes' own view that are told here, in the client's words, or that do not concern this document. */
export const UNIVERSE_WARNINGS = ['sections', 'set-aside', 'currencies', 'cash', 'benchmarks'];

const LONGEST_PERIOD_IN_YEARS = 10;

function warningsOf({ words }: Brief, universes: RankedUniverses): string[] {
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

function methodOf({ words, basis }: Brief, universes: RankedUniverses): string {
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

function figuresOf(
  { words }: Brief,
  { groups, months, span }: RankedUniverses,
  listed: readonly ListedFund[],
): LiveFigure[] {
  const ofFunds = listed.flatMap(({ fund, group, number }): LiveFigure[] => {
    const ranked = group.ranking.of(fund);
    const name = { token: `fund ${number}`, label: `Fund ${number}`, text: fund.name };
    return ranked
      ? [
          name,
          {
            token: `return ${number}`,
            label: `Fund ${number}: return over the period`,
            text: words.percent(ranked.return),
          },
        ]
      : [name];
  });
  return [
    { token: 'month', label: 'The month', text: words.longMonth(span.last) },
    { token: 'period', label: 'The period', text: words.period(months) },
    { token: 'universes', label: 'The universes', text: words.names(groups.map(({ name }) => name)) },
    {
      token: 'funds',
      label: 'The number of funds ranked',
      text: words.number(sum(groups.map(({ ranking }) => ranking.ranked.length)), 0),
    },
    ...(listed.length > 0
      ? [
          {
            token: 'shortlist',
            label: 'The shortlist',
            text: words.list(
              listed.map(({ fund }) => fund.name),
              listed.length,
            ),
          },
        ]
      : []),
    ...ofFunds,
  ];
}

function absentProblems(
  { settings: { marked = [] } }: RankedUniverses,
  listed: readonly ListedFund[],
): DocumentProblem[] {
  const absent = marked.filter((name) => !listed.some(({ fund }) => fund.name === name));
  if (absent.length === 0) return [];
  const message = `${inWords(absent.map(quoted))}: on the shortlist, and in none of these universes.`;
  return [
    {
      kind: 'note',
      message,
      remedy: 'Take them off it, or add their universe.',
      link: { to: 'universes' },
      holds: false,
    },
  ];
}

/** Its length does not grow with the universes, unless the list of all funds is asked for. */
export function fundSelection(brief: Brief, universes: RankedUniverses): Draft {
  const { words, settings } = brief;
  const { screen } = universes.settings;
  const listed = listedFunds(universes);
  const [trailing, calendar] = rankTables(brief, universes, listed);
  const [growth, figures] = sharedItems(brief, universes, listed);
  const cautions = text('cautions', words.say('warning.title'), 'warning', warningsOf(brief, universes));
  const compared = [
    universesTable(brief, universes),
    mediansTable(brief, universes),
    ...caveat(brief, 'universes-caveat'),
    ...scatters(brief, universes, listed),
  ];
  return {
    sections: ({ commentary, warnings }) => {
      const opening = [...warnings, ...cautions, ...commentary];
      const hasShortlist = listed.length > 0;
      return [
        {
          id: 'shortlist',
          title: words.say('section.shortlist'),
          bands: hasShortlist ? [[{ items: [...opening, ...trailing, ...growth, ...caveat(brief)] }]] : [],
        },
        {
          id: 'universes',
          title: words.say('section.universes'),
          startsPage: true,
          bands: [[{ items: hasShortlist ? compared : [...opening, ...compared] }]],
        },
        {
          id: 'figures',
          title: words.say('section.figures'),
          startsPage: true,
          bands: [[{ items: [...figures, ...calendar] }]],
        },
        {
          id: 'screen',
          title: words.say('section.screen'),
          startsPage: true,
          bands: [[{ items: screen ? screenItems(brief, universes, listed, screen) : [] }]],
        },
        {
          id: 'funds',
          title: words.say('section.funds'),
          startsPage: true,
          bands: [[{ items: settings.listsAllFunds ? fundLists(brief, universes, listed) : [] }]],
        },
      ];
    },
    method: [methodOf(brief, universes)],
    figures: figuresOf(brief, universes, listed),
    firstDraft: sentences(
      words.say('draft.universes', { count: '{{funds}}', universes: '{{universes}}', period: '{{period}}' }),
      listed.length > 0 && words.say('draft.shortlist', { names: '{{shortlist}}' }),
    ),
    problems: absentProblems(universes, listed),
  };
}
