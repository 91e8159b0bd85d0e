import type { Portfolio } from '$contract/portfolios/saved-portfolios';
import { isSameItem, type LibraryItem } from '$contract/strategies/library-item';
import { propose } from '../../../state/portfolios.svelte';
import type { PortfolioDraft } from '../portfolio-draft.svelte';

const FIRST_TARGET = { holding: 0.12, whole: 0.1 };

export function countTry(portfolio: Portfolio): void {
  portfolio.variantsTried = (portfolio.variantsTried ?? 0) + 1;
}

/**
 * Adds a volatility target to a holding, or else to the whole. A client's real portfolio is left unchanged, and the
 * target goes in a proposal.
 */
export async function manageRisk({ id, portfolio, replaced }: PortfolioDraft, holding?: LibraryItem): Promise<void> {
  const addTarget = (own: Portfolio): void => {
    if (own.targets?.some((target) => isSameItem(target.holding, holding))) return;
    own.targets = [
      ...(own.targets ?? []),
      { holding: holding && { ...holding }, volatility: FIRST_TARGET[holding ? 'holding' : 'whole'] },
    ];
    countTry(own);
  };
  if (portfolio.follows || (portfolio.client && !replaced)) await propose(id, portfolio, addTarget);
  else addTarget(portfolio);
}
