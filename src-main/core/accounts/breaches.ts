// Which of a mandate's limits an account is outside, since when and why. Each day is judged by the rules of that day.
import type { Breach, BreachCause, Limits, Reading } from '../../contract/accounts/mandate';
import { isoDay, type Day } from '../../contract/basics/calendar';
import { amountOn, type Books, type DailyBooks } from './daily-books';
import { entryOf, isTrade, withoutDust, type Entry } from './entries';
import { isAmong, isBroken, isSameRule, readingsOf, rulesOf, shareUnder, type Known, type Weights } from './limits';
import type { Market } from './market';

/** Applies from that day until the next term. No limits means no mandate. */
export interface Term {
  from: Day;
  limits?: Limits;
}

export interface Judged {
  books: Books;
  daily: DailyBooks;
  market: Market;
}

/** Null on a day when the account holds nothing. After the books' end, it holds what it held then. */
export function weightsOn({ start, end, value, holdings }: DailyBooks, day: Day): Weights | null {
  const place = Math.min(day, end) - start;
  if (!(value[place] > 0)) return null;
  const weights = new Map<string, number>();
  for (const each of holdings)
    if (each.value[place] !== 0) weights.set(each.instrument, each.value[place] / value[place]);
  return weights;
}

/** The day's weights if some of its rows had not been booked. */
function weightsWithout({ daily, market }: Judged, day: Day, entries: readonly Entry[]): Weights | null {
  const [place, rateOf] = [day - daily.start, (code: string): number => market.rates(code, daily.currency).on(day)];
  let whole = daily.value[place];
  for (const { amount, currency } of entries) if (amount !== 0) whole -= amount * rateOf(currency);
  const values = daily.holdings.map(({ instrument, pricing, price, value }) => {
    let own = value[place];
    for (const { units } of entries.filter((each) => each.instrument === instrument && each.units !== 0)) {
      const moved = pricing ? units * price[place] * rateOf(pricing.currency) : 0;
      [own, whole] = [withoutDust(own - moved, moved), whole - moved];
    }
    return [instrument, own] as const;
  });
  if (whole < 0.005) return null;
  return new Map(values.flatMap(([instrument, value]) => (value === 0 ? [] : [[instrument, value / whole]])));
}

function isFlow({ type }: Entry): boolean {
  return type === 'deposit' || type === 'withdrawal' || type === 'transfer-in' || type === 'transfer-out';
}

/**
 * These kinds of row are removed one after another, cumulatively. The cause is the first whose removal ends the breach.
 */
const TAKEN_BACK: [BreachCause, (entry: Entry) => boolean][] = [
  ['trade', (entry) => isTrade(entry) || entry.type === 'exchange'],
  ['flow', isFlow],
  ['charges', ({ type }) => type !== 'split'],
];

function historyOf(
  { rule }: Reading,
  judged: Judged,
  terms: readonly Term[],
  known: Known,
  last: Day,
): Pick<Breach, 'since' | 'cause'> {
  const { books, daily } = judged;
  const bounds = terms.map(({ limits = {} }) =>
    rulesOf(limits, 'instrument' in rule ? [rule.instrument] : [], known).filter((each) => isSameRule(each.rule, rule)),
  );
  const boundsOn = (day: Day): (typeof bounds)[number] => bounds[terms.findLastIndex(({ from }) => from <= day)] ?? [];
  const breaks = (weights: Weights | null, rulesDay: Day, day = rulesDay): boolean =>
    weights !== null &&
    boundsOn(rulesDay).some((each) =>
      isBroken({ ...each, actual: shareUnder(rule, weights, known, Math.min(day, daily.end)) }),
    );
  let day = last;
  while (breaks(weightsOn(daily, day - 1), day - 1)) day--;
  const since = isoDay(day);
  const entries = day > daily.end ? [] : books.rows.filter(({ date }) => date === since).map(entryOf);
  if (breaks(weightsOn(daily, day - 1), day, day - 1)) return { since, cause: 'mandate' };
  const undone = new Set<Entry>();
  for (const [cause, isOfIt] of TAKEN_BACK) {
    const before = undone.size;
    for (const entry of entries.filter(isOfIt)) undone.add(entry);
    if (undone.size > before && !breaks(weightsWithout(judged, day, [...undone]), day)) return { since, cause };
  }
  return { since, cause: 'market' };
}

/** Holdings that were sold though the present limits forbid it, and have not been bought back. */
function forbiddenSales({ books, daily }: Judged, { from, limits }: Term, known: Known, last: Day): Breach[] {
  return daily.holdings
    .filter(({ instrument }) => isAmong(limits?.notToBeSold, instrument, known))
    .flatMap(({ instrument, units: steps }): Breach[] => {
      let [sold, since] = [0, 0];
      for (const entry of books.rows.filter((row) => row.instrument === instrument).map(entryOf)) {
        const { day, units } = entry;
        if (day < from || day > Math.min(last, daily.end)) continue;
        if (entry.type === 'split') sold *= 1 + units / (amountOn(steps, day - 1) || Infinity);
        if (!isTrade(entry)) continue;
        if (sold === 0) since = day;
        sold = Math.max(0, withoutDust(sold - units, units));
      }
      const rule = { is: 'sold', instrument } as const;
      return sold > 0 ? [{ rule, actual: sold, atMost: 0, since: isoDay(since), cause: 'trade' }] : [];
    });
}

/** `terms` are in order of their days. `day` may be after the books end, if a newer mandate applies by then. */
export function breachesOn(judged: Judged, terms: readonly Term[], known: Known, day: Day): Breach[] {
  const [term, weights] = [terms.findLast(({ from }) => from <= day), weightsOn(judged.daily, day)];
  if (!term?.limits || !weights) return [];
  const broken = readingsOf(term.limits, weights, known, Math.min(day, judged.daily.end)).filter(isBroken);
  return [
    ...broken.map((reading) => ({ ...reading, ...historyOf(reading, judged, terms, known, day) })),
    ...forbiddenSales(judged, term, known, day),
  ];
}
