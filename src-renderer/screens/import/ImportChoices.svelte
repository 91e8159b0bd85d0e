<script lang="ts">
  import type { ChoiceName } from '$contract/data/import-choices';
  import type { ImportPreview } from '$contract/library/import-preview';
  import type { Import } from '../../state/importing.svelte';
  import { choicePlans } from './choice-labels';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';

  const { current, preview }: { current: Import; preview: ImportPreview } = $props();
  const { choices, insight, isRemembered } = $derived(preview);
  const RESHAPING: ChoiceName[] = ['sheet', 'block', 'layout', 'separator'];

  function choose(choice: ChoiceName, value: string | undefined): void {
    // Columns and series are others now, so what was said of them no longer holds.
    const outdated = RESHAPING.includes(choice) ? { roles: undefined, series: undefined } : {};
    current.choose({
      ...outdated,
      ...(choice === 'sheet' && { block: undefined }),
      [choice]: choice === 'block' && value ? Number(value) : value,
    });
  }
</script>

{#if Object.keys(choices).length > 0}
  <div class="row">
    <p class="muted grow">
      {isRemembered
        ? 'Using your choices for the last file of this layout.'
        : 'Your choices will be remembered for this layout.'}
    </p>
    <button onclick={() => current.read({})}>Reset</button>
  </div>
{/if}
{#each choicePlans(insight) as { choice, label, options, isRare } (choice)}
  {@const chosen = choices[choice]?.toString()}
  {@const detected = chosen === undefined ? insight.detections.find((each) => each.choice === choice) : undefined}
  {#if !isRare || chosen !== undefined}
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
