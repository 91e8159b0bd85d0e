import type { Language } from '../../contract/basics/languages';
import type { ProblemKind } from '../../contract/documents/document-check';
import type { Block } from '../../contract/documents/report';

/** The author says that a text is right for this month, or for this language. One answer does not settle the other. */
export function confirmed(block: Block, kind: ProblemKind, now: { month?: string; language?: Language }): Block {
  if (block.type !== 'commentary') return block;
  return kind === 'other-language'
    ? { ...block, writtenIn: now.language ?? 'en' }
    : { ...block, writtenFor: now.month };
}
