import type { Month } from '../../contract/basics/calendar';
import { capitalised, listed } from '../../contract/basics/wording';
import type { ChartExhibit, Exhibit, TableExhibit, TableRow, Unit } from '../../contract/exhibits/exhibit';
import { yearlyCosts } from '../../core/portfolios/costs';
import { weightsByGroup } from '../../core/portfolios/facts';
import { largestDrift, outsideBand, sharesOfWhole } from '../../core/portfolios/holdings';
import { cashLeftBy } from '../../core/series/positions';
import type { ImportedSeries } from '../../core/series/return-series';
import { isPresent } from '../../core/stats/basics/missing';
import { sum } from '../../core/stats/basics/moments';
import { percent } from '../../display/format';
import { PALETTE_SIZE } from '../../display/palette';
import { monthLabel } from '../../display/languages/reader';
import { row, table } from '../building/exhibits';
import { monthlyChart, type ChartPlan } from '../building/monthly-chart';
import { asOfWords, columnsFor, heldOnWords, onValue, type ShownPortfolios } from './shown-portfolios';

// Under this, cash shows as 0.00%.
const LEAST_CASH = 5e-5;

function cashRows(weights: readonly number[], values: (number | string)[], unit?: Unit): TableRow[] {
  const label = weights.every((weight) => weight < LEAST_CASH) ? 'Borrowed' : 'Cash';
  return weights.some((weight) => Math.abs(weight) >= LEAST_CASH) ? [row(label, values, unit)] : [];
}

function holdingsWithDrift(shown: ShownPortfolios): TableExhibit {
  const { hasDrifted, mix, result, planned } = shown.own;
  const { holdings, cash } = sharesOfWhole(shown.comparison.run, shown.own);
  const figures = (weight: number, target: number): number[] => [
    weight,
    ...(hasDrifted ? [target, weight - target] : []),
    weight * shown.value,
  ];
  const outside = outsideBand(shown.own);
  const drift: [string, Unit][] = hasDrifted
    ? [
        ['Target', 'percent'],
        ['Drift', 'percent'],
      ]
    : [];
  return table(
    [
      'holdings',
      hasDrifted ? 'Holdings and drift' : 'Holdings',
      `${hasDrifted ? `At ${asOfWords(shown)}, before any rebalancing` : `As given${shown.subject.own.isDated ? ` for ${heldOnWords(shown)}` : ''}`}, ${onValue(shown)}`,
    ],
    [['Weight', 'percent'], ...drift, ['Value', 'count']],
    [
      ...holdings.map(({ name, weight, target }) => ({ ...row(name, figures(weight, target)), fund: name })),
      ...cashRows([cash.weight, cash.target], figures(cash.weight, cash.target)),
    ],
    outside.length > 0
      ? `Outside the band of ${percent(mix.band ?? 0)}: ${listed(outside.map(({ name }) => name))}.`
      : '',
    result.strategy === mix
      ? ''
      : `The volatility target asks for ${percent(1 - cash.target)} to be invested now, and the rest in cash.`,
    planned ? `Other weights apply from ${monthLabel(planned.from)}. The trades lead to those.` : '',
  );
}

/** Today's weights, looked through, with a column for each portfolio on show. Cash comes last. */
export function allocationTable(
  shown: ShownPortfolios,
  id: string,
  title: string,
  groupOf: (series: ImportedSeries) => string,
): TableExhibit {
  const groups = shown.all.map(
    ({ positions }) => new Map(weightsByGroup(positions, groupOf).map(({ name, weight }) => [name, weight])),
  );
  const withChange = (weights: number[]): number[] => (shown.current ? [...weights, weights[1] - weights[0]] : weights);
  const names = [...new Set(groups.toReversed().flatMap((each) => [...each.keys()]))];
  const cash = shown.all.map(({ positions }) => cashLeftBy(positions));
  return table(
    [id, title, `Looked through to what can be bought, at ${heldOnWords(shown)}`],
    [...columnsFor(shown.all.map(({ entry }) => entry)), ...(shown.current ? ['Change'] : [])],
    [
      ...names.map((name) => row(name, withChange(groups.map((each) => each.get(name) ?? 0)), 'percent')),
      ...cashRows(cash, withChange(cash), 'percent'),
    ],
  );
}

export function groupTables(shown: ShownPortfolios): TableExhibit[] {
  const { grouping } = shown;
  return grouping
    ? [allocationTable(shown, 'allocation', `Allocation by ${grouping.fact.toLowerCase()}`, grouping.groupOf)]
    : [];
}

