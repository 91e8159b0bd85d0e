import type { RemedyLink } from '$contract/documents/document-check';
import { showFirm, showOwner } from './accounts.svelte';
import { shownPortfolio } from './saved-work.svelte';
import { showFund } from './funds.svelte';
import { library } from './library.svelte';
import { recordsLeftBehind } from './live-records';
import { goTo, navigation } from './navigation.svelte';
import { showReport } from './reporting.svelte';
import { studies } from './study.svelte';

/** Turns to where something is put right. `report` is the saved report that the link came from. */
export async function follow(link: RemedyLink, report?: number): Promise<void> {
  switch (link.to) {
    case 'dataset':
      [library.shownId, library.shownSeries] = [link.dataset ?? library.shownId, link.series ?? null];
      return goTo('Data', link.tab);
    case 'study':
      if (
        link.tab === 'Live record' &&
        recordsLeftBehind().some(({ value }) => value.studyId === link.study && value.strategy === link.strategy)
      )
        return void (navigation.dialog = 'records');
      await studies.show(link.study);
      studies.open.select(
        Math.max(
          0,
          studies.open.draft.strategies.findIndex(({ name }) => name === link.strategy),
        ),
      );
      return goTo('Strategies', link.tab);
    case 'portfolio':
      shownPortfolio.id = link.portfolio;
      return goTo('Portfolios', link.tab?.toLowerCase());
    case 'universes':
      showFund(null);
      return goTo('Funds', link.tab);
    case 'archive':
      navigation.sought = link.title;
      return goTo('Reports', 'Issued');
    case 'account':
      return showOwner({ account: link.account }, link.tab === 'Breaks' ? 'Reconciliation' : link.tab);
    case 'orders':
      return showFirm('Sent orders');
    case 'instruments':
      return showFirm('Instruments');
    case 'branding':
      return goTo('Reports', 'Branding');
    case 'report':
    case 'commentary':
      if (report !== undefined) showReport(report);
  }
}
