import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import type { Holding } from '../../core/series/return-series';
import type { Phrasebook } from '../../display/languages/phrasebook';
import { returnFor, type Horizon } from '../strategies/return-tables';
import { sentences, type Brief, type LiveFigure } from './drafting';
import { differenceOf, lastMonthOf, type Performer, type Performers } from './performers';

/** What a document calls its subject. It follows the record. */
export type SubjectKind = 'fund' | 'composite' | 'strategy' | 'portfolio';

export const HORIZONS: Record<Horizon, string> = {
  '1m': 'the month',
  '3m': '3 months',
  ytd: 'year to date',
  '1y': '1 year',
  '3y': '3 years, a year',
  '5y': '5 years, a year',
  '10y': '10 years, a year',
  start: 'since the start',
};

/** By its printed digits, so that nothing "rose 0.0%". */
function directionOf(value: number): string {
  return Math.abs(value) < 5e-4 ? 'flat' : value > 0 ? 'up' : 'down';
}

function figure(token: string, label: string, value: number | null, textOf: (value: number) => string): LiveFigure[] {
  return value === null ? [] : [{ token, label, text: textOf(value) }];
}

/** A return over one horizon, or its lead on the benchmark's. `period` names the horizon for the author. */
interface HorizonFigure {
  horizon: string;
  period: string;
  value: number | null;
}

export function returnFigures(
  words: Phrasebook,
  all: readonly HorizonFigure[],
  prefix: string,
  label: string,
): LiveFigure[] {
  return all.flatMap(({ horizon, period, value }) => [
    ...figure(`${prefix}return ${horizon}`, `${label}, ${period}`, value, words.percent),
    ...figure(
      `${prefix}move ${horizon}`,
      `${label} in words, ${period}`,
      ['period', '1m', '3m', 'ytd', '1y'].includes(horizon) ? value : null,
      (own) => words.say('live.move', { direction: directionOf(own), size: words.percent(Math.abs(own)) }),
    ),
  ]);
}

export function leadFigures(words: Phrasebook, all: readonly HorizonFigure[]): LiveFigure[] {
  return all.flatMap(({ horizon, period, value }) =>
    figure(`lead ${horizon}`, `Against the benchmark, ${period}`, value, (lead) =>
      words.say('live.lead', { direction: directionOf(lead), size: words.number(Math.abs(lead) * 100, 1) }),
    ),
  );
}

function overHorizons(valueOf: (horizon: Horizon) => number | null): HorizonFigure[] {
  return (Object.entries(HORIZONS) as [Horizon, string][]).map(([horizon, period]) => ({
    horizon,
    period,
    value: valueOf(horizon),
  }));
}

export function liveFigures({ words }: Brief, performers: Performers, holdings: readonly Holding[]): LiveFigure[] {
  const { own, benchmark } = performers;
  const { stats, months, lastDay } = own.entry;
  const largest =
    holdings.length > 1 ? holdings.reduce((most, each) => (each.weight > most.weight ? each : most)) : undefined;
  const against = benchmark && !own.entry.isRuined ? benchmark : undefined;
  const returnsOf = ({ entry }: Performer): HorizonFigure[] => overHorizons((horizon) => returnFor(entry, horizon));
  const leads = leadFigures(
    words,
    overHorizons((horizon) =>
      differenceOf(returnFor(own.entry, horizon), against && returnFor(against.entry, horizon)),
    ),
  );
  return [
    { token: 'month', label: 'The month', text: words.longMonth(lastMonthOf(performers)) },
    { token: 'date', label: 'The last date', text: words.day(lastDay) },
    { token: 'first month', label: 'The first month', text: words.longMonth(months[0]) },
    ...returnFigures(words, returnsOf(own), '', 'Return'),
    ...(against
      ? [
          { token: 'benchmark', label: 'The benchmark', text: against.name },
          ...returnFigures(words, returnsOf(against), 'benchmark ', 'Benchmark'),
        ]
      : []),
    ...leads,
    ...figure(
      'volatility',
      'Volatility, since the start',
      months.length < MONTHS_PER_YEAR ? null : stats.volatility,
      words.percent,
    ),
    ...figure('worst fall', 'Worst fall, since the start', stats.maxDrawdown, (fall) => words.percent(Math.abs(fall))),
    ...(largest
      ? [
          { token: 'largest holding', label: 'The largest holding', text: largest.name },
          { token: 'largest weight', label: 'The largest weight', text: words.percent(largest.weight) },
        ]
      : []),
  ];
}

export function live(token: string): string {
  return `{{${token}}}`;
}

export function holdingsDraft(words: Phrasebook, figures: readonly LiveFigure[]): string {
  const has = (token: string): boolean => figures.some((each) => each.token === token);
  return sentences(
    has('best contributor') &&
      words.say('draft.contributors', { best: live('best contributor'), worst: live('worst contributor') }),
    has('largest holding') &&
      words.say('draft.holding', { name: live('largest holding'), weight: live('largest weight') }),
  );
}

/** A first draft that states only facts. Every figure is live, so the draft is still true next month. */
export function firstDraft({ words }: Brief, kind: SubjectKind, figures: readonly LiveFigure[]): string {
  const has = (token: string): boolean => figures.some((each) => each.token === token);
  const returns = (horizon: Horizon): Record<string, string | boolean> => ({
    own: `**${live(`return ${horizon}`)}**`,
    hasBenchmark: has(`benchmark return ${horizon}`),
    benchmark: live(`benchmark return ${horizon}`),
  });
  const recent = sentences(
    has('move 1m') &&
      words.say('draft.month', {
        subject: words.say(`the.${kind}`),
        move: live('move 1m'),
        month: live('month'),
        hasBenchmark: has('benchmark move 1m'),
        benchmark: live('benchmark move 1m'),
      }),
    has('return ytd') && words.say('draft.ytd', returns('ytd')),
  );
  const whole = sentences(
    has('return start') &&
      words.say('draft.start', { ...returns('start'), month: live('first month'), isYearly: has('volatility') }),
    has('volatility') && words.say('draft.risk', { volatility: live('volatility'), fall: live('worst fall') }),
  );
  return [recent, whole, holdingsDraft(words, figures)].filter(Boolean).join('\n\n');
}
