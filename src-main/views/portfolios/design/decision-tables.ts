import type { TableExhibit } from '../../../contract/exhibits/exhibit';
import type { Verdict } from '../../../core/evidence/verdict/verdict';
import { yearlyTradingCost, yearlyTurnover } from '../../../core/portfolios/costs';
import { drawdowns } from '../../../core/stats/returns/wealth';
import { percent } from '../../../display/format';
import { say } from '../../../display/languages/reader';
import { row, table } from '../../building/exhibits';
import type { Compared } from '../../strategies/comparison';
import { fixedShareNote } from '../../strategies/holding-less';
import { keyFigureRows } from '../performance';
import { columnsFor } from '../shown-portfolios';
import type { ShownDecision } from './shown-decision';

/** The answer is yes only on "Evidence", and no if either verdict is "Worse". */
function answerTo(verdict: Verdict): string {
  if (verdict.kind === 'ruined') return 'worse';
  if (!('test' in verdict) || verdict.kind === 'looks-ahead' || verdict.kind === 'too-short') return 'open';
  const kinds = [verdict.kind, verdict.falls?.kind];
  if (kinds.includes('worse')) return 'worse';
  const [earnsMore, fallsLess] = kinds.map((kind) => kind === 'evidence');
  if (earnsMore) return fallsLess ? 'both' : 'return';
  return fallsLess ? 'falls' : 'unproven';
}

export function answerSentences({ comparison, stops }: ShownDecision, verdict: Verdict): string[] {
  const [[base, baseFall], [own, fall], [less, lessFall]] = comparison.entries.map(({ stats }) => [
    percent(stats.cagr ?? NaN),
    percent(stats.maxDrawdown ?? NaN),
  ]);
  return [
    say('decision.answer', { answer: answerTo(verdict) }),
    say('decision.figures', { own, fall, base, baseFall, less, lessFall, share: percent(stops.share, 0) }),
  ];
}

/** From the low of its worst fall. */
function monthsToRecover({ total }: Compared): number | string {
  const worst = drawdowns(total).at(0);
  if (!worst) return '';
  return worst.recovery === null ? say('decision.notYet') : worst.recovery - worst.trough;
}

export function choicesTable({ comparison: { run, entries, period }, stops }: ShownDecision): TableExhibit {
  const isCumulative = ({ label }: { label: string }): boolean => label === say('statistic.cumulative');
  return table(
    ['choices', say('decision.choices'), say('design.tested', { period })],
    columnsFor(entries),
    [
      ...keyFigureRows(run, entries).filter((each) => !isCumulative(each)),
      row(say('decision.recovery'), entries.map(monthsToRecover), 'count'),
      row(say('sleeve.traded'), entries.map(yearlyTurnover), 'percent'),
      { ...row(say('decision.cost'), entries.map(yearlyTradingCost), 'percent'), decimals: 2 },
    ],
    fixedShareNote(stops.share),
  );
}
