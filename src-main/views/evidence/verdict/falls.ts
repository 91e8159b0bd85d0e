import type { TableExhibit } from '../../../contract/exhibits/exhibit';
import type { Verdict } from '../../../core/evidence/verdict/verdict';
import { percent } from '../../../display/format';
import { row, table } from '../../building/exhibits';
import { fallsWords } from '../../building/verdict-words';

const RULES =
  'The test is on the two means of the worst 5%, together. "Evidence" needs both to be smaller than by holding less, with a ' +
  'p-value under 5% after allowing for the variants tried. The single worst fall is shown, but is too much a matter of luck to be tested.';

/** The workings of the second verdict, which only a managed strategy has. */
export function fallsTables(verdict: Verdict): TableExhibit[] {
  if (!('test' in verdict) || !verdict.falls) return [];
  const { own, less, maxDrawdown, holdingLess, pValue, adjustedPValue } = verdict.falls;
  return [
    table(
      ['falls-test', 'Are its falls smaller than by holding less?', 'The last step, at the same volatility'],
      ['The strategy', `A fixed ${percent(holdingLess.exposure, 0)} of ${verdict.test.baseName}`],
      [
        row('Worst fall', [maxDrawdown, holdingLess.maxDrawdown], 'percent'),
        row(
          'Worst 5% of falls within a year',
          [-own.withinAYear, -less.withinAYear],
          'percent',
          'At each month end, the fall from the highest of the 12 before. This is the mean of the worst 5% of those.',
        ),
        row('Worst 5% of months', [-own.inAMonth, -less.inAMonth], 'percent', 'Their mean return.'),
        row('p-value', [pValue, ''], 'percent', 'Two-sided, from resampling the history in runs of a year.'),
        row('p-value, allowing for the variants tried', [adjustedPValue, ''], 'percent'),
        row('Verdict', [fallsWords(verdict)?.name, '']),
      ],
      RULES,
    ),
  ];
}
