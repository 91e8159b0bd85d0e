<!-- @component A name, which leads to its fund's page where it has one. -->
<script lang="ts">
  import { fundNamed, showFund } from '../../state/funds.svelte';
  import { getFundActions } from './context';

  const { text, fund }: { text: string; fund: string | undefined } = $props();
  const actions = getFundActions();
  const open = $derived.by(() => {
    if (fund === undefined) return undefined;
    if (actions) return () => actions.open(fund);
    const item = fundNamed(fund);
    return item && (() => showFund(item));
  });
</script>

{#if open}<button type="button" onclick={open}>{text}</button>{:else}{text}{/if}

<style>
  button {
    display: inline;
    flex: initial;
    max-width: 100%;
    min-height: 24px;
    padding: 0;
    overflow: inherit;
    border: 0;
    background: none;
    color: var(--accent);
    text-align: inherit;
    text-overflow: inherit;
    white-space: inherit;
    vertical-align: middle;
  }

  button:hover:enabled {
    background: none;
    text-decoration: underline;
  }
</style>
