<!-- @component How much a dataset holds, how far it reaches, and how much in it looks odd. -->
<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import { capitalised } from '$contract/basics/wording';
  import type { DatasetOutline } from '$contract/data/dataset';
  import type { Finding } from '$contract/data/findings';
  import { BLANK, formatValue } from '$display/format';
  import { datesOf, frequencyLabel } from './dataset-words';
  import Tiles from '../../components/Tiles.svelte';

  /** `findings` is null until the checks have run. */
  const { outline, findings }: { outline: DatasetOutline; findings: Finding[] | null } = $props();
  const [first, last] = $derived(datesOf(outline).map((date) => (date ? dateLabel(date) : BLANK)));
  const grave = $derived(findings?.filter(({ isGrave }) => isGrave).length);
</script>

<Tiles
  label="The dataset in figures"
  tiles={[
    { label: `${capitalised(frequencyLabel(outline))} series`, figure: formatValue(outline.series.length, 'count') },
    { label: 'First date', figure: first },
    { label: 'Last date', figure: last },
    {
      label: 'Grave findings',
      hint: 'Those so odd that they may be errors.',
      figure: formatValue(grave ?? NaN, 'count'),
    },
  ]}
/>
