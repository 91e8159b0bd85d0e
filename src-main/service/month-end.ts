import { setImmediate } from 'node:timers/promises';
import type { Runner } from '../compute/jobs';
import { InputError, ProblemError, attempt } from '../contract/basics/errors';
import { fileNameFor } from '../contract/basics/file-name';
import type { Progress } from '../contract/basics/progress';
import { unusedName } from '../contract/basics/wording';
import type { Report } from '../contract/exhibits/report';
import type { Issued } from '../contract/library/entries';
import type { Library } from '../store/library';
import { recipeFor, withLatest } from './recipe';

/** Makes a report from the library as it stands, and archives it. */
export async function issue(
  report: Report,
  library: Library,
  runner: Runner,
  progress?: Progress,
): Promise<{ pdf: Uint8Array; warnings: string[] }> {
  const recipe = recipeFor(withLatest(report, library), library);
  const made = await runner.run('report', { recipe, folder: '' }, progress);
  // Receiving a large PDF, storing it and sending it on each take a while, so other calls get a turn in between.
  await setImmediate();
  library.reports.add(recipe, made.pdf);
  await setImmediate();
  return made;
}

export function reportName({ title, genre, client }: Report): string {
  return [title, genre, client].filter(Boolean).join(' - ');
}

/** Issues every saved report, and hands each PDF to `deliver`. One that fails does not stop the rest. */
export async function issueAll(
  library: Library,
  runner: Runner,
  deliver: (file: string, pdf: Uint8Array) => unknown,
  progress?: Progress,
): Promise<Issued[]> {
  const saved = library.documents.list('report');
  if (saved.length === 0) throw new InputError('There is no saved report.', 'Make one under Reports first.');
  const results: Issued[] = [];
  for (const { value: report } of saved) {
    progress?.(results.length / saved.length);
    const isTaken = (stem: string): boolean =>
      results.some(({ file }) => file.toLowerCase() === `${stem}.pdf`.toLowerCase());
    const file = `${unusedName(fileNameFor(reportName(report), 'pdf').slice(0, -4), isTaken)}.pdf`;
    const outcome = await attempt(async () => {
      const { pdf, warnings } = await issue(report, library, runner);
      await deliver(file, pdf);
      return warnings;
    });
    if (!outcome.ok && outcome.problem.kind === 'cancelled') throw new ProblemError(outcome.problem);
    results.push({ file, warnings: outcome.ok ? outcome.value : [], problem: outcome.ok ? null : outcome.problem });
  }
  return results;
}
