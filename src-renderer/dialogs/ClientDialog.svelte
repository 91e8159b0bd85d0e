<script lang="ts">
  import { untrack } from 'svelte';
  import { CLIENT_LANGUAGES } from '$contract/basics/languages';
  import type { Client } from '$contract/accounts/client';
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import { clientSchema } from '$contract/accounts/client';
  import { savedWork } from '../state/saved-work.svelte';
  import { addClient } from '../state/portfolios.svelte';
  import { guardTyping } from '../state/guards.svelte';
  import Dialog from '../components/Dialog.svelte';
  import ChoiceField from '../components/fields/ChoiceField.svelte';
  import CurrencyField from '../components/fields/CurrencyField.svelte';
  import NumberField from '../components/fields/NumberField.svelte';
  import TextField from '../components/fields/TextField.svelte';

  interface Props {
    /** Without one, it adds a client. */
    id?: number;
    /** Called instead of giving a new client a portfolio and opening it. */
    onadded?: (id: number) => unknown;
    onclose: () => void;
  }
  const { id, onadded, onclose }: Props = $props();
  const { clients } = savedWork;
  const { currency = 'EUR', language = 'en', feeBps = 100 } = clients.items.at(-1)?.value ?? {};
  const usual: Client = { name: '', currency, language, feeBps };
  const client = $state({ ...(clients.find(untrack(() => id)) ?? usual) });
  guardTyping(clientSchema, () => client);
  const languages = Object.entries(CLIENT_LANGUAGES).map(
    ([code, { label }]) => [code as Client['language'], label] as const,
  );

  function rename(name: string): void {
    if (clients.items.some((other) => other.id !== id && other.value.name === name))
      throw new InputError(`Another client is named ${quoted(name)}.`, 'Choose a different name.');
    client.name = name;
  }

  function save(): Promise<unknown> {
    const [value, known] = [$state.snapshot(client), id];
    if (known !== undefined) return clients.save(value, () => known);
    return onadded ? clients.save(value).then(onadded) : addClient(value);
  }
</script>

<Dialog
  title={id ? 'Client' : 'New client'}
  action={id ? 'Save' : 'Add the client'}
  width={440}
  onconfirm={save}
  {onclose}
>
  <TextField label="Client's name" isRequired value={client.name} onchange={rename} />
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
