import { isSameOwner } from '../contract/accounts/kept-series';
import type { Report } from '../contract/documents/report';
import { itemIn, portfolioTitle, type LibraryContents } from '../contract/portfolios/contents';
import { portfolioSubject } from '../compose/portfolios/portfolio-subject';
import type { Strategy } from '../contract/strategies/strategy';
import { splitReference, type Study } from '../contract/strategies/study';
import { accountOwners, accountReview, type AccountContents } from './account-report';
import { portfolioDocument } from './portfolio-report';
import { STUDY_TEMPLATES, settingsForOthers } from './templates';

/** Another subject of the same kind as a document's own. */
export interface OtherSubject {
  name: string;
  /** Its document, before it takes the template's settings. */
  make: () => Report;
}

/** The fund of a factsheet that has a study of its own, which holds that fund alone. */
export function fundOf({ views }: Report): { study: Study; held: Strategy; dataset: string; column: string } | null {
  const view = views.at(0);
  if (view?.kind !== 'profile' || view.studyId !== undefined) return null;
  const held = view.study.strategies.find(({ name }) => name === view.strategy);
  const parts = held?.type === 'hold' ? splitReference(held.of) : null;
  return held && parts ? { study: view.study, held, ...parts } : null;
}

/**
 * Two reports have the same identity only if they are the same kind of document on the same subject. Null for a
 * research report.
 */
export function identityOf(report: Report): string | null {
  const [view, fund] = [report.views.at(0), fundOf(report)];
  if (!report.document || !view) return null;
  if (fund) return JSON.stringify([fund.study.data[fund.dataset].library, fund.column]);
  if (view.kind === 'portfolio' && report.document.template === 'decision-paper')
    return JSON.stringify([report.document.template, view.portfolioId, view.part]);
  if (view.kind === 'portfolio') return JSON.stringify([report.document.template, view.portfolioId]);
  if (view.kind === 'account') return JSON.stringify([report.document.template, view.of]);
  if (view.kind === 'firm') return JSON.stringify([report.document.template]);
  if (view.kind === 'universes') return JSON.stringify([report.document.template, view.universeIds, view.board.marked]);
  return view.kind === 'profile' ? JSON.stringify(['study', view.studyId, view.strategy]) : null;
}

/** The other portfolios, households or accounts, the other funds of its dataset, or the other strategies of its study. */
export function otherSubjects(template: Report, contents: LibraryContents & AccountContents): OtherSubject[] {
  const [view, fund] = [template.views.at(0), fundOf(template)];
  if (!template.document || ['proposal', 'decision-paper'].includes(template.document.template)) return [];
  if (view?.kind === 'portfolio')
    return contents.portfolios
      .filter(({ id, value }) => id !== view.portfolioId && !value.proposalFor)
      .map(({ id, value }) => ({
        name: portfolioTitle(contents, value),
        make: () =>
          portfolioDocument(
            portfolioSubject(contents, id),
            itemIn(contents.clients, value.client),
            template.document?.template === 'factsheet',
          ),
      }));
  if (view?.kind === 'account')
    return accountOwners(contents).flatMap(({ of, name }) => {
      const own = 'client' in of === 'client' in view.of && !isSameOwner(of, view.of) && accountReview(of, contents);
      return own ? { name, make: () => ({ ...own, views: [{ ...view, of, currency: undefined }] }) } : [];
    });
  if (fund) {
    const { study, held, dataset, column } = fund;
    const series = contents.datasets.find(({ id }) => id === study.data[dataset].library)?.outline.series ?? [];
    return series
      .filter(({ name, kind }) => name !== column && (kind === 'prices' || kind === 'returns'))
      .map(({ name }) => {
        const own = { name: name.slice(0, 190), type: 'hold', of: `${dataset}/${name}` } as const;
        const strategies = study.strategies.map((each) => (each === held ? own : each));
        return { name, make: () => STUDY_TEMPLATES.factsheet({ study: { ...study, strategies }, strategy: own.name }) };
      });
  }
  if (view?.kind !== 'profile') return [];
  const { studyId } = view;
  const study = contents.studies.find(({ id }) => id === studyId)?.study ?? view.study;
  return study.strategies
    .filter(({ name }) => name !== view.strategy)
    .map(({ name }) => ({ name, make: () => STUDY_TEMPLATES.factsheet({ study, studyId, strategy: name }) }));
}

/**
 * A client's own language wins. Exhibits that were added to the template are about its own subject, so they are not
 * copied.
 */
export function inStyleOf(template: Report, own: Report, takesCommentary: boolean, firstDraft = ''): Report {
  const { genre, hasCover, paper, currency, language, locale, document, blocks } = template;
  const isForAnother = own.client !== undefined && (own.language ?? 'en') !== (language ?? 'en');
  // Where there is no text, the first draft is printed, in the document's own language.
  const commentary = blocks
    .filter((block) => block.type === 'commentary')
    .map((block) =>
      isForAnother && block.text.trim() === firstDraft
        ? { ...block, text: '' }
        : { ...block, writtenIn: block.writtenIn ?? language ?? 'en' },
    );
  return {
    ...own,
    genre,
    hasCover,
    paper,
    ...(own.client === undefined && { currency, language, locale }),
    document: document && settingsForOthers(document),
    blocks: takesCommentary ? commentary : own.blocks,
  };
}
