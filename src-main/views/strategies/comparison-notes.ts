import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { listed, quoted } from '../../contract/basics/wording';
import type { NoteExhibit } from '../../contract/exhibits/exhibit';
import type { StrategyResult } from '../../core/study/strategy-result';
import { formatValue } from '../../display/format';
import { counted, spanLabel } from '../../display/languages/reader';
import { notes } from '../building/exhibits';
import { verdictText, verdictWorthTelling } from '../building/verdict-words';
import type { Compared, Comparison } from './comparison';

export function lookAheadNotes({ entries }: { entries: readonly StrategyResult[] }): NoteExhibit[] {
  const names = entries
    .filter(({ backtest }) => backtest.series.lookAhead)
    .map(({ strategy }) => quoted(strategy.name));
  if (names.length === 0) return [];
  return notes('look-ahead', 'Looks ahead', 'warning', [
    `${listed(names, 8)} ${names.length > 1 ? 'use' : 'uses'} data from later in the period than each decision. ` +
      'No investor could have earned these results at the time.',
  ]);
}

function alphaReading({ versusBase }: Compared): string {
  if (!versusBase || versusBase.appraisalRatio === null) return '';
  return `Its alpha as set is ${formatValue(versusBase.alpha, 'percent')} a year, with a standard error of ${formatValue(versusBase.alphaStdError, 'percent')}.`;
}

function baseReading(entry: Compared, base: Compared): string {
  const pair = (key: 'cagr' | 'volatility' | 'maxDrawdown' | 'sharpe'): string =>
    [entry, base]
      .map(({ stats }) => (key === 'sharpe' ? formatValue(stats[key]) : formatValue(stats[key], 'percent', 1)))
      .join(' against ');
  const earned = entry.stats.cagr === null || base.stats.cagr === null ? '' : `a yearly return of ${pair('cagr')}, `;
  return `As set, and beside ${quoted(base.label)}, it had ${earned}a Sharpe ratio of ${pair('sharpe')} and a worst drawdown of ${pair('maxDrawdown')}.`;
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
  return notes('reading', 'What the numbers say', 'plain', paragraphs);
}

export function periodWarnings({ entries, months, period }: Comparison): string[] {
  const longer = entries.filter(({ alone }) => alone.availableMonths.length > months.length);
  if (longer.length === 0) return [];
  const spans = longer.map(({ strategy, alone }) => `${quoted(strategy.name)} has ${spanLabel(alone.availableMonths)}`);
  return [
    `All figures are for the ${counted(months.length, 'month')} that the strategies share, ${period}. By itself, ${listed(spans, 3)}.`,
  ];
}
