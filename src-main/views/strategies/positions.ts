import { monthOfDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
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
import { dayLabel, monthLabel, reader, say } from '../../display/languages/reader';
import { advised, notes, row, table, translated } from '../building/exhibits';
import { labelOf } from './comparison';
import { lookAheadNotes } from './comparison-notes';
import { graveNotes } from './grave-notes';
import { positionsIn } from './holdings';
import { closingNotes } from './result-notes';

// A weekly decision is current until the next is due, plus a weekend.
const DAYS_A_WEEKLY_DECISION_STANDS = 9;

function managedReason({ backtest: { managed }, next }: StrategyResult, strategy: ManagedStrategy): string {
  if (strategy.rebalanceWeeks) return say('why.weekly');
  const [before, now] = [next.month - 1, next.month].map((month) =>
    Math.sqrt(managed ? valueAt(managed.forecastVariance, month) : NaN),
  );
  if (!isPresent(now)) return say('why.noForecast');
  const [was, is] = [percent(before), percent(now)];
  const limits = {
    cap: next.exposure === strategy.maxExposure,
    floor: next.exposure === strategy.minExposure,
    idle: next.month % (strategy.rebalanceMonths ?? 1) !== 0,
    band: Boolean(strategy.band),
  };
  const move = !isPresent(before) || was === is ? 'none' : now > before ? 'up' : 'down';
  return say('why.forecast', {
    move,
    was,
    is,
    limit: Object.entries(limits).find(([, holds]) => holds)?.[0] ?? 'none',
  });
}

/** Why the next position is what it is, in a sentence. */
export function reasonFor(result: StrategyResult): string {
  const { next, isRuined } = result;
  const strategy = result.backtest.series.origin.layers.find((layer) => !isWrapper(layer)) ?? result.strategy;
  if (isRuined) return say('why.ruined');
  if (strategy.type === 'hold' || strategy.type === 'splice') return say('why.holds');
  if (strategy.type === 'managed') return managedReason(result, strategy);
  const isIdle =
    strategy.type === 'portfolio' ? !valueAt(result.backtest.traded, next.month) : !isRebalanced(next.month, strategy);
  if (isIdle) return say('why.idle');
  const [before, after] = [next.month - 1, next.month].map(
    (month) => new Set(positionsIn(result, month).map(({ name }) => name)),
  );
  if (after.size === 0) return say('why.cash');
  const [joining, leaving] = [
    [...after].filter((name) => !before.has(name)),
    [...before].filter((name) => !after.has(name)),
  ];
  if (joining.length + leaving.length === 0) return say('why.reset');
  return say('why.moves', {
    moves: joining.length === 0 ? 'drops' : leaving.length === 0 ? 'adds' : 'both',
    added: reader().list(joining, 3),
    dropped: reader().list(leaving, 3),
  });
}

export function staleWarnings(results: readonly StrategyResult[], today: Day): Exhibit[] {
  const sentenceFor = ({ next, current }: StrategyResult, names = ''): string => {
    const { isWeekly, decidedOn } = current();
    const count = isWeekly ? today - decidedOn : monthOfDay(today) - next.month;
    if (count <= (isWeekly ? DAYS_A_WEEKLY_DECISION_STANDS : 0)) return '';
    return isWeekly
      ? say('stale.weekly', { names, count, date: dayLabel(decidedOn) })
      : say('stale.monthly', { names, count, month: monthLabel(next.month - 1) });
  };
  const alike = Map.groupBy(
    results.filter(({ isRuined }) => !isRuined),
    (result) => sentenceFor(result),
  );
  const sentences = Array.from(alike.values(), (own) =>
    sentenceFor(
      own[0],
      reader().names(
        own.map(({ strategy }) => strategy.name),
        3,
      ),
    ),
  );
  return advised(translated(notes('stale', say('stale.title'), 'warning', sentences)), [
    'Update the data before you trade.',
  ]);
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
    ['positions', title, say('position.subtitle')],
    [
      say('position.dataTo'),
      [say('position.held'), 'percent'],
      [say('position.toHold'), 'percent'],
      {
        label: say('position.changed'),
        unit: 'percent',
        hint: "The sum of the changes from last month's starting weights.",
      },
      say('position.why'),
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
            ...translated([positionTable(results, titleOf(run.study))]),
            ...closingNotes(run, results).filter(({ basis }) => basis),
          ]
        : []),
    ],
  };
}
