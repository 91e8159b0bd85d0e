import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import type { NoteExhibit } from '../../contract/exhibits/exhibit';
import type { StrategyResult } from '../../core/study/strategy-result';
import { formatValue, percent } from '../../display/format';
import { counted, isForClient, reader, say, spanLabel } from '../../display/languages/reader';
import { notes, translated } from '../building/exhibits';
import { verdictText, verdictWorthTelling } from '../building/verdict-words';
import type { Compared, Comparison, Shown } from './comparison';

export function lookAheadNotes({ entries }: { entries: readonly StrategyResult[] }): NoteExhibit[] {
  const names = entries.filter(({ backtest }) => backtest.series.lookAhead).map(({ strategy }) => strategy.name);
  if (names.length === 0) return [];
  const sentence = say('warning.looksAhead', { names: reader().names(names, 8), count: names.length });
  return translated(notes('look-ahead', say('label.looksAhead'), 'warning', [sentence]));
}

/** One figure of two, as "9.9% against 14.4%". */
export function figurePair(own: Shown, other: Shown, key: 'cagr' | 'volatility' | 'maxDrawdown' | 'sharpe'): string {
  const textOf = ({ stats }: Shown): string => (key === 'sharpe' ? formatValue(stats[key]) : percent(stats[key]));
  return say('against', { own: textOf(own), other: textOf(other) });
}

function alphaReading({ versusBase }: Compared): string {
  if (!versusBase || versusBase.appraisalRatio === null) return '';
  return say('reading.alpha', { alpha: percent(versusBase.alpha, 2), error: percent(versusBase.alphaStdError, 2) });
}

function baseReading(entry: Compared, base: Compared): string {
  return say('reading.base', {
    base: reader().quoted(base.label),
    isYearly: entry.stats.cagr !== null && base.stats.cagr !== null,
    rate: figurePair(entry, base, 'cagr'),
    sharpe: figurePair(entry, base, 'sharpe'),
    fall: figurePair(entry, base, 'maxDrawdown'),
  });
}

/** Each strategy's verdict, and then what managing the risk did, in words drawn from the numbers. */
export function readingNotes({ entries, whole }: Comparison): NoteExhibit[] {
  const paragraphs = entries.flatMap((entry) => {
    const { strategy } = entry;
    const verdict = verdictWorthTelling(whole, strategy.name);
    if (!verdict) return [];
    const base = entries.find((other) => strategy.type === 'managed' && other.strategy.name === strategy.of);
    const figures =
      entry.months.length < MONTHS_PER_YEAR ? [] : [base ? baseReading(entry, base) : '', alphaReading(entry)];
    return [`${entry.label}. ${verdictText(verdict)}`, ...figures].filter(Boolean).join(' ');
  });
  return notes('reading', say('reading.title'), 'plain', paragraphs);
}

export function periodWarnings({ entries, months, period }: Comparison): string[] {
  const longer = entries.filter(({ alone }) => alone.availableMonths.length > months.length);
  if (longer.length === 0) return [];
  if (isForClient())
    return longer.map(({ label, alone }) =>
      say('remark.shared', { shared: period, name: reader().quoted(label), own: spanLabel(alone.availableMonths) }),
    );
  const spans = longer.map(({ strategy, alone }) => `${quoted(strategy.name)} has ${spanLabel(alone.availableMonths)}`);
  return [
    `All figures are for the ${counted(months.length, 'month')} that the strategies share, ${period}. By itself, ${listed(spans, 3)}.`,
  ];
}
