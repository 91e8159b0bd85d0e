import { SvelteSet } from 'svelte/reactivity';

/** They outlast the list, so that it is as it was left when the user comes back from an account. */
export const listChoices = $state({ query: '', order: { by: 'Client', sign: 1 }, opened: new SvelteSet<string>() });