function allocationChart({ own: { result }, grouping, nameOf }: ShownPortfolios): ChartExhibit {
  const byMonth = new Map(
    result.months.map((month) => [
      month,
      weightsByGroup(result.backtest.series.positionsAt(month), grouping?.groupOf ?? nameOf),
    ]),
  );
  const totals = new Map<string, number>();
  for (const { name, weight } of [...byMonth.values()].flat())
    totals.set(name, (totals.get(name) ?? 0) + Math.abs(weight));
  const names = [...totals].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  const kept = names.slice(0, names.length > PALETTE_SIZE ? PALETTE_SIZE - 1 : PALETTE_SIZE);
  const weightOf =
    (isIn: (name: string) => boolean) =>
    (month: Month): number =>
      byMonth.has(month)
        ? sum((byMonth.get(month) ?? []).flatMap(({ name, weight }) => (isIn(name) ? weight : [])))
        : NaN;
  const invested = weightOf(() => true);
  // Short positions and loans cannot be stacked to 100%.
  const canStack = [...byMonth].every(
    ([month, groups]) => invested(month) < 1 + LEAST_CASH && groups.every(({ weight }) => weight >= 0),
  );
  const style = canStack ? 'stack' : 'line';
  const lines: ChartPlan['lines'] = kept.map((name, colour) => ({
    name,
    colour,
    style,
    at: weightOf((each) => each === name),
  }));
  if (kept.length < names.length)
    lines.push({
      name: `${names.length - kept.length} others`,
      colour: kept.length,
      style,
      at: weightOf((each) => !kept.includes(each)),
    });
  if (result.months.some((month) => Math.abs(1 - invested(month)) >= LEAST_CASH))
    lines.push({ name: 'Cash', colour: null, style, at: (month) => 1 - invested(month) });
  const measure = `By ${grouping?.fact.toLowerCase() ?? 'holding'}, looked through, at the start of each month`;
  return monthlyChart(result, {
    id: 'allocation-over-time',
    title: 'Allocation over time',
    measure,
    unit: 'percent',
    lines,
  });
}

function driftChart({ own, comparison }: ShownPortfolios): ChartExhibit {
  const { months } = own.result;
  const drift = largestDrift(own, comparison.run.cash);
  const { band } = own.mix;
  const lines: ChartPlan['lines'] = [
    { name: own.entry.label, colour: own.entry.colour, style: 'line', at: (month) => drift[months.indexOf(month)] },
  ];
  if (band !== undefined) lines.push({ name: 'Band', colour: null, style: 'line', at: () => band });
  return monthlyChart(own.result, {
    id: 'drift',
    title: 'Drift',
    measure: 'The farthest that any holding stood from its target, at month ends',
    unit: 'percent',
    lines,
  });
}

/** The funds' charges and the fee, each as a rate and in money, with a column for each portfolio on show. */
export function costTable(shown: ShownPortfolios): TableExhibit {
  const costs = shown.all.map(({ result, positions }) => yearlyCosts(result, positions, shown.facts));
  const hasCharges = costs.some(({ funds }) => isPresent(funds));
  const both = (label: string, rates: number[]): TableRow[] => [
    row(label, rates, 'percent'),
    row(
      `${label}, in money`,
      rates.map((rate) => rate * shown.value),
      'count',
    ),
  ];
  const unstated = [...new Set(costs.flatMap((each) => each.unstated.map(({ series }) => shown.nameOf(series))))];
  return table(
    ['costs', 'Costs in a year', capitalised(onValue(shown))],
    columnsFor(shown.all.map(({ entry }) => entry)),
    [
      ...both(
        'Fee',
        costs.map(({ fee }) => fee),
      ),
      ...(hasCharges
        ? [
            ...both(
              'The funds’ charges',
              costs.map(({ funds }) => funds),
            ),
            ...both(
              'Together',
              costs.map(({ funds, fee }) => funds + fee),
            ),
          ]
        : []),
    ],
    'A fund’s price is already net of its own charges, so they are not taken off the returns again.',
    unstated.length > 0
      ? `No ongoing charge is stated for ${hasCharges ? listed(unstated) : 'any holding'}, so the true cost may be higher.`
      : '',
  );
}

export function allocationExhibits(shown: ShownPortfolios): Exhibit[] {
  const { own, current, nameOf } = shown;
  const isNested =
    own.result.strategy !== own.mix || own.holdings.some(({ backtest }) => backtest.series.origin.layers.length > 0);
  return [
    holdingsWithDrift(shown),
    ...(isNested || current ? [allocationTable(shown, 'positions', 'Real holdings', nameOf)] : []),
    ...groupTables(shown),
    allocationChart(shown),
    driftChart(shown),
    costTable(shown),
  ];
}
