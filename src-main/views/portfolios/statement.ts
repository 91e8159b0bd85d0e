import { quoted } from '../../contract/basics/wording';
import type { Exhibit, TableRow } from '../../contract/exhibits/exhibit';
import { statementPerformance } from '../../core/portfolios/statement';
import { isPresent } from '../../core/stats/basics/missing';
import { RECORD_LABELS } from '../../display/record-labels';
import { dayLabel } from '../../display/languages/reader';
import { notes, row, table } from '../building/exhibits';
import { breakSentence } from '../data/statement-exhibits';
import type { ShownPortfolios } from './shown-portfolios';

/** What the account really earned. It is never linked with the model's figures. */
export function statementExhibits({ subject, comparison }: ShownPortfolios): Exhibit[] {
  if (subject.statement === undefined) return [];
  const { name, currency, performance, lastBreak } = statementPerformance(comparison.whole, subject.statement);
  if (!performance)
    return notes('statement', 'The account', 'plain', [
      lastBreak
        ? breakSentence(lastBreak)
        : `${quoted(name)} has fewer than two values in this period, so it has no return.`,
    ]);
  const { from, to, opening, paidIn, takenOut, gain, closing, timeWeighted, moneyWeighted } = performance;
  const amounts = {
    'Opening value': opening,
    'Paid in': paidIn,
    'Taken out': takenOut,
    Gain: gain,
    'Closing value': closing,
  };
  const returns = (label: string, { total, yearly }: typeof timeWeighted, hint: string): TableRow[] => [
    row(label, [total], 'percent', hint),
    ...(isPresent(yearly) ? [row(`${label}, a year`, [yearly], 'percent')] : []),
  ];
  return [
    table(
      [
        'statement',
        'The account itself',
        `${RECORD_LABELS.actual}, ${dayLabel(from)} to ${dayLabel(to)}, in ${currency ?? 'the statement’s own currency'}`,
      ],
      [name],
      [
        ...Object.entries(amounts).map(([label, amount]) => row(label, [amount], 'count')),
        ...returns(
          'Time-weighted return',
          timeWeighted,
          'What the investments made, whatever was paid in or taken out.',
        ),
        ...returns(
          'Money-weighted return',
          moneyWeighted,
          'What the client’s money made, given when it came and went.',
        ),
      ],
      'These figures are from the account’s statement. All others here are the model’s, from the holdings’ prices.',
      lastBreak ? breakSentence(lastBreak) : '',
    ),
  ];
}
