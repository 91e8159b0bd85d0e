<script lang="ts">
  import { untrack } from 'svelte';
  import { quoted } from '$contract/basics/wording';
  import type { SeriesSummary } from '$contract/data/dataset';
  import type { DatasetDetail } from '$contract/library/entries';
  import { exclusionSchema, type Exclusion } from '$contract/data/adjustments';
  import { guardTyping } from '../../state/guards.svelte';
  import { exclude } from './adjusting';
  import Dialog from '../../components/Dialog.svelte';
  import CheckField from '../../components/fields/CheckField.svelte';
  import TextField from '../../components/fields/TextField.svelte';

  const { detail, series, onclose }: { detail: DatasetDetail; series: SeriesSummary; onclose: () => void } = $props();
  const form = $state<Exclusion>({ series: untrack(() => series.name), returnOnly: false });
  guardTyping(exclusionSchema, () => form);
</script>

<Dialog
  title="Exclude dates of {quoted(series.name)}"
  action="Exclude"
  onconfirm={() => exclude(detail, { ...form })}
  {onclose}
>
  <div class="pair">
    <TextField
      label="Date"
      remark="As {series.last ?? '2024-01-31'}"
      isRequired
      value={form.date ?? ''}
      onchange={(text) => (form.date = text)}
    />
    <TextField
      label="Until"
      remark="Leave it empty for one date."
      value={form.until ?? ''}
      onchange={(text) => (form.until = text || undefined)}
    />
  </div>
  {#if series.kind === 'prices'}
    <CheckField
      label="Keep the price, and leave out only the move to it, as for a split"
      bind:checked={() => form.returnOnly ?? false, (isOn) => (form.returnOnly = isOn)}
    />
  {/if}
  <p class="muted">The imported values are kept. You can put them back under Data checks.</p>
</Dialog>
