import { portfolioTitle } from '$contract/portfolios/contents';
import type { ScreenName } from '$contract/calls/commands';
import { titleOf } from '$contract/strategies/study';
import { ownerOf, shownOwner } from './accounts.svelte';
import { savedWork, shownPortfolio } from './saved-work.svelte';
import { shownFund } from './funds.svelte';
import { importing } from './importing.svelte';
import { libraryContents } from './library-contents.svelte';
import { library } from './library.svelte';
import { navigation } from './navigation.svelte';
import { reportInHand } from './reporting.svelte';
import { studies } from './study.svelte';

const SUBJECTS: Record<ScreenName, () => string | null | undefined> = {
  Home: () => null,
  Data: () => (importing.current ? 'Import' : library.shown?.name),
  Funds: () => shownFund.name,
  Portfolios() {
    const portfolio = savedWork.portfolios.find(shownPortfolio.id);
    return portfolio && portfolioTitle(libraryContents(), portfolio);
  },
  Strategies: () => titleOf(studies.open.saved),
  Reports: () => (navigation.tabs.Reports === 'Issued' ? 'Issued' : reportInHand()?.value.title),
  Clients: () => shownOwner.of && ownerOf(shownOwner.of)?.name,
};

/** As "Ada Lund: Proposal – Portfolios – Ballast". A task bar cuts off the end, so the subject comes first. */
export function windowTitle(): string {
  const { screen } = navigation;
  return [SUBJECTS[screen](), screen, 'Ballast'].filter(Boolean).join(' – ');
}
