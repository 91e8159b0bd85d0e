import { addPortfolio } from '../../state/portfolios.svelte';
import { follow } from '../../state/places';
import { goTo } from '../../state/navigation.svelte';
import { savedWork } from '../../state/saved-work.svelte';

export function portfolioOf(client: number): number | undefined {
  return savedWork.portfolios.items.find(({ value }) => value.client === client && !value.proposalFor)?.id;
}

export async function openPortfolio(client: number): Promise<void> {
  const portfolio = portfolioOf(client);
  if (portfolio !== undefined) return follow({ to: 'portfolio', portfolio });
  await addPortfolio('Current portfolio', client);
  goTo('Portfolios');
}
