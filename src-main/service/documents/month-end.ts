import type { Runner } from '../../compute/jobs';
import { CANCELLED, InputError, ProblemError, attempt, type Problem } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { unusedName } from '../../contract/basics/wording';
import { holding, type DocumentProblem } from '../../contract/documents/document-check';
import type { Stored } from '../../contract/library/plain-items';
import type { Issued } from '../../contract/library/entries';
import type { Library } from '../../store/library/library';
import { Drafter, isAnyErased, reportFileName, type Approval, type Draft } from '../issuing/issuing';

export interface MonthEndPlan {
  /** Overrides each report's own month. A document is held back only if a month is stated. */
  asOf?: string;
  /** The saved reports to issue; by default, all that take part in month end. */
  ids?: readonly number[];
  /** Whether the user has chosen to go ahead despite a problem of a saved report. */
  isAccepted?: (problem: DocumentProblem, id: number) => boolean;
  /** Each makes one document at a time. */
  runners: readonly Runner[];
  /** Writes a document, and archives it. If it throws, that one has failed. */
  deliver: (file: string, draft: Draft, approval: Approval) => unknown;
  progress?: Progress;
  signal?: AbortSignal;
}

function heldBy(problems: readonly DocumentProblem[]): Problem {
  const joined = (texts: string[]): string => [...new Set(texts)].filter(Boolean).join(' ');
  return {
    kind: 'input',
    message: joined(problems.map(({ message }) => message)),
    remedy: joined(problems.map(({ remedy }) => remedy)),
  };
}

/**
 * Gives each report a file of its own. If two would share a name, the older report gets it, whichever is issued first.
 */
function fileNamer(saved: readonly Stored<'report'>[]): (id: number, month: string | null) => string {
  const byMonth = new Map<string | null, Map<number, string>>();
  const namesFor = (month: string | null): Map<number, string> => {
    const taken = new Set<string>();
    const names = saved.map(({ id, value }): [number, string] => {
      const stem = unusedName(reportFileName(value, month).slice(0, -4), (each) => taken.has(each.toLowerCase()));
      taken.add(stem.toLowerCase());
      return [id, `${stem}.pdf`];
    });
    return new Map(names);
  };
  return (id, month) =>
    byMonth
      .set(month, byMonth.get(month) ?? namesFor(month))
      .get(month)
      ?.get(id) ?? '';
}

const ERASED_MEANWHILE = new InputError('Something that it shows was erased during month end.', 'Check it again.');

/**
 * Issues saved reports from the library as it stands at the start. One that is held or fails does not stop the rest, and
 * one that is erased meanwhile is left out of the results.
 */
export async function issueAll(library: Library, plan: MonthEndPlan): Promise<Issued[]> {
  const { asOf, ids, isAccepted, runners, deliver, progress, signal } = plan;
  const saved = library.plainItems.list('report');
  if (saved.length === 0) throw new InputError('There is no saved report.', 'Make one under Reports first.');
  const chosen = saved.filter(({ id, value }) => (ids ? ids.includes(id) : !value.skipsMonthEnd));
  const [drafter, fileOf] = [new Drafter(library), fileNamer(saved)];

  async function issueOne({ id, value }: Stored<'report'>, runner: Runner): Promise<Issued | null> {
    if (signal?.aborted) throw new ProblemError(CANCELLED);
    const report = { ...value, asOf: asOf ?? value.asOf };
    const made = await attempt(() => drafter.draftAgain(report, runner, id));
    if (signal?.aborted || (!made.ok && made.problem.kind === 'cancelled')) throw new ProblemError(CANCELLED);
    if (isAnyErased([{ kind: 'report', id }], library)) return null;
    const { check: { month = report.asOf ?? null, problems = [] } = {}, warnings = [] } = made.ok ? made.value : {};
    const entry = { id, file: fileOf(id, month), asOf: month, warnings, problems };
    if (!made.ok) return { ...entry, status: 'failed', problem: made.problem };
    const draft = made.value;
    if (isAnyErased(draft.madeFrom, library)) return { ...entry, status: 'failed', problem: ERASED_MEANWHILE.problem };
    const accepted = problems.flatMap((problem) => (isAccepted?.(problem, id) ? problem.message : []));
    const open = asOf ? holding(problems, accepted) : [];
    if (open.length > 0) return { ...entry, status: 'held', problem: heldBy(open) };
    const filed = { ...entry, file: fileOf(id, draft.month), asOf: draft.month };
    const written = await attempt(() => deliver(filed.file, draft, { savedId: id, accepted }));
    return written.ok
      ? { ...filed, status: 'issued', problem: null }
      : { ...filed, status: 'failed', problem: written.problem };
  }

  const results: (Issued | null)[] = [];
  let [next, done] = [0, 0];
  progress?.(0);
  const lanes = runners.map(async (runner) => {
    for (let place = next++; place < chosen.length; place = next++) {
      results[place] = await issueOne(chosen[place], runner);
      progress?.(++done / chosen.length);
    }
  });
  // When one is stopped, another may be in the middle of delivering its document.
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
  return results.filter((result) => result !== null);
}
