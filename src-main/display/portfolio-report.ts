import { localeOf } from '../contract/basics/languages';
import type { Report } from '../contract/documents/report';
import type { View } from '../contract/exhibits/view';
import type { Client } from '../contract/accounts/client';
import type { PortfolioSubject } from '../contract/portfolios/subject';
import { strategiesBeneath } from '../contract/strategies/linked';
import { titleOf } from '../contract/strategies/study';
import { clientReport } from './templates';

export function hasManagedPart({ study, own }: PortfolioSubject): boolean {
  return strategiesBeneath(study.strategies, [own.strategy]).some(({ type }) => type === 'managed');
}

/** A proposal, or else a review, in the client's language. A model portfolio can have a factsheet instead. */
export function portfolioDocument(subject: PortfolioSubject, client?: Client, isFactsheet = false): Report {
  const template = isFactsheet ? 'factsheet' : subject.current ? 'proposal' : 'portfolio-review';
  const { strategy } = subject.own;
  // A name that Ballast generated means nothing to the client, and is in English.
  const title = client && /^(Proposal|Current portfolio)( \(\d+\))?$/.test(strategy) ? client.name : strategy;
  const report = clientReport(template, title, { kind: 'portfolio', part: 'performance', ...subject });
  return client ? { ...report, client: client.name, language: client.language, locale: localeOf(client) } : report;
}

/** All of an account's history, for a decision paper to replay. */
export function replayOf(account: number): View {
  return { kind: 'account', part: 'replay', of: { account }, period: { span: 'all' } };
}

/** On a portfolio's volatility targets, or on its design. It is for the firm's own committee. */
export function decisionDocument(subject: PortfolioSubject, part: 'managed' | 'design-test', account?: number): Report {
  const report = clientReport('decision-paper', titleOf(subject.study), { kind: 'portfolio', part, ...subject });
  return { ...report, hasCover: false, views: [...report.views, ...(account ? [replayOf(account)] : [])] };
}
