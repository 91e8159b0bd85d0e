import type { Item } from '../../contract/documents/client-document';
import { verdictOn, type Verdict } from '../../core/evidence/verdict/verdict';
import type { Sleeve } from '../../core/portfolios/sleeves';
import { reasonFor, sleeveRule, verdictName } from '../building/verdict-words';
import { isOverZero } from '../strategies/over-zero';
import { required, text, type Brief } from './drafting';

export function verdictItem(
  { words }: Brief,
  id: string,
  title: string,
  opening: string[],
  verdict: Verdict,
  lacksCash: boolean,
): Item {
  const [item] = required(text(id, title, 'body', [...opening, words.say('verdict.question')]));
  const lead = { text: words.say('verdict.lead', { verdict: verdictName(verdict) }), isBold: true };
  const mark = lacksCash && 'test' in verdict ? [{ text: ` ${words.say('verdict.overZero')}` }] : [];
  return { ...item, paragraphs: [...item.paragraphs, { runs: [lead, { text: ` ${reasonFor(verdict)}` }, ...mark] }] };
}

/** Two plain sentences on each part whose risk is managed, and its verdict. */
export function sleeveItems(brief: Brief, sleeves: readonly Sleeve[]): Item[] {
  return sleeves.map((sleeve, place) => {
    const {
      strategy: { name },
      alone,
    } = sleeve;
    const title = brief.words.say('sleeve.title', { name });
    return verdictItem(
      brief,
      `sleeve-${place + 1}`,
      title,
      [sleeveRule(sleeve)],
      verdictOn(alone, name),
      isOverZero(alone, [name]),
    );
  });
}
