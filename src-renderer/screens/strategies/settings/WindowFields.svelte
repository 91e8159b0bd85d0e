<script lang="ts">
  import { spanOf, type Window, type WindowUnit } from '$contract/strategies/signal';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';

  let { span = $bindable() }: { span: Window } = $props();
  const USUAL: Record<WindowUnit, number> = { days: 252, weeks: 52, months: 36 };
  const { unit, count } = $derived(spanOf(span));

  function chooseUnit(chosen: WindowUnit): void {
    span[unit] = undefined;
    span[chosen] = USUAL[chosen];
  }
</script>

<div class="pair">
  <NumberField label="Look back" bind:value={() => count, (length) => (span[unit] = length)} />
  <ChoiceField
    label="Returns of"
    options={[
      ['days', 'Days'],
      ['weeks', 'Weeks'],
      ['months', 'Months'],
    ]}
    bind:value={() => unit, chooseUnit}
  />
</div>
