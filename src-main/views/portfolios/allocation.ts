import type { Month } from '../../contract/basics/calendar';
import type { ChartExhibit, Exhibit, TableColumn, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { yearlyCosts } from '../../core/portfolios/costs';
import { weightsByGroup } from '../../core/portfolios/facts';
import { largestDrift, outsideBand, sharesOfWhole } from '../../core/portfolios/holdings';
import { cashLeftBy } from '../../core/series/positions';
import type { ImportedSeries } from '../../core/series/return-series';
import { isPresent, orZero } from '../../core/stats/basics/missing';
import { sum } from '../../core/stats/basics/moments';
import { percent } from '../../display/format';
import { inSentence } from '../../display/fund-measures';
import { PALETTE_SIZE } from '../../display/palette';
import { dayLabel, isForClient, monthLabel, reader, say } from '../../display/languages/reader';
import { row, table } from '../building/exhibits';
import { monthlyChart, type ChartPlan } from '../building/monthly-chart';
import { allocationTitle, cashRows, fieldWords, weightRows } from '../building/weights';
import { columnsFor, onValue, type ShownPortfolios } from './shown-portfolios';

// Under this, cash shows as 0.00%.
const LEAST_CASH = 5e-5;

/** Each holding's weight, and once it has drifted its target too. The last column is its value. */
export function holdingsTable(shown: ShownPortfolios): TableExhibit {
  const { hasDrifted, mix, result, planned, heldOn } = shown.own;
  const { holdings, cash } = sharesOfWhole(shown.comparison.run, shown.own);
  const figures = (weight: number, target: number): number[] => [
    weight,
    ...(hasDrifted ? [target, weight - target] : []),
    weight * shown.value,
  ];
  const outside = outsideBand(shown.own).map(({ name }) => name);
  const drift: TableColumn[] = [
    { label: say('target'), unit: 'percent' },
    { label: say('term.drift'), unit: 'percent', isSigned: true },
  ];
  const subtitle = say(hasDrifted ? 'holdings.drifted' : 'holdings.given', {
    date: dayLabel(heldOn),
    isDated: shown.subject.own.isDated,
    sum: inSentence(onValue(shown)),
  });
  const own = table(
    ['holdings', say(hasDrifted ? 'drift.title' : 'holdings.title'), subtitle],
    [[say('weight'), 'percent'], ...(hasDrifted ? drift : []), [say('value'), 'count']],
    [
      ...holdings.map(({ name, weight, target }) => ({ ...row(name, figures(weight, target)), fund: name })),
      ...cashRows([cash.weight, cash.target], figures(cash.weight, cash.target)),
    ],
    outside.length > 0
      ? say('drift.outside', { band: reader().rate(mix.band ?? 0), names: reader().names(outside) })
      : '',
    result.strategy === mix ? '' : say('holdings.managed', { share: percent(1 - cash.target) }),
    planned && !isForClient() ? `Other weights apply from ${monthLabel(planned.from)}. The trades lead to those.` : '',
  );
  return { ...own, total: row(say('total'), [1, ...(hasDrifted ? [1, ''] : []), shown.value]) };
}

/** Today's weights, looked through, with a column for each portfolio on show. Cash comes last. */
export function allocationTable(
  shown: ShownPortfolios,
  id: string,
  title: string,
  groupOf: (series: ImportedSeries) => string,
): TableExhibit {
  const { all, current } = shown;
  const rows = weightRows(
    all.map(({ positions }) => weightsByGroup(positions, groupOf)),
    all.map(({ positions }) => cashLeftBy(positions)),
  );
  const withChange = (each: TableRow): TableRow => ({
    ...each,
    values: [...each.values, Number(each.values[1]) - Number(each.values[0])],
  });
  return table(
    [id, title, say('lookedThrough', { date: dayLabel(all[0].heldOn) })],
    [...columnsFor(all.map(({ entry }) => entry)), ...(current ? [{ label: say('change'), isSigned: true }] : [])],
    current ? rows.map(withChange) : rows,
  );
}

export function groupTables(shown: ShownPortfolios): TableExhibit[] {
  const { grouping } = shown;
  return grouping ? [allocationTable(shown, 'allocation', allocationTitle(grouping.fact), grouping.groupOf)] : [];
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
      name: say('others', { count: names.length - kept.length }),
      colour: kept.length,
      style,
      at: weightOf((each) => !kept.includes(each)),
    });
  if (result.months.some((month) => Math.abs(1 - invested(month)) >= LEAST_CASH))
    lines.push({ name: say('cash'), colour: null, style, at: (month) => 1 - invested(month) });
  const measure = say('allocation.monthly', { field: grouping ? fieldWords(grouping.fact) : 'holding' });
  return monthlyChart(result, {
    id: 'allocation-over-time',
    title: say('allocation.overTime'),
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
  if (band !== undefined) lines.push({ name: say('drift.band'), colour: null, style: 'line', at: () => band });
  return monthlyChart(own.result, {
    id: 'drift',
    title: say('term.drift'),
    measure: say('drift.measure'),
    unit: 'percent',
    lines,
  });
}

/** Each portfolio's yearly costs that are known, as shares of its value. */
export function knownCosts({ all, facts }: ShownPortfolios): (ReturnType<typeof yearlyCosts> & { total: number })[] {
  return all.map(({ result, positions }) => {
    const costs = yearlyCosts(result, positions, facts);
    return { ...costs, total: costs.fee + orZero(costs.funds) };
  });
}

/** Names the holdings whose charges are not counted, if there are any. */
export function unstatedCharges(shown: ShownPortfolios): string {
  const costs = knownCosts(shown);
  const names = costs.flatMap(({ unstated }) => unstated.map(({ series }) => shown.nameOf(series)));
  const hasSome = costs.some(({ funds }) => isPresent(funds));
  return names.length > 0 ? say('costs.noCharge', { hasSome, names: reader().list([...new Set(names)]) }) : '';
}

/** The funds' charges and the fee, each as a rate and in money, with a column for each portfolio on show. */
export function costTable(shown: ShownPortfolios): TableExhibit {
  const costs = knownCosts(shown);
  const both = (label: string, rates: number[]): TableRow[] => [
    { ...row(label, rates, 'percent'), decimals: 2 },
    row(
      say('inMoney', { label }),
      rates.map((rate) => rate * shown.value),
      'count',
    ),
  ];
  const charges = [
    ...both(
      say('costs.funds'),
      costs.map(({ funds }) => funds),
    ),
    ...both(
      say('costs.together'),
      costs.map(({ funds, fee }) => funds + fee),
    ).map((each) => ({ ...each, isMarked: true })),
  ];
  return table(
    ['costs', say('costs.title'), onValue(shown)],
    columnsFor(shown.all.map(({ entry }) => entry)),
    [
      ...both(
        say('costs.fee'),
        costs.map(({ fee }) => fee),
      ),
      ...(costs.some(({ funds }) => isPresent(funds)) ? charges : []),
    ],
    say('costs.net'),
    unstatedCharges(shown),
  );
}

export function allocationExhibits(shown: ShownPortfolios): Exhibit[] {
  const { own, current, nameOf } = shown;
  const isNested =
    own.result.strategy !== own.mix || own.holdings.some(({ backtest }) => backtest.series.origin.layers.length > 0);
  return [
    holdingsTable(shown),
    ...(isNested || current ? [allocationTable(shown, 'positions', say('holdings.real'), nameOf)] : []),
    ...groupTables(shown),
    allocationChart(shown),
    driftChart(shown),
    costTable(shown),
  ];
}
