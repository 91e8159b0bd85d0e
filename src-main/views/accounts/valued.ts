import type { Explanation } from '../../contract/accounts/account';
import type { SeriesItem } from '../../contract/strategies/library-item';
import type { Books, DailyBooks } from '../../core/accounts/daily-books';
import type { Market } from '../../core/accounts/market';
import type { InstrumentFacts } from './instruments';

export interface AccountBooks extends Books {
  /** Only in a library. */
  id?: number;
  name: string;
  isMadeUp?: boolean;
  explained: readonly Explanation[];
  /** The last date that the custodian's files reach; null with none. */
  until: string | null;
}

/** An account or a household, valued up to a day. Every view and document of accounts starts from this. */
export interface Valued {
  accounts: readonly AccountBooks[];
  /** All of them as one. */
  books: Books;
  daily: DailyBooks;
  /** From `dailyReturns`. */
  returns: Float64Array;
  market: Market & {
    describe: (code: string) => InstrumentFacts;
    describeSeries: (item: SeriesItem) => { item?: SeriesItem; facts: Record<string, string> } | undefined;
  };
}
