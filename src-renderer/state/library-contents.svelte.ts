import type { LibraryContents } from '$contract/portfolios/contents';
import { documents } from './documents.svelte';
import { library } from './library.svelte';
import { studies } from './study.svelte';

export function libraryContents(): LibraryContents {
  return {
    datasets: [...library.datasets, ...library.deleted],
    studies: studies.entries,
    clients: documents.clients.items,
    portfolios: documents.portfolios.items,
    benchmarks: documents.benchmarks.items,
  };
}
