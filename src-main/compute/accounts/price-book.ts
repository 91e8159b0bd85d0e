// Ties the custodians' instruments to series of closes, from the library or from files.
import type { KnownSecurity } from '../../contract/accounts/account';
import type { SecurityStatus } from '../../contract/calls/accounts';
import type { Month } from '../../contract/basics/calendar';
import type { Column, Table } from '../../contract/data/dataset';
import type { SeriesItem } from '../../contract/strategies/library-item';
import type { DataSource } from '../../contract/strategies/study';
import { ratesFrom, type Market, type Quotes } from '../../core/accounts/market';
import { seriesFinder, type Candidate } from '../../core/accounts/securities';
import { lazy, memoised } from '../../core/caching';
import { looksUnadjusted } from '../../core/data/checks/check-data';
import { MonthEndJudge, type LateMonthEnd, type Witness } from '../../core/series/late-month-ends';
import { namesCurrency } from '../../core/series/members';
import type { ExchangeRates } from '../../core/series/money';
import { quotesOf } from '../../core/series/quotes';
import { longNameIn, type InstrumentFacts, type QuotedInstrument } from '../../views/accounts/instruments';

export interface PriceSeries extends Candidate {
  /** Only in a library. */
  item?: SeriesItem;
  source: DataSource;
  datasetName: string;
  facts: Record<string, string>;
  isSimulated: boolean;
  /** All the series of its instrument, the main one first. */
  read: () => { table: Table; column: Column }[];
}

export interface PriceSources {
  securities: readonly KnownSecurity[];
  series: () => readonly PriceSeries[];
  /** The one that a security has been tied to; undefined if it is deleted or excluded. */
  seriesOf: (item: SeriesItem) => PriceSeries | undefined;
  rates: () => ExchangeRates | undefined;
  witnesses: (source: DataSource) => readonly Witness[];
  /** The library's tables of facts, which may describe any series. */
  factDatasets?: readonly number[];
  /** When there is no one to ask, use the only series with the same bare ticker, and say so in a note. */
  takesLikely?: boolean;
}

interface Match {
  status: SecurityStatus['status'];
  series?: PriceSeries;
  suggestions: PriceSeries[];
  isLikely?: boolean;
}

/** On a day that several of an instrument's series have, the first one's close counts. */
function mergedCloses(all: readonly { table: Table; column: Column }[]): Quotes {
  const only = all.length === 1 ? quotesOf(all[0].column) : null;
  if (only?.every((close) => close > 0)) return { days: all[0].table.dates, closes: only };
  const byDay = new Map<number, number>();
  for (const { table, column } of all.toReversed())
    quotesOf(column)?.forEach((close, row) => close > 0 && byDay.set(table.dates[row], close));
  const days = new Int32Array([...byDay.keys()]).sort();
  return { days, closes: new Float64Array(days.length).map((_, row) => byDay.get(days[row]) ?? NaN) };
}

function closesOf(
  series: PriceSeries,
  stated: string | undefined,
): { quotes: Quotes; table: Table; column: Column } | undefined {
  const all = series.read().filter(({ column }) => quotesOf(column));
  if (all.length === 0) return undefined;
  const { currency } = all[0].column;
  const { days, closes: values } = mergedCloses(all.filter(({ column }) => (column.currency ?? currency) === currency));
  if (days.length === 0) return undefined;
  const fact = Object.entries(series.facts).find(([field]) => namesCurrency(field))?.[1];
  const written = currency ?? stated ?? fact?.toUpperCase();
  // A column's currency is that of its returns, for which pence are pounds.
  const labels = [stated, fact, ...series.names, all[0].column.source?.heading];
  const own = written === 'GBP' && labels.some((label) => /\bGB[pX]\b/.test(label ?? '')) ? 'GBX' : written;
  const table = { frequency: all[0].table.frequency, dates: days, columns: [] };
  return { quotes: { days, closes: values, currency: own }, table, column: { ...all[0].column, values } };
}

export class PriceBook implements Market {
  private readonly known: Map<string, KnownSecurity>;
  /** Series that no custodian has named, and whose own codes would match a different series. */
  private readonly adopted = new Map<string, PriceSeries>();
  private readonly find = lazy(() => seriesFinder(this.sources.series()));
  private readonly pairs = lazy(() => ratesFrom(this.sources.rates()));

  constructor(private readonly sources: PriceSources) {
    this.known = new Map(sources.securities.map((each) => [each.code, each]));
  }

