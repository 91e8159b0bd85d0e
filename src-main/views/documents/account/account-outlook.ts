// The range of outcomes of an account's value, drawn from the history of what it holds today.
import { MONTHS_PER_YEAR, monthOfDay } from '../../../contract/basics/calendar';
import { counted, listed, quoted } from '../../../contract/basics/wording';
import type { Band } from '../../../contract/documents/client-document';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import { DAYS_PER_YEAR, performanceOf, valueOn } from '../../../core/accounts/performance';
import { wholeAmount } from '../../../core/portfolios/rounding';
import { BLOCK_MONTHS, FEWEST_MONTHS, OUTCOME_PATHS, simulateOutcomes } from '../../../core/portfolios/outcomes';
import { wholeRecord } from '../../accounts/return-tables';
import type { ShownAccount } from '../../accounts/shown-account';
import { ownLabel } from '../../accounts/wording';
import { table } from '../../building/exhibits';
import { fanChart, outcomeRows } from '../../portfolios/outlook';
import { required, text, type Brief } from '../drafting';
import { printedAs } from '../exhibit-items';

interface Outlook {
  bands: Band[];
  method: string[];
  problems: DocumentProblem[];
}

function remark(kind: 'left-out' | 'note', message: string, remedy: string): DocumentProblem {
  return { kind, message, remedy, link: { to: 'report' }, holds: false };
}

/** Nothing unless it is asked for. Fees go on at the rate that the account has paid. */
export function accountOutlook({ words, settings: { outlook } }: Brief, shown: ShownAccount): Outlook {
  if (!outlook) return { bands: [], method: [], problems: [] };
  const [{ daily, returns }, record, { years, returnCut = 0 }] = [shown, wholeRecord(shown), outlook];
  const value = wholeAmount(valueOn(daily, record.to));
  const leftOut = (why: string, remedy = ''): Outlook => ({
    bands: [],
    method: [],
    problems: [remark('left-out', `The range of outcomes is left out, since ${why}.`, remedy)],
  });
  if (value <= 0) return leftOut('there is no value to start from');
  const history = shown.todaysMix();
  if (history.lacking.length > 0)
    return leftOut(
      `there are no returns to draw for ${listed(history.lacking.map(quoted))}`,
      'Each holding needs a series in the library, with its currency and with no suspect price.',
    );
  const months = counted(history.months.length, 'month');
  if (history.months.length < FEWEST_MONTHS)
    return leftOut(`it needs ${FEWEST_MONTHS} months of history, and the holdings share ${months}`);
  const { timeWeighted, beforeFees, openDays } = performanceOf(daily, returns, record);
  const keptEachYear =
    Math.min(1, (1 + timeWeighted.total) / (1 + beforeFees.total)) ** (DAYS_PER_YEAR / openDays) || 1;
  const afterFees = history.returns.map((each) => (1 + each) * keptEachYear ** (1 / MONTHS_PER_YEAR) - 1);
  const outcomes = simulateOutcomes(afterFees, value, outlook);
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
      fee: words.percent(1 - keptEachYear),
      period: words.period(history.months),
      rate: words.percent(outcomes.historicalReturn),
      isCut: returnCut > 0,
      cut: words.number(returnCut * 100, 1),
    }),
  ]);
  const isShort = history.months.length < 2 * years * MONTHS_PER_YEAR && returnCut === 0;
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
