<script lang="ts">
  import type { SharedLine } from '$contract/calls/sharing';

  const { label, lines }: { label: string; lines: SharedLine[] } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<ul class="scroll" aria-label={label} tabindex="0">
  {#each lines as { kind, name, details }, place (place)}
    <li>
      <span class="muted">{kind}</span>
      <div>
        <strong>{name}</strong>
        {#each details as detail, row (row)}<p class="muted">{detail}</p>{/each}
      </div>
    </li>
  {/each}
</ul>

<style>
  ul {
    max-height: 42vh;
    margin: 0;
    padding: 0;
    border-top: 1px solid var(--rule);
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: 110px minmax(0, 1fr);
    gap: 8px;
    padding: 6px 0;
    border-bottom: 1px solid var(--rule);
    overflow-wrap: anywhere;
  }

  strong {
    font-weight: 600;
  }
</style>
