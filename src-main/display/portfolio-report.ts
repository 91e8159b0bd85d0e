import type { Report } from '../contract/exhibits/report';
import type { View } from '../contract/exhibits/view';
import { CLIENT_LANGUAGES } from '../contract/basics/languages';
import type { Client } from '../contract/portfolios/documents';
import type { PortfolioPart, PortfolioSubject } from '../contract/portfolios/subject';
import { strategiesBeneath } from '../contract/study/linked';
import { reportOf } from './templates';

const PARTS_PRINTED: Record<'proposal' | 'review', PortfolioPart[]> = {
  proposal: ['proposal', 'managed', 'risk', 'outlook', 'trades'],
  review: ['performance', 'allocation', 'risk', 'managed'],
};

export function hasManagedPart({ study, own }: PortfolioSubject): boolean {
  return strategiesBeneath(study.strategies, [own.strategy]).some(({ type }) => type === 'managed');
}

/** A proposal, or else a review. `more` are parts to print besides the usual ones. */
export function portfolioReport(subject: PortfolioSubject, client?: Client, more: PortfolioPart[] = []): Report {
  const parts = [...new Set([...PARTS_PRINTED[subject.current ? 'proposal' : 'review'], ...more])];
  const views = parts
    .filter((part) => part !== 'managed' || hasManagedPart(subject))
    .map((part): View => ({ kind: 'portfolio', part, ...subject }));
  return {
    ...reportOf(subject.own.strategy, subject.current ? 'Proposal' : 'Portfolio review', views),
    ...(client && { client: client.name, locale: CLIENT_LANGUAGES[client.language].locale }),
  };
}
