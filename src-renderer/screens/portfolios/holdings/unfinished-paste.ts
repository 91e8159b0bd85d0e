import type { PastedHolding, PastedHoldings } from '$contract/portfolios/pasted-holdings';

export interface UnfinishedPaste extends PastedHoldings {
  text: string;
  meanings: Partial<Record<string, string>>;
  isHeldSince: boolean;
  chosen: [name: string, item: PastedHolding['item']][];
}

/** By portfolio: what was in the paste dialog when an import took its screen. The dialog opens on it again. */
export const unfinishedPastes = new Map<number, UnfinishedPaste>();
