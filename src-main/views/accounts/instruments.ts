import type { SecurityStatus } from '../../contract/calls/accounts';
import type { Month } from '../../contract/basics/calendar';
import type { SeriesItem } from '../../contract/strategies/library-item';
import type { DataSource } from '../../contract/strategies/study';
import type { LateMonthEnd } from '../../core/series/late-month-ends';

/** The series that an instrument is tied to. */
export interface QuotedInstrument {
  column: string;
  item?: SeriesItem;
  source: DataSource;
  datasetName: string;
  isSimulated: boolean;
  /** It was matched only by its bare ticker. */
  isLikely: boolean;
  lateEndOf: (month: Month) => LateMonthEnd | null;
}

export function longNameIn(facts: Record<string, string>): string | undefined {
  return Object.entries(facts).find(([field]) => /^(long |full |fund )?name$/i.test(field))?.[1];
}

/** What is known of an instrument in the books, besides its closes. */
export interface InstrumentFacts {
  code: string;
  /** The longest that is known. */
  name: string;
  isin?: string;
  ticker?: string;
  facts: Record<string, string>;
  status: SecurityStatus['status'];
  quoted?: QuotedInstrument;
}
