import { spanLabel } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { counted, listed, quoted } from '../../contract/basics/wording';
import type { Exhibit, PlotSeries } from '../../contract/exhibits/exhibit';
import { usesLaterData } from '../../contract/study/references';
import type { ManagedStrategy, Strategy } from '../../contract/study/strategy';
import { mean } from '../../core/stats/moments';
import { median } from '../../core/stats/quantile';
import { wealthPath } from '../../core/stats/wealth';
import { asStudy, type UniverseStudy } from '../../core/universes/as-study';
import type { RankedUniverses } from '../../core/universes/ranked-universes';
import { manageEveryFund, selectInEach, type ManagedFund } from '../../core/universes/strategies-for-all';
import { describeStrategy } from '../../display/describe/strategy';
import { MANAGED_PRESETS, byMonths } from '../../display/presets/managed';
import { notes, plot, row, rowOf, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { remarkText } from '../building/remark-words';
import { STATISTICS, measureRows } from '../strategy/comparison-tables';

const USUAL_MANAGED: Strategy = {
  name: MANAGED_PRESETS[0].name,
  type: 'managed',
  of: 'each fund',
  ...MANAGED_PRESETS[0].settings,
};
const USUAL_SORT: Strategy = {
  name: 'Calmest third',
  type: 'sort',
  universe: 'each universe',
  signal: { type: 'volatility', months: 12 },
  groups: 3,
  long: 1,
  costBps: 10,
};

function managedExhibits(
  universes: RankedUniverses,
  studies: UniverseStudy[],
  strategy: ManagedStrategy,
  label: string,
  progress: Progress,
): Exhibit[] {
  const { groups, months } = universes;
  const { managed: changes, failed } = manageEveryFund(universes, studies, strategy, progress);

  const gain = ({ before, after }: ManagedFund, key: 'sharpe' | 'maxDrawdown' | 'cagr'): number =>
    (after[key] ?? NaN) - (before[key] ?? NaN);
  const by = (key: Parameters<typeof gain>[1], summarise: (gains: number[]) => number): number[] =>
    changes.map((all) => summarise(all.map((change) => gain(change, key)).filter(Number.isFinite)));
  const shareUp = (gains: number[]): number => mean(gains.map((each) => Number(each > 1e-9)));
  const dots = groups.map(({ name, colour }, index): PlotSeries => ({
    name,
    colour,
    style: 'dots',
    points: changes[index].map((change) => ({
      x: gain(change, 'maxDrawdown'),
      y: gain(change, 'sharpe'),
      label: change.name,
    })),
  }));
  const subtitle = `Hypothetical, after costs, against each fund itself over the same months, ${spanLabel(months)}`;
  return [
    table(
      ['applied', `${label}, on every fund`, subtitle],
      groups.map(({ name, colour }) => ({ label: name, colour })),
      [
        rowOf('Funds', changes, 'length', 'count'),
        row('Sharpe ratio rose', by('sharpe', shareUp), 'percent', 'The share of funds.'),
        row('Median change in it', by('sharpe', median)),
        row('Drawdown shrank', by('maxDrawdown', shareUp), 'percent', 'The share of funds.'),
        row('Median change in drawdown', by('maxDrawdown', median), 'percent', 'Above zero is shallower.'),
        row('Median change in return', by('cagr', median), 'percent', 'A year.'),
      ],
      failed.length > 0
        ? `It could not be run on ${counted(failed.length, 'fund')}, too short or too flat: ${listed(failed.map(quoted), 3)}.`
        : '',
    ),
    plot(
      ['applied-changes', `${label}: the change in Sharpe ratio`, 'A dot for each fund. Up and to the right is better'],
      { label: 'Change in maximum drawdown', unit: 'percent' },
      'ratio',
      dots,
    ),
    table(
      ['applied-funds', `${label}, fund by fund`, subtitle],
      ['Universe', ['Months', 'count'], 'Sharpe ratio', 'Managed', ['Drawdown', 'percent'], ['Managed', 'percent']],
      groups.flatMap((group, index) =>
        changes[index].map(({ name, before, after }) =>
          row(name, [group.name, after.months, before.sharpe, after.sharpe, before.maxDrawdown, after.maxDrawdown]),
        ),
      ),
    ),
  ];
}

function portfolioExhibits(
  universes: RankedUniverses,
  studies: UniverseStudy[],
  strategy: Strategy,
  label: string,
): Exhibit[] {
  const { groups } = universes;
  const results = selectInEach(universes, studies, strategy);
  const { months } = results[0];
  const lines = results.map(({ total }, index) => {
    const wealth = new Map(Array.from(wealthPath(total), (value, place) => [months[place], value])).set(
      months[0] - 1,
      1,
    );
    return {
      name: groups[index].name,
      colour: groups[index].colour,
      style: 'line' as const,
      at: (month: number) => wealth.get(month) ?? NaN,
    };
  });
  return [
    monthlyChart(
      { months },
      {
        id: 'sort-growth',
        title: `${label}, in each universe`,
        measure: 'Hypothetical growth of 1 after costs, log scale',
        unit: 'ratio',
        scale: 'log',
        lead: 1,
        lines,
      },
    ),
    table(
      ['sort-statistics', `${label}: return and risk`, `Hypothetical, after costs, ${spanLabel(months)}`],
      groups.map(({ name, colour }) => ({ label: name, colour })),
      measureRows(STATISTICS, results),
    ),
    ...notes(
      'sort-notes',
      'Notes on these figures',
      'small-print',
      results.flatMap((result, index) =>
        result.remarks.map(remarkText).map((text) => `${groups[index].name}: ${text}`),
      ),
    ),
  ];
}

/** One managed strategy on every fund, and one portfolio in every universe. */
export function strategiesForAllExhibits(universes: RankedUniverses, progress: Progress): Exhibit[] {
  const { managed: chosen = USUAL_MANAGED, portfolio = USUAL_SORT } = universes.settings;
  if (chosen.type !== 'managed' || !('universe' in portfolio))
    throw new InputError(
      'These strategies cannot be applied to a universe.',
      'Choose one that manages risk, and one that chooses among assets.',
    );
  const isDaily = universes.groups.every(({ funds }) => funds.every(({ daily }) => daily()));
  const managed = { ...(isDaily ? chosen : byMonths(chosen)), of: 'each fund' };
  const studies = universes.groups.map((group) => asStudy(group, universes, isDaily));
  const [managedLabel, sortLabel] = [managed, portfolio].map(
    (strategy) => strategy.name + (usesLaterData(strategy) ? ' (looks ahead)' : ''),
  );
  const methods = [managed, { ...portfolio, universe: 'each universe' }].map(
    (strategy) =>
      `${strategy.name}: ${describeStrategy(strategy, studies[0].run.study).replace('"each fund"', 'each fund')}`,
  );
  return [
    ...managedExhibits(universes, studies, managed, managedLabel, progress),
    ...orReason(() => portfolioExhibits(universes, studies, portfolio, sortLabel), sortLabel),
    ...notes('applied-method', 'Method', 'small-print', [
      ...methods,
      isDaily ? '' : 'Not every fund has daily data, so all are run on monthly returns.',
    ]),
  ];
}

function orReason(work: () => Exhibit[], label: string): Exhibit[] {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return notes('sort-refused', `${label} cannot be run in each universe`, 'plain', [
      `${error.message} ${error.problem.remedy}`,
    ]);
  }
}
