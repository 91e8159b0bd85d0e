import type { DocumentProblem, ProblemKind } from '../../../contract/documents/document-check';
import type { Exhibit } from '../../../contract/exhibits/exhibit';

const KINDS_BY_NOTE: Record<string, [ProblemKind, holds: boolean] | undefined> = {
  grave: ['grave', true],
  'set-aside': ['grave', false],
  currencies: ['mixed-currencies', true],
  sections: ['note', true],
  'live-without-data': ['deleted', true],
  cash: ['no-cash-rate', false],
};

/**
 * Notes that the check leaves out. It judges month ends on more evidence than the basis note has, and lists an
 * account's problems one by one.
 */
const JUDGED_BY_THE_CHECK = ['basis', 'account-unsettled'];

/** The advice that a view's notes have for whoever works in Ballast, as a document's problems. */
export function noteProblems(exhibits: readonly Exhibit[]): DocumentProblem[] {
  return exhibits.flatMap((note): DocumentProblem[] => {
    if (note.type !== 'note' || !note.advice?.length || JUDGED_BY_THE_CHECK.includes(note.id)) return [];
    const [kind, holds] = KINDS_BY_NOTE[note.id] ?? ['note', false];
    if (note.tone !== 'warning') return note.advice.map((message) => ({ kind, message, remedy: '', holds }));
    const { repairable } = note;
    const dataset = repairable?.at(0)?.dataset;
    return [
      {
        kind,
        message: note.paragraphs.join(' '),
        remedy: note.advice.join(' '),
        holds,
        ...(dataset !== undefined && { link: { to: 'dataset', dataset, tab: 'Data checks' }, repairable }),
      },
    ];
  });
}
