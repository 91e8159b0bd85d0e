// Sorts what a month has brought into what needs attention, and what is only worth knowing.
import type { DocumentProblem, ProblemKind } from '$contract/documents/document-check';
import type { Checklist, MonthEvent } from '$contract/documents/month-end';
import { EVENT_HEADINGS, progressWords } from '$display/checklist-words';

export interface NewsItem extends Omit<MonthEvent, 'kind'> {
  /** The dataset that waits for a newer file. */
  lateDataset?: number;
}

export interface NewsGroup {
  heading: string;
  items: NewsItem[];
}

export interface MonthNews {
  /** The most urgent come first. */
  urgent: NewsGroup[];
  other: NewsGroup[];
  /** The kinds of problem that `urgent` already explains. */
  explained: ProblemKind[];
}

const EXPLAINED_BY: Partial<Record<MonthEvent['kind'], ProblemKind>> = {
  'late-books': 'stale',
  break: 'break',
  breach: 'mandate',
};

function needsAttention({ kind, isUnstored }: MonthEvent): boolean {
  return kind === 'live' ? Boolean(isUnstored) : kind !== 'watchlist';
}

function groupsOf(events: readonly MonthEvent[]): NewsGroup[] {
  return Object.entries(EVENT_HEADINGS).map(([kind, heading]) => ({
    heading,
    items: events.filter((event) => event.kind === kind),
  }));
}

export function newsOf({ datasets, events }: Checklist): MonthNews {
  const data = datasets.map((dataset): NewsItem => ({
    subject: dataset.name,
    text: progressWords(dataset),
    lateDataset: dataset.late.length > 0 ? dataset.id : undefined,
  }));
  const late = data.filter(({ lateDataset }) => lateDataset !== undefined);
  const isFilled = ({ items }: NewsGroup): boolean => items.length > 0;
  return {
    urgent: [{ heading: 'Data that is late', items: late }, ...groupsOf(events.filter(needsAttention))].filter(
      isFilled,
    ),
    other: [
      ...groupsOf(events.filter((event) => !needsAttention(event))),
      { heading: 'Data that is in', items: data.filter((item) => !late.includes(item)) },
    ].filter(isFilled),
    explained: [
      ...(late.length > 0 ? (['stale'] as const) : []),
      ...events.flatMap(({ kind }) => EXPLAINED_BY[kind] ?? []),
    ],
  };
}

/** A problem that can be repaired where it stands is always shown, with its buttons. */
export function isExplained({ kind, repairable, monthEnds }: DocumentProblem, news: MonthNews | null): boolean {
  return Boolean(news?.explained.includes(kind)) && !repairable?.length && !monthEnds?.length;
}
