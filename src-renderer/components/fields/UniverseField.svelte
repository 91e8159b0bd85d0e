<!-- @component Picks what a selection chooses among: a whole dataset, or a saved universe, of which the study takes a copy. -->
<script lang="ts">
  import { includeDataset, type HasData } from '$compose/strategies/study-edits';
  import { includeUniverse } from '$compose/funds/universe-study';
  import { savedWork } from '../../state/saved-work.svelte';
  import { datasetsFor } from './library-choices';
  import ChoiceField from './ChoiceField.svelte';

  let { study, value = $bindable() }: { study: HasData; value: string } = $props();
  const OWN = 'own';
  const datasets = $derived(datasetsFor('universe'));
  const whole = $derived(datasets.find(({ id }) => id === study.data[value]?.library));
  const own = $derived(study.universes?.[value]);
  const options = $derived([
    ...(whole ? [] : [[OWN, own ? value : `${value} (missing)`] as const]),
    ...datasets.map(({ id, name }) => [`dataset ${id}`, name] as const),
    ...savedWork.universes.items.map(
      ({ id, value: { name } }) => [`universe ${id}`, `Saved universe: ${name}`] as const,
    ),
  ]);
  const remark = $derived(
    own?.members.some(({ where }) => where)
      ? "Its funds are chosen by today's facts, so the backtest looks ahead."
      : undefined,
  );

  function choose(chosen: string): void {
    const dataset = datasets.find(({ id }) => chosen === `dataset ${id}`);
    const universe = savedWork.universes.items.find(({ id }) => chosen === `universe ${id}`);
    if (dataset) value = includeDataset(study, dataset);
    else if (universe) value = includeUniverse(study, universe.value);
  }
</script>

<ChoiceField label="Universe" {remark} {options} bind:value={() => (whole ? `dataset ${whole.id}` : OWN), choose} />
