import { dateLabel } from '$contract/basics/calendar';
import { counted, searchable } from '$contract/basics/wording';
import type { DatasetOutline } from '$contract/data/dataset';

/** What a dataset holds, in a line. */
export function outlineLabel({ frequency, series, hasMonthlyFile, attributes }: DatasetOutline): string {
  if (!frequency) return attributes ? `Facts on ${counted(attributes.count, 'instrument')}` : 'No series';
  const earliest = series.reduce((least, { first }) => (first && (!least || first < least) ? first : least), '');
  const latest = series.reduce((most, { last }) => (last && last > most ? last : most), '');
  const span = [earliest, latest].flatMap((date) => (date ? dateLabel(date.slice(0, 7)) : [])).join(' to ');
  const count = `${series.length.toLocaleString('en-US')} ${frequency}${hasMonthlyFile ? ' and monthly' : ''} series`;
  return span ? `${count}, ${span}` : count;
}

export function matches(text: string, query: string): boolean {
  return searchable(text).includes(searchable(query));
}
