<script lang="ts">
  interface Props {
    preset: { name: string; summary: string; source: string };
    looksAhead?: boolean;
    disabled?: boolean;
    onclick: () => void;
  }
  const { preset, looksAhead = false, disabled = false, onclick }: Props = $props();
</script>

<button {disabled} {onclick}>
  <span class="row wrap">
    <strong>{preset.name}</strong>
    {#if looksAhead}<span class="badge warning">Looks ahead</span>{/if}
  </span>
  <span class="grow">{preset.summary}</span>
  <span class="muted">{preset.source}</span>
</button>

<style>
  button {
    flex-direction: column;
    align-items: stretch;
    gap: 4px;
    padding: 11px 13px;
    border-color: var(--rule);
    text-align: left;
  }

  button:hover:enabled {
    border-color: var(--accent);
  }

  strong {
    color: var(--heading);
    font-weight: 600;
  }
</style>
