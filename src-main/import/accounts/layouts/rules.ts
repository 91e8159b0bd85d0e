import type { LabelRule, RowMeaning } from '../../../contract/accounts/mapping';

/** Labels that mean one thing, separated by `|`. */
export function meaning(means: RowMeaning, labels: string, more: Pick<LabelRule, 'note' | 'why'> = {}): LabelRule[] {
  return labels.split('|').map((label) => ({ label, means, ...more }));
}

export function leftOut(why: string, labels: string): LabelRule[] {
  return meaning('leave-out', labels, { why });
}
