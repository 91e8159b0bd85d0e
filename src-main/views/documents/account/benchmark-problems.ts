import { isoMonth, lastDayOf, monthLabel, monthOfDay } from '../../../contract/basics/calendar';
import { quoted } from '../../../contract/basics/wording';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import { ifPossible } from '../../../contract/basics/errors';
import { valueAt } from '../../../core/series/monthly';
import { isPresent } from '../../../core/stats/basics/missing';
import { StudyRun } from '../../../core/study/study-run';
import { SCREEN_WORDS, readBy } from '../../../display/languages/reader';
import type { ShownAccount } from '../../accounts/shown-account';
import { graveNotes } from '../../strategies/grave-notes';
import { noteProblems } from '../check/note-problems';

/**
 * A review is held back if its benchmark lacks the month reported, or has suspect prices within the account's record.
 */
export function benchmarkProblems({ benchmark, opened, period }: ShownAccount): DocumentProblem[] {
  if (!benchmark) return [];
  const [{ name, run, monthly, partial }, last] = [benchmark, monthOfDay(period.to)];
  const isLate = period.to === lastDayOf(last) && (partial.has(last) || !isPresent(valueAt(monthly, last)));
  const late: DocumentProblem = {
    kind: 'stale',
    message: `The benchmark ${quoted(name)} has no return for the whole of ${monthLabel(last)}.`,
    remedy: 'Update its data, or choose another benchmark for the account.',
    link: { to: 'dataset' },
    holds: true,
  };
  const own = new StudyRun({ ...run.study, from: isoMonth(monthOfDay(opened)), to: isoMonth(last) }, run.data);
  const suspect = ifPossible(() => readBy(SCREEN_WORDS, () => graveNotes(own, [own.result(name)])));
  return [...(isLate ? [late] : []), ...noteProblems(suspect ?? [])];
}
