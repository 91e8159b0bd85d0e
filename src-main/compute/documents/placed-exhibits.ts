import { screensOf } from '../../compose/documents/subject-screens';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { DocumentProblem } from '../../contract/documents/document-check';
import type { Layout } from '../../contract/documents/layout';
import type { Report } from '../../contract/documents/report';

/**
 * Each exhibit that a layout adds, by its section's id, as `make` gives it from a report of that exhibit alone. A
 * template serves many subjects, so one that this subject lacks is left out, and the check says so.
 */
export function placedExhibits<Made>(
  report: Report,
  { sections = [] }: Layout,
  make: (alone: Report) => Made,
): { made: Map<string, Made>; problems: DocumentProblem[] } {
  const made = new Map<string, Made>();
  const problems: DocumentProblem[] = [];
  const leaveOut = (title: string, remedy = ''): void => {
    const message = `${quoted(title)} has nothing to show for this subject, and is left out.`;
    problems.push({ kind: 'left-out', message, remedy, link: { to: 'report' }, holds: false });
  };
  for (const section of sections) {
    if (section.type !== 'exhibit' || section.isHidden) continue;
    const { id, screen, exhibit, title } = section;
    const view = screensOf(report.views[0]).find(({ key }) => key === screen)?.view;
    try {
      if (!view) leaveOut(title);
      else made.set(id, make({ ...report, views: [view], blocks: [{ type: 'exhibit', view: 0, id: exhibit, title }] }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      leaveOut(title, error.message.startsWith(quoted(title)) ? error.message : '');
    }
  }
  return { made, problems };
}
