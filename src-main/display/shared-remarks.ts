import { warningOf, type DocumentProblem } from '../contract/documents/document-check';

export interface SharedRemark {
  problem: DocumentProblem;
  /** How many documents have it. */
  count: number;
}

/** The remarks that several documents have word for word, by `warningOf`. A month's list makes each of them once. */
export function sharedRemarks(remarksOfEach: readonly (readonly DocumentProblem[])[]): Map<string, SharedRemark> {
  const alike = [...Map.groupBy(remarksOfEach.flat(), warningOf)].filter(([, all]) => all.length > 1);
  return new Map(alike.map(([words, all]) => [words, { problem: all[0], count: all.length }]));
}
