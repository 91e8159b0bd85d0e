import { dateLabel } from '../../../contract/basics/calendar';
import { quoted } from '../../../contract/basics/wording';
import type { DocumentProblem } from '../../../contract/documents/document-check';
import type { Block } from '../../../contract/documents/report';

/** Text holds a document until it has been edited or confirmed for the month reported. */
export function commentaryProblems(blocks: readonly Block[], month: string): DocumentProblem[] {
  const titles = blocks.flatMap((block) => (block.type === 'commentary' ? block.title : []));
  return blocks.flatMap((block, place): DocumentProblem[] => {
    if (block.type !== 'commentary' || block.text.trim() === '' || block.writtenFor === month) return [];
    const isShared = titles.filter((title) => title === block.title).length > 1;
    const name = `The text ${quoted(block.title || 'Commentary')}${isShared ? `, part ${place + 1} of the contents,` : ''}`;
    const message = block.writtenFor
      ? `${name} was written for ${dateLabel(block.writtenFor)}, and this is for ${dateLabel(month)}.`
      : `${name} was written for an unknown month, and this is for ${dateLabel(month)}.`;
    const remedy = 'Edit it, or confirm that it still stands.';
    return [{ kind: 'old-commentary', message, remedy, link: { to: 'commentary', block: place }, holds: true }];
  });
}
