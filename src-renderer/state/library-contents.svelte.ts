import type { LibraryContents } from '$contract/portfolios/contents';
import { savedWork } from './saved-work.svelte';
import { library } from './library.svelte';
import { studies } from './study.svelte';

export function libraryContents(): LibraryContents {
  return {
    datasets: [...library.datasets, ...library.deleted],
    studies: studies.entries,
    clients: savedWork.clients.items,
    portfolios: savedWork.portfolios.items,
    benchmarks: savedWork.benchmarks.items,
  };
}
