<!-- @component A sum of money. It keeps the currency that it was typed in, whatever the figures are later shown in. -->
<script lang="ts">
  import NumberField from './NumberField.svelte';

  interface Props {
    label: string;
    hint?: string;
    blank?: string;
    amount: number | undefined;
    currency: string | undefined;
    /** The currency of the figures, which a new sum takes. */
    usual: string | undefined;
    onchange: (amount: number | undefined, currency: string | undefined) => void;
  }
  const { amount, currency, usual, onchange, ...labels }: Props = $props();
  const unit = $derived((amount === undefined ? undefined : currency) ?? usual);
</script>

<div class="stack tight">
  <NumberField
    {...labels}
    {unit}
    isMoney
    bind:value={() => amount, (typed: number | undefined) => onchange(typed, typed === undefined ? undefined : unit)}
  />
  {#if usual && unit !== usual}
    <p class="muted">
      Converted to {usual} in the figures.
      <button class="link" aria-label="{labels.label} was meant in {usual}" onclick={() => onchange(amount, usual)}>
        It was meant in {usual}
      </button>
    </p>
  {/if}
</div>

<style>
  .link {
    height: auto;
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font-size: inherit;
    text-decoration: underline;
  }
</style>
