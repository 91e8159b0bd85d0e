<!-- @component Chooses between the open strategy's own exhibits and one table of several strategies. -->
<script lang="ts">
  import { MAX_COMPARED } from '$contract/strategies/study';
  import CheckField from '../../components/fields/CheckField.svelte';
  import { studies } from '../../state/study.svelte';

  /** Those to set beside the open one; null while it is shown alone. */
  let { others = $bindable() }: { others: string[] | null } = $props();
  const { chosenName, draft } = $derived(studies.open);
  const rest = $derived(draft.strategies.filter(({ name }) => name !== chosenName));
  const ticked = $derived(rest.map(({ name }) => name).filter((name) => others?.includes(name)));

  function begin(): void {
    const ownType = draft.strategies.find(({ name }) => name === chosenName)?.type;
    const alike = rest.filter(({ type }) => type === ownType);
    others ??= (alike.length > 0 ? alike : rest).slice(0, MAX_COMPARED - 1).map(({ name }) => name);
  }

  function set(name: string, isOn: boolean): void {
    others = isOn ? [...ticked, name] : ticked.filter((other) => other !== name);
  }
</script>

{#if rest.length > 0}
  <div class="row wrap">
    <div class="segments on-page" role="group" aria-label="Strategies to test">
      <button aria-current={!others} onclick={() => (others = null)}>This strategy</button>
      <button aria-current={!!others} onclick={begin}>Side by side</button>
    </div>
    {#each others ? rest : [] as { name } (name)}
      <CheckField
        label={name}
        disabled={!ticked.includes(name) && ticked.length >= MAX_COMPARED - 1}
        bind:checked={() => ticked.includes(name), (isOn) => set(name, isOn)}
      />
    {/each}
  </div>
{/if}

<style>
  .row {
    gap: 0 16px;
  }
</style>
