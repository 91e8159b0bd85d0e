import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import type { TableExhibit } from '../../contract/exhibits/exhibit';
import type { StrategyResult } from '../../core/study/strategy-result';
import { percent } from '../../display/format';
import { say, spanLabel } from '../../display/languages/reader';
import { row, sentences, table } from '../building/exhibits';
import { labelOf } from './comparison';

/** A change that adds risk is matched by holding more, which a reader must not take for a real choice. */
export function fixedShareNote(share: number): string {
  return sentences(say('less.note'), share >= 1.005 && say('less.borrows'));
}

/** Each managed strategy above its fair yardstick. The results are of the same months. */
export function holdingLessTables(results: readonly StrategyResult[], id = 'holding-less'): TableExhibit[] {
  const rows = results.flatMap((result) => {
    const [less, base] = [result.versusBase?.holdingLess, result.backtest.managed?.base];
    if (!less || !base || result.months.length < MONTHS_PER_YEAR) return [];
    return [
      row(labelOf(result), [result.stats.cagr, result.stats.maxDrawdown]),
      row(say('less.row', { share: percent(less.exposure, 0), base: base.name }), [less.cagr, less.maxDrawdown]),
    ];
  });
  if (rows.length === 0) return [];
  return [
    table(
      [id, say('less.title'), say('less.subtitle', { period: spanLabel(results[0].months) })],
      [
        [say('statistic.cagr'), 'percent'],
        [say('term.worstFall'), 'percent'],
      ],
      rows,
      fixedShareNote(Math.max(...results.map(({ versusBase }) => versusBase?.holdingLess?.exposure ?? 0))),
    ),
  ];
}
