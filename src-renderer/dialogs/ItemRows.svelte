<!-- @component Stored things by their names, each with its kind and any buttons. -->
<script lang="ts" generics="Item extends NamedItem & { why?: string }">
  import type { Snippet } from 'svelte';
  import { capitalised } from '$contract/basics/wording';
  import { nounOf, type NamedItem } from '$contract/library/items';

  const { label, items, buttons }: { label: string; items: Item[]; buttons?: Snippet<[Item]> } = $props();
  const MOST_SHOWN = 200;
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<ul class="scroll" aria-label={label} tabindex={buttons ? undefined : 0}>
  {#each items.slice(0, MOST_SHOWN) as item (`${item.kind} ${item.id}`)}
    <li class="row">
      <span class="muted kind">{capitalised(nounOf(item.kind))}</span>
      <span class="grow">
        {item.name} <span class="muted">{item.detail}</span>
        {#if item.why}<span class="why">{item.why}</span>{/if}
      </span>
      {@render buttons?.(item)}
    </li>
  {/each}
  {#if items.length > MOST_SHOWN}<li class="muted">And {items.length - MOST_SHOWN} more.</li>{/if}
</ul>

<style>
  ul {
    max-height: 34vh;
    margin: 0;
    padding: 0;
    border-top: 1px solid var(--rule);
    list-style: none;
  }

  li {
    padding: 4px 0;
    border-bottom: 1px solid var(--rule);
    overflow-wrap: anywhere;
  }

  .kind {
    flex: none;
    width: 100px;
  }

  .why {
    display: block;
    font-size: 12px;
  }

  .grow .muted {
    margin-left: 4px;
  }
</style>
