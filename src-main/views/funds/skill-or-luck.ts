import type { Exhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import { NO_CASH } from '../../core/series/cash';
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
import { counted, labelled, monthLabel, periodLabel, reader, say } from '../../display/languages/reader';
import { notes, row, rowOf, table } from '../building/exhibits';
import {
  cashFootnote,
  fundRow,
  markedFootnote,
  spanText,
  trailingNamed,
  universeColumns,
  yardstickName,
} from './peer-words';

const OUTCOMES = ['skill.top', 'skill.second', 'skill.third', 'skill.bottom', 'fundTable.closed'] as const;
const STANDING_LISTED = 20;

function survivalTable({ groups, span }: RankedUniverses): TableExhibit {
  const rows = groups.flatMap((group) =>
    trailingNamed(span.last)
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
      ? reader().list(
          groups.map((group) => say('peers.yardstickFor', { name: yardstickName(group), universe: group.name })),
        )
      : groups[0].benchmark
        ? yardstickName(groups[0])
        : say('peers.ownMean');
  return table(
    ['survival', say('sides.survival'), say('skill.survival', { month: monthLabel(span.last) })],
    [
      [say('skill.started'), 'count'],
      { label: say('fundTable.closed'), unit: 'count', hint: 'Closed, merged, or no longer reporting.' },
      [say('skill.closedShare'), 'percent'],
      { label: say('skill.aside'), unit: 'count', hint: 'For a grave finding in the period.' },
      [say('skill.starters'), 'percent'],
      [say('skill.survivors'), 'percent'],
    ],
    rows,
    say('skill.benchmark', { name: against }),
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
          `${name}, ${say('peers.years', { count: years })}`,
          [total, ...shares(outcomes)],
          'percent',
          `${counted(pairs, 'pair')} of periods, ${periodLabel(first, span.last)}.`,
        ),
        row(
          say('skill.chance'),
          ['', ...shares(byChance)],
          'percent',
          'Where funds drawn by lot from the same cohorts went.',
        ),
      ];
    }),
  );
  return table(
    ['persistence', say('skill.persistence'), say('skill.went', { month: monthLabel(span.last) })],
    [
      {
        label: say('skill.cases'),
        unit: 'count',
        hint: 'A fund counts once for each period that it ended in the top quartile.',
      },
      ...OUTCOMES.map((key) => say(key)),
    ],
    rows,
    rows.length === 0 ? say('skill.tooFew', { count: FEWEST_FOR_PERCENTILES }) : say('skill.styles'),
  );
}

function stands({ adjusted }: AlphaTest): boolean {
  return adjusted <= LUCK_LEVEL;
}

function luckExhibits(universes: RankedUniverses, tests: readonly AlphaTest[][]): Exhibit[] {
  const { groups, span } = universes;
  if (tests.flat().length === 0)
    return notes('luck-refused', say('skill.luck'), 'plain', [say('skill.refused', { count: FEWEST_MONTHS_FOR_LUCK })]);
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
        say(stands(test) ? 'yes' : 'no'),
      ]),
    );
  const shown = standing.filter(({ isMarked }, place) => isMarked || place < STANDING_LISTED);
  const luck = table(
    ['luck', say('skill.luck'), say('skill.alphas', { period: spanText(span) })],
    universeColumns(groups),
    [
      rowOf(say('skill.tested'), tests, 'length', 'count'),
      row(
        say('skill.positive'),
        count(({ alpha }) => alpha > 0),
        'count',
      ),
      row(
        say('skill.significant'),
        count(({ alpha, pValue }) => alpha > 0 && pValue <= LUCK_LEVEL),
        'count',
        'A two-sided p-value of 5% or less.',
      ),
      row(
        say('skill.expected'),
        tests.map(({ length }) => (length * LUCK_LEVEL) / 2),
        'ratio',
        '2.5% of the funds tested.',
      ),
      {
        ...row(
          say('skill.positiveStand'),
          count((test) => test.alpha > 0 && stands(test)),
          'count',
        ),
        isMarked: true,
      },
      row(
        say('skill.negativeStand'),
        count((test) => test.alpha < 0 && stands(test)),
        'count',
      ),
    ],
    say('skill.test'),
    groups[0].cash === NO_CASH ? say('skill.noCash') : cashFootnote(groups[0], span),
  );
  const funds = table(
    ['luck-funds', say('skill.byFund'), say('skill.listed', { period: spanText(span) })],
    [
      say('peers.universe'),
      [say('statistic.alphaYearly'), 'percent'],
      say('skill.t'),
      [say('term.pValue'), 'percent'],
      [say('skill.adjusted'), 'percent'],
      say('skill.stands'),
    ],
    shown,
    shown.length < standing.length ? say('skill.more', { count: standing.length - shown.length }) : '',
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
      ? say('skill.beat', {
          count: started,
          period: spanText(span),
          share: percent(beatOfStarted, 0),
          yardstick: yardstickName(group),
          closed,
        })
      : '',
    cases > 0
      ? say('skill.stayed', { share: percent(outcomes[0] / cases, 0), chance: percent(byChance[0] / cases, 0) })
      : '',
    tests.length > 0 ? say('skill.standing', { standing, count: tests.length }) : '',
  ].filter(Boolean);
  return sentences.length > 0 ? labelled(group.name, sentences.join(' ')) : '';
}

export function skillOrLuckExhibits(universes: RankedUniverses): Exhibit[] {
  const { groups } = universes;
  const tests = groups.map((group) => testAlphas(group, group.ranking));
  return [
    ...notes(
      'skill-in-short',
      say('skill.short'),
      'plain',
      groups.map((group, place) => inShort(group, tests[place])),
    ),
    survivalTable(universes),
    persistenceTable(universes),
    ...luckExhibits(universes, tests),
  ];
}
