import { ifPossible } from '../../../contract/basics/errors';
import type { Month } from '../../../contract/basics/calendar';
import { sharpeRatio } from '../../stats/returns/performance';
import type { StudyRun } from '../../study/study-run';
import { baseOf, findBase, isOwnBase } from '../groundwork/base';
import { judgeFalls, type FallsVerdict } from './falls-verdict';
import { judge, type VerdictKind, type Judgement } from './judgement';
import { ladderOf, strategyAtStage } from './ladder';
import { trades } from '../groundwork/layers';
import { excessOf, lineUp, type StrategyInRun } from '../groundwork/examined';

/** The last step of the ladder beside its base. */
export interface VerdictTest extends Judgement {
  baseName: string;
  months: Month[];
  sharpe: number;
  baseSharpe: number;
  /** No layer trades, so there was no friction to add. */
  isAsItIs: boolean;
}

export type Verdict = { trials: number } &
  /** Only a managed strategy has a verdict on its `falls`. */
  (
    | { kind: VerdictKind | 'looks-ahead'; test: VerdictTest; falls: FallsVerdict | null }
    /** `isAsSet` is false if it is ruined only once the frictions are added. */
    | { kind: 'ruined'; month: Month; isAsSet: boolean }
    /** `cannot-run`: the history is too short to run it in real time at all. */
    | { kind: 'no-base' | 'own-base' | 'cannot-run' }
  );

/**
 * The number of variants tried: the study's own count, or the number of its strategies with rules of their own if that
 * is higher.
 */
function trialsIn({ study: { strategies, variantsTried = 1 } }: StudyRun): number {
  return Math.max(variantsTried, strategies.filter(trades).length);
}

function workOutVerdict(examined: StrategyInRun, trials: number, judgesFalls: boolean): Verdict {
  const ruinOf = ({ result }: StrategyInRun): Verdict => ({
    kind: 'ruined',
    trials,
    month: result.next.month - 1,
    isAsSet: examined.result.isRuined,
  });
  if (examined.result.isRuined) return ruinOf(examined);
  const baseAsSet = findBase(examined);
  if (!baseAsSet) return { kind: 'no-base', trials };
  if (isOwnBase(examined, baseAsSet)) return { kind: 'own-base', trials };

  const [{ stage, friction }] = ladderOf(examined).slice(-1);
  const last = ifPossible(() => strategyAtStage(examined, stage));
  if (!last) return { kind: 'cannot-run', trials };
  if (last.result.isRuined) return ruinOf(last);
  const base = baseOf(last);
  const {
    months,
    own,
    others: [baseExcess],
  } = lineUp(last, [excessOf(last, base)]);
  const test: VerdictTest = {
    ...judge(own, baseExcess, trials),
    baseName: base.name,
    months,
    sharpe: sharpeRatio(own),
    baseSharpe: sharpeRatio(baseExcess),
    isAsItIs: friction.kind === 'as-it-is',
  };
  const { managed, series } = last.result.backtest;
  const returns = { excess: own, baseExcess, cash: Float64Array.from(months, last.run.cash) };
  const kind = series.lookAhead ? 'looks-ahead' : test.finding;
  return {
    kind,
    trials,
    test,
    falls: (managed ?? judgesFalls) && !series.lookAhead ? judgeFalls(returns, trials) : null,
  };
}

/**
 * The verdict on a strategy, which every screen and document shows. It covers all the months of the study's period that
 * the strategy has in real time, so `run` must be the study's own, and not one narrowed for a comparison. With
 * `judgesFalls`, it includes the verdict on falls even if the strategy is not managed.
 */
export function verdictOn(run: StudyRun, name: string, trialsElsewhere = 1, judgesFalls = false): Verdict {
  const trials = Math.max(trialsIn(run), trialsElsewhere);
  const { benchmark } = run.study;
  return run
    .context()
    .keep('verdict', { of: benchmark === undefined ? [name] : [name, benchmark], trials, judgesFalls }, () =>
      workOutVerdict({ run, result: run.result(name) }, trials, judgesFalls),
    );
}
