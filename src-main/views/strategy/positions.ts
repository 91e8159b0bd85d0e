import { monthLabel, monthOfDay, type Day, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { counted, listed, quoted } from '../../contract/basics/wording';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { ManagedStrategy } from '../../contract/study/strategy';
import { titleOf } from '../../contract/study/study';
import { valueAt } from '../../core/series/monthly';
import type { Holding } from '../../core/series/return-series';
import { isPresent } from '../../core/stats/missing';
import { sum } from '../../core/stats/moments';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { percent } from '../../display/format';
import { notes, row, table } from '../building/exhibits';
import { labelOf } from './comparison';

/** What a strategy holds in a month, by the names of its assets. */
export function holdingsIn({ backtest: { series }, isRuined }: StrategyResult, month: Month): Holding[] {
  if (isRuined) return [];
  return series.holdingsAt?.(month) ?? [{ name: series.asset ?? series.name, weight: series.grossAt(month) }];
}

function managedReason({ backtest: { managed }, next }: StrategyResult, strategy: ManagedStrategy): string {
  const [before, now] = [next.month - 1, next.month].map((month) =>
    Math.sqrt(managed ? valueAt(managed.forecastVariance, month) : NaN),
  );
  if (!isPresent(now)) return 'There is no new forecast, so the last exposure stays.';
  const [was, is] = [percent(before), percent(now)];
  const forecast =
    !isPresent(before) || was === is ? `is ${is}` : `${now > before ? 'rose' : 'fell'} from ${was} to ${is}`;
  const limits = [
    next.exposure === strategy.maxExposure && 'exposure is at its cap',
    next.exposure === strategy.minExposure && 'exposure is at its floor',
    strategy.rebalanceWeeks && 'the exposure is that of the last weekly decision',
    next.month % (strategy.rebalanceMonths ?? 1) !== 0 && 'no trade is due this month',
    strategy.band && 'only a change beyond the band is traded',
  ];
  return `Forecast volatility ${forecast}${limits
    .filter(Boolean)
    .slice(0, 1)
    .map((limit) => `, and ${limit}`)
    .join('')}.`;
}

/** Why the next position is what it is, in a sentence. */
function reasonFor(result: StrategyResult): string {
  const { strategy, next, isRuined } = result;
  if (isRuined) return 'It has lost everything.';
  if (strategy.type === 'hold' || strategy.type === 'splice') return 'It holds its series throughout.';
  if (strategy.type === 'managed') return managedReason(result, strategy);
  if (next.month % (strategy.rebalanceMonths ?? 1) !== 0) return 'No trade is due this month, so the weights drift.';
  const [before, after] = [next.month - 1, next.month].map(
    (month) => new Set(holdingsIn(result, month).map(({ name }) => name)),
  );
  if (after.size === 0) return 'There are too few assets, so it holds cash.';
  const [joining, leaving] = [
    [...after].filter((name) => !before.has(name)),
    [...before].filter((name) => !after.has(name)),
  ];
  if (joining.length + leaving.length === 0) return 'The holdings stay, and their weights are reset.';
  const moves = [
    joining.length > 0 && `adds ${listed(joining, 3)}`,
    leaving.length > 0 && `drops ${listed(leaving, 3)}`,
  ];
  return `The latest data ${moves.filter(Boolean).join(', and ')}.`;
}

export function staleWarnings(results: readonly StrategyResult[], today: Day): Exhibit[] {
  const stale = Map.groupBy(
    results.filter(({ next }) => next.month < monthOfDay(today)),
    ({ next }) => next.month,
  );
  return notes(
    'stale',
    'The data is stale',
    'warning',
    Array.from(
      stale,
      ([month, own]) =>
        `The last whole month for ${listed(
          own.map(({ strategy }) => quoted(strategy.name)),
          3,
        )} is ${monthLabel(month - 1)}, so the position is ${counted(monthOfDay(today) - month, 'month')} old. Update the data before you trade.`,
    ),
  );
}

export function positionTable(results: readonly StrategyResult[], title: string): Exhibit {
  const rows = results.map((result) => {
    const { next, exposure, isRuined } = result;
    const held = isRuined ? 0 : exposure[exposure.length - 1];
    const before = new Map(holdingsIn(result, next.month - 1).map(({ name, weight }) => [name, weight]));
    const moved =
      sum(
        holdingsIn(result, next.month).map(
          ({ name, weight }) => Math.abs(weight - (before.get(name) ?? 0)) - Math.abs(before.get(name) ?? 0),
        ),
      ) + sum([...before.values()].map(Math.abs));
    return row(labelOf(result), [
      monthLabel(next.month - 1),
      held,
      next.exposure,
      Math.max(0, moved),
      reasonFor(result),
    ]);
  });
  return table(
    ['positions', title, 'Exposure for the month after the last whole month of data'],
    [
      'Data to',
      ['Held', 'percent'],
      ['To hold', 'percent'],
      { label: 'Weights changed', unit: 'percent', hint: "The sum of the changes from last month's starting weights." },
      'Why',
    ],
    rows,
  );
}

/** Every strategy's next position. One that cannot be run is named, and does not hide the others. */
export function positionExhibits(run: StudyRun, today: Day): { exhibits: Exhibit[]; names: string[] } {
  const failures: string[] = [];
  const results = run.study.strategies.flatMap(({ name }) => {
    try {
      return [run.result(name)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push(`${error.message} ${error.problem.remedy}`);
      return [];
    }
  });
  return {
    names: results.map(({ strategy }) => strategy.name),
    exhibits: [
      ...staleWarnings(results, today),
      ...notes('failed', 'No position', 'warning', failures),
      ...(results.length > 0 ? [positionTable(results, titleOf(run.study))] : []),
    ],
  };
}
