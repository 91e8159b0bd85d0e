import { SvelteSet } from 'svelte/reactivity';

/** These are kept outside the list, so that it looks the same when the user comes back from an account. */
export const listChoices = $state({ query: '', order: { by: 'Client', sign: 1 }, opened: new SvelteSet<string>() });
