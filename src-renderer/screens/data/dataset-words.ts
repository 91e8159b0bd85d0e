import { dateLabel } from '$contract/basics/calendar';
import { counted, searchable } from '$contract/basics/wording';
import type { DatasetOutline } from '$contract/data/dataset';

/** The first and the last date of any of its series. They are empty if it has none. */
export function datesOf({ series }: DatasetOutline): [first: string, last: string] {
  return [
    series.reduce((least, { first }) => (first && (!least || first < least) ? first : least), ''),
    series.reduce((most, { last }) => (last && last > most ? last : most), ''),
  ];
}

export function frequencyLabel({ frequency, hasMonthlyFile }: DatasetOutline): string {
  return `${frequency ?? ''}${hasMonthlyFile ? ' and monthly' : ''}`;
}

/** What a dataset holds, in a line. */
export function outlineLabel(outline: DatasetOutline): string {
  const { frequency, series, attributes } = outline;
  if (!frequency) return attributes ? `Facts on ${counted(attributes.count, 'instrument')}` : 'No series';
  const span = datesOf(outline)
    .flatMap((date) => (date ? dateLabel(date.slice(0, 7)) : []))
    .join(' to ');
  const count = `${series.length.toLocaleString('en-US')} ${frequencyLabel(outline)} series`;
  return span ? `${count}, ${span}` : count;
}

export function matches(text: string, query: string): boolean {
  return searchable(text).includes(searchable(query));
}
