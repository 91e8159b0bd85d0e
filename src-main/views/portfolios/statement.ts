import type { Month } from '../../contract/basics/calendar';
import type { Exhibit, TableRow } from '../../contract/exhibits/exhibit';
import { statementPerformance } from '../../core/portfolios/statement';
import { isPresent } from '../../core/stats/basics/missing';
import { dayLabel, reader, say } from '../../display/languages/reader';
import { notes, row, table } from '../building/exhibits';
import { breakSentence } from '../data/statement-exhibits';
import type { ShownPortfolios } from './shown-portfolios';

const AMOUNTS = ['opening', 'paidIn', 'takenOut', 'gain', 'closing'] as const;
const RETURN_HINTS = {
  timeWeighted: 'What the investments made, whatever was paid in or taken out.',
  moneyWeighted: 'What the client’s money made, given when it came and went.',
};

/** What the account really earned, up to `last` at the latest. It is never linked with the model's figures. */
export function statementExhibits({ subject, comparison }: ShownPortfolios, last?: Month): Exhibit[] {
  if (subject.statement === undefined) return [];
  const { name, currency, performance, lastBreak } = statementPerformance(comparison.whole, subject.statement, last);
  if (!performance)
    return notes('statement', say('account.short'), 'plain', [
      lastBreak ? breakSentence(lastBreak) : say('account.tooFew', { name: reader().quoted(name) }),
    ]);
  const returns = (key: keyof typeof RETURN_HINTS): TableRow[] => {
    const [{ total, yearly }, label] = [performance[key], say(`term.${key}`)];
    return [
      row(label, [total], 'percent', RETURN_HINTS[key]),
      ...(isPresent(yearly) ? [row(say('account.yearly', { label }), [yearly], 'percent')] : []),
    ];
  };
  const subtitle = say('account.subtitle', {
    record: say('record.actual'),
    period: say('period', { first: dayLabel(performance.from), last: dayLabel(performance.to) }),
    hasCurrency: currency !== undefined,
    currency: currency ?? '',
  });
  const own = table(
    ['statement', say('account.title'), subtitle],
    [name],
    [
      ...AMOUNTS.map((key) => row(say(`account.${key}`), [performance[key]], 'count')),
      ...returns('timeWeighted'),
      ...returns('moneyWeighted'),
    ],
    say('account.apart'),
    lastBreak ? breakSentence(lastBreak) : '',
  );
  return [{ ...own, look: 'facts' }];
}
