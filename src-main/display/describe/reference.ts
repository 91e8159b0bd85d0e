import { quoted } from '../../contract/basics/wording';
import { splitReference, type Study } from '../../contract/strategies/study';

export function referenceLabel(reference: string, study: Study): string {
  const parts = study.strategies.some(({ name }) => name === reference) ? null : splitReference(reference);
  if (!parts) return quoted(reference);
  return parts.dataset.includes(parts.column) ? parts.dataset : `${parts.column} (${parts.dataset})`;
}
