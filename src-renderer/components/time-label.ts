/** A moment, in the user's own time zone. */
export function timeLabel(iso: string): string {
  return new Date(iso).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}
