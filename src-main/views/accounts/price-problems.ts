// What is doubtful in the prices and the rates that an account is valued at.
import { dayLabel, firstDayOf, lastDayOf, monthOfDay } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import type { DocumentProblem } from '../../contract/documents/document-check';
import { amountOn, type DailyHolding } from '../../core/accounts/daily-books';
import type { Period } from '../../core/accounts/performance';
import { priceSource } from '../../core/accounts/unit-prices';
import { range } from '../../core/stats/basics/range';
import { formatValue } from '../../display/format';
import { lateDataProblems, lateEndProblems, type UsedSeries } from '../building/late-data';
import type { InstrumentFacts } from './instruments';
import type { Valued } from './valued';

const TO_INSTRUMENTS = { to: 'instruments' } as const;

function usedSeries({ name, quoted: own }: InstrumentFacts): UsedSeries[] {
  return own ? [{ name, role: 'held', source: own.source, datasetName: own.datasetName, holds: true }] : [];
}

export function lateCloseProblems(
  held: readonly DailyHolding[],
  market: Valued['market'],
  { from, to }: Period,
): DocumentProblem[] {
  const month = monthOfDay(to);
  const ends = range(monthOfDay(from - 1), month).filter((each) => lastDayOf(each) <= to);
  const late = held.flatMap(({ instrument, units }) => {
    const facts = market.describe(instrument);
    const own = ends.flatMap((each) => (amountOn(units, lastDayOf(each)) !== 0 && facts.quoted?.lateEndOf(each)) || []);
    return own.flatMap((end) =>
      usedSeries(facts).map((used) => ({ ...used, ...end, columns: [facts.quoted?.column ?? ''] })),
    );
  });
  const stopped = held.flatMap(({ instrument, units, pricing }) => {
    if (!pricing?.quotes || amountOn(units, to) === 0) return [];
    const { source, day: lastDay } = priceSource(pricing, to);
    if (source !== 'close' || lastDay >= Math.min(firstDayOf(month), to - 7)) return [];
    const kind = pricing.quotes.days.at(-1) === lastDay ? ('ended' as const) : ('gap' as const);
    return usedSeries(market.describe(instrument)).map((used) => ({ ...used, kind, lastDay }));
  });
  return [
    ...lateDataProblems(stopped, month, "book its sale, or use the custodian's prices for it"),
    ...lateEndProblems(late, month),
  ];
}

const WHY_NO_CLOSE: Partial<Record<InstrumentFacts['status'], [why: string, remedy: string, holds: boolean]>> = {
  unmatched: ['No series of prices is matched to', 'Import prices and match them, or say that there are none.', false],
  ambiguous: ['Several series of prices fit', 'Choose one for each.', true],
  missing: ['The prices have been deleted or excluded for', 'Restore them, or match others.', true],
  'no-closes': ['There are only adjusted prices or returns for', 'Import the closes as they were quoted.', true],
};

/** A bond is held in round thousands of its face value, at a price not far from 100, and has no dividends or splits. */
function mayBeInPercent({ instrument, pricing, units }: DailyHolding, rows: Valued['books']['rows']): boolean {
  if (!pricing?.isUnitAssumed || pricing.unit !== 1) return false;
  const price = pricing.quotes?.closes.at(-1) ?? pricing.known.at(-1)?.price ?? NaN;
  return (
    price > 20 &&
    price < 200 &&
    amountOn(units, units[0].day) % 1000 === 0 &&
    !rows.some((row) => row.instrument === instrument && (row.type === 'dividend' || row.type === 'split'))
  );
}

