import { listed as inWords, quoted } from '../../../contract/basics/wording';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import type { RankedUniverses } from '../../../core/funds/ranked-universes';
import { sentences, text, type Brief, type Draft, type LiveFigure } from '../drafting';
import { caveat } from '../returns';
import { screenItems } from './scorecard';
import { listedFunds, rankTables, sharedItems, type ListedFund } from './shortlist';
import { universeFigures, universeMethod, universeWarnings } from './universe-words';
import { fundLists, mediansTables, scatters, universesTable } from './universes';

function figuresOf({ words }: Brief, listed: readonly ListedFund[]): LiveFigure[] {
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
    ...(listed.length > 0
      ? [
          {
            token: 'shortlist',
            label: 'The shortlist',
            text: words.list(
              listed.map(({ fund }) => words.name(fund.name)),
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
  const listed = listedFunds(brief, universes);
  const [trailing, calendar] = rankTables(brief, universes, listed);
  const [growth, figures] = sharedItems(brief, universes, listed);
  const cautions = text('cautions', words.say('warning.title'), 'warning', universeWarnings(brief, universes));
  const compared = [
    universesTable(brief, universes),
    ...mediansTables(brief, universes),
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
    method: [universeMethod(brief, universes)],
    figures: [...universeFigures(brief, universes), ...figuresOf(brief, listed)],
    firstDraft: sentences(
      words.say('draft.universes', { count: '{{funds}}', universes: '{{universes}}', period: '{{period}}' }),
      listed.length > 0 && words.say('draft.shortlist', { names: '{{shortlist}}' }),
    ),
    problems: absentProblems(universes, listed),
  };
}
