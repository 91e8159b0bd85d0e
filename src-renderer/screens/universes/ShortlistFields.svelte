<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import FundLink from '../../components/exhibits/FundLink.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import IconButton from '../../components/IconButton.svelte';

  let { names = $bindable() }: { names: string[] | undefined } = $props();
</script>

<FieldGroup title="Shortlist">
  <div>
    {#each names ?? [] as name (name)}
      <div class="row">
        <span class="grow clipped" title={name}><FundLink text={name} fund={name} /></span>
        <IconButton
          label="Take {name} off the shortlist"
          icon={X}
          onclick={() => (names = names?.filter((other) => other !== name))}
        />
      </div>
    {:else}
      <p class="muted">Tick funds in a table, or click their dots in a chart, to follow them everywhere.</p>
    {/each}
  </div>
</FieldGroup>
