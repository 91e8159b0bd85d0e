import { lazy } from '../../core/caching';
import { folded } from '../values/month-names';

export type LabelTest = (label: string) => boolean;

/** A label as lower-case words with single spaces: "Adj_Close" and "AdjClose" both give "adj close". */
export function wordsOf(label: string): string {
  // A panel's thousands of tickers and plain names need none of the work below.
  if (!/[^A-Za-z\d ]|[a-z][A-Z]| {2}/.test(label)) return label.toLowerCase().trim();
  return folded(label.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replace(/%/g, ' % ')
    .replace(/[^\p{L}\d%]+/gu, ' ')
    .trim();
}

/** Patterns may be written with their accents, which labels lose. */
function testOf(pattern: string): LabelTest {
  const expression = lazy(() => new RegExp(pattern.normalize('NFKD').replace(/[\u0300-\u036f\u3099\u309a]/g, '')));
  return (label) => expression().test(wordsOf(label));
}

/** Finds whole words. `unspaced` is for Chinese, Japanese and Korean, whose words run together. */
export function mentions(pattern: string, unspaced?: string): LabelTest {
  return testOf(`(^| )(${pattern})( |$)${unspaced ? `|${unspaced}` : ''}`);
}

/** Matches the whole label against any of the patterns. */
export function isOneOf(...patterns: string[]): LabelTest {
  return testOf(`^(${patterns.join('|')})$`);
}
