import type { Item, Paragraph } from '../../contract/documents/client-document';
import { verdictOn, type Verdict } from '../../core/evidence/verdict/verdict';
import type { Sleeve } from '../../core/portfolios/sleeves';
import { sentences } from '../building/exhibits';
import { fallsWords, reasonFor, sleeveRule, verdictName } from '../building/verdict-words';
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
  const answer = (name: string, reason: string): Paragraph => ({
    runs: [{ text: words.say('verdict.lead', { verdict: name }), isBold: true }, { text: ` ${reason}` }],
  });
  const mark = lacksCash && 'test' in verdict && words.say('verdict.overZero');
  const falls = fallsWords(verdict);
  return {
    ...item,
    paragraphs: [
      ...item.paragraphs,
      answer(verdictName(verdict), sentences(reasonFor(verdict), mark)),
      ...(falls ? [{ runs: [{ text: words.say('less.question') }] }, answer(falls.name, falls.reason)] : []),
    ],
  };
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
