import { arrangedBy } from '../../compose/documents/layout-edits';
import { missingReviews } from '../../display/account-report';
import type { Library } from '../../store/library/library';

/** Saves a review for each client who has accounts and no review of them, with the firm's usual template. Gives their number. */
export function addMissingReviews(library: Library): number {
  const { plainItems } = library;
  return library.transaction(() => {
    const saved = plainItems.list('report').map(({ value }) => value);
    const missing = missingReviews(saved, {
      clients: plainItems.list('client'),
      accounts: plainItems.list('clientAccount'),
    });
    const usual = plainItems
      .list('documentTemplate')
      .find(({ value }) => value.isUsual && value.basedOn === 'account-review');
    for (const report of missing) plainItems.save('report', usual ? arrangedBy(report, usual.id) : report);
    return missing.length;
  });
}
