import type { Language } from '../../contract/basics/languages';
import type { ProblemKind } from '../../contract/documents/document-check';
import type { Block } from '../../contract/documents/report';

/**
 * Records that the author has confirmed a text for this month, or for this language. Confirming one does not confirm
 * the other.
 */
export function confirmed(block: Block, kind: ProblemKind, now: { month?: string; language?: Language }): Block {
  if (block.type !== 'commentary') return block;
  return kind === 'other-language'
    ? { ...block, writtenIn: now.language ?? 'en' }
    : { ...block, writtenFor: now.month };
}
