// What a client's statement says the account really earned. It leads a portfolio's review, apart from the model.
import { MONTHS_PER_YEAR, isoMonth, lastDayOf, monthOfDay, type Day } from '../../../contract/basics/calendar';
import type { StatementEntry } from '../../../contract/data/dataset';
import type { Band, Item, TilesItem } from '../../../contract/documents/client-document';
import type { ReviewPeriod } from '../../../contract/documents/client-settings';
import type { ChartExhibit } from '../../../contract/exhibits/exhibit';
import { wholeAmount } from '../../../core/portfolios/rounding';
import { statementBridge, statementPerformance } from '../../../core/portfolios/statement';
import { accountPerformance, type StatementPerformance } from '../../../core/series/statements';
import { isPresent } from '../../../core/stats/basics/missing';
import { sum } from '../../../core/stats/basics/moments';
import { storyOf, waterfall } from '../../accounts/bridge';
import { daysLabel } from '../../accounts/wording';
import type { ShownPortfolios } from '../../portfolios/shown-portfolios';
import { sideBySide, text, type Brief } from '../drafting';
import { printedAs } from '../exhibit-items';
import { caveat } from '../returns';
import { accountItems } from './excerpts';

/** A month's last value may be dated up to this many days before its end, as at Easter. */
const LONGEST_CLOSURE = 4;

function isMonthEnd(day: Day): boolean {
  return lastDayOf(monthOfDay(day)) - day <= LONGEST_CLOSURE;
}

/** Null unless the statement has a value at the period's start. */
function performanceOver(
  entries: readonly StatementEntry[],
  to: Day,
  period: ReviewPeriod,
): StatementPerformance | null {
  const last = monthOfDay(to);
  const eve = last - { '1m': 1, '3m': 3, ytd: (last % MONTHS_PER_YEAR) + 1, '1y': MONTHS_PER_YEAR }[period];
  const first = entries.findLastIndex(({ day, value }) => value !== null && monthOfDay(day) === eve && isMonthEnd(day));
  return first >= 0 && (period === 'ytd' || isMonthEnd(to)) ? accountPerformance(entries.slice(first)) : null;
}

function valueChart({ words }: Brief, entries: readonly StatementEntry[], subtitle: string): ChartExhibit {
  const valued = entries.filter(({ value }) => value !== null);
  const ends = [...new Map(valued.map((each) => [monthOfDay(each.day), each])).values()];
  const paidBy = (last: Day): number =>
    (valued[0].value ?? 0) + sum(entries.map(({ day, flow }) => (day > valued[0].day && day <= last ? flow : 0)));
  return {
    type: 'chart',
    id: 'statement-value',
    title: words.say('books.valueChart'),
    subtitle,
    dates: ends.map(({ day }) => isoMonth(monthOfDay(day))),
    unit: 'count',
    scale: 'linear',
    width: 'full',
    showsEnds: true,
    series: [
      { name: words.say('books.value'), colour: 0, style: 'line', values: ends.map(({ value }) => value) },
      { name: words.say('books.netPaidIn'), colour: null, style: 'line', values: ends.map(({ day }) => paidBy(day)) },
    ],
  };
}

/** Nothing without a statement that has a return. */
export function statementBands(brief: Brief, shown: ShownPortfolios): Band[] {
  const [{ words, settings, basis }, { subject, comparison }] = [brief, shown];
  if (subject.statement === undefined) return [];
  const found = statementPerformance(comparison.whole, subject.statement, comparison.months.at(-1));
  const { performance: whole, entries, currency = basis.currency } = found;
  if (!whole) return [];
  const period = settings.period ?? '3m';
  const recent = [period, period === 'ytd' ? '1y' : 'ytd'].flatMap((horizon) => {
    const own = performanceOver(entries, whole.to, horizon as ReviewPeriod);
    return own ? { horizon: horizon as ReviewPeriod, own } : [];
  });
  const money = (amount: number): string => words.money(amount, currency);
  const over = ({ from, to }: StatementPerformance): string => {
    const days = daysLabel({ from, to });
    return currency ? words.say('books.in', { currency, period: days }) : days;
  };
  const tile = (label: string, value: number, { from }: StatementPerformance): TilesItem['tiles'][number] => ({
    label,
    cell: words.cell(value, 'percent', { isSigned: true }),
    beneath: words.say('review.from', { date: words.day(from) }),
  });
  const [value, isYearly] = [wholeAmount(whole.closing), isPresent(whole.timeWeighted.yearly)];
  const start = words.say('review.start', { month: words.month(monthOfDay(whole.from)), isYearly });
  const tiles: Item = {
    type: 'tiles',
    id: 'statement-headline',
    title: '',
    isRequired: true,
    tiles: [
      {
        label: words.say('value'),
        cell: { ...words.amount(value), text: money(value) },
        beneath: words.say('at', { date: words.day(whole.to) }),
      },
      ...recent.map(({ horizon, own }) => tile(words.say(`horizon.${horizon}`), own.timeWeighted.total, own)),
      tile(start, whole.timeWeighted[isYearly ? 'yearly' : 'total'], whole),
    ],
    footnotes: [words.say('review.statementTiles')],
  };
  const bridged = recent.find(({ horizon }) => horizon === period)?.own ?? whole;
  const bridge = statementBridge(bridged);
  const { opening, paidIn, paidOut, gain, closing } = statementBridge(whole);
  const chart = valueChart(brief, entries, over(whole));
  const actual = { ...brief, basis: { ...basis, subjects: [{ name: found.name, record: 'actual' as const }] } };
  return [
    [{ items: [tiles, ...text('statement-story', '', 'lead', [storyOf(bridge, bridged, currency)])] }],
    [
      { share: 1.4, items: [printedAs(words, waterfall('statement-waterfall', over(bridged), bridge, ['gain']))] },
      { look: 'card', items: accountItems(brief, shown, [opening, paidIn, paidOut, gain, closing]) },
    ],
    sideBySide([...(chart.dates.length > 2 ? [printedAs(words, chart)] : []), ...caveat(actual, 'statement-caveat')]),
  ];
}
