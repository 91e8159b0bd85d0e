<script lang="ts">
  import { parseWith } from '$contract/basics/schema';
  import { isSameText } from '$contract/basics/wording';
  import type { MandateCallOutputs } from '$contract/calls/mandates';
  import { expectedReturnsSchema } from '$contract/portfolios/design';
  import { expectedReturnsIn } from '$compose/portfolios/design-in-study';
  import { call } from '../../../host/service';
  import { libraryContents } from '../../../state/library-contents.svelte';
  import { Live } from '../../../state/live.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import { copyOf } from '../../../state/study.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const expected = $state(copyOf(expectedReturnsIn(libraryContents())));
  const known = new Live<MandateCallOutputs['mandates.facts']>();
  known.request(() => call('mandates.facts', {}));

  const distinct = (texts: string[]): string[] =>
    texts.filter((text, place) => texts.findIndex((other) => isSameText(other, text)) === place);
  const facts = $derived(distinct([expected.fact, ...(known.value ?? []).map(({ fact }) => fact)]));
  const groups = $derived(
    distinct([
      ...(known.value?.find(({ fact }) => isSameText(fact, expected.fact))?.groups ?? []),
      ...expected.classes.map(({ group }) => group),
    ]),
  );

  function expect(group: string, overCash: number | undefined): void {
    const others = expected.classes.filter((each) => !isSameText(each.group, group));
    expected.classes = overCash === undefined ? others : [...others, { group, overCash }];
  }

  const save = (): Promise<unknown> =>
    savedWork.expectedReturns.saveOnly(
      parseWith(expectedReturnsSchema, copyOf(expected), 'Correct it, and save again.'),
    );
</script>

<Dialog title="The firm’s expected returns" action="Save" onconfirm={save} {onclose}>
  <p class="muted">
    What you expect each class to earn in a mean year, over cash. Every design and range of outcomes that is set to the
    firm’s own returns uses these.
  </p>
  <ChoiceField label="By" options={facts.map((fact) => [fact, fact] as const)} bind:value={expected.fact} />
  <div class="pair">
    {#each groups as group (group)}
      <NumberField
        label={group}
        unit="%"
        blank="None"
        bind:value={
          () => expected.classes.find((each) => isSameText(each.group, group))?.overCash,
          (overCash) => expect(group, overCash)
        }
      />
    {/each}
  </div>
  {#if known.value && groups.length === 0}<p>No fund states this fact yet. Add a table of facts under Data.</p>{/if}
</Dialog>