export function pricingProblems(
  held: readonly DailyHolding[],
  { market, daily, books }: Valued,
  { from, to }: Period,
): DocumentProblem[] {
  const problem = (message: string, remedy: string, holds: boolean): DocumentProblem => ({
    kind: holds ? 'books' : 'note',
    message,
    remedy,
    link: TO_INSTRUMENTS,
    holds,
  });
  const names = (own: readonly DailyHolding[]): string =>
    listed(own.map(({ instrument }) => quoted(market.describe(instrument).name)));
  const unquoted = [...Map.groupBy(held, ({ instrument }) => WHY_NO_CLOSE[market.describe(instrument).status])].flatMap(
    ([why, own]) =>
      why
        ? problem(`${why[0]} ${names(own)}, so the custodian's price or the last trade's is used.`, why[1], why[2])
        : [],
  );
  const contradicted = held.flatMap((holding) => {
    const far = holding.pricing?.disagreement;
    if (!far) return [];
    const [price, close] = [far.price, far.close].map((each) => formatValue(each, 'number'));
    return problem(
      `On ${dayLabel(far.day)} the custodian prices ${names([holding])} at ${far.currency} ${price}, and its close is ${close}.`,
      'Check that the closes are of this instrument, in this currency, and not adjusted for splits.',
      true,
    );
  });
  const beforeCloses = held.filter(
    ({ pricing, units }) => pricing?.quotes && pricing.quotes.days[0] > Math.max(from, units[0].day) + 7,
  );
  const guessed = held.flatMap(({ instrument }) => {
    const own = market.describe(instrument).quoted;
    return own?.isLikely ? `${quoted(own.column)} for ${quoted(instrument)}` : [];
  });
  const assumed = Map.groupBy(
    held.filter(({ pricing }) => pricing?.quotes && !pricing.quotes.currency),
    ({ pricing }) => pricing?.currency,
  );
  const mayBePence = held.filter(
    ({ instrument, pricing }) =>
      pricing?.currency === 'GBP' &&
      pricing.quotes &&
      pricing.unit === 1 &&
      pricing.known.length === 0 &&
      market.priceUnit(instrument) === undefined,
  );
  const mayBeBonds = held.filter((each) => mayBeInPercent(each, books.rows) && !mayBePence.includes(each));
  const foreign = new Set([
    ...held.flatMap(({ pricing, units }) => (pricing && amountOn(units, to) !== 0 ? pricing.currency : [])),
    ...[...daily.cash].flatMap(([code, steps]) => (amountOn(steps, to) !== 0 ? code : [])),
  ]);
  const staleRates = [...foreign].filter((code) => !market.rates(code, daily.currency).isFreshOn(to));
  return [
    ...unquoted,
    ...contradicted,
    ...(beforeCloses.length > 0
      ? [
          problem(
            `${names(beforeCloses)} had no close yet for a part of the period, and the custodian's price or the last trade's is used there.`,
            'Import the earlier prices.',
            false,
          ),
        ]
      : []),
    ...(mayBePence.length > 0
      ? [
          problem(
            `The closes of ${names(mayBePence)} are taken to be in pounds, and no trade or price of the custodian's confirms that.`,
            'If they are in pence, give GBX as their currency, or import positions that have prices.',
            false,
          ),
        ]
      : []),
    ...(mayBeBonds.length > 0
      ? [
          problem(
            `The prices of ${names(mayBeBonds)} are taken to be for one unit, and no trade or stated value confirms that. If they are a bond's, in percent of par, the value is 100 times too high.`,
            'Under Instruments, open the instrument and set "A price is".',
            true,
          ),
        ]
      : []),
    ...(guessed.length > 0
      ? [
          problem(
            `Prices are matched by the bare ticker: ${listed(guessed)}.`,
            'If that is wrong, name the column by its ISIN.',
            false,
          ),
        ]
      : []),
    ...Array.from(assumed, ([code, own]) =>
      problem(
        `The closes of ${names(own)} state no currency, and are taken to be in ${code}, as they were traded.`,
        'State their currency.',
        false,
      ),
    ),
    ...(staleRates.length > 0
      ? [
          {
            ...problem(
              `The exchange rates for ${listed(staleRates)} have none from the week up to ${dayLabel(to)}.`,
              'Update the exchange rates.',
              true,
            ),
            kind: 'stale' as const,
          },
        ]
      : []),
  ];
}
