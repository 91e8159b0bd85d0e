// The figures of an account's review that stand in its headline, and that its commentary can quote.
import { firstDayOf, monthOfDay, type Day } from '../../../contract/basics/calendar';
import type { TilesItem } from '../../../contract/documents/client-document';
import { bridgeOf, contributionsIn, valueOn } from '../../../core/accounts/performance';
import { firstDayOfSpan } from '../../../core/accounts/periods';
import { positionsOn } from '../../../core/accounts/positions';
import { roundedBridge, wholeAmount } from '../../../core/portfolios/rounding';
import { isPresent } from '../../../core/stats/basics/missing';
import { returnsOver } from '../../accounts/period-returns';
import type { ShownAccount } from '../../accounts/shown-account';
import { daysLabel } from '../../accounts/wording';
import { sentences, type Brief, type LiveFigure } from '../drafting';
import { HORIZONS, holdingsDraft, leadFigures, live, returnFigures } from '../live-figures';

/** Time-weighted. NaN where the account or its benchmark has none. */
interface HorizonReturns {
  from: Day;
  own: number;
  benchmark: number;
  isYearly: boolean;
}

type AccountHorizon = 'period' | '1m' | '3m' | 'ytd' | '1y' | '3y' | '5y' | 'start';
export type AccountReturns = Record<AccountHorizon, HorizonReturns>;

export function horizonReturns(shown: ShownAccount): AccountReturns {
  const { opened, period } = shown;
  const since = (from: Day, mayBeYearly = false): HorizonReturns => {
    if (from < opened) return { from, own: NaN, benchmark: NaN, isYearly: false };
    const { timeWeighted, benchmark } = returnsOver(shown, { from, to: period.to });
    const isYearly = mayBeYearly && isPresent(timeWeighted.yearly);
    const key = isYearly ? 'yearly' : 'total';
    return { from, own: timeWeighted[key], benchmark: benchmark[key], isYearly };
  };
  return {
    period: since(period.from),
    '1m': since(firstDayOfSpan('month', period.to)),
    '3m': since(firstDayOf(monthOfDay(period.to) - 2)),
    ytd: since(firstDayOfSpan('year', period.to)),
    '1y': since(firstDayOfSpan('1y', period.to)),
    '3y': since(firstDayOfSpan('3y', period.to), true),
    '5y': since(firstDayOfSpan('5y', period.to), true),
    start: since(opened, true),
  };
}

/** The period, this year and the whole record. Days that two of them share are given once. */
function leadingHorizons(returns: AccountReturns): ('period' | 'ytd' | 'start')[] {
  const { period, ytd, start } = returns;
  return (['period', 'ytd', 'start'] as const).filter((key) => {
    if (!isPresent(returns[key].own)) return false;
    if (key === 'start') return start.isYearly || start.from !== period.from;
    return key === 'period' || (ytd.from !== period.from && ytd.from !== start.from);
  });
}

export function headline({ words }: Brief, shown: ShownAccount, returns: AccountReturns): TilesItem {
  const { daily, period, opened } = shown;
  const value = wholeAmount(valueOn(daily, period.to));
  const signed = (share: number): TilesItem['tiles'][number]['cell'] =>
    words.cell(share, 'percent', { isSigned: true });
  const labels = {
    period: words.say('books.thisPeriod'),
    ytd: words.say('books.thisYear'),
    start: words.say('review.start', { month: words.month(monthOfDay(opened)), isYearly: returns.start.isYearly }),
  };
  return {
    type: 'tiles',
    id: 'headline',
    title: '',
    isRequired: true,
    tiles: [
      {
        label: words.say('value'),
        cell: { ...words.amount(value), text: words.money(value, daily.currency) },
        beneath: words.say('at', { date: words.day(period.to) }),
      },
      ...leadingHorizons(returns).map((key) => ({
        label: labels[key],
        cell: signed(returns[key].own),
        beneath: isPresent(returns[key].benchmark)
          ? words.say('labelled', { label: words.say('books.benchmark'), text: signed(returns[key].benchmark).text })
          : undefined,
      })),
    ],
    footnotes: [words.say('review.tiles', { period: daysLabel(period) })],
  };
}

