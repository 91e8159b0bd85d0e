import type { LibraryContents } from '$contract/portfolios/contents';
import type { AccountContents } from '$display/account-report';
import { savedWork } from './saved-work.svelte';
import { library } from './library.svelte';
import { studies } from './study.svelte';

export function libraryContents(): LibraryContents & AccountContents {
  return {
    datasets: [...library.datasets, ...library.deleted],
    studies: studies.entries,
    clients: savedWork.clients.items,
    portfolios: savedWork.portfolios.items,
    accounts: savedWork.clientAccounts.items,
    benchmarks: savedWork.benchmarks.items,
    mandates: savedWork.mandates.items,
    expectedReturns: savedWork.expectedReturns.items,
  };
}
