<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { USUAL_FACTS, type ClientSettings } from '$contract/documents/client-settings';
  import { ENGLISH } from '$display/languages/english';
  import IconButton from '../../../components/IconButton.svelte';
  import Menu from '../../../components/Menu.svelte';
  import TextBox from '../../../components/fields/TextBox.svelte';

  /** `known` are the facts that the data supplies. */
  let { settings = $bindable(), known }: { settings: ClientSettings; known: Record<string, string> } = $props();
  const MOST_FACTS = 16;
  const EXAMPLES: Record<string, string> = {
    launch: 'As in 1 June 2012',
    size: 'As in EUR 250 million',
    charge: 'As in 0.45%',
  };
  const facts = $derived(settings.facts ?? []);
  const unused = $derived(USUAL_FACTS.filter((usual) => !facts.some(({ label }) => label === usual)));

  function add(label: string): void {
    settings.facts = [...facts, { label, text: '' }];
  }
</script>

{#each facts as fact, place (fact)}
  {@const usual = USUAL_FACTS.find((each) => each === fact.label)}
  {@const name = usual ? ENGLISH[`fact.${usual}`] : fact.label || 'The new fact'}
  <div class="row fact">
    {#if usual}
      <span class="muted">{name}</span>
    {:else}
      <TextBox
        label="Name of the fact"
        placeholder="Its name"
        longest={80}
        value={fact.label}
        take={(text) => (fact.label = text.trim())}
      />
    {/if}
    <TextBox
      label={name}
      placeholder={(usual && (known[usual] || EXAMPLES[usual])) ?? ''}
      longest={200}
      value={fact.text}
      take={(text) => (fact.text = text.trim())}
    />
    <IconButton label="Remove {name}" icon={X} onclick={() => (settings.facts = facts.toSpliced(place, 1))} />
  </div>
{/each}
{#if facts.length < MOST_FACTS}
  <div>
    <Menu label="Add a fact">
      {#snippet children(close)}
        {#each unused as usual (usual)}
          <button class="item" onclick={() => (close(), add(usual))}>
            {usual === 'benchmark' ? 'The benchmark’s name' : ENGLISH[`fact.${usual}`]}
          </button>
        {/each}
        <button class="item" onclick={() => (close(), add(''))}>Another…</button>
      {/snippet}
    </Menu>
  </div>
{/if}

<style>
  .fact {
    display: grid;
    grid-template-columns: 92px minmax(0, 1fr) auto;
    grid-auto-flow: dense;
    gap: 4px;
  }
</style>
