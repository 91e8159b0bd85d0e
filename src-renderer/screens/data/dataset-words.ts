import { dateLabel } from '$contract/basics/calendar';
import { counted } from '$contract/basics/wording';
import type { DatasetOutline } from '$contract/data/dataset';

/** What a dataset holds, in a line. */
export function outlineLabel({ frequency, series, hasMonthlyFile, attributes }: DatasetOutline): string {
  if (!frequency) return attributes ? `Facts on ${counted(attributes.count, 'instrument')}` : 'No series';
  const dates = series.flatMap(({ first, last }) => (first && last ? [first, last] : [])).sort();
  const span = [dates.at(0), dates.at(-1)].flatMap((date) => (date ? dateLabel(date.slice(0, 7)) : [])).join(' to ');
  const count = `${series.length.toLocaleString('en-US')} ${frequency}${hasMonthlyFile ? ' and monthly' : ''} series`;
  return span ? `${count}, ${span}` : count;
}

export function matches(text: string, query: string): boolean {
  return text.toLowerCase().includes(query.trim().toLowerCase());
}
