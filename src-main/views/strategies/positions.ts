import { monthOfDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import { isWrapper, type ManagedStrategy } from '../../contract/strategies/strategy';
import { titleOf } from '../../contract/strategies/study';
import { valueAt } from '../../core/series/monthly';
import { addUp, grossOf } from '../../core/series/positions';
import { isPresent } from '../../core/stats/basics/missing';
import { isRebalanced } from '../../core/strategies/accounting/backtest';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { percent } from '../../display/format';
import { counted, dayLabel, monthLabel } from '../../display/languages/reader';
import { advised, notes, row, table } from '../building/exhibits';
import { labelOf } from './comparison';
import { lookAheadNotes } from './comparison-notes';
import { graveNotes } from './grave-notes';
import { positionsIn } from './holdings';
import { closingNotes } from './result-notes';

// A weekly decision stands until the next is due, with a weekend's grace.
const DAYS_A_WEEKLY_DECISION_STANDS = 9;

function managedReason({ backtest: { managed }, next }: StrategyResult, strategy: ManagedStrategy): string {
  if (strategy.rebalanceWeeks) return 'It is the latest weekly decision.';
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
export function reasonFor(result: StrategyResult): string {
  const { next, isRuined } = result;
  const strategy = result.backtest.series.origin.layers.find((layer) => !isWrapper(layer)) ?? result.strategy;
  if (isRuined) return 'It has lost everything.';
  if (strategy.type === 'hold' || strategy.type === 'splice') return 'It holds its series throughout.';
  if (strategy.type === 'managed') return managedReason(result, strategy);
  const isIdle =
    strategy.type === 'portfolio' ? !valueAt(result.backtest.traded, next.month) : !isRebalanced(next.month, strategy);
  if (isIdle) return 'No trade is due this month, so the weights drift.';
  const [before, after] = [next.month - 1, next.month].map(
    (month) => new Set(positionsIn(result, month).map(({ name }) => name)),
  );
  if (after.size === 0) return 'It holds only cash.';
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
  const ageOf = ({ next, current }: StrategyResult): string => {
    const { isWeekly, decidedOn } = current();
    if (isWeekly)
      return today - decidedOn > DAYS_A_WEEKLY_DECISION_STANDS
        ? `was decided on ${dayLabel(decidedOn)}, and is ${counted(today - decidedOn, 'day')} old`
        : '';
    const age = monthOfDay(today) - next.month;
    return age > 0
      ? `follows the last whole month, ${monthLabel(next.month - 1)}, and is ${counted(age, 'month')} old`
      : '';
  };
  const sentences = Array.from(
    Map.groupBy(
      results.filter(({ isRuined }) => !isRuined),
      ageOf,
    ),
    ([age, own]) =>
      age &&
      `The position of ${listed(
        own.map(({ strategy }) => quoted(strategy.name)),
        3,
      )} ${age}.`,
  );
  return advised(notes('stale', 'The data is stale', 'warning', sentences), ['Update the data before you trade.']);
}

export function positionTable(results: readonly StrategyResult[], title: string): Exhibit {
  const rows = results.map((result) => {
    const { positions, isWeekly, decidedOn } = result.current();
    const last = result.next.month - 1;
    const before = result.isRuined ? [] : positionsIn(result, last);
    const moved = addUp([
      { weight: 1, positions },
      { weight: -1, positions: before },
    ]);
    return row(labelOf(result), [
      isWeekly ? dayLabel(decidedOn) : monthLabel(last),
      grossOf(before),
      grossOf(positions),
      grossOf(moved),
      reasonFor(result),
    ]);
  });
  return table(
    ['positions', title, 'Long plus short positions, as a share of capital, after the latest decision'],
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
      ...(results.length > 0
        ? [
            ...lookAheadNotes({ entries: results }),
            ...graveNotes(run, results),
            positionTable(results, titleOf(run.study)),
            ...closingNotes(run, results).filter(({ basis }) => basis),
          ]
        : []),
    ],
  };
}
