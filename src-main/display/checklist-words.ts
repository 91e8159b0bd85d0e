import { dateLabel } from '../contract/basics/calendar';
import { listed, quoted } from '../contract/basics/wording';
import type { ProblemKind } from '../contract/documents/document-check';
import type { DatasetProgress, MonthEvent } from '../contract/documents/month-end';

export const EVENT_HEADINGS: Record<MonthEvent['kind'], string> = {
  rates: 'Exchange rates to confirm',
  'late-books': 'Custodians’ files that are late',
  break: 'Breaks',
  breach: 'Mandates',
  orders: 'Open or overfilled orders',
  stop: 'Conditions for stopping that are met',
  restated: 'Restated since they were issued',
  finding: 'New findings in the data',
  drift: 'Portfolios outside their bands',
  trade: 'Trades to make',
  watchlist: 'Watchlist changes',
  live: 'Live records',
};

export const PROBLEM_LABELS: Record<ProblemKind, string> = {
  stale: 'Late data',
  mandate: 'Outside the mandate',
  partial: 'Part of a month',
  grave: 'Suspect prices',
  'no-cash-rate': 'Cash rate',
  'mixed-currencies': 'Currencies',
  'old-commentary': 'Old commentary',
  'other-language': 'Another language',
  'empty-facts': 'Empty facts',
  unprintable: 'Cannot print',
  deleted: 'Deleted',
  'other-client': 'Shows another client',
  'left-out': 'Left out',
  break: 'Break',
  books: 'Books',
  note: 'Note',
};

export function progressWords({ last, late, seriesCount }: DatasetProgress): string {
  if (late.length === 0) return `Runs to ${dateLabel(last)}.`;
  if (late.length === seriesCount) return `It ends ${last.length > 7 ? 'on' : 'in'} ${dateLabel(last)}.`;
  return `${late.length} of ${seriesCount} series ${late.length > 1 ? 'are' : 'is'} late: ${listed(late.map(quoted), 3)}.`;
}
