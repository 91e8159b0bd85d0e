import { warningOf, type DocumentProblem } from '../contract/documents/document-check';

export interface SharedRemark {
  problem: DocumentProblem;
  /** How many documents have it. */
  count: number;
}

/** A link to one document's own portfolio would be wrong for the others. */
function inCommon([first, ...rest]: readonly DocumentProblem[]): DocumentProblem {
  const hasOneLink = rest.every(({ link }) => JSON.stringify(link) === JSON.stringify(first.link));
  return hasOneLink ? first : { ...first, link: undefined };
}

/**
 * The remarks that several documents have word for word, by `warningOf`. A month's list shows each of them only once.
 */
export function sharedRemarks(remarksOfEach: readonly (readonly DocumentProblem[])[]): Map<string, SharedRemark> {
  const alike = [...Map.groupBy(remarksOfEach.flat(), warningOf)].filter(([, all]) => all.length > 1);
  return new Map(alike.map(([words, all]) => [words, { problem: inCommon(all), count: all.length }]));
}
