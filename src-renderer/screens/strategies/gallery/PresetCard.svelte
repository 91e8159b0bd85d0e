<script lang="ts">
  import type { PresetLabel } from '$display/presets/preset';

  interface Props {
    preset: PresetLabel;
    looksAhead?: boolean;
    /** What must be chosen before it can be used. */
    lacks?: string;
    onclick: () => void;
  }
  const { preset, looksAhead = false, lacks, onclick }: Props = $props();
</script>

<button disabled={lacks !== undefined} {onclick}>
  <span class="row wrap">
    <strong>{preset.name}</strong>
    {#if looksAhead}<span class="badge warning">Looks ahead</span>{/if}
  </span>
  <span class="grow">{preset.summary}</span>
  <span class="muted">{lacks ? `Choose the ${lacks} first` : preset.source}</span>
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
