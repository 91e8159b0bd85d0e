const LONGEST_STEM = 100;
// Systems allow 255 bytes, and a file has a longer name while it is being written.
const LONGEST_STEM_IN_BYTES = 220;
const LEAST_TITLE_IN_BYTES = 20;
const SEPARATOR = ' - ';

function cleaned(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]+/gu, ' ').replace(/\s+/g, ' ');
}

function bytesIn(text: string): number {
  return new TextEncoder().encode(text).length;
}

function cutToBytes(text: string, bytes: number): string {
  const letters = Array.from(text).slice(0, bytes);
  while (bytesIn(letters.join('')) > bytes) letters.pop();
  return letters.join('');
}

function finished(text: string): string {
  const stem = text.replace(/^[. ]+|[. ]+$/g, '') || 'Ballast';
  return `${/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? '_' : ''}${stem}`;
}

/** A name that every system accepts, from a user's title. */
export function folderNameFor(title: string): string {
  const short = Array.from(cleaned(title)).slice(0, LONGEST_STEM).join('');
  return finished(cutToBytes(short, LONGEST_STEM_IN_BYTES));
}

export function fileNameFor(title: string, extension: string): string {
  return `${folderNameFor(title)}.${extension}`;
}

/** The same, ending with a client and a month. The title is shortened to make room for them. */
export function datedFileName(title: string, client: string, month: string, extension: string): string {
  const room = LONGEST_STEM_IN_BYTES - month.length - 2 * SEPARATOR.length;
  const owner = cutToBytes(cleaned(client).trim(), room - LEAST_TITLE_IN_BYTES);
  const opening = cutToBytes(cleaned(title), Math.min(LONGEST_STEM, room - bytesIn(owner))).trim();
  return `${finished([opening, owner, month].filter(Boolean).join(SEPARATOR))}.${extension}`;
}
