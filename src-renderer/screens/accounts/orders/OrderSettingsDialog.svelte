<!-- @component The terms of all orders, and the layout of the custodian's file. Both are remembered. -->
<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import {
    ORDER_COLUMNS,
    ORDER_COLUMN_KEYS,
    orderSettingsSchema,
    type OrderFile,
  } from '$contract/accounts/order-lists';
  import { parseWith } from '$contract/basics/schema';
  import { savedWork } from '../../../state/saved-work.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import TextBox from '../../../components/fields/TextBox.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import { orderSettings } from './ordering.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const FORMATS: [OrderFile['format'], string][] = [
    ['commas', 'CSV, with commas'],
    ['semicolons', 'CSV, with semicolons and a decimal comma'],
    ['workbook', 'Excel workbook'],
  ];
  const settings = $state(structuredClone(orderSettings()));
  const { terms, file } = settings;
  const unused = $derived(ORDER_COLUMN_KEYS.filter((key) => !file.columns.some(({ holds }) => holds === key)));
  const moveUp = (place: number): unknown => file.columns.splice(place - 1, 0, ...file.columns.splice(place, 1));
  const save = (): Promise<number> =>
    savedWork.orderSettings.saveOnly(
      parseWith(orderSettingsSchema, $state.snapshot(settings), 'Correct it, and save again.'),
    );
</script>

<Dialog title="Terms and file" action="Save" width={620} onconfirm={save} {onclose}>
  <div class="terms">
    <NumberField
      label="Cash reserve"
      hint="A mandate's least cash is kept if that is higher."
      unit="%"
      bind:value={terms.reserve}
    />
    <NumberField label="Smallest trade" hint="In each account's own currency." isMoney bind:value={terms.minimum} />
    <NumberField
      label="Trading cost"
      hint="Set aside from the cash, on every trade."
      unit="bp"
      bind:value={terms.costBps}
    />
  </div>
  <ChoiceField label="The custodian's file" options={FORMATS} bind:value={file.format} />
  <section class="stack tight" aria-label="Columns">
    <h3>Columns, and their headings in the file</h3>
    {#each file.columns as column, place (column.holds)}
      {@const usual = ORDER_COLUMNS[column.holds]}
      <div class="row">
        <span class="what">{usual}</span>
        <TextBox
          label="Heading of {usual}"
          class="grow"
          placeholder={usual}
          longest={200}
          value={column.heading ?? ''}
          take={(text) => (column.heading = text.trim() || undefined)}
        />
        <IconButton label="Move {usual} up" icon={ArrowUp} disabled={place === 0} onclick={() => moveUp(place)} />
        <IconButton label="Remove {usual}" icon={X} onclick={() => file.columns.splice(place, 1)} />
      </div>
    {/each}
    <div class="row wrap">
      {#each unused as holds (holds)}
        <button
          type="button"
          class="quiet"
          aria-label="Add {ORDER_COLUMNS[holds]}"
          onclick={() => file.columns.push({ holds })}
        >
          + {ORDER_COLUMNS[holds]}
        </button>
      {/each}
    </div>
  </section>
  <CheckField
    label="List currency exchanges in the file"
    bind:checked={() => !file.omitsExchanges, (isOn) => (file.omitsExchanges = !isOn)}
  />
</Dialog>

<style>
  .terms {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 10px;
  }

  .what {
    width: 110px;
  }
</style>
