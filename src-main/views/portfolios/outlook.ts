import { MONTHS_PER_YEAR, isoMonth, type Month } from '../../contract/basics/calendar';
import type { ChartExhibit, Exhibit, NoteExhibit, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { feeOf } from '../../core/portfolios/costs';
import { expectedOverCash, withMeanOf } from '../../core/portfolios/expected-returns';
import { longerHistories } from '../../core/portfolios/longer-history';
import {
  BLOCK_MONTHS,
  OUTCOME_PATHS,
  simulateOutcomes,
  type Outcomes,
  type WealthRange,
} from '../../core/portfolios/outcomes';
import { isPresent } from '../../core/stats/basics/missing';
import { formatValue, percent } from '../../display/format';
import { counted, labelled, reader, say, spanLabel } from '../../display/languages/reader';
import { advised, notes, row, rowOf, table, type Heading } from '../building/exhibits';
import { costWords } from '../strategies/result-notes';
import { columnsFor, type ShownPortfolios } from './shown-portfolios';

/** It starts from the end of `month`. */
export function fanChart(
  [id, title, subtitle]: Heading,
  { ranges }: Outcomes,
  month: Month,
  colour: number | null,
  goal?: number,
): ChartExhibit {
  const along = (key: keyof WealthRange): number[] => ranges.map((each) => each[key]);
  return {
    type: 'chart',
    id,
    title,
    subtitle,
    dates: ranges.map(({ months }) => isoMonth(month + months)),
    unit: 'count',
    scale: 'linear',
    width: 'full',
    showsEnds: true,
    series: [
      { name: say('outlook.wide'), colour, style: 'band', values: along('good'), lows: along('poor') },
      { name: say('outlook.narrow'), colour, style: 'band', values: along('high'), lows: along('low') },
      ...(goal === undefined
        ? []
        : [{ name: say('outlook.goal'), colour: null, style: 'line' as const, values: ranges.map(() => goal) }]),
      { name: say('term.median'), colour, style: 'line', values: along('middle') },
    ],
  };
}

/** A simulation never justifies "certain". */
function chanceWords(chance: number): string {
  if (chance > 0.99) return say('outlook.over', { chance: percent(0.99, 0) });
  return chance < 0.01 ? say('outlook.under', { chance: percent(0.01, 0) }) : percent(chance, 0);
}

/** Three digits: more would claim a precision that the draws lack. */
function endOf({ ranges }: Outcomes, key: keyof WealthRange): number {
  return Number(ranges[ranges.length - 1][key].toPrecision(3));
}

function shortenedSentences(shown: ShownPortfolios, shared: readonly Outcomes[]): string[] {
  const { all, value, subject, money } = shown;
  const { entries, months } = shown.todaysMixes();
  const alone = entries.map((entry) => entry.alone);
  return longerHistories(all, alone, months, value, subject.outlook).map((longer) => {
    const both = (textOf: (outcomes: Outcomes) => string): string => {
      const [own, other] = [longer.outcomes, shared[longer.place]].map(textOf);
      return own === other ? own : say('insteadOf', { own, other });
    };
    return say('outlook.shortened', {
      names: reader().names(longer.shorter, 3),
      period: spanLabel(longer.months),
      role: reader().quoted(all[longer.place].entry.label),
      rate: both(({ historicalReturn }) => percent(historicalReturn)),
      middle: both((outcomes) => money(endOf(outcomes, 'middle'))),
      hasGoal: subject.outlook.goal !== undefined,
      chance: both(({ goalChance }) => chanceWords(goalChance).toLowerCase()),
    });
  });
}

type Chance = 'goalChance' | 'lossChance' | 'depletionChance';

function chanceRow(outcomes: readonly Outcomes[], label: string, key: Chance): TableRow {
  const exact = outcomes.map((each) => each[key]);
  return { ...row(label, exact.map(chanceWords), 'percent'), exact };
}

/** How each ends, the chance of one risk, and the return behind it. */
export function outcomeRows(outcomes: readonly Outcomes[], risk: [label: string, Chance], isReal: boolean): TableRow[] {
  return [
    ...(['good', 'middle', 'poor'] as const).map((key) =>
      row(
        say(`outlook.${key}`),
        outcomes.map((each) => endOf(each, key)),
        'count',
      ),
    ),
    chanceRow(outcomes, ...risk),
    rowOf(say('outlook.assumed', { isReal }), outcomes, 'assumedReturn', 'percent'),
  ];
}

function outcomeTable(shown: ShownPortfolios, outcomes: readonly Outcomes[], subtitle: string): TableExhibit {
  const { years, goal, monthlyFlow = 0, inflation } = shown.subject.outlook;
  const risk = monthlyFlow < 0 ? 'depletionChance' : 'lossChance';
  return table(
    ['outcome-table', say('outlook.after', { years }), subtitle],
    columnsFor(shown.all.map(({ entry }) => entry)),
    [
      ...(goal === undefined
        ? []
        : [
            {
              ...chanceRow(outcomes, say('outlook.goalChance', { sum: shown.money(goal) }), 'goalChance'),
              isMarked: true,
            },
          ]),
      ...outcomeRows(outcomes, [say(`outlook.${risk}`), risk], inflation !== undefined),
    ],
    say('outlook.method', {
      paths: formatValue(OUTCOME_PATHS, 'count'),
      block: BLOCK_MONTHS,
      costs: costWords(shown.all.map(({ result }) => result)),
    }),
  );
}

interface Outlook {
  /** Where a young holding shortens the other portfolio's history. */
  shortened: NoteExhibit[];
  fan: ChartExhibit;
  history: NoteExhibit[];
  ends: TableExhibit;
}

/** Each portfolio's mean yearly return by the firm's own figures, over the latest cash rate and after its fee. */
function expectedMeans({
  subject,
  all,
  facts,
  comparison,
}: ShownPortfolios): { cash: number; means: number[] } | undefined {
  const { expectedReturns } = subject;
  if (!expectedReturns) return undefined;
  const cash = MONTHS_PER_YEAR * (comparison.months.map(comparison.run.cash).findLast(isPresent) ?? 0);
  const means = all.map(
    ({ positions, result }) => cash + expectedOverCash(positions, expectedReturns, facts) - feeOf(result),
  );
  return { cash, means };
}

export function outlookOf(shown: ShownPortfolios): Outlook {
  const { money, value } = shown;
  const { years, monthlyFlow = 0, inflation, returnCut, goal } = shown.subject.outlook;
  const { entry, result } = shown.own;
  const { entries, months } = shown.todaysMixes();
  const expected = expectedMeans(shown);
  const outcomes = entries.map(({ total }, place) =>
    simulateOutcomes(expected ? withMeanOf(total, expected.means[place]) : total, value, shown.subject.outlook),
  );
  const own = outcomes[outcomes.length - 1];
  const subtitle = say('outlook.subtitle', {
    sum: money(value),
    flow: monthlyFlow === 0 ? 'none' : monthlyFlow > 0 ? 'in' : 'out',
    amount: money(Math.abs(monthlyFlow)),
    isReal: inflation !== undefined,
    inflation: reader().rate(inflation ?? 0),
  });
  const historyYears = months.length / MONTHS_PER_YEAR;
  const history = say(expected ? 'outlook.expected' : 'outlook.history', {
    horizon: counted(years, 'year'),
    years: formatValue(historyYears, 'ratio', 1),
    period: spanLabel(months),
    rate: percent(expected?.means.at(-1) ?? own.historicalReturn),
    cash: percent(expected?.cash ?? 0),
    isCut: Boolean(returnCut),
    cut: formatValue((returnCut ?? 0) * 100, 'ratio', 1),
  });
  return {
    shortened: advised(
      notes('shortened', say('outlook.shortenedTitle'), 'warning', expected ? [] : shortenedSentences(shown, outcomes)),
      ['Give that holding a proxy for its early years, and the longer history is kept.'],
    ),
    fan: fanChart(
      ['outcomes', labelled(say('section.outlook'), entry.label), subtitle],
      own,
      result.next.month - 1,
      entry.colour,
      goal,
    ),
    history: advised(
      notes(
        'short-history',
        say('outlook.historyTitle'),
        historyYears < 2 * years && !returnCut && !expected ? 'warning' : 'plain',
        [history],
      ),
      returnCut || expected ? [] : ['Lower the expected return if those years were unusually good.'],
    ),
    ends: outcomeTable(shown, outcomes, subtitle),
  };
}

export function outlookExhibits(shown: ShownPortfolios): Exhibit[] {
  const { shortened, fan, history, ends } = outlookOf(shown);
  return [...shortened, fan, ...history, ends];
}
