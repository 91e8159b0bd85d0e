const LONGEST_STEM = 100;

/** A name that every system accepts, from a user's title. */
export function fileNameFor(title: string, extension: string): string {
  const cleaned = title.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]+/gu, ' ').replace(/\s+/g, ' ');
  const stem =
    Array.from(cleaned)
      .slice(0, LONGEST_STEM)
      .join('')
      .replace(/^[. ]+|[. ]+$/g, '') || 'Ballast';
  return `${/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? '_' : ''}${stem}.${extension}`;
}
