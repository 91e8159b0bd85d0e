import { nameKey } from '../../series/attributes';

const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?';
// A year by itself is not treated as a date, since many funds have one in their names.
const DATE = String.raw`(19|20)\d\d[-_. ]?[01]\d([-_. ]?[0-3]\d)?|[0-3]?\d[-_. ][0-3]?\d[-_. ](19|20)\d\d|${MONTH}([-_. ]?(20)?\d\d)?|q[1-4]([-_. ]?20\d\d)?`;
const EDITION = new RegExp(String.raw`(^|[-_. ]+)(${DATE}|new|latest|updated?|copy)(?=$|[-_. ])| ?\(\d+\)`, 'gi');

/** What stays of a file's name from one month's download to the next. */
export function fileKey(name: string): string {
  const stem = name.replace(/^.*[\\/]/, '').replace(/(\.(csv|tsv|tab|txt|dat|prn|xls[xmb]?|ods|xml|html?|gz))+$/i, '');
  return nameKey(stem.replace(EDITION, '').replace(/^[-_. ]+/, '') || stem);
}

function wordsOf(name: string): string[] {
  return name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Whether one name has all the words of the other, as "Beta Fund Acc" has those of "Beta Fund". */
export function extendsName(first: string, second: string): boolean {
  const [shorter, longer] = [first, second].map(wordsOf).sort((a, b) => a.length - b.length);
  return shorter.length > 0 && shorter.every((word) => longer.includes(word));
}
