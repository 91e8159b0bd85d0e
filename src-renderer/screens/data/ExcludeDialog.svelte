<script lang="ts">
  import { quoted } from '$contract/basics/wording';
  import type { SeriesSummary } from '$contract/data/dataset';
  import type { DatasetDetail } from '$contract/library/entries';
  import { act } from '../../state/notices.svelte';
  import { exclude } from './adjusting';
  import Dialog from '../../components/Dialog.svelte';
  import CheckField from '../../components/fields/CheckField.svelte';
  import Field from '../../components/fields/Field.svelte';

  const { detail, series, onclose }: { detail: DatasetDetail; series: SeriesSummary; onclose: () => void } = $props();
  const form = $state({ date: '', until: '', returnOnly: false });

  function confirm(): Promise<void> {
    const { date, until, returnOnly } = form;
    return exclude(detail, { series: series.name, date: date.trim(), until: until.trim() || undefined, returnOnly });
  }
</script>

<Dialog
  title="Exclude dates of {quoted(series.name)}"
  action="Exclude"
  canConfirm={form.date !== ''}
  onconfirm={() => act(confirm)}
  {onclose}
>
  <div class="pair">
    <Field label="Date" remark="As {series.last ?? '2024-01-31'}">
      {#snippet children(id)}<input {id} bind:value={form.date} />{/snippet}
    </Field>
    <Field label="Until" remark="Leave it empty for one date.">
      {#snippet children(id)}<input {id} bind:value={form.until} />{/snippet}
    </Field>
  </div>
  {#if series.kind === 'prices'}
    <CheckField
      label="Keep the price, and leave out only the move to it, as for a split"
      bind:checked={form.returnOnly}
    />
  {/if}
  <p class="muted">The imported values are kept. You can put them back under Data checks.</p>
</Dialog>
