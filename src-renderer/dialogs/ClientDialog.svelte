<script lang="ts">
  import { untrack } from 'svelte';
  import { CLIENT_LANGUAGES } from '$contract/basics/languages';
  import type { Client } from '$contract/portfolios/saved-portfolios';
  import { savedWork } from '../state/saved-work.svelte';
  import { act } from '../state/notices.svelte';
  import { addClient } from '../state/portfolios.svelte';
  import Dialog from '../components/Dialog.svelte';
  import ChoiceField from '../components/fields/ChoiceField.svelte';
  import CurrencyField from '../components/fields/CurrencyField.svelte';
  import Field from '../components/fields/Field.svelte';
  import NumberField from '../components/fields/NumberField.svelte';

  /** Without an id, it adds a client. */
  const { id, onclose }: { id?: number; onclose: () => void } = $props();
  const { clients } = savedWork;
  const usual: Client = { currency: 'EUR', language: 'en', feeBps: 100, ...clients.items.at(-1)?.value, name: '' };
  const client = $state({ ...(clients.find(untrack(() => id)) ?? usual) });
  const name = $derived(client.name.trim());
  const isTaken = $derived(clients.items.some((other) => other.id !== id && other.value.name === name));
  const languages = Object.entries(CLIENT_LANGUAGES).map(
    ([code, { label }]) => [code as Client['language'], label] as const,
  );

  function save(): void {
    const [value, known] = [{ ...client, name }, id];
    void act(() => (known === undefined ? addClient(value) : clients.save(value, () => known)));
  }
</script>

<Dialog
  title={id ? 'Client' : 'New client'}
  action={id ? 'Save' : 'Add the client'}
  width={440}
  canConfirm={name !== '' && !isTaken}
  onconfirm={save}
  {onclose}
>
  <Field label="Client's name" remark={isTaken ? 'Another client has that name.' : undefined}>
    {#snippet children(fieldId)}<input id={fieldId} maxlength="200" bind:value={client.name} />{/snippet}
  </Field>
  <div class="pair">
    <CurrencyField
      label="Client's currency"
      hint="All of the client's figures are converted to it."
      bind:value={client.currency}
    />
    <NumberField
      label="Client's fee"
      unit="% a year"
      bind:value={() => client.feeBps / 1e4, (fee) => (client.feeBps = Number((fee * 1e4).toFixed(4)))}
    />
  </div>
  <ChoiceField label="Language" hint="For the client's documents." options={languages} bind:value={client.language} />
</Dialog>
