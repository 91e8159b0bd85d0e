<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { InputError } from '$contract/basics/errors';
  import { listed, quoted } from '$contract/basics/wording';
  import {
    dependentsOf,
    withRenamedStrategy,
    withoutStrategy,
    withStrategyBack,
  } from '$compose/strategies/study-edits';
  import { addManaged, append, hasDailyData } from '$display/presets/add-strategy';
  import { MANAGED_PRESETS } from '$display/presets/managed';
  import { parseStudy } from '$contract/strategies/study';
  import { removeOrWarn } from '../../state/in-use.svelte';
  import { library } from '../../state/library.svelte';
  import { act, notices } from '../../state/notices.svelte';
  import { copyOf, studies } from '../../state/study.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import NumberField from '../../components/fields/NumberField.svelte';
  import SeriesField from '../../components/fields/SeriesField.svelte';
  import TextField from '../../components/fields/TextField.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import PeriodFields from '../../components/PeriodFields.svelte';
  import BlendFields from './settings/BlendFields.svelte';
  import HeldWeights from './settings/HeldWeights.svelte';
  import ManagedFields from './settings/ManagedFields.svelte';
  import OptimisedFields from './settings/OptimisedFields.svelte';
  import SelectionFields from './settings/SelectionFields.svelte';
  import SpliceFields from './settings/SpliceFields.svelte';

  const { open } = studies;
  const place = open.selected;
  let study = $state(open.draft);
  let strategy = $state(open.draft.strategies[place]);
  const scope = $derived({
    study,
    strategies: study.strategies.slice(0, place).map(({ name }) => name),
    isDaily: hasDailyData({ study, datasets: library.datasets }, strategy.name),
  });

  function rename(name: string): void {
    if (name === strategy.name) return;
    if (study.strategies.some((other) => other.name === name))
      throw new InputError(`Another strategy is named ${quoted(name)}.`, 'Choose a different name.');
    open.propose(name, withRenamedStrategy(study, strategy.name, name));
  }

  async function remove(): Promise<void> {
    const { name } = strategy;
    const built = dependentsOf(study, name).map((other) => quoted(other.name));
    if (built.length > 0)
      throw new InputError(
        `${quoted(name)} is the base of ${listed(built)}.`,
        'Delete those first, or change their base.',
      );
    const stored = open.saved.strategies.at(place)?.name;
    if (stored === undefined) return open.replace(open.saved);
    const deleteIt = (): void => {
      const earlier = open.saved;
      open.replace(withoutStrategy(earlier, stored));
      const undo = async (): Promise<void> => {
        if (studies.open !== open) await studies.show(open.id);
        const restored = withStrategyBack(studies.open.saved, earlier, stored);
        parseStudy(restored, 'Nothing was changed.');
        studies.open.replace(restored);
      };
      notices.tell({ text: `Deleted ${quoted(name)}.`, undo });
    };
    await open.written();
    if (open.id === undefined) return deleteIt();
    await removeOrWarn({ study: open.id, strategy: stored }, { name, action: 'Delete anyway', remove: deleteIt });
  }

  function add(what: 'copy' | 'managed'): void {
    const bench = { study: copyOf(study), datasets: library.datasets };
    const name =
      what === 'copy' ? append(bench, copyOf(strategy)) : addManaged(bench, strategy.name, MANAGED_PRESETS[0]);
    open.propose(name, bench.study);
  }
</script>

<div class="row name">
  <div class="grow"><TextField label="Name" value={strategy.name} isRequired onchange={rename} /></div>
  <IconButton label="Duplicate the strategy" icon={Copy} onclick={() => add('copy')} />
  <IconButton label="Delete the strategy" icon={Trash} onclick={() => act(remove)} />
</div>
{#if strategy.type === 'managed'}
  <ManagedFields {scope} bind:strategy />
{:else}
  <button onclick={() => add('managed')}>Add risk management</button>
  {#if strategy.type === 'hold'}
    <SeriesField
      label="Series"
      kinds={['prices', 'returns', 'exchange-rates', 'yield']}
      offersSaved
      {study}
      strategies={scope.strategies}
      bind:value={strategy.of}
    />
    <div class="pair">
      <NumberField
        label="Yearly margin"
        hint="Added a twelfth each month, as in cash plus 3%."
        unit="bps"
        blank="0"
        bind:value={strategy.plusBps}
      />
      <NumberField
        label="Yearly fee"
        hint="A twelfth is deducted each month."
        unit="bps"
        blank="0"
        bind:value={strategy.feeBps}
      />
    </div>
  {:else if strategy.type === 'portfolio'}
    <HeldWeights {scope} bind:strategy />
  {:else if strategy.type === 'splice'}
    <SpliceFields {scope} bind:strategy />
  {:else if strategy.type === 'blend'}
    <BlendFields {scope} bind:strategy />
  {:else if strategy.type === 'optimised'}
    <OptimisedFields {scope} bind:strategy />
  {:else if 'universe' in strategy}
    <SelectionFields {scope} bind:strategy />
  {/if}
{/if}
<FieldGroup title="Period, currency and benchmark" isOpen={false}><PeriodFields bind:study /></FieldGroup>

<style>
  .name {
    align-items: end;
    gap: 2px;
  }
</style>
