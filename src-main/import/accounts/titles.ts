import type { BooksMapping } from '../../contract/accounts/mapping';
import { matcherOf, type Matcher } from './patterns';

const USUAL_TITLES = ['*as of {date}*', '*as at {date}*', '*Stichtag*{date}*'];

export function isTotal(text: string): boolean {
  return /^((\p{L}+ )?(sub)?totals?|totaa?le?|totalt|summe|summa|sum|gesamt\p{L}*)( \p{L}+){0,4}:?$/iu.test(text);
}

/** What the lines outside a file's tables say. A later line replaces what an earlier one said. */
export class Titles {
  account?: string;
  name?: string;
  date?: string;
  currency?: string;
  opening?: string;
  closing?: { line: number; text: string };
  private readonly matchers = new Map<BooksMapping, Matcher[]>();

  /** A line's filled cells are matched with " | " between them. */
  read(line: number, text: string, mapping: BooksMapping): void {
    if (!this.matchers.has(mapping)) this.matchers.set(mapping, (mapping.titles ?? USUAL_TITLES).map(matcherOf));
    const parts = this.matchers
      .get(mapping)
      ?.map((fits) => fits(text))
      .find((found) => found !== null);
    if (!parts) return;
    if (parts.account) [this.account, this.name] = [parts.account, parts.name];
    this.date = parts.date ?? this.date;
    this.currency = parts.currency?.toUpperCase() ?? this.currency;
    this.opening = parts.opening ?? this.opening;
    if (parts.closing) this.closing = { line, text: parts.closing };
  }
}
