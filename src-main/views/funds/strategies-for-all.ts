import { InputError } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { listed, quoted } from '../../contract/basics/wording';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { ManagedStrategy, Strategy } from '../../contract/strategies/strategy';
import { NO_CASH } from '../../core/series/cash';
import { mean } from '../../core/stats/basics/moments';
import { median } from '../../core/stats/basics/quantile';
import type { RankedUniverses } from '../../core/funds/ranked-universes';
import { manageEveryFund, selectInEach, type ManagedFund, type RunStudy } from '../../core/funds/strategies-for-all';
import { describeStrategy } from '../../display/describe/strategy';
import { inSentence } from '../../display/fund-measures';
import { counted, spanLabel } from '../../display/languages/reader';
import { notes, plot, row, rowOf, table } from '../building/exhibits';
import { remarkText } from '../building/remark-words';
import { graveNotes } from '../strategies/grave-notes';
import { fundDots } from './fund-scatter';
import {
  hypotheticalGrowth,
  managedStrategyFor,
  orReason,
  resultRows,
  strategyLabel,
  todaysMembersNotes,
} from './hypothetical';
import { fundRow, markedFootnote, spanText, universeColumns } from './peer-words';

export const USUAL_SORT: Strategy = {
  name: 'Calmest third',
  type: 'sort',
  universe: 'each universe',
  signal: { type: 'volatility', months: 12 },
  groups: 3,
  long: 1,
  costBps: 10,
};

type Change = Omit<ManagedFund, 'result'>;
type Compared = 'sharpe' | 'maxDrawdown' | 'cagr';

function gain({ before, after }: Change, key: Compared): number {
  return (after[key] ?? NaN) - (before[key] ?? NaN);
}

function managedExhibits(
  universes: RankedUniverses,
  strategy: ManagedStrategy,
  runStudy: RunStudy,
  progress: Progress,
): Exhibit[] {
  const { groups, span } = universes;
  const { managed: changes, failed } = manageEveryFund(universes, strategy, runStudy, progress);
  const [label, hasSharpe] = [strategyLabel(strategy), groups[0].hasRatiosOverCash];
  const by = (key: Compared, summarise: (gains: number[]) => number): number[] =>
    changes.map((all) => summarise(all.map((change) => gain(change, key)).filter(Number.isFinite)));
  const shareUp = (gains: number[]): number => mean(gains.map((each) => Number(each > 1e-9)));
  const subtitle = `Hypothetical, after costs, against each fund itself over the same months, ${spanText(span)}`;
  const [key, measure, unit] = hasSharpe
    ? (['sharpe', 'Sharpe ratio', 'ratio'] as const)
    : (['cagr', 'Return a year', 'percent'] as const);
  const points = changes.map((all) =>
    all.map((change) => ({ x: gain(change, 'maxDrawdown'), y: gain(change, key), name: change.name })),
  );
  const funds = groups.flatMap((group, index) =>
    changes[index].map(({ name, before, after }) =>
      fundRow(universes, name, [
        group.name,
        after.months,
        before[key],
        after[key],
        before.maxDrawdown,
        after.maxDrawdown,
      ]),
    ),
  );
  return [
    table(
      ['applied', `${label}, on every fund`, subtitle],
      universeColumns(groups),
      [
        rowOf('Funds', changes, 'length', 'count'),
        ...(hasSharpe
          ? [
              row('Sharpe ratio rose', by('sharpe', shareUp), 'percent', 'The share of funds.'),
              row('Median change in it', by('sharpe', median)),
            ]
          : []),
        row('Drawdown shrank', by('maxDrawdown', shareUp), 'percent', 'The share of funds.'),
        row('Median change in drawdown', by('maxDrawdown', median), 'percent', 'Above zero is shallower.'),
        row('Median change in return', by('cagr', median), 'percent', 'A year.'),
      ],
      failed.length > 0
        ? `It could not be run on ${counted(failed.length, 'fund')}, too short or too flat: ${listed(failed.map(quoted), 3)}.`
        : '',
      groups[0].cash === NO_CASH ? 'With no cash rate, what the strategy holds back earns nothing.' : '',
    ),
    plot(
      [
        'applied-changes',
        `${label}: the change in ${inSentence(measure)}`,
        'A dot for each fund. Up and to the right is better',
      ],
      { label: 'Change in maximum drawdown', unit: 'percent' },
      unit,
      fundDots(universes, points),
    ),
    table(
      ['applied-funds', `${label}, fund by fund`, subtitle],
      [
        'Universe',
        ['Months', 'count'],
        [measure, unit],
        ['Managed', unit],
        ['Drawdown', 'percent'],
        ['Managed', 'percent'],
      ],
      funds,
      markedFootnote(funds),
    ),
  ];
}

function selectionExhibits(universes: RankedUniverses, strategy: Strategy, runStudy: RunStudy): Exhibit[] {
  const { groups } = universes;
  const [label, { run, results }] = [strategyLabel(strategy), selectInEach(universes, strategy, runStudy)];
  return [
    ...graveNotes(run, results),
    ...todaysMembersNotes(groups),
    hypotheticalGrowth(
      'sort-growth',
      `${label}, in each universe`,
      results.map((result, index) => ({ ...result, name: groups[index].name, colour: groups[index].colour })),
    ),
    table(
      [
        'sort-statistics',
        `${label}: return and risk`,
        `Hypothetical, after costs, ${spanLabel(results[0].availableMonths)}`,
      ],
      universeColumns(groups),
      resultRows(results, groups[0]),
    ),
    ...notes(
      'sort-notes',
      'Notes on these figures',
      'small-print',
      results.flatMap((result, index) =>
        result.remarks.map((remark) => `${groups[index].name}: ${remarkText(remark)}`),
      ),
    ),
  ];
}

/** One managed strategy on every fund, and one selection in every universe. */
export function strategiesForAllExhibits(
  universes: RankedUniverses,
  runStudy: RunStudy,
  progress: Progress,
): Exhibit[] {
  const { settings, groups, study } = universes;
  const { portfolio: selection = USUAL_SORT } = settings;
  if (!('universe' in selection))
    throw new InputError(
      `${quoted(selection.name)} does not choose among assets, so it cannot be run in each universe.`,
      'Choose a strategy that does.',
    );
  const funds = groups.flatMap(({ ranking }) => ranking.ranked.map(({ fund }) => fund));
  const managed = managedStrategyFor(settings, funds);
  const methods = [managed, { ...selection, universe: 'each universe' }].map(
    (strategy) => `${strategy.name}: ${describeStrategy(strategy, study).replace('"each fund"', 'each fund')}`,
  );
  return [
    ...managedExhibits(universes, managed, runStudy, progress),
    ...orReason('sort-refused', `${strategyLabel(selection)} cannot be run in each universe`, () =>
      selectionExhibits(universes, selection, runStudy),
    ),
    ...notes('applied-method', 'Method', 'small-print', [
      ...methods,
      funds.every(({ series }) => series.isDaily)
        ? ''
        : 'Not every fund has daily data, so all are managed on monthly returns.',
    ]),
  ];
}
