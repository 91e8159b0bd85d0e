import { dateLabel } from '../../../contract/basics/calendar';
import { CLIENT_LANGUAGES } from '../../../contract/basics/languages';
import { quoted } from '../../../contract/basics/wording';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import type { Report } from '../../../contract/documents/report';

/**
 * Commentary holds a document back until it has been edited or confirmed for the month reported, and for the document's
 * language.
 */
export function commentaryProblems({ blocks, language = 'en' }: Report, month: string | null): DocumentProblem[] {
  const titles = blocks.flatMap((block) => (block.type === 'commentary' ? block.title : []));
  return blocks.flatMap((block, place): DocumentProblem[] => {
    if (block.type !== 'commentary' || block.text.trim() === '') return [];
    const { title, writtenFor, writtenIn = language } = block;
    const isShared = titles.filter((each) => each === title).length > 1;
    const name = `The text ${quoted(title || 'Commentary')}${isShared ? `, part ${place + 1} of the contents,` : ''}`;
    const held = { link: { to: 'commentary', block: place }, holds: true } as const;
    const problems: DocumentProblem[] = [];
    if (month && writtenFor !== month)
      problems.push({
        kind: 'old-commentary',
        message: `${name} was written for ${writtenFor ? dateLabel(writtenFor) : 'an unknown month'}, and this is for ${dateLabel(month)}.`,
        remedy: 'Edit it, or confirm that it still stands.',
        ...held,
      });
    if (writtenIn !== language)
      problems.push({
        kind: 'other-language',
        message: `${name} was written for a document in ${CLIENT_LANGUAGES[writtenIn].label}, and this one is in ${CLIENT_LANGUAGES[language].label}.`,
        remedy: 'Translate it, or clear it and write a first draft.',
        ...held,
      });
    return problems;
  });
}
