import { listed } from '../../contract/basics/wording';
import type { Exhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import { NO_CASH } from '../../core/series/cash';
import { trailingPeriods } from '../../core/series/periods';
import { isPresent } from '../../core/stats/basics/missing';
import { sum } from '../../core/stats/basics/moments';
import { yearsTo } from '../../core/funds/fund';
import { FEWEST_MONTHS_FOR_LUCK, LUCK_LEVEL, testAlphas, type AlphaTest } from '../../core/funds/luck';
import { FEWEST_FOR_PERCENTILES } from '../../core/funds/places';
import { quartilePersistence } from '../../core/funds/quartile-persistence';
import type { RankedUniverse, RankedUniverses } from '../../core/funds/ranked-universes';
import { rankFunds } from '../../core/funds/ranking';
import { survivalOf } from '../../core/funds/survival';
import { percent } from '../../display/format';
import { counted, monthLabel, periodLabel } from '../../display/languages/reader';
import { notes, row, rowOf, table } from '../building/exhibits';
import { cashFootnote, fundRow, markedFootnote, spanText, universeColumns, yardstickName } from './peer-words';

const OUTCOMES = ['Top quartile', 'Second', 'Third', 'Bottom', 'Closed'];
const STANDING_LISTED = 20;

function survivalTable({ groups, span }: RankedUniverses): TableExhibit {
  const rows = groups.flatMap((group) =>
    trailingPeriods(span.last)
      .slice(1)
      .flatMap((period) => {
        const { started, closed, setAside, beatOfStarted, beatOfRanked } = survivalOf(
          group,
          rankFunds(group.funds, period),
        );
        return started > 0
          ? row(`${group.name}, ${period.label}`, [
              started,
              closed,
              closed / started,
              setAside,
              beatOfStarted,
              beatOfRanked,
            ])
          : [];
      }),
  );
  const against =
    new Set(groups.map(yardstickName)).size > 1
      ? listed(groups.map((group) => `${yardstickName(group)} for ${group.name}`))
      : (groups[0].benchmark?.name ?? "the mean of each universe's ranked funds");
  return table(
    ['survival', 'Survival', `What became of the funds that started each period, to ${monthLabel(span.last)}`],
    [
      ['Started', 'count'],
      { label: 'Closed', unit: 'count', hint: 'Closed, merged, or no longer reporting.' },
      ['Share closed', 'percent'],
      { label: 'Set aside', unit: 'count', hint: 'For a grave finding in the period.' },
      ['Starters that beat the benchmark', 'percent'],
      ['Survivors that did', 'percent'],
    ],
    rows,
    `The benchmark is ${against}. Among the starters, a fund that closed or was set aside counts as one that did not beat it.`,
  );
}

function persistenceTable({ groups, span, settings }: RankedUniverses): TableExhibit {
  const lengths = [...new Set([1, settings.years ?? 3])];
  const rows = groups.flatMap(({ name, funds }) =>
    lengths.flatMap((years) => {
      const { pairs, first, outcomes, byChance } = quartilePersistence(funds, yearsTo(span.last, years));
      const total = sum(outcomes);
      const shares = (counts: number[]): number[] => counts.map((count) => count / total);
      if (total === 0) return [];
      return [
        row(
          `${name}, ${counted(years, 'year')}`,
          [total, ...shares(outcomes)],
          'percent',
          `${counted(pairs, 'pair')} of periods, ${periodLabel(first, span.last)}.`,
        ),
        row('By chance', ['', ...shares(byChance)], 'percent', 'Where funds drawn by lot from the same cohorts went.'),
      ];
    }),
  );
  return table(
    [
      'persistence',
      'Persistence',
      `Where one period's top quartile by return went in the next, over all such pairs to ${monthLabel(span.last)}`,
    ],
    [
      { label: 'Cases', unit: 'count', hint: 'A fund counts once for each period that it ended in the top quartile.' },
      ...OUTCOMES,
    ],
    rows,
    rows.length === 0
      ? `No universe has ${FEWEST_FOR_PERCENTILES} funds through two periods in a row.`
      : "The next period's quartiles are among the funds that were ranked in the first. Funds of one style rise and fall together, so a gap to chance need not be skill.",
  );
}

function stands({ adjusted }: AlphaTest): boolean {
  return adjusted <= LUCK_LEVEL;
}

function luckExhibits(universes: RankedUniverses, tests: readonly AlphaTest[][]): Exhibit[] {
  const { groups, span } = universes;
  if (tests.flat().length === 0)
    return notes('luck-refused', 'Luck', 'plain', [
      `Testing alphas needs ${FEWEST_MONTHS_FOR_LUCK} months that the funds, their benchmark and the cash rate all have, and funds that differ from the benchmark.`,
    ]);
  const count = (passes: (test: AlphaTest) => boolean): number[] =>
    tests.map((all) => (all.length > 0 ? all.filter(passes).length : NaN));
  const standing = groups
    .flatMap((group, index) =>
      tests[index]
        .filter((test) => stands(test) || universes.settings.marked?.includes(test.fund.name))
        .map((test) => ({ ...test, group })),
    )
    .sort((a, b) => b.tStatistic - a.tStatistic)
    .map((test) =>
      fundRow(universes, test.fund.name, [
        test.group.name,
        test.alpha,
        test.tStatistic,
        test.pValue,
        test.adjusted,
        stands(test) ? 'Yes' : 'No',
      ]),
    );
  const shown = standing.filter(({ isMarked }, place) => isMarked || place < STANDING_LISTED);
  const luck = table(
    ['luck', 'Luck', `Alphas against each universe's benchmark, ${spanText(span)}`],
    universeColumns(groups),
    [
      rowOf('Funds tested', tests, 'length', 'count'),
      row(
        'Positive alphas',
        count(({ alpha }) => alpha > 0),
        'count',
      ),
      row(
        'Of them, significant on their own',
        count(({ alpha, pValue }) => alpha > 0 && pValue <= LUCK_LEVEL),
        'count',
        'A two-sided p-value of 5% or less.',
      ),
      row(
        'Luck alone would give',
        tests.map(({ length }) => (length * LUCK_LEVEL) / 2),
        'ratio',
        '2.5% of the funds tested.',
      ),
      {
        ...row(
          'Positive alphas that stand',
          count((test) => test.alpha > 0 && stands(test)),
          'count',
        ),
        isMarked: true,
      },
      row(
        'Negative alphas that stand',
        count((test) => test.alpha < 0 && stands(test)),
        'count',
      ),
    ],
    'An alpha stands if it passes the test of Benjamini and Hochberg, which allows for the number of funds looked at, at a false discovery rate of 5%. Only survivors are tested, which flatters the rest.',
    groups[0].cash === NO_CASH
      ? "With no cash rate, an alpha here is the mean difference from the benchmark, with no allowance for the fund's beta."
      : cashFootnote(groups[0], span),
  );
  const funds = table(
    ['luck-funds', 'Alphas, fund by fund', `Those that stand, and the shortlist, ${spanText(span)}`],
    [
      'Universe',
      ['Alpha a year', 'percent'],
      't-statistic',
      ['p-value', 'percent'],
      ['Allowing for the number', 'percent'],
      'Stands',
    ],
    shown,
    shown.length < standing.length ? `${standing.length - shown.length} more stand, with lower t-statistics.` : '',
    markedFootnote(shown),
  );
  return shown.length > 0 ? [luck, funds] : [luck];
}

function inShort(group: RankedUniverse, tests: readonly AlphaTest[]): string {
  const { span } = group.ranking;
  const { started, closed, beatOfStarted } = survivalOf(group, group.ranking);
  const { outcomes, byChance } = quartilePersistence(group.funds, yearsTo(span.last, 1));
  const cases = sum(outcomes);
  const standing = tests.filter((test) => test.alpha > 0 && stands(test)).length;
  const sentences = [
    isPresent(beatOfStarted)
      ? `Of the ${counted(started, 'fund')} that started ${spanText(span)}, ${percent(beatOfStarted, 0)} beat ${yardstickName(group)}${closed > 0 ? `, and ${closed} closed` : ''}.`
      : '',
    cases > 0
      ? `A year's top quartile stayed there the next year ${percent(outcomes[0] / cases, 0)} of the time, against ${percent(byChance[0] / cases, 0)} by chance.`
      : '',
    tests.length > 0
      ? `${standing || 'None'} of ${counted(tests.length, 'fund')} ${standing > 1 ? 'have' : 'has'} a positive alpha that stands, allowing for the number looked at.`
      : '',
  ].filter(Boolean);
  return sentences.length > 0 ? `${group.name}: ${sentences.join(' ')}` : '';
}

export function skillOrLuckExhibits(universes: RankedUniverses): Exhibit[] {
  const { groups } = universes;
  const tests = groups.map((group) => testAlphas(group, group.ranking));
  return [
    ...notes(
      'skill-in-short',
      'In short',
      'plain',
      groups.map((group, place) => inShort(group, tests[place])),
    ),
    survivalTable(universes),
    persistenceTable(universes),
    ...luckExhibits(universes, tests),
  ];
}