  private readonly match = memoised((code: string): Match => {
    const security = this.known.get(code) ?? { code };
    if (this.adopted.has(code)) return { status: 'matched', series: this.adopted.get(code), suggestions: [] };
    if (security.prices === null) return { status: 'unquoted', suggestions: [] };
    if (security.prices) {
      const series = this.sources.seriesOf(security.prices);
      return { status: series ? 'matched' : 'missing', series, suggestions: [] };
    }
    const { sure, likely } = this.find()(security);
    // If a fund has both adjusted prices and closes, only the closes can value it.
    const quoted = sure.length > 1 ? sure.filter((each) => closesOf(each, undefined)) : sure;
    if (quoted.length === 1) return { status: 'matched', series: quoted[0], suggestions: [] };
    if (likely.length === 1 && this.sources.takesLikely)
      return { status: 'matched', series: likely[0], suggestions: [], isLikely: true };
    return { status: sure.length > 1 ? 'ambiguous' : 'unmatched', suggestions: [...sure, ...likely] };
  });

  private readonly closes = memoised((code: string) => {
    const { series } = this.match(code);
    return series && closesOf(series, this.known.get(code)?.currency);
  });

  /** The first of the codes that stand for the same series. */
  private readonly firstCodes = lazy(() => {
    const all = this.sources.securities.filter(({ sameAs }) => sameAs === undefined).map(({ code }) => code);
    return new Map(all.toReversed().map((code) => [this.match(code).series, code]));
  });

  /** One code for all that an instrument goes by. */
  readonly codeOf = memoised((code: string): string => {
    const passed = new Set<string>();
    let own = code;
    for (let next; (next = this.known.get(own)?.sameAs) && !passed.has(next); own = next) passed.add(own);
    const { series } = this.match(own);
    return (series && this.firstCodes().get(series)) ?? own;
  });

  get series(): readonly PriceSeries[] {
    return this.sources.series();
  }

  get factDatasets(): readonly number[] {
    return this.sources.factDatasets ?? [];
  }

  private readonly codeFor = memoised((series: PriceSeries): string => {
    const own = [this.firstCodes().get(series), series.isin, series.ticker, series.names[0]];
    const found = own.find((code) => code && this.match(code).series === series);
    if (found) return found;
    const code = `${series.names[0]} (${series.datasetName})`;
    this.adopted.set(code, series);
    return code;
  });

  /** The code that the books have for a series, or would have once it is bought. Undefined if it is deleted or excluded. */
  codeOfSeries(item: SeriesItem): string | undefined {
    const series = this.sources.seriesOf(item);
    return series && this.codeFor(series);
  }

  readonly quotes = (code: string): Quotes | undefined => this.closes(code)?.quotes;
  readonly priceUnit = (code: string): number | undefined => this.known.get(code)?.priceUnit;
  readonly rates: Market['rates'] = (from, to) => this.pairs()(from, to);

  readonly describe = memoised((code: string): InstrumentFacts => {
    const [security, { series, isLikely }] = [this.known.get(code), this.match(code)];
    const facts = series?.facts ?? {};
    return {
      code,
      name: longNameIn(facts) ?? security?.name ?? (series?.item ? series.names[0] : code),
      isin: security?.isin ?? series?.isin,
      ticker: security?.ticker ?? series?.ticker,
      facts,
      status: this.statusOf(code).status,
      quoted: series && this.quotedBy(series, code, isLikely),
    };
  });

  /** The instrument that a library's series is a part of. */
  readonly describeSeries = (item: SeriesItem): Pick<PriceSeries, 'item' | 'facts'> | undefined =>
    this.sources.seriesOf(item);

  /** The currency of its closes, with pence counted as pounds. */
  currencyOf(code: string): string | undefined {
    return this.quotes(code)?.currency?.replace('GBX', 'GBP');
  }

  lacksIncome(item: SeriesItem): boolean {
    const main = this.sources.seriesOf(item)?.read().at(0);
    return main !== undefined && looksUnadjusted(main.column);
  }

  statusOf(code: string): Match {
    const match = this.match(code);
    if (this.known.get(code)?.sameAs !== undefined) return { status: 'alias', suggestions: [] };
    return match.series && !this.closes(code) ? { ...match, status: 'no-closes' } : match;
  }

  private quotedBy(
    { names, item, source, datasetName, isSimulated }: PriceSeries,
    code: string,
    isLikely = false,
  ): QuotedInstrument {
    const closes = this.closes(code);
    const judge = closes && new MonthEndJudge(closes.table, closes.column, () => this.sources.witnesses(source));
    const lateEndOf = memoised((month: Month): LateMonthEnd | null => judge?.lateEndOf(month) ?? null);
    return { column: names[0], item, source, datasetName, isSimulated, isLikely, lateEndOf };
  }
}
