// The range of outcomes of an account's value, drawn from its own record.
import { MONTHS_PER_YEAR, firstDayOf, lastDayOf, monthOfDay } from '../../../contract/basics/calendar';
import { counted } from '../../../contract/basics/wording';
import type { Band } from '../../../contract/documents/client-document';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import { monthlyReturns, valueOn } from '../../../core/accounts/performance';
import { wholeAmount } from '../../../core/accounts/rounding';
import { BLOCK_MONTHS, FEWEST_MONTHS, OUTCOME_PATHS, simulateOutcomes } from '../../../core/portfolios/outcomes';
import { wholeRecord } from '../../accounts/return-tables';
import type { ShownAccount } from '../../accounts/shown-account';
import { ownLabel } from '../../accounts/wording';
import { table } from '../../building/exhibits';
import { fanChart, outcomeRows } from '../../portfolios/outlook';
import { required, text, type Brief } from '../drafting';
import { printedAs } from '../exhibit-items';

function remark(kind: 'left-out' | 'note', message: string, remedy: string): DocumentProblem {
  return { kind, message, remedy, link: { to: 'report' }, holds: false };
}

/** Nothing unless it is asked for. Only whole months are drawn. */
export function accountOutlook(
  { words, settings: { outlook } }: Brief,
  shown: ShownAccount,
): { bands: Band[]; method: string[]; problems: DocumentProblem[] } {
  if (!outlook) return { bands: [], method: [], problems: [] };
  const [{ daily, returns }, record, { years, returnCut = 0 }] = [shown, wholeRecord(shown), outlook];
  const value = wholeAmount(valueOn(daily, record.to));
  const history = monthlyReturns(daily, returns, record).filter(
    ({ month }) => firstDayOf(month) >= record.from && lastDayOf(month) <= record.to,
  );
  const months = counted(history.length, 'whole month');
  if (history.length < FEWEST_MONTHS || value <= 0) {
    const why =
      value <= 0 ? 'there is no value to start from' : `it needs ${FEWEST_MONTHS} months, and the record has ${months}`;
    return {
      bands: [],
      method: [],
      problems: [remark('left-out', `The range of outcomes is left out, since ${why}.`, '')],
    };
  }
  const outcomes = simulateOutcomes(
    Float64Array.from(history, (each) => each.value),
    value,
    outlook,
  );
  const subtitle = words.say('outlook.subtitle', {
    sum: words.money(value, daily.currency),
    flow: 'none',
    amount: '',
    isReal: false,
    inflation: '',
  });
  const fan = fanChart(
    ['outcomes', words.say('review.outlook', { years }), subtitle],
    outcomes,
    monthOfDay(record.to),
    0,
  );
  const ends = table(
    ['outcome-table', words.say('outlook.after', { years }), ''],
    [ownLabel(shown)],
    outcomeRows([outcomes], [words.say('review.loss'), 'lossChance'], false),
  );
  const caution = text('outlook-history', words.say('outlook.historyTitle'), 'body', [
    words.say('review.outlookHistory', {
      count: history.length,
      period: words.period(history.map(({ month }) => month)),
      rate: words.percent(outcomes.historicalReturn),
      isCut: returnCut > 0,
      cut: words.number(returnCut * 100, 1),
    }),
  ]);
  const isShort = history.length < 2 * years * MONTHS_PER_YEAR && returnCut === 0;
  return {
    bands: [
      [{ items: [printedAs(words, fan)] }],
      [
        { share: 1.5, items: [printedAs(words, ends)] },
        { look: 'card', items: required(caution).map((item) => ({ ...item, explainsSection: true })) },
      ],
    ],
    method: [words.say('outlook.method', { paths: words.number(OUTCOME_PATHS, 0), block: BLOCK_MONTHS })],
    problems: isShort
      ? [
          remark(
            'note',
            `The range of outcomes looks ${counted(years, 'year')} ahead from only ${months}.`,
            'Lower the expected return if those months were unusually good.',
          ),
        ]
      : [],
  };
}
