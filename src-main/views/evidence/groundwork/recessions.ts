import { quoted } from '../../../contract/basics/wording';
import type { Examined } from '../../../core/evidence/groundwork/examined';

export function recessionSource({ run: { study } }: Examined): string {
  return study.recessions === undefined
    ? 'Recessions are those of the United States, as dated by the NBER up to that of 2020.'
    : `Recessions are those of ${quoted(study.recessions)}.`;
}
