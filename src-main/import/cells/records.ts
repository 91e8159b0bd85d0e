import type { Bytes } from '../large-file';

export const [LINE_FEED, RETURN, QUOTE] = [10, 13, 34];
const SPACE = 32;
const LONGEST_QUOTED_CELL = 32_768;
const SEARCHED_AT_ONCE = 1 << 20;

/** Where the quoted cell that opens at `open` closes; `open` itself for a stray quote, which must not swallow the file. */
function closingQuote(bytes: Buffer, open: number, mark: number): number {
  for (let at = open + 1; at < Math.min(bytes.length, open + LONGEST_QUOTED_CELL); at++) {
    if (bytes[at] !== QUOTE) continue;
    if (bytes[at + 1] === QUOTE) at++;
    else return at + 1 === bytes.length || [mark, LINE_FEED, RETURN, SPACE].includes(bytes[at + 1]) ? at : open;
  }
  return open;
}

/** The offsets at which the records after the first start. */
function laterStartsIn(bytes: Buffer, mark: number): number[] {
  const starts: number[] = [];
  const find = (byte: number, from: number): number => (bytes.indexOf(byte, from) + 1 || bytes.length + 1) - 1;
  let [feed, back, quote] = [-1, -1, -1];
  for (let at = 0; at < bytes.length; at++) {
    if (feed < at) feed = find(LINE_FEED, at);
    if (back < at) back = find(RETURN, at);
    if (quote < at) quote = find(QUOTE, at);
    at = Math.min(feed, back, quote);
    if (at === bytes.length) break;
    if (at === feed || (at === back && bytes[at + 1] !== LINE_FEED)) starts.push(at + 1);
    else if (at === quote && (at === (starts.at(-1) ?? 0) || bytes[at - 1] === mark))
      at = closingQuote(bytes, at, mark);
  }
  return starts;
}

/** The offset at which each record starts, and then the text's length. */
export function recordStarts(text: Bytes, mark: number, searchedAtOnce = SEARCHED_AT_ONCE): number[] {
  const starts = [0];
  for (let size = searchedAtOnce, isLast = false; !isLast;) {
    const from = starts[starts.length - 1];
    // A record's start is certain only if every quote before it could be followed to its end.
    const window = text.subarray(from, from + size + LONGEST_QUOTED_CELL + 1);
    isLast = from + window.length === text.length;
    for (const start of laterStartsIn(window, mark)) if (isLast || start < size) starts.push(from + start);
    if (starts[starts.length - 1] === from) size *= 2;
  }
  if (starts[starts.length - 1] < text.length) starts.push(text.length);
  return starts;
}
