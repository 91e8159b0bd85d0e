import { ifPossible } from '../../contract/basics/errors';
import { FEWEST_MONTHS_FOR_A_VERDICT, type VerdictKind } from '../../core/evidence/verdict/judgement';
import { heldLayers, trades } from '../../core/evidence/groundwork/layers';
import { verdictOn, type Verdict } from '../../core/evidence/verdict/verdict';
import type { Sleeve } from '../../core/portfolios/sleeves';
import { WORST_SHARE } from '../../core/stats/inference/fall-test';
import type { StudyRun } from '../../core/study/study-run';
import { isForClient, reader, say } from '../../display/languages/reader';
import { sentences } from './exhibits';

export const VERDICT_RULES =
  `The verdict is on the last step. "Evidence" needs a higher Sharpe ratio than the base's, with a p-value under 5% after allowing for ` +
  `the variants tried, and a deflated Sharpe ratio over 95%. "Weak evidence" has only the plain p-value under 5%. "Worse than its base" has a lower ` +
  `Sharpe ratio with that p-value. All else is "No evidence". Under ${FEWEST_MONTHS_FOR_A_VERDICT} months, after a total loss, or where the last step still looks ahead, the test decides nothing.`;

export function verdictName({ kind }: Verdict): string {
  if (kind === 'cannot-run') return say('verdict.too-short');
  return say(kind === 'looks-ahead' || kind === 'no-base' || kind === 'own-base' ? 'verdict.none' : `verdict.${kind}`);
}

function pWords(pValue: number): string {
  const { number } = reader();
  const parts = pValue < 0.001 ? ['<', number(0.001, 3)] : ['=', number(pValue, pValue < 0.1 ? 3 : 2)];
  return ['p', ...parts].join(isForClient() ? '\u00a0' : ' ');
}

export function reasonFor(verdict: Verdict): string {
  const words = reader();
  const { say, number } = words;
  if (verdict.kind === 'ruined')
    return say('reason.ruined', { isAsSet: verdict.isAsSet, month: words.month(verdict.month) });
  if (!('test' in verdict)) return say(`reason.${verdict.kind}`);
  const { kind, test, trials } = verdict;
  const base = words.quoted(test.baseName);
  if (kind === 'looks-ahead') return say('reason.looks-ahead');
  if (kind === 'too-short')
    return say('reason.too-short', { count: test.months.length, base, needed: FEWEST_MONTHS_FOR_A_VERDICT });
  if (Number.isNaN(test.pValue)) return say('reason.flat', { base, isAsItIs: test.isAsItIs });
  return say('reason.tested', {
    isAsItIs: test.isAsItIs,
    sharpe: number(test.sharpe),
    baseSharpe: number(test.baseSharpe),
    base,
    period: words.period(test.months),
    p: pWords(test.pValue),
    allowance:
      kind === 'weak-evidence'
        ? say('reason.luck', { trials })
        : kind === 'evidence' && trials > 1
          ? say('reason.allowed', { trials })
          : '',
  });
}

export interface FallsWords {
  kind: VerdictKind;
  name: string;
  reason: string;
}

/** The second verdict, which only a managed strategy has. */
export function fallsWords(verdict: Verdict): FallsWords | undefined {
  if (!('test' in verdict) || !verdict.falls) return undefined;
  const { kind, maxDrawdown, holdingLess, own, less } = verdict.falls;
  const { percent, rate, quoted } = reader();
  const reason = sentences(
    say('less.reason', {
      fall: percent(maxDrawdown),
      lessFall: percent(holdingLess.maxDrawdown),
      share: percent(holdingLess.exposure, 0),
      base: quoted(verdict.test.baseName),
    }),
    kind !== 'too-short' &&
      say('less.months', { worst: rate(WORST_SHARE), own: percent(-own.inAMonth), less: percent(-less.inAMonth) }),
  );
  return { kind, name: say(kind === 'worse' ? 'less.worse' : `verdict.${kind}`), reason };
}

/** The verdicts in the words that every screen and document uses. */
export function verdictText(verdict: Verdict): string {
  const falls = fallsWords(verdict);
  return sentences(
    `${say('verdict.lead', { verdict: verdictName(verdict) })} ${reasonFor(verdict)}`,
    falls && `${say('less.lead', { verdict: falls.name })} ${falls.reason}`,
  );
}

/** For a page that is not about testing. Null for a series that is merely held, and where there is nothing to compare with. */
export function verdictWorthTelling(run: StudyRun, name: string): Verdict | null {
  const { strategy, isRuined } = run.result(name);
  if (!isRuined && !heldLayers(run, strategy).some(trades)) return null;
  // A benchmark that cannot be worked out is no reason to hide the strategy's own figures.
  const verdict = ifPossible(() => verdictOn(run, name));
  return verdict?.kind === 'no-base' ? null : verdict;
}

/** Two plain sentences on a part whose risk is managed. */
export function sleeveRule({ strategy: { of, scale, maxExposure = Infinity }, managed, invested }: Sleeve): string {
  const { rate, percent, quoted } = reader();
  return sentences(
    say('sleeve.rule', {
      base: quoted(managed.backtest.managed?.base.name ?? of),
      hasTarget: scale.type === 'target',
      target: scale.type === 'target' ? rate(scale.volatility) : '',
    }),
    say('sleeve.now', { mayBorrow: maxExposure > 1, share: percent(invested, 0) }),
  );
}
