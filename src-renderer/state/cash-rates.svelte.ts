import { quoted } from '$contract/basics/wording';
import type { SeriesSummary } from '$contract/data/dataset';
import type { CashRate } from '$contract/library/cash-rates';
import { defaultCashRate, summaryOf } from '$compose/strategies/default-cash-rate';
import type { DatasetEntry } from '$contract/library/entries';
import { splitReference } from '$contract/strategies/study';
import type { HasData } from '$compose/strategies/study-edits';
import { savedWork } from './saved-work.svelte';
import { library } from './library.svelte';
import { notices } from './notices.svelte';

export function cashRates(): CashRate[] {
  return savedWork.cashRates.items.at(0)?.value.rates ?? [];
}

/** The library's cash rate for a currency, as a reference within `owner`. */
export function cashRateFor(owner: HasData, currency: string | undefined): string | undefined {
  return defaultCashRate(owner, currency, cashRates(), library.datasets);
}

/** The library's dataset and series behind a reference. */
export function seriesBehind(
  { data }: HasData,
  reference: string | undefined,
): { dataset: DatasetEntry; series: SeriesSummary } | undefined {
  const parts = splitReference(reference ?? '');
  const dataset = parts && library.find(data[parts.dataset]?.library);
  const series = dataset && summaryOf(dataset, parts.column);
  return dataset && series ? { dataset, series } : undefined;
}

export async function setDefaultCashRate(rate: CashRate): Promise<void> {
  await savedWork.cashRates.saveOnly({
    rates: [...cashRates().filter(({ currency }) => currency !== rate.currency), rate],
  });
  notices.tell({ text: `New work in ${rate.currency} will start with ${quoted(rate.series)} as its cash rate.` });
}
