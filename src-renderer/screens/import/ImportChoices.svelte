<script lang="ts">
  import type { ChoiceName } from '$contract/data/import-choices';
  import type { ImportPreview } from '$contract/library/import-preview';
  import type { Import } from '../../state/importing.svelte';
  import { choicePlans } from './choice-labels';
  import NumberField from '../../components/fields/NumberField.svelte';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';

  const { current, preview }: { current: Import; preview: ImportPreview } = $props();
  const { choices, insight } = $derived(preview);
  const layout = $derived(insight.detections.find(({ choice }) => choice === 'layout')?.value);
  const kind = $derived(choices.kind ?? insight.detections.find(({ choice }) => choice === 'kind')?.value);
  const isHistory = $derived(kind !== 'transactions' && kind !== 'positions');
  const OF_A_HISTORY: ChoiceName[] = ['values', 'layout', 'frequency', 'basis'];
  const RESHAPING: ChoiceName[] = ['sheet', 'block', 'layout', 'separator'];

  function choose(choice: ChoiceName, value: string | undefined): void {
    // The columns and series have changed, so the earlier choices about them no longer apply.
    const outdated = RESHAPING.includes(choice) ? { roles: undefined, series: undefined, header: undefined } : {};
    current.choose({
      ...outdated,
      ...(choice === 'sheet' && { block: undefined, headerRow: undefined, firstRow: undefined }),
      [choice]: choice === 'block' && value ? Number(value) : value,
    });
  }
</script>

{#each choicePlans(insight) as { choice, label, options, isRare } (choice)}
  {@const chosen = choices[choice]?.toString()}
  {@const detected = chosen === undefined ? insight.detections.find((each) => each.choice === choice) : undefined}
  {#if chosen !== undefined || (!isRare && (isHistory || !OF_A_HISTORY.includes(choice)))}
    <ChoiceField
      {label}
      remark={detected?.why}
      options={[
        [undefined, options.find(([value]) => value === detected?.value)?.[1].concat(' (detected)') ?? 'Automatic'],
        ...options,
      ]}
      bind:value={() => chosen, (value) => choose(choice, value)}
    />
  {/if}
{/each}
{#if layout === 'year-grid' && !insight.header}
  <NumberField
    label="Year"
    blank="As the file says"
    bind:value={() => choices.year, (year) => current.choose({ year })}
  />
{/if}
<NumberField
  label="Header row"
  blank="Automatic"
  bind:value={() => choices.headerRow, (headerRow) => current.choose({ headerRow })}
/>
<NumberField
  label="First row of data"
  blank="Automatic"
  bind:value={() => choices.firstRow, (firstRow) => current.choose({ firstRow })}
/>
