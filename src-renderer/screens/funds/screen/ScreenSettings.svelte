<script lang="ts">
  import { quoted } from '$contract/basics/wording';
  import type { FundScreen } from '$contract/funds/fund-screen';
  import type { Universe } from '$contract/funds/universe';
  import { call } from '../../../host/service';
  import { savedWork } from '../../../state/saved-work.svelte';
  import { Live } from '../../../state/live.svelte';
  import { notices } from '../../../state/notices.svelte';
  import { copyOf } from '../../../state/study.svelte';
  import { factDatasets } from '../universe-edits';
  import type { Facts } from './facts';
  import BusyButton from '../../../components/BusyButton.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import TextField from '../../../components/fields/TextField.svelte';
  import RuleList from './RuleList.svelte';
  import ScorecardFields from './ScorecardFields.svelte';

  interface Props {
    universes: Universe[];
    isTested: boolean;
    screen: FundScreen;
  }
  let { universes, isTested, screen = $bindable() }: Props = $props();
  const saved = $derived(savedWork.screens.items.find(({ value }) => value.name === screen.name));

  async function factsIn(ids: number[]): Promise<Facts> {
    const details = await Promise.all(ids.map((id) => call('datasets.detail', { id })));
    const cells = details.flatMap(({ attributes }) =>
      (attributes?.fields ?? [])
        .map((field, place) => ({ field, values: attributes?.rows.flatMap((row) => row[place] || []) ?? [] }))
        .slice(1),
    );
    return new Map(
      Array.from(
        Map.groupBy(cells, ({ field }) => field),
        ([field, all]) => [field, [...new Set(all.flatMap(({ values }) => values))].sort()],
      ),
    );
  }
  const known = new Live<Facts>();
  const sources = $derived(JSON.stringify([...new Set(universes.flatMap(factDatasets).map(({ id }) => id))]));
  $effect(() => {
    const ids = JSON.parse(sources) as number[];
    known.request(() => factsIn(ids));
  });
  const facts: Facts = $derived(known.value ?? new Map());

  function open(id: number | undefined): void {
    screen = copyOf(savedWork.screens.find(id) ?? screen);
  }

  async function save(): Promise<void> {
    await savedWork.screens.save(copyOf(screen), () => saved?.id);
    notices.tell({ text: `Saved the screen ${quoted(screen.name)}.` });
  }
</script>

{#if isTested}
  <FieldGroup title="The test">
    <ChoiceField
      label="Choose again"
      options={[
        [12, 'Every year'],
        [6, 'Every six months'],
        [3, 'Every quarter'],
        [1, 'Every month'],
      ]}
      bind:value={screen.rebalanceMonths}
    />
    <NumberField label="Trading cost" unit="bps" range={[0, 200, 5]} bind:value={screen.costBps} />
  </FieldGroup>
{/if}
<FieldGroup title="Rules to meet"><RuleList noun="Rule" {facts} bind:rules={screen.rules} /></FieldGroup>
<FieldGroup title="Scorecard">
  <NumberField label="Picks in each universe" range={[1, 20, 1]} bind:value={screen.picks} />
  <ScorecardFields {facts} bind:scorecard={screen.scorecard} />
</FieldGroup>
<FieldGroup title="Saved screens">
  {#if savedWork.screens.items.length > 0}
    <ChoiceField
      label="Open"
      options={[
        [undefined, 'Choose a screen'],
        ...savedWork.screens.items.map(({ id, value }) => [id, value.name] as const),
      ]}
      bind:value={() => undefined as number | undefined, open}
    />
  {/if}
  <TextField label="Name of the screen" value={screen.name} isRequired onchange={(name) => (screen.name = name)} />
  <div class="row">
    <BusyButton work={save}>{saved ? 'Save over it' : 'Save the screen'}</BusyButton>
    {#if saved}{@const { id } = saved}<BusyButton look="quiet" work={() => savedWork.screens.remove(id, screen.name)}>
        Delete
      </BusyButton>{/if}
  </div>
</FieldGroup>
