import { MONTHS_PER_YEAR, isoMonth } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import type { ChartExhibit, Exhibit, TableRow } from '../../contract/exhibits/exhibit';
import { longerHistories, type LongerHistory } from '../../core/portfolios/longer-history';
import {
  BLOCK_MONTHS,
  OUTCOME_PATHS,
  simulateOutcomes,
  type Outcomes,
  type WealthRange,
} from '../../core/portfolios/outcomes';
import { formatValue, percent } from '../../display/format';
import { counted, spanLabel } from '../../display/languages/reader';
import { advised, notes, row, rowOf, table } from '../building/exhibits';
import { costWords } from '../strategies/result-notes';
import { columnsFor, type ShownPortfolios } from './shown-portfolios';

const GOAL_COLOUR = 2;

function fanChart(
  { own, subject: { outlook } }: ShownPortfolios,
  { ranges }: Outcomes,
  subtitle: string,
): ChartExhibit {
  const { colour, label } = own.entry;
  const along = (key: keyof WealthRange): number[] => ranges.map((each) => each[key]);
  const { goal } = outlook;
  return {
    type: 'chart',
    id: 'outcomes',
    title: `The range of outcomes: ${label}`,
    subtitle,
    dates: ranges.map(({ months }) => isoMonth(own.result.next.month - 1 + months)),
    unit: 'count',
    scale: 'linear',
    width: 'full',
    series: [
      { name: '9 in 10 outcomes', colour, style: 'band', values: along('good'), lows: along('poor') },
      { name: 'The middle half (darker)', colour, style: 'band', values: along('high'), lows: along('low') },
      ...(goal === undefined
        ? []
        : [{ name: 'Goal', colour: GOAL_COLOUR, style: 'line' as const, values: ranges.map(() => goal) }]),
    ],
  };
}

/** A simulation never justifies "certain". */
function chanceWords(chance: number): string {
  return chance > 0.99 ? 'Over 99%' : chance < 0.01 ? 'Under 1%' : percent(chance, 0);
}

/** Three digits: more would claim a precision that the draws lack. */
export function roughly(amount: number): number {
  return Number(amount.toPrecision(3));
}

export function longerHistoriesOf({ all, todaysMixes, value, subject }: ShownPortfolios): LongerHistory[] {
  const { entries, months } = todaysMixes();
  return longerHistories(
    all,
    entries.map(({ alone }) => alone),
    months,
    value,
    subject.outlook,
  );
}

function shortenedSentences(shown: ShownPortfolios, shared: readonly Outcomes[]): string[] {
  const middleOf = ({ ranges }: Outcomes): string => shown.money(roughly(ranges[ranges.length - 1].middle));
  const chanceOf = ({ goalChance }: Outcomes): string => chanceWords(goalChance).toLowerCase();
  return longerHistoriesOf(shown).map(({ place, months, outcomes, shorter }) => {
    const goal =
      shown.subject.outlook.goal === undefined
        ? ''
        : `, and its chance of the goal ${chanceOf(outcomes)} in place of ${chanceOf(shared[place])}`;
    return (
      `Both portfolios are drawn from ${shown.todaysMixes().period}, because of the shorter history of ${listed(shorter.map(quoted), 3)}. ` +
      `On its own history, ${spanLabel(months)}, ${quoted(shown.all[place].entry.label)} would have returned ${percent(outcomes.historicalReturn)} a year in place of ${percent(shared[place].historicalReturn)}. ` +
      `Its middle outcome would be ${middleOf(outcomes)} in place of ${middleOf(shared[place])}${goal}.`
    );
  });
}

export function outlookExhibits(shown: ShownPortfolios): Exhibit[] {
  const { all, money, value } = shown;
  const { years, goal, monthlyFlow = 0, inflation, returnCut } = shown.subject.outlook;
  const { entries, months } = shown.todaysMixes();
  const outcomes = entries.map(({ total }) => simulateOutcomes(total, value, shown.subject.outlook));
  const ends = outcomes.map(({ ranges }) => ranges[ranges.length - 1]);
  const flow =
    monthlyFlow === 0 ? '' : `, ${monthlyFlow > 0 ? 'saving' : 'withdrawing'} ${money(Math.abs(monthlyFlow))} a month`;
  const subtitle = `Simulated, from ${money(value)}${flow}, ${inflation === undefined ? 'before inflation' : `in today’s money at ${percent(inflation)} inflation`}`;
  const endRow = (label: string, key: keyof WealthRange): TableRow =>
    row(
      label,
      ends.map((end) => roughly(end[key])),
      'count',
    );
  const chanceRow = (label: string, key: 'goalChance' | 'lossChance' | 'depletionChance'): TableRow =>
    row(
      label,
      outcomes.map((each) => chanceWords(each[key])),
    );
  const historyYears = months.length / MONTHS_PER_YEAR;
  const { historicalReturn } = outcomes[outcomes.length - 1];
  return [
    ...advised(notes('shortened', 'A holding shortens the history', 'warning', shortenedSentences(shown, outcomes)), [
      'Give that holding a proxy for its early years, and the longer history is kept.',
    ]),
    fanChart(shown, outcomes[outcomes.length - 1], subtitle),
    ...advised(
      notes(
        'short-history',
        'How much history is behind this',
        historyYears < 2 * years && !returnCut ? 'warning' : 'plain',
        [
          `These ${counted(years, 'year')} are drawn from ${formatValue(historyYears, 'ratio', 1)} years of history, ${spanLabel(months)}, in which today’s mix would have returned ${percent(historicalReturn)} a year. ` +
            `${returnCut ? `The draws earn ${formatValue(returnCut * 100, 'ratio', 1)} points a year less than that.` : 'The draws earn the same on average.'} ` +
            'A kind of crisis that those years lack cannot be drawn. This is not a forecast.',
        ],
      ),
      returnCut ? [] : ['Lower the expected return if those years were unusually good.'],
    ),
    table(
      ['outcome-table', `After ${counted(years, 'year')}`, subtitle],
      columnsFor(all.map(({ entry }) => entry)),
      [
        ...(goal === undefined ? [] : [chanceRow(`Chance of reaching ${money(goal)}`, 'goalChance')]),
        endRow('Good: 1 in 20 ends above', 'good'),
        endRow('Middle: half end above', 'middle'),
        endRow('Poor: 1 in 20 ends below', 'poor'),
        monthlyFlow < 0
          ? chanceRow('Chance that the money runs out', 'depletionChance')
          : chanceRow('Chance of less than was paid in', 'lossChance'),
        rowOf(
          `Return a year assumed${inflation === undefined ? '' : ', after inflation'}`,
          outcomes,
          'assumedReturn',
          'percent',
        ),
      ],
      `${formatValue(OUTCOME_PATHS, 'count')} paths, each made of runs of ${BLOCK_MONTHS} months drawn at random from the history, ${costWords(all.map(({ result }) => result))} and before tax.`,
    ),
  ];
}
