import type { DocumentProblem, ProblemKind } from '../../../contract/documents/document-check';
import type { Exhibit } from '../../../contract/exhibits/exhibit';

const KINDS_BY_NOTE: Record<string, [ProblemKind, holds: boolean] | undefined> = {
  grave: ['grave', true],
  'set-aside': ['grave', false],
  currencies: ['mixed-currencies', true],
  sections: ['note', true],
  'live-without-data': ['deleted', true],
  'account-unsettled': ['books', true],
  cash: ['no-cash-rate', false],
};

/** The advice that a view's notes have for whoever works in Ballast, as a document's problems. */
export function noteProblems(exhibits: readonly Exhibit[]): DocumentProblem[] {
  return exhibits.flatMap((note): DocumentProblem[] => {
    // The check judges month ends itself, on more evidence than the note on the basis has.
    if (note.type !== 'note' || !note.advice?.length || note.id === 'basis') return [];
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
