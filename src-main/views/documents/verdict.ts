import type { Item } from '../../contract/documents/client-document';
import { FEWEST_MONTHS_FOR_A_VERDICT } from '../../core/evidence/verdict/judgement';
import { verdictOn, type Verdict } from '../../core/evidence/verdict/verdict';
import type { Sleeve } from '../../core/portfolios/sleeves';
import type { Phrasebook } from '../../display/languages/phrasebook';
import { isOverZero } from '../strategies/over-zero';
import { required, sentences, text, type Brief } from './drafting';

function reasonFor(verdict: Verdict, words: Phrasebook): string {
  const { say, number } = words;
  if (verdict.kind === 'ruined')
    return say('reason.ruined', { isAsSet: verdict.isAsSet, month: words.month(verdict.month) });
  if (!('test' in verdict)) return say(verdict.kind === 'cannot-run' ? 'reason.cannot-run' : 'reason.no-base');
  const { kind, test, trials } = verdict;
  const base = words.quoted(test.baseName);
  if (kind === 'looks-ahead') return say('reason.looks-ahead');
  if (kind === 'too-short')
    return say('reason.too-short', { count: test.months.length, base, needed: FEWEST_MONTHS_FOR_A_VERDICT });
  if (Number.isNaN(test.pValue)) return say('reason.flat', { base });
  return say('reason.tested', {
    isAsItIs: test.isAsItIs,
    sharpe: number(test.sharpe),
    baseSharpe: number(test.baseSharpe),
    base,
    period: words.period(test.months),
    p:
      test.pValue < 0.001
        ? `p\u00a0<\u00a0${number(0.001, 3)}`
        : `p\u00a0=\u00a0${number(test.pValue, test.pValue < 0.1 ? 3 : 2)}`,
    allowance:
      kind === 'weak-evidence'
        ? say('reason.luck', { trials })
        : kind === 'evidence' && trials > 1
          ? say('reason.allowed', { trials })
          : '',
  });
}

/** The strategy's one verdict, translated. In English it reads as it does on every screen. */
function verdictRuns(verdict: Verdict, words: Phrasebook): { text: string; isBold?: boolean }[] {
  const { kind } = verdict;
  const name =
    kind === 'cannot-run'
      ? 'too-short'
      : kind === 'looks-ahead' || kind === 'no-base' || kind === 'own-base'
        ? 'none'
        : kind;
  return [
    { text: words.say('verdict.lead', { verdict: words.say(`verdict.${name}`) }), isBold: true },
    { text: ` ${reasonFor(verdict, words)}` },
  ];
}

export function verdictItem(
  { words }: Brief,
  id: string,
  title: string,
  opening: string[],
  verdict: Verdict,
  lacksCash: boolean,
): Item {
  const [item] = required(text(id, title, 'body', [...opening, words.say('verdict.question')]));
  const mark = lacksCash && 'test' in verdict ? [{ text: ` ${words.say('verdict.overZero')}` }] : [];
  return { ...item, paragraphs: [...item.paragraphs, { runs: [...verdictRuns(verdict, words), ...mark] }] };
}

/** Two plain sentences on each part whose risk is managed, and its verdict. */
export function sleeveItems(brief: Brief, sleeves: readonly Sleeve[]): Item[] {
  const { say, rate, percent, quoted } = brief.words;
  return sleeves.map(({ strategy: { name, of, scale, maxExposure = Infinity }, managed, invested, alone }, place) => {
    const rule = sentences(
      say('sleeve.rule', {
        base: quoted(managed.backtest.managed?.base.name ?? of),
        hasTarget: scale.type === 'target',
        target: scale.type === 'target' ? rate(scale.volatility) : '',
      }),
      say('sleeve.now', { mayBorrow: maxExposure > 1, share: percent(invested, 0) }),
    );
    return verdictItem(
      brief,
      `sleeve-${place + 1}`,
      say('sleeve.title', { name }),
      [rule],
      verdictOn(alone, name),
      isOverZero(alone, [name]),
    );
  });
}