function holdingFigures({ words }: Brief, { books, daily, returns, market, period }: ShownAccount): LiveFigure[] {
  const nameOf = ({ instrument }: { instrument: string }): string => market.describe(instrument).name;
  const ranked = contributionsIn(daily, returns, period).holdings.sort((a, b) => b.contribution - a.contribution);
  const held = positionsOn(books, daily, market, period.to).positions.toSorted((a, b) => b.value - a.value);
  const whole = valueOn(daily, period.to);
  return [
    ...(ranked.length > 1
      ? [
          { token: 'best contributor', label: 'What contributed the most', text: nameOf(ranked[0]) },
          { token: 'worst contributor', label: 'What contributed the least', text: nameOf(ranked[ranked.length - 1]) },
        ]
      : []),
    ...(held.length > 1 && whole > 0
      ? [
          { token: 'largest holding', label: 'The largest holding', text: nameOf(held[0]) },
          { token: 'largest weight', label: 'The largest weight', text: words.percent(held[0].value / whole) },
        ]
      : []),
  ];
}

/** Under the tokens of the other documents, so that one commentary serves them all. */
export function accountFigures(brief: Brief, shown: ShownAccount, returns: AccountReturns): LiveFigure[] {
  const [{ words }, { daily, period, opened, benchmark }] = [brief, shown];
  const bridge = roundedBridge(bridgeOf(daily, period));
  const money = (token: string, label: string, amount: number): LiveFigure => ({
    token,
    label,
    text: words.money(amount, daily.currency),
  });
  const labels = { period: 'the period', ...HORIZONS };
  const of = (valueOf: (each: HorizonReturns) => number): Parameters<typeof leadFigures>[1] =>
    (Object.keys(returns) as AccountHorizon[]).map((horizon) => {
      const value = valueOf(returns[horizon]);
      return { horizon, period: labels[horizon], value: isPresent(value) ? value : null };
    });
  return [
    { token: 'month', label: 'The month', text: words.longMonth(monthOfDay(period.to)) },
    { token: 'date', label: 'The last date', text: words.day(period.to) },
    { token: 'first date', label: 'The period’s first date', text: words.day(period.from) },
    { token: 'first month', label: 'The first month', text: words.longMonth(monthOfDay(opened)) },
    money('value', 'Value', bridge.closing),
    money('opening value', 'Value at the period’s start', bridge.opening),
    money('paid in', 'Paid in, in the period', bridge.paidIn),
    money('taken out', 'Taken out, in the period', 0 - bridge.paidOut),
    money('gain', 'Gain or loss, in the period', bridge.gain),
    money('income', 'Income, in the period', bridge.income),
    money('fees', 'Fees, in the period', 0 - bridge.fees),
    ...returnFigures(
      words,
      of(({ own }) => own),
      '',
      'Return',
    ),
    ...(benchmark ? [{ token: 'benchmark', label: 'The benchmark', text: benchmark.label }] : []),
    ...returnFigures(
      words,
      of((each) => each.benchmark),
      'benchmark ',
      'Benchmark',
    ),
    ...leadFigures(
      words,
      of((each) => each.own - each.benchmark),
    ),
    ...holdingFigures(brief, shown),
  ];
}

/** A first draft of the commentary. It states only facts, and every figure in it is live. */
export function accountDraft({ words }: Brief, returns: AccountReturns, figures: readonly LiveFigure[]): string {
  const has = (token: string): boolean => figures.some((each) => each.token === token);
  const phrases = { period: 'review.draftPeriod', ytd: 'draft.ytd', start: 'draft.start' } as const;
  const told = leadingHorizons(returns).map((horizon) =>
    words.say(phrases[horizon], {
      own: `**${live(`return ${horizon}`)}**`,
      hasBenchmark: has(`benchmark return ${horizon}`),
      benchmark: live(`benchmark return ${horizon}`),
      first: live('first date'),
      last: live('date'),
      month: live('first month'),
      isYearly: returns[horizon].isYearly,
    }),
  );
  return [sentences(...told), holdingsDraft(words, figures)].filter(Boolean).join('\n\n');
}
