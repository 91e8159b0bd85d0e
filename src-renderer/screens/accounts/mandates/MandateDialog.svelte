<!-- @component A new mandate, a new version of one, or the correction of a version. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { mandateSchema, type Limits } from '$contract/accounts/mandate';
  import type { MandateCallOutputs } from '$contract/calls/mandates';
  import { dateLabel, isoDay, today } from '$contract/basics/calendar';
  import { InputError } from '$contract/basics/errors';
  import { parseWith } from '$contract/basics/schema';
  import { quoted } from '$contract/basics/wording';
  import { call } from '../../../host/service';
  import { Live } from '../../../state/live.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import DayField from '../../../components/fields/DayField.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import TextField from '../../../components/fields/TextField.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import { withEntry } from './assigning';
  import FactFields from './FactFields.svelte';
  import PickList from './PickList.svelte';

  interface Props {
    id?: number;
    /** The version to start from. With `isCorrection` it is replaced. Otherwise a new version is added after it. */
    version?: Limits;
    isCorrection?: boolean;
    onclose: () => void;
  }
  const { id, version = {}, isCorrection = false, onclose }: Props = $props();
  const { mandates } = savedWork;
  const isDated = $derived(id !== undefined && (!isCorrection || version.from !== undefined));
  let name = $state(untrack(() => mandates.find(id)?.name ?? ''));
  const limits = $state(
    untrack(() => {
      const { ranges = [], excluded = [], notToBeSold = [], cash = {}, ...rest } = structuredClone(version);
      const from = id === undefined || isCorrection ? version.from : isoDay(today());
      return { ...rest, from, ranges, excluded, notToBeSold, cash };
    }),
  );
  const facts = new Live<MandateCallOutputs['mandates.facts']>();
  facts.request(() => call('mandates.facts', {}));
  const usualFact = (): string =>
    limits.ranges.at(-1)?.fact ?? facts.value?.find(({ fact }) => /asset class/i.test(fact))?.fact ?? '';

  async function save(): Promise<void> {
    if (isDated && !limits.from)
      throw new InputError('No first day is given.', 'Enter the day from which these limits hold.');
    if (mandates.items.some((each) => each.id !== id && each.value.name === name))
      throw new InputError(`There is a mandate ${quoted(name)} already.`, 'Give this one another name.');
    const others = (mandates.find(id)?.versions ?? []).filter(({ from }) => !isCorrection || from !== version.from);
    if (limits.from && limits.from !== version.from && others.some(({ from }) => from === limits.from))
      throw new InputError(
        `Another version starts on ${dateLabel(limits.from)}.`,
        'Correct that one, or choose another day.',
      );
    const versions = withEntry<Limits>(others, $state.snapshot(limits));
    await mandates.save(parseWith(mandateSchema, { name, versions }, 'Correct it, and save again.'), () => id);
  }
</script>

<Dialog
  title={id === undefined ? 'New mandate' : isCorrection ? 'Correct the limits' : 'Change the limits'}
  action="Save"
  width={720}
  onconfirm={save}
  {onclose}
>
  <div class="pair">
    <TextField label="Name" isRequired value={name} onchange={(text) => (name = text)} />
    {#if isDated}<DayField label="First day" bind:value={limits.from} />{/if}
  </div>
  {#if id !== undefined}
    <p class="muted">
      {isCorrection
        ? 'The days of this version are judged again. For newly agreed limits, use "Change the limits".'
        : 'Earlier days are still judged by the limits that they had.'}
    </p>
  {/if}
  <section class="stack tight" aria-label="Ranges">
    <h3>Ranges, as shares of the account</h3>
    {#each limits.ranges as range, place (range)}
      <div class="line range" role="group" aria-label="Range {place + 1}">
        <FactFields facts={facts.value} bind:value={limits.ranges[place]} />
        <NumberField label="Minimum" unit="%" blank="None" bind:value={range.atLeast} />
        <NumberField label="Maximum" unit="%" blank="None" bind:value={range.atMost} />
        <span>
          <IconButton label="Remove range {place + 1}" icon={X} onclick={() => limits.ranges.splice(place, 1)} />
        </span>
      </div>
    {/each}
    <div>
      <button type="button" onclick={() => limits.ranges.push({ fact: usualFact(), group: '' })}>Add a range</button>
    </div>
  </section>
  <div class="line">
    <NumberField label="Least cash" unit="%" blank="None" bind:value={limits.cash.atLeast} />
    <NumberField label="Most cash" unit="%" blank="None" bind:value={limits.cash.atMost} />
    <NumberField label="Largest position" unit="%" blank="None" bind:value={limits.positionCap} />
    <NumberField
      label="Highest volatility"
      hint="Yearly, of the present weights over the last 36 months."
      unit="%"
      blank="None"
      bind:value={limits.riskCeiling}
    />
  </div>
  <PickList label="Excluded" facts={facts.value} bind:picks={limits.excluded} />
  <PickList label="Not to be sold" facts={facts.value} bind:picks={limits.notToBeSold} />
</Dialog>

<style>
  .line {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    align-items: start;
    gap: 8px;
  }

  .range {
    grid-template-columns: repeat(2, minmax(0, 3fr)) repeat(2, minmax(0, 2fr)) auto;
  }

  .range > span {
    margin-top: 23px;
  }
</style>
